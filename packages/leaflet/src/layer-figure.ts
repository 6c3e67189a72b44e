import { Circle, Path, type CRS, type Polygon } from 'leaflet';
import {
  circleFigure,
  projectedDiscFigure,
  projectedFigure,
  ringsFigure,
  type Member,
} from '../../core/src/shapes/figure';
import type { FenceOptions } from '../../core/src/types';
import { customProjectionOf, discProjectionOf, paintingOf } from './crs';
import { mapOf } from './internals';
import { readLatLng } from './points';
import { ringsOf } from './rings';

/** A layer with an area. A `Rectangle` is a `Polygon`. */
export type AreaLayer = Polygon | Circle;

/** What has been read from a layer, and the two things that can change its meaning without a redraw. */
interface Reading {
  crs: CRS | undefined;
  fillRule: string | undefined;
  /** One figure for each set of options that callers have passed; the first is for none. */
  figures: (Member | undefined)[];
  keys: string[];
}

const READING = Symbol('ringfence.reading');
const MAX_VARIANTS = 8;

type Cached = Path & { [READING]?: Reading };

/** SVG also takes 'inherit', which comes to its own default. */
export const fillRuleOf = (layer: Path): FenceOptions['fillRule'] =>
  (layer.options.fillRule || 'evenodd') === 'evenodd' ? 'evenodd' : 'nonzero';

function read(layer: AreaLayer, crs: CRS | undefined, given: FenceOptions = {}): Member {
  const chosen = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  const options: FenceOptions = { ...paintingOf(crs), ...chosen };
  const planar = options.edges === 'planar';
  if (layer instanceof Circle) {
    const center = readLatLng(layer, planar, "the circle's centre");
    const projection = !given.edges && discProjectionOf(crs);
    return projection
      ? projectedDiscFigure(center, layer.getRadius(), options, projection)
      : circleFigure(center, layer.getRadius(), options);
  }
  options.fillRule ??= fillRuleOf(layer);
  const readRings = (anyLatitude: boolean) => ringsOf(layer, anyLatitude).map((ring) => ring.positions);
  const projection = !given.edges && customProjectionOf(crs);
  if (projection) return projectedFigure(() => readRings(planar), options, projection);
  return ringsFigure(() => readRings(true), options);
}

function slotOf({ figures, keys }: Reading, options: FenceOptions): number {
  const { edges, antimeridian, fillRule, pole, earthRadius } = options;
  const key = `${edges} ${antimeridian} ${fillRule} ${pole} ${earthRadius}`;
  const slot = keys.indexOf(key);
  if (slot > 0) return slot;
  if (keys.length === MAX_VARIANTS) figures.length = keys.length = 1;
  return keys.push(key) - 1;
}

/** The layer as its map paints it, read once for each change. `fallback` is the CRS to assume off a map. */
export function layerFigure(layer: AreaLayer, options?: FenceOptions, fallback?: CRS): Member {
  const crs = mapOf(layer)?.options.crs ?? fallback;
  const { fillRule } = layer.options;
  let reading = (layer as Cached)[READING];
  if (!reading || reading.crs !== crs || reading.fillRule !== fillRule) {
    // Frozen, so that a framework that makes the layer reactive leaves the index alone.
    reading = (layer as Cached)[READING] = Object.freeze({ crs, fillRule, figures: [], keys: [''] });
  }
  return (reading.figures[options ? slotOf(reading, options) : 0] ??= read(layer, crs, options ?? undefined));
}

/**
 * Leaflet has no event for a change of shape. But every setter ends in `redraw`, on a map or off, as must an edit
 * in place, unless the layer is added to a map afterwards.
 */
export function watchLayerChanges(): void {
  for (const name of ['redraw', 'onAdd'] as const) {
    const original = Path.prototype[name] as (...args: unknown[]) => Path;
    Path.prototype[name] = function (this: Cached, ...args: unknown[]) {
      if (this[READING]) this[READING] = undefined;
      return original.apply(this, args);
    };
  }
}
