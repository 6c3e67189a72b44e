import { Circle, type CRS } from 'leaflet';
import {
  paintCircle,
  paintProjectedDisc,
  paintProjectedRings,
  paintRings,
  shownFences,
  type FenceOptions,
  type Member,
} from '../../../core/src/adapter';
import { mapOf } from '../internals';
import { readLatLng } from '../points';
import { watchLayerChanges } from './changes';
import type { AreaLayer } from './kinds';
import { customProjectionOf, discProjectionOf, fillRuleOf, paintingOf } from './painting';
import { knownReading, newReading } from './reading';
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
  let variants = knownReading(layer, crs);
  if (!variants) {
    watchLayerChanges();
    variants = newReading(layer, crs);
  }
  return variants.get(options, (given) => (!options && shownFences.get(layer)?.()) || read(layer, crs, given));
}
