import { LatLngBounds, Layer } from 'leaflet';
import {
  fenceOfPainted,
  judgeShape,
  optionsObject,
  readOptions,
  type FenceOptions,
  type Rules,
  type Validation,
} from '../../../core/src/adapter';
import { mapOf } from '../internals';
import { paintBounds, shapePort } from '../ports/shape';
import type { AreaLayer, LeafletShape } from '../shapes/kinds';
import { snapshotOf } from '../shapes/snapshot';

/** Rules whose shapes are Leaflet's own, GeoJSON or fences. */
export type ShapeRules = Rules<LeafletShape>;

/**
 * Checks a shape as its map paints it. Problems keep the layer's own part and ring numbers.
 * Each area in a group is judged alone, and a problem's `feature` is its position among them.
 */
export function validateShape(shape: LeafletShape, rules?: ShapeRules & FenceOptions): Validation {
  const crs = shape instanceof Layer ? mapOf(shape)?.options.crs : undefined;
  // Bounds have no rings of their own for a problem to name.
  const given =
    shape instanceof LatLngBounds ? fenceOfPainted(paintBounds(shape, readOptions(optionsObject(rules)))) : shape;
  return judgeShape(shapePort(crs), (layer, options) => snapshotOf(layer as AreaLayer, options, crs), given, rules);
}
