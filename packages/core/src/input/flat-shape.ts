import type { EdgeRef, Fence, FenceOptions, Position } from '../base/types';
import type { Settings } from './options';
import { isObject } from './point';

export interface Circle {
  center: Position;
  radius: number;
}

/** A shape once it has been read and checked: every vertex as given, in flat arrays. Never changed. */
export interface FlatShape {
  xy: Float64Array;
  /** Ring `r` holds the vertices from `ringStarts[r]` up to `ringStarts[r + 1]`. */
  ringStarts: number[];
  /** Part `p` holds the rings from `partStarts[p]` up to `partStarts[p + 1]`. */
  partStarts: number[];
  /** Likewise for the parts of each geometry, if the shape is a collection of several. */
  memberStarts?: number[];
  /** The options that the caller or the stored form set. */
  given: FenceOptions;
  settings: Settings;
  /** The one ring is a box: south-west, south-east, north-east, north-west. It runs east however wide it is. */
  box?: boolean;
  /** A circle has no rings. */
  circle?: Circle;
  /** The shapes that this one stands for, if it is a mixed collection redrawn under one edge model. */
  members?: FlatShape[];
}

/** A fence keeps its flat shape, or those of its members, under this key, where any copy of the library can find it. */
export const FLAT_SHAPE: unique symbol = Symbol.for('ringfence.fence');

export function isFence(value: unknown): value is Fence & { [FLAT_SHAPE]: FlatShape | FlatShape[] } {
  return isObject(value) && FLAT_SHAPE in value;
}

export function membersOfFence({ [FLAT_SHAPE]: flat }: { [FLAT_SHAPE]: FlatShape | FlatShape[] }): FlatShape[] {
  return Array.isArray(flat) ? flat : (flat.members ?? [flat]);
}

/** The last slot of an ascending list whose value is at most `value`. */
export function slotOf(starts: ArrayLike<number>, value: number): number {
  let low = 0;
  for (let high = starts.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The edge that starts at a vertex, numbered as in the input. */
export function edgeAt({ ringStarts, partStarts }: FlatShape, vertex: number): EdgeRef {
  const ring = slotOf(ringStarts, vertex);
  const part = slotOf(partStarts, ring);
  return { part, ring: ring - partStarts[part], edge: vertex - ringStarts[ring] };
}

export function placeOf({ part, ring, edge }: EdgeRef): string {
  return `vertex ${edge} of ring ${ring} of part ${part}`;
}

export function vertexAt({ xy }: FlatShape, vertex: number): Position {
  return [xy[2 * vertex], xy[2 * vertex + 1]];
}

/** The parts from `first` up to `end` as a shape of their own. */
export function sliceParts(flat: FlatShape, first: number, end: number): FlatShape {
  const parts = flat.partStarts.slice(first, end + 1);
  const rings = flat.ringStarts.slice(parts[0], parts[end - first] + 1);
  return {
    ...flat,
    xy: flat.xy.subarray(2 * rings[0], 2 * rings[rings.length - 1]),
    ringStarts: rings.map((start) => start - rings[0]),
    partStarts: parts.map((start) => start - parts[0]),
    memberStarts: undefined,
    members: undefined,
  };
}

/** One ring of positions that are known to be usable, with the options of another shape. */
export function flatRing(ring: Position[], { given, settings }: FlatShape): FlatShape {
  const xy = new Float64Array(2 * ring.length);
  ring.forEach((position, i) => xy.set(position, 2 * i));
  return { xy, ringStarts: [0, ring.length], partStarts: [0, 1], given, settings };
}
