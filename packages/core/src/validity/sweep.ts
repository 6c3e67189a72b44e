import type { Outline } from '../edges/outline';
import { sideOf, westEnd } from '../edges/side';
import { compareBeyond, contact, TOUCH } from '../edges/contact';
import { comparePoints, sortPoints } from '../base/sort-points';
import { SweepLine } from '../base/sweep-line';

/** A point where pieces of edge meet, at more than a corner. A segment that passes through it is in both lists. */
export interface Junction {
  x: number;
  y: number;
  /** The segments that come from the west, or from due south. */
  west: number[];
  /** The segments that go on to the east, or due north. */
  east: number[];
}

export interface SweepListener {
  /** Two segments cross or overlap. A pair may be reported twice. Returns whether to go on, as does `junction`. */
  clash?(s: number, t: number): boolean;
  junction?(junction: Junction): boolean;
  /** A segment starts right below another, which has been placed before it, or below none. */
  place?(segment: number, above: number | undefined): void;
}

/**
 * Finds where the chosen segments meet, in n log n time whatever their shape: only neighbours on a line that sweeps
 * from west to east can meet next. A segment that clashes would upset that order, so it is taken off the line and
 * compared with all others instead. `suspects`, if known, holds all segments that meet any other.
 */
export function sweep(
  outline: Outline,
  candidates: Uint8Array,
  suspects: number[] | undefined,
  listener: SweepListener,
): void {
  if (suspects?.length === 0) return;
  const chosen = suspects ? new Uint8Array(candidates.length) : candidates;
  for (const segment of suspects ?? []) chosen[segment] = candidates[segment];
  const points = suspects
    ? Int32Array.from(new Set(suspects.flatMap((segment) => [segment, segment + 1]))).sort()
    : new Int32Array(chosen.length).map((_, point) => point);
  sortPoints(outline.xy, points);
  new Sweep(outline, chosen, points, listener).run();
}

class Sweep {
  readonly #line: SweepLine;
  /** For each segment, its slot on the line, or 0. */
  readonly #slotOf: Int32Array;
  #isStopped = false;

  /** `points` are the ends of the chosen segments, from west to east. */
  constructor(
    private readonly outline: Outline,
    private readonly chosen: Uint8Array,
    private readonly points: Int32Array,
    private readonly listener: SweepListener,
  ) {
    this.#line = new SweepLine(points.length);
    this.#slotOf = new Int32Array(chosen.length);
  }

