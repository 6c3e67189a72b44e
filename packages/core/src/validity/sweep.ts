import type { Outline } from '../edges/outline';
import { sideOf, westEnd } from '../edges/side';
import { compareBeyond, contact, TOUCH } from '../edges/contact';
import { sortPoints } from '../edges/sort-points';
import { SweepLine } from './sweep-line';

/** A point where pieces of edge meet, at more than a corner. A segment that passes through it is in both lists. */
export interface Junction {
  x: number;
  y: number;
  /** The segments that come from the west, or from due south. */
  west: number[];
  /** The segments that go on to the east, or due north. */
  east: number[];
}

/** Each method returns whether to go on. */
export interface SweepListener {
  /** Two segments cross or overlap. A pair may be reported twice. */
  clash(s: number, t: number): boolean;
  junction(junction: Junction): boolean;
}

/**
 * Finds where the chosen segments meet, in n log n time whatever their shape: only neighbours on a line that sweeps
 * from west to east can meet next. A segment that clashes would upset that order, so it is taken off the line and
 * compared with all others instead. `suspects`, if known, holds all segments that meet any other.
 */
export function sweep(
  outline: Outline,
  chosen: Uint8Array,
  suspects: number[] | undefined,
  listener: SweepListener,
): void {
  if (!suspects) return new Sweep(outline, chosen, listener).run(sortPoints(outline.xy, chosen.length));
  if (!suspects.length) return;
  const few = new Uint8Array(chosen.length);
  for (const segment of suspects) few[segment] = chosen[segment];
  const { xy } = outline;
  const points = Int32Array.from(new Set(suspects.flatMap((segment) => [segment, segment + 1])));
  points.sort((a, b) => xy[2 * a] - xy[2 * b] || xy[2 * a + 1] - xy[2 * b + 1] || a - b);
  new Sweep(outline, few, listener, points.length).run(points);
}

class Sweep {
  private readonly outline: Outline;
  private readonly chosen: Uint8Array;
  private readonly listener: SweepListener;
  private readonly line: SweepLine;
  private readonly slotOf: Int32Array;
  private stopped = false;
  /** A point at which the sweep stands, and the segments found to pass through it. */
  private point = 0;
  private passing: number[] = [];

  constructor(outline: Outline, chosen: Uint8Array, listener: SweepListener, count = chosen.length) {
    this.outline = outline;
    this.chosen = chosen;
    this.listener = listener;
    this.line = new SweepLine(count);
    this.slotOf = new Int32Array(chosen.length);
  }

  /** `order` has the ends of all chosen segments, from west to east. */
  run(order: Int32Array): void {
    const { xy } = this.outline;
    const count = order.length;
    for (let start = 0, end = 1; start < count && !this.stopped; start = end++) {
      const point = (this.point = order[start]);
      while (end < count && xy[2 * order[end]] === xy[2 * point] && xy[2 * order[end] + 1] === xy[2 * point + 1]) end++;
      if (end - start > 1 || !this.carryOn(point)) this.visit(order, start, end);
    }
  }

  /** The common case: one segment ends and the next takes its place on the line, with nothing else near. */
  private carryOn(point: number): boolean {
    const { outline, chosen, line, slotOf } = this;
    if (!point || !chosen[point] || !chosen[point - 1]) return false;
    const isEastward = westEnd(outline, point) === point;
    if (isEastward !== (westEnd(outline, point - 1) === point - 1)) return false;
    const next = isEastward ? point : point - 1;
    const slot = slotOf[2 * point - 1 - next];
    if (!slot || !this.isClear(next, line.below[slot]) || !this.isClear(next, line.above[slot])) return false;
    line.segmentIn[slot] = next;
    slotOf[next] = slot;
    return true;
  }

  private isClear(segment: number, slot: number): boolean {
    if (!slot) return true;
    const other = this.line.segmentIn[slot];
    return this.isLevelApart(segment, other) || !contact(this.outline, segment, this.outline, other);
  }

