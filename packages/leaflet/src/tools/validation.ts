import { LatLngBounds, LayerGroup, type CRS } from 'leaflet';
import {
  judge,
  judgeEach,
  judgeFree,
  liveRules,
  optionsObject,
  readOptions,
  type FenceOptions,
  type Rules,
  type ShapeReader,
  type Validation,
} from '../../../core/src/adapter';
import { mapOf } from '../internals';
import { paintBounds } from '../ports/shape';
import { areasIn, isArea, refuseNonShape, type LeafletShape } from '../shapes/kinds';
import { paintLayer } from '../shapes/painted';
import { paintingOf } from '../shapes/painting';
import { snapshotOf } from '../shapes/snapshot';

/** Rules whose shapes are Leaflet's own, GeoJSON or fences. */
export type ShapeRules = Rules<LeafletShape>;

/** Reads the shapes that rules name. `crs` is assumed for layers that are on no map, and for bounds. */
export function shapeReader(crs: CRS | undefined): ShapeReader<LeafletShape> {
  return {
    options: paintingOf(crs),
    members(shape, subject) {
      if (shape instanceof LatLngBounds) return [paintBounds(shape, undefined, crs)];
      const layers = shape instanceof LayerGroup ? areasIn(shape) : isArea(shape) && [shape];
      if (!layers) return void refuseNonShape(shape);
      return layers.filter((layer) => layer !== subject).map((layer) => paintLayer(layer, undefined, crs));
    },
  };
}

/**
 * Checks a shape as its map paints it. Problems keep the layer's own part and ring numbers.
 * Each area in a group is judged alone, and a problem's `feature` is its position among them.
 */
export function validateShape(shape: LeafletShape, rules?: ShapeRules & FenceOptions): Validation {
  const all = optionsObject(rules);
  const options = readOptions(all);
  const isGroup = shape instanceof LayerGroup;
  if (!isGroup && !isArea(shape)) {
    refuseNonShape(shape);
    const given = shape instanceof LatLngBounds ? paintBounds(shape, options).toFence() : shape;
    return judgeFree(given, all, shapeReader(undefined));
  }
  const crs = mapOf(shape)?.options.crs;
  const layers = isGroup ? areasIn(shape) : [shape];
  const rulesFor = liveRules(all, shapeReader(crs));
  if (!isGroup) return judge(snapshotOf(shape, options, crs), rulesFor(shape));
  return judgeEach(layers, (layer) => judge(snapshotOf(layer, options, crs), rulesFor(layer)), all.maxProblems);
}