  run(): void {
    const { points, outline } = this;
    for (let start = 0, end = 1; start < points.length && !this.#isStopped; start = end++) {
      while (end < points.length && !comparePoints(outline.xy, points[start], points[end])) end++;
      if (end - start > 1 || !this.#carryOn(points[start])) this.#visit(start, end);
    }
  }

  /** The common case: one segment ends and the next takes its place on the line, with nothing else near. */
  #carryOn(point: number): boolean {
    const { outline, chosen } = this;
    const line = this.#line;
    const slotOf = this.#slotOf;
    if (!point || !chosen[point] || !chosen[point - 1]) return false;
    const isEastward = westEnd(outline, point) === point;
    if (isEastward !== (westEnd(outline, point - 1) === point - 1)) return false;
    const next = isEastward ? point : point - 1;
    const slot = slotOf[2 * point - 1 - next];
    if (!slot || this.#meeting(next, line.below[slot]) || this.#meeting(next, line.above[slot])) return false;
    line.segmentIn[slot] = next;
    slotOf[next] = slot;
    this.#place(next);
    return true;
  }

  #place(segment: number): void {
    const slot = this.#line.above[this.#slotOf[segment]];
    this.listener.place?.(segment, slot ? this.#line.segmentIn[slot] : undefined);
  }

  /** How a segment meets the one in a slot. */
  #meeting(segment: number, slot: number): number {
    return slot && quickContact(this.outline, segment, this.#line.segmentIn[slot]);
  }

  /** Handles every segment that ends or starts at the points from `start` to `end`, which are one place. */
  #visit(start: number, end: number): void {
    const { outline, chosen, points, listener } = this;
    const line = this.#line;
    const slotOf = this.#slotOf;
    const { xy, roundings } = outline;
    const here = points[start];
    const x = xy[2 * here];
    const y = xy[2 * here + 1];
    const west: number[] = [];
    const east: number[] = [];
    const passing: number[] = [];
    for (let i = start; i < end; i++) {
      const point = points[i];
      if (point && chosen[point - 1]) (westEnd(outline, point - 1) === point ? east : west).push(point - 1);
      if (chosen[point]) (westEnd(outline, point) === point ? east : west).push(point);
    }

    /** The side of a segment on which the place lies. Notes a segment that passes through it. */
    const sideOfPlace = (segment: number): number => {
      const side = sideOf(outline, segment, x, y, roundings?.get(here));
      const passes = !side && comparePoints(xy, segment, here) && comparePoints(xy, segment + 1, here);
      if (passes && !passing.includes(segment)) passing.push(segment);
      return side;
    };
    for (const segment of west) {
      const slot = slotOf[segment];
      if (!slot) continue;
      const lower = line.below[slot];
      const upper = line.above[slot];
      this.#takeOff(segment);
      if (lower) sideOfPlace(line.segmentIn[lower]);
      if (upper) sideOfPlace(line.segmentIn[upper]);
      this.#settle(lower, upper);
    }
    for (const segment of east) {
      if (this.#isStopped) return;
      const isAbove = (other: number): boolean =>
        (sideOfPlace(other) || compareBeyond(outline, segment, outline, other)) > 0;
      const slot = line.insert(segment, isAbove);
      slotOf[segment] = slot;
      this.#settle(line.below[slot], slot);
      if (slotOf[segment]) this.#settle(slot, line.above[slot]);
    }

    if (listener.place) east.sort((s, t) => compareBeyond(outline, t, outline, s)).forEach((each) => this.#place(each));
    // On the antimeridian, two pieces may belong to different passes, whose other halves are not chosen.
    if (listener.junction && west.length + east.length + 2 * passing.length > (x === -180 ? 1 : 2)) {
      this.#isStopped ||= !listener.junction({ x, y, west: west.concat(passing), east: east.concat(passing) });
    }
  }

  #takeOff(segment: number): void {
    this.#line.remove(this.#slotOf[segment]);
    this.#slotOf[segment] = 0;
  }

  /** Checks two slots that have become neighbours, and takes off the upper one for as long as they clash. */
  #settle(lower: number, upper: number): void {
    const { outline, chosen } = this;
    const line = this.#line;
    for (let slot = upper; slot && !this.#isStopped; slot = line.above[lower]) {
      const segment = line.segmentIn[slot];
      if (this.#meeting(segment, lower) <= TOUCH) return;
      this.#takeOff(segment);
      for (let other = 0; other < chosen.length && !this.#isStopped; other++) {
        if (chosen[other] && other !== segment && quickContact(outline, segment, other) > TOUCH) {
          this.#isStopped = !this.listener.clash?.(segment, other);
        }
      }
    }
  }
}

/** `contact`, after a quick look at whether two segments share any latitude. */
function quickContact(outline: Outline, s: number, t: number): number {
  const { xy, model } = outline;
  const gap = Math.abs(xy[2 * s + 1] + xy[2 * s + 3] - (xy[2 * t + 1] + xy[2 * t + 3]));
  const heights = Math.abs(xy[2 * s + 1] - xy[2 * s + 3]) + Math.abs(xy[2 * t + 1] - xy[2 * t + 3]);
  const rounding = (Math.abs(xy[2 * s + 1]) + gap + heights) * 1e-14;
  const bulges = model.bulge && model.bulge * ((xy[2 * s] - xy[2 * s + 2]) ** 2 + (xy[2 * t] - xy[2 * t + 2]) ** 2);
  return gap > heights + rounding + 2 * bulges ? 0 : contact(outline, s, outline, t);
}
