import { Circle, type CRS } from 'leaflet';
import {
  paintCircle,
  paintProjectedDisc,
  paintProjectedRings,
  paintRings,
  Variants,
  type FenceOptions,
  type Member,
} from '../../../core/src/adapter';
import { mapOf } from '../internals';
import { readLatLng } from '../points';
import { watchLayerChanges } from './changes';
import type { AreaLayer } from './kinds';
import { customProjectionOf, discProjectionOf, fillRuleOf, paintingOf } from './painting';
import { READING, type Cached } from './reading';
import { ringsOf } from './rings';

function read(layer: AreaLayer, crs: CRS | undefined, given: FenceOptions): Member {
  const options: FenceOptions = { ...paintingOf(crs), ...given };
  const planar = options.edges === 'planar';
  if (layer instanceof Circle) {
    const center = readLatLng(layer, planar, "the circle's centre");
    const projection = !given.edges && discProjectionOf(crs);
    return projection
      ? paintProjectedDisc(center, layer.getRadius(), options, projection)
      : paintCircle(center, layer.getRadius(), options);
  }
  options.fillRule ??= fillRuleOf(layer);
  const readRings = (anyLatitude: boolean) => ringsOf(layer, anyLatitude).map((ring) => ring.positions);
  const projection = !given.edges && customProjectionOf(crs);
  if (projection) return paintProjectedRings(() => readRings(planar), options, projection);
  return paintRings(() => readRings(true), options);
}

/** The layer as its map paints it, read once for each change. `fallback` is the CRS to assume off a map. */
export function paintLayer(layer: AreaLayer, options?: FenceOptions, fallback?: CRS): Member {
  const crs = mapOf(layer)?.options.crs ?? fallback;
  const { fillRule } = layer.options;
  let reading = (layer as Cached)[READING];
  if (!reading || reading.crs !== crs || reading.fillRule !== fillRule) {
    watchLayerChanges();
    // Frozen, so that a framework that makes the layer reactive leaves the index alone.
    reading = (layer as Cached)[READING] = Object.freeze({ crs, fillRule, variants: new Variants<Member>() });
  }
  return reading.variants.get(options, (given) => read(layer, crs, given));
}
