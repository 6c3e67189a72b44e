import { judgeShape, type FenceOptions, type Rules, type Validation } from '../../../core/src/adapter';
import { shapePort } from '../ports/shape';
import type { GoogleShape } from '../shapes/kinds';
import { snapshotOf } from '../shapes/snapshot';

/** Rules whose shapes are Google's own, GeoJSON or fences. */
export type ShapeRules = Rules<GoogleShape>;

/**
 * Checks a shape as its map paints it. Problems keep the shape's own ring numbers.
 * Each area in a group is judged alone, and a problem's `feature` is its position among them.
 */
export function validateShape(shape: GoogleShape, rules?: ShapeRules & FenceOptions): Validation {
  return judgeShape(shapePort, snapshotOf, shape, rules);
}
