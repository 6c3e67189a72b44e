import { SweepLine } from '../base/sweep-line';
import { comparePoints, sortPoints } from '../base/sort-points';
import { compareBeyond, contact, CROSS } from '../edges/contact';
import type { Outline } from '../edges/outline';
import { treeOf } from '../edges/segment-tree';
import { sideOf, westEnd } from '../edges/side';
import { windingsBeside, type Stub } from '../fence/locate/beside';
import { fillMask } from '../fence/locate/scan';

/** The parts of an outline that are filled on each side of a stub, and those with an edge along it. */
export interface Filling {
  below: number[];
  above: number[];
  onEdge: number[];
}

/** Stubs that are made when asked for, as millions of them would fill the heap. */
export interface Stubs {
  length: number;
  at(index: number): Stub | undefined;
}

/** The segments that rays may meet before a sweep is the better way: for each there is, and for each ray cast. */
const SPARE_WORK = 2;
const WORK_PER_RAY = 24;
/** The sweep copies the windings at each edge, so it gives up where more parts than this lie on each other. */
const DEEPEST = 16;

export function fillingByRay(outline: Outline, stub: Stub, segments?: number[]): Filling {
  const mask = fillMask(outline);
  const filling: Filling = { below: [], above: [], onEdge: [] };
  windingsBeside(treeOf(outline), stub, 'part', segments).forEach(({ below, above, onEdge }, part) => {
    if (below & mask) filling.below.push(part);
    if (above & mask) filling.above.push(part);
    if (onEdge) filling.onEdge.push(part);
  });
  return filling;
}

/** Gives a function that tells how an outline is filled beside one of the stubs. */
export function fillingFinder(outline: Outline, stubs: Stubs): (index: number) => Filling {
  const tree = treeOf(outline);
  let work = SPARE_WORK * (outline.ringOf.length + stubs.length);
  let swept: Filling[] | undefined;
  return (index) => {
    if (work < 0) [swept, work] = [fillingsBySweep(outline, stubs, fillMask(outline)), Infinity];
    if (swept) return swept[index];
    const stub = stubs.at(index)!;
    const segments = tree.above(stub.x, stub.y);
    work += WORK_PER_RAY - segments.length - tree.polarRings.length;
    return fillingByRay(outline, stub, segments);
  };
}

/** The parts that are filled at a place, each with its winding number. Never changed. */
type Windings = [part: number, winding: number][];

/**
 * The filling beside each stub, in n log n time whatever the shape, from a line that sweeps from west to east. Edges
 * may touch and run together. Gives nothing if any cross. `mask` is as from `fillMask`.
 */
export function fillingsBySweep(outline: Outline, stubs: Stubs, mask: number): Filling[] | undefined {
  const { xy, ringOf, partOfRing, roundings, wraps } = outline;
  const line = new SweepLine(ringOf.length);
  const { segmentIn, above, below } = line;
  /** The windings just below the segment in each slot. Slot 0 has those at the north pole. */
  const under: Windings[] = [[]];
  let isTangled = false;

  function added(windings: Windings, part: number, change: number): Windings {
    const winding = ((windings.find(([other]) => other === part)?.[1] ?? 0) + change) & mask;
    const rest = windings.filter(([other]) => other !== part);
    isTangled ||= rest.length > DEEPEST;
    return winding && !isTangled ? rest.concat([[part, winding]]) : rest;
  }

  /** Works out the windings from below slot `top` down to above slot `bottom`. */
  function carryDown(top: number, bottom: number): void {
    for (let slot = below[top]; slot !== bottom; slot = below[slot]) {
      const s = segmentIn[slot];
      under[slot] = added(under[above[slot]], partOfRing[ringOf[s]], westEnd(outline, s) === s ? -1 : 1);
    }
  }

  const cross = (a: number, b: number): boolean =>
    a > 0 && b > 0 && contact(outline, segmentIn[a], outline, segmentIn[b]) === CROSS;

  /** Moves the line past one place, at which these points lie. */
  function pass(points: Int32Array): void {
    const [here] = points;
    const sideOfPlace = (s: number): number => sideOf(outline, s, xy[2 * here], xy[2 * here + 1], roundings?.get(here));
    const onward: number[] = [];
    let ending = 0;
    for (const point of points) {
      for (let s = point - 1; s <= point; s++) {
        if (!(ringOf[s] >= 0 && comparePoints(xy, s, s + 1))) continue;
        if (westEnd(outline, s) === point) onward.push(s);
        else ending++;
      }
    }
    let top = line.firstNotBelow((s) => sideOfPlace(s) > 0);
    const bottom = below[top];
    for (; top && !sideOfPlace(segmentIn[top]); top = above[bottom]) {
      const s = segmentIn[top];
      line.remove(top);
      if (comparePoints(xy, 2 * s + 1 - westEnd(outline, s), here)) onward.push(s);
      else ending--;
    }
    for (const s of onward) line.insert(s, (t) => (sideOfPlace(t) || compareBeyond(outline, s, outline, t)) > 0);
    // Rounding may have put a curved edge on the wrong side of a point that is all but on it.
    let slot = top;
    for (let i = 0; i <= onward.length; i++) slot = below[slot];
    isTangled ||= ending !== 0 || slot !== bottom || cross(bottom, above[bottom]) || cross(below[top], top);
    if (!isTangled) carryDown(top, bottom);
  }

  const known = new Map<string, Filling>();
  function fillingAt({ outline: own, segment, x, y }: Stub): Filling {
    const sideOfStub = (s: number): number => sideOf(outline, s, x, y) || -compareBeyond(outline, s, own, segment);
    const lowest = line.firstNotBelow((s) => sideOfStub(s) > 0);
    const onEdge = new Set<number>();
    let slot = lowest;
    for (; slot && !sideOfStub(segmentIn[slot]); slot = above[slot]) onEdge.add(partOfRing[ringOf[segmentIn[slot]]]);
    const partsUnder = (at: number): number[] => under[at].map(([part]) => part);
    const filling = { below: partsUnder(lowest), above: partsUnder(slot), onEdge: [...onEdge] };
    const key = `${filling.below} ${filling.above} ${filling.onEdge}`;
    return known.get(key) ?? known.set(key, filling).get(key)!;
  }

  outline.northWinding.forEach((winding, ring) => winding && (under[0] = added(under[0], partOfRing[ring], winding)));
  const places = new Float64Array(2 * stubs.length);
  const order = new Int32Array(stubs.length).map((_, i) => {
    ({ x: places[2 * i], y: places[2 * i + 1] } = stubs.at(i)!);
    return i;
  });
  const points = new Int32Array(ringOf.length).map((_, point) => point);
  sortPoints(places, order);
  sortPoints(xy, points);

  let next = 0;
  function passUpTo(x: number, y: number): void {
    while (next < points.length && !isTangled && (xy[2 * points[next]] - x || xy[2 * points[next] + 1] - y) <= 0) {
      const start = next++;
      while (next < points.length && !comparePoints(xy, points[start], points[next])) next++;
      pass(points.subarray(start, next));
    }
  }
  if (wraps) {
    // Chains have loose ends off the map, so windings mean something only from its border on.
    passUpTo(-180, -Infinity);
    carryDown(0, 0);
  }
  const fillings = new Array<Filling>(stubs.length);
  for (const i of order) {
    passUpTo(places[2 * i], places[2 * i + 1]);
    if (isTangled) return undefined;
    fillings[i] = fillingAt(stubs.at(i)!);
  }
  return fillings;
}