  /** A quick proof that two segments do not meet: they share no latitude. */
  private isLevelApart(s: number, t: number): boolean {
    const { xy, model } = this.outline;
    const gap = Math.abs(xy[2 * s + 1] + xy[2 * s + 3] - (xy[2 * t + 1] + xy[2 * t + 3]));
    const heights = Math.abs(xy[2 * s + 1] - xy[2 * s + 3]) + Math.abs(xy[2 * t + 1] - xy[2 * t + 3]);
    const rounding = (Math.abs(xy[2 * s + 1]) + gap + heights) * 1e-14;
    if (!model.bulge) return gap > heights + rounding;
    const widths = (xy[2 * s] - xy[2 * s + 2]) ** 2 + (xy[2 * t] - xy[2 * t + 2]) ** 2;
    return gap > heights + rounding + 2 * model.bulge * widths;
  }

  /** Handles every segment that ends or starts at the points from `start` to `end`, which are one place. */
  private visit(order: Int32Array, start: number, end: number): void {
    const { outline, chosen, line, slotOf } = this;
    const west: number[] = [];
    const east: number[] = [];
    if (this.passing.length) this.passing = [];
    for (let i = start; i < end; i++) {
      const point = order[i];
      if (point && chosen[point - 1]) (westEnd(outline, point - 1) === point ? east : west).push(point - 1);
      if (chosen[point]) (westEnd(outline, point) === point ? east : west).push(point);
    }

    for (const segment of west) {
      const slot = slotOf[segment];
      if (!slot) continue;
      const below = line.below[slot];
      const above = line.above[slot];
      this.takeOff(segment);
      if (below) this.sideOfPoint(line.segmentIn[below]);
      if (above) this.sideOfPoint(line.segmentIn[above]);
      this.settle(below, above);
    }
    for (const segment of east) {
      if (this.stopped) return;
      const slot = (slotOf[segment] = line.insert(segment, this.isAbove));
      this.settle(line.below[slot], slot);
      if (slotOf[segment]) this.settle(slot, line.above[slot]);
    }

    const { passing } = this;
    const x = outline.xy[2 * this.point];
    const y = outline.xy[2 * this.point + 1];
    // On the antimeridian, two pieces may belong to different passes, whose other halves are not chosen.
    if (west.length + east.length + 2 * passing.length > (x === -180 ? 1 : 2) && !this.stopped) {
      this.stopped = !this.listener.junction({ x, y, west: west.concat(passing), east: east.concat(passing) });
    }
  }

  /** The side of a segment on which the sweep's point lies. Notes a segment that passes through it. */
  private sideOfPoint(segment: number): number {
    const { outline, point } = this;
    const { xy } = outline;
    const x = xy[2 * point];
    const y = xy[2 * point + 1];
    const side = sideOf(outline, segment, x, y, outline.roundings?.get(point));
    if (side) return side;
    const at = 2 * segment;
    const endsHere = (xy[at] === x && xy[at + 1] === y) || (xy[at + 2] === x && xy[at + 3] === y);
    if (!endsHere && !this.passing.includes(segment)) this.passing.push(segment);
    return 0;
  }

  private readonly isAbove = (segment: number, other: number): boolean =>
    (this.sideOfPoint(other) || compareBeyond(this.outline, segment, this.outline, other)) > 0;

  private takeOff(segment: number): void {
    this.line.remove(this.slotOf[segment]);
    this.slotOf[segment] = 0;
  }

  /** Checks two slots that have become neighbours, and takes off the upper one for as long as they clash. */
  private settle(below: number, above: number): void {
    const { outline, line } = this;
    for (let slot = above; below && slot && !this.stopped; slot = line.above[below]) {
      const segment = line.segmentIn[slot];
      const other = line.segmentIn[below];
      if (this.isLevelApart(segment, other) || contact(outline, segment, outline, other) <= TOUCH) return;
      this.takeOff(segment);
      this.compareWithAll(segment);
    }
  }

  private compareWithAll(segment: number): void {
    const { outline, chosen } = this;
    for (let other = 0; other < chosen.length && !this.stopped; other++) {
      if (!chosen[other] || other === segment || this.isLevelApart(segment, other)) continue;
      if (contact(outline, segment, outline, other) > TOUCH) this.stopped = !this.listener.clash(segment, other);
    }
  }
}
