import { isFence } from './flat-shape';
import { DEFAULTS, readOptions, settingsOf, type Settings } from './options';
import { isObject } from './point';
import { isBox, runsOf, storedOptions } from './shape';
import { Structure } from './structure';

/** A shape's polygons as its owner wrote them: nothing is copied, and their rings and points are not yet checked. */
export interface PlainPolygons {
  polygons: unknown[];
  settings: Settings;
}

/** The commonest shapes, for which a walk through the structure would cost more than the answer. */
function bareCoordinates(shape: Record<string, unknown>): unknown {
  const geometry = shape.type === 'Feature' ? shape.geometry : shape;
  if (!isObject(geometry) || shape.crs != null || geometry.crs != null) return undefined;
  if (geometry.type === 'Polygon') return [geometry.coordinates];
  return geometry.type === 'MultiPolygon' ? geometry.coordinates : undefined;
}

function readPlain(shape: unknown, options: unknown): PlainPolygons | undefined {
  if (!isObject(shape) || isFence(shape) || isBox(shape)) return undefined;
  const stored = shape.type === 'Feature' ? shape.ringfence : undefined;
  if (isObject(stored) && stored.circle) return undefined;
  const polygons = bareCoordinates(shape);
  if (!Array.isArray(polygons)) {
    const { parts, projection } = new Structure(shape);
    const runs = runsOf(parts, readOptions(options));
    if (projection || runs.length > 1 || parts.some(({ rings }) => !rings)) return undefined;
    return { polygons: parts.map(({ rings }) => rings), settings: settingsOf(runs[0].given) };
  }
  if (stored == null && options == null) return { polygons, settings: DEFAULTS };
  return { polygons, settings: settingsOf(Object.assign(storedOptions(stored), readOptions(options))) };
}

/** Returns nothing for a fence, a box, a circle or bad input: `readShape` knows those, and which fault to name first. */
export function plainPolygons(shape: unknown, options: unknown): PlainPolygons | undefined {
  try {
    return readPlain(shape, options);
  } catch {
    return undefined;
  }
}
