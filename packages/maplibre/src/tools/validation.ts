import { judgeShape, type FenceOptions, type Rules, type Validation } from '../../../core/src/adapter';
import { shapePort } from '../ports/shape';
import type { MapLibreShape } from '../shapes/kinds';
import { snapshotOf } from '../shapes/snapshot';

/** Rules whose shapes are GeoJSON sources, GeoJSON or fences. */
export type ShapeRules = Rules<MapLibreShape>;

/**
 * Checks a shape, and a source as MapLibre paints it. Problems keep the shape's own ring numbers.
 * Each feature of a source is judged alone, and a problem's `feature` is its position among them.
 */
export function validateShape(shape: MapLibreShape, rules?: ShapeRules & FenceOptions): Validation {
  return judgeShape(shapePort, snapshotOf, shape, rules);
}
