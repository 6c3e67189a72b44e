import { compareBeyond, isVertical } from '../../edges/contact';
import { isPoleRun, type Outline } from '../../edges/outline';
import type { SegmentTree } from '../../edges/segment-tree';
import { westEnd } from '../../edges/side';
import { crossing, ON_EDGE } from './scan';

/** The stretch of a segment that starts at a point of it and goes east, or due north, for no distance at all. */
export interface Stub {
  outline: Outline;
  segment: number;
  x: number;
  y: number;
}

/** Winding numbers on both sides of a stub. Of one that goes north, the east side counts as below. */
export interface SideWindings {
  below: number;
  above: number;
  /** Whether an edge runs along the stub. */
  onEdge: boolean;
}

/** The stub at a segment's western end, if it has length and that end is on the map. */
export function stubOn(outline: Outline, segment: number): Stub | undefined {
  const { xy } = outline;
  const end = westEnd(outline, segment);
  const [x, y] = [xy[2 * end], xy[2 * end + 1]];
  const hasLength = !isVertical(outline, segment) || xy[2 * segment + 1] !== xy[2 * segment + 3];
  const isOnMap = !outline.wraps || (x >= -180 && x < 180);
  if (outline.ringOf[segment] < 0 || !hasLength || !isOnMap || isPoleRun(outline, segment)) return undefined;
  return { outline, segment, x, y };
}

export function stubOfRing(outline: Outline, ring: number): Stub | undefined {
  for (let segment = outline.ringStarts[ring]; segment < outline.ringStarts[ring + 1]; segment++) {
    const stub = stubOn(outline, segment);
    if (stub) return stub;
  }
  return undefined;
}

/**
 * The winding numbers right beside a stub, for each ring or each part that has any. They are exact, also where the
 * stub starts on other edges or runs along them, since no point beside it is ever computed. `segments` are those on
 * the ray from it to the north.
 */
export function windingsBeside(
  tree: SegmentTree,
  stub: Stub,
  by: 'ring' | 'part',
  segments = tree.above(stub.x, stub.y),
  polarRings = tree.polarRings,
): Map<number, SideWindings> {
  const { outline } = tree;
  const { xy, ringOf, partOfRing, northWinding } = outline;
  const { x, y } = stub;
  const found = new Map<number, SideWindings>();
  function add(ring: number, below: number, above: number): void {
    const key = by === 'ring' ? ring : partOfRing[ring];
    const sides = found.get(key) ?? { below: 0, above: 0, onEdge: false };
    found.set(key, sides);
    sides.below += below;
    sides.above += above;
    sides.onEdge ||= below !== above;
  }

  for (const ring of polarRings) add(ring, northWinding[ring], northWinding[ring]);
  for (const s of segments) {
    const crossed = crossing(outline, s, x, y);
    if (crossed !== ON_EDGE) {
      if (crossed) add(ringOf[s], crossed, crossed);
      continue;
    }
    const east = 2 * s + 1 - westEnd(outline, s);
    if (xy[2 * east] === x && xy[2 * east + 1] === y) continue;
    const direction = east === s ? 1 : -1;
    const order = compareBeyond(outline, s, stub.outline, stub.segment);
    if (isVertical(outline, s)) {
      if (!order) add(ringOf[s], 0, -direction);
    } else if (order >= 0) {
      add(ringOf[s], direction, order ? direction : 0);
    }
  }
  return found;
}
