import { LatLngBounds, LayerGroup, type CRS } from 'leaflet';
import { optionsObject, readOptions } from '../../core/src/input/options';
import { judge, judgeEach } from '../../core/src/drawing/judge';
import { judgeFree, liveRules, type ShapeReader } from '../../core/src/drawing/live-rules';
import type { FenceOptions, Rules, Validation } from '../../core/src/base/types';
import { paintingOf } from './crs';
import { mapOf } from './internals';
import { layerFigure } from './layer-figure';
import { areasIn, isArea } from './layers';
import { boundsFigure, refuseNonShape, type LeafletShape } from './shapes';
import { snapshotOf } from './sketch';

/** Rules whose shapes are Leaflet's own, GeoJSON or fences. */
export type ShapeRules = Rules<LeafletShape>;

/** Reads the shapes that rules name. `crs` is assumed for layers that are on no map, and for bounds. */
export function shapeReader(crs: CRS | undefined): ShapeReader<LeafletShape> {
  return {
    options: paintingOf(crs),
    members(shape, subject) {
      if (shape instanceof LatLngBounds) return [boundsFigure(shape, undefined, crs)];
      const layers = shape instanceof LayerGroup ? areasIn(shape) : isArea(shape) && [shape];
      if (!layers) return void refuseNonShape(shape);
      return layers.filter((layer) => layer !== subject).map((layer) => layerFigure(layer, undefined, crs));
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
    const given = shape instanceof LatLngBounds ? boundsFigure(shape, options).toFence() : shape;
    return judgeFree(given, all, shapeReader(undefined));
  }
  const crs = mapOf(shape)?.options.crs;
  const layers = isGroup ? areasIn(shape) : [shape];
  const rulesFor = liveRules(all, shapeReader(crs));
  if (!isGroup) return judge(snapshotOf(shape, options, crs), rulesFor(shape));
  return judgeEach(layers, (layer) => judge(snapshotOf(layer, options, crs), rulesFor(layer)), all.maxProblems);
}
