import { isFence } from './flat-shape';
import { DEFAULTS, readOptions, settingsOf, type Settings } from './options';
import { isObject } from './point';
import { agreedOptions, isBox, storedOptions } from './shape';
import { Structure } from './structure';

/** A shape's polygons as its owner wrote them: nothing is copied, and their rings and points are not yet checked. */
export interface PlainPolygons {
  polygons: unknown[];
  settings: Settings;
}

/** The commonest shapes, for which a walk through the structure would cost more than the answer. */
function bareCoordinates(shape: Record<string, unknown>): unknown {
  const geometry = shape.type === 'Feature' ? shape.geometry : shape;
  if (!isObject(geometry)) return undefined;
  if (geometry.type === 'Polygon') return [geometry.coordinates];
  return geometry.type === 'MultiPolygon' ? geometry.coordinates : undefined;
}

function readPlain(shape: unknown, options: unknown): PlainPolygons | undefined {
  if (!isObject(shape) || isFence(shape) || isBox(shape)) return undefined;
  const stored = shape.type === 'Feature' ? shape.ringfence : undefined;
  if (isObject(stored) && stored.circle) return undefined;
  const polygons = bareCoordinates(shape);
  if (!Array.isArray(polygons)) {
    const { parts } = new Structure(shape);
    if (parts.some(({ rings }) => !rings)) return undefined;
    return {
      polygons: parts.map(({ rings }) => rings),
      settings: settingsOf(agreedOptions(parts, readOptions(options))),
    };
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
