import type { FlatShape } from '../input/flat-shape';
import type { EdgeModel } from './model';

/**
 * A shape's edges laid out on a map from -180 to 180, as chains of segments. Segment `s` joins points `s` and `s + 1`.
 *
 * An edge that crosses the antimeridian is there twice: first leaving the map, then, as a copy, coming back on the
 * other side. So no coordinate on the map is ever rounded, and no algorithm needs a case for that meridian.
 */
export interface Outline {
  flat: FlatShape;
  model: EdgeModel;
  /** False on the plane, and for an unrolled map that takes longitudes as written. */
  wraps: boolean;
  xy: Float64Array;
  /** For each segment, the ring that it belongs to. -1 at the last point of a chain. */
  ringOf: Int32Array;
  /** For each segment, the input vertex at which its edge starts, or `POLE_PAD`. */
  vertexOf: Int32Array;
  /** Ring `r` holds the segments from `ringStarts[r]` up to `ringStarts[r + 1]`. */
  ringStarts: number[];
  /** Likewise for the points of each chain. */
  chainStarts: number[];
  partOfRing: number[];
  /** Each ring's winding number at the north pole, from which all others are counted, and at the south pole. */
  northWinding: number[];
  southWinding: number[];
  /** The least x and y of any point, the greatest x and y, and the greatest step in x that a segment makes. */
  limits: Float64Array;
  /** For points off the map: what rounding took from their x when a turn was added. Mostly null. */
  roundings: Map<number, number> | null;
}

/** All that the side of a point depends on. */
export type Segments = Pick<Outline, 'xy' | 'model' | 'roundings'>;

/** Marks segments that are no edge: they run along a pole and back, so that it is boundary at every longitude. */
export const POLE_PAD = -1;

/** Whether a segment is the first laying-out of its edge, and not a copy on the far side of the map. */
export function isOriginal({ xy, ringOf, wraps }: Outline, segment: number): boolean {
  return ringOf[segment] >= 0 && (!wraps || (xy[2 * segment] >= -180 && xy[2 * segment] < 180));
}

/** Whether a segment runs along a pole under a model where the pole is one point, so that it has no length. */
export function isPoleRun({ xy, model }: Outline, segment: number): boolean {
  return model.curved && Math.abs(xy[2 * segment + 1]) === 90 && xy[2 * segment + 1] === xy[2 * segment + 3];
}

/** The signed area between a ring and the equator, on the unit sphere. Negative for a small anticlockwise ring. */
export function sweptArea(outline: Outline, start: number, end: number): number {
  const { xy, model } = outline;
  let sum = 0;
  for (let s = start; s < end; s++) {
    if (isOriginal(outline, s)) sum += model.sweptArea(xy[2 * s], xy[2 * s + 1], xy[2 * s + 2], xy[2 * s + 3]);
  }
  return sum;
}
