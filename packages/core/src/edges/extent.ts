import type { Outline } from './outline';

/** A rectangle on the map, which unlike bounds never crosses the antimeridian. */
export type Extent = [minX: number, minY: number, maxX: number, maxY: number];

/** The last longitude of the map: 180 itself is asked as -180. */
const EAST_EDGE = 179.99999999999997;

/** A box on the map that holds all of the shape. Inside out if the shape is empty. */
export function extentOf({ limits, model, wraps, northWinding, southWinding }: Outline): Extent {
  const [minX, minY, maxX, maxY, widest] = limits;
  if (!model.spherical) return [minX, minY, maxX, maxY];
  const bulge = model.bulge * widest * widest;
  const south = southWinding.some(Boolean) ? -90 : Math.max(minY - bulge, -90);
  const north = northWinding.some(Boolean) ? 90 : Math.min(maxY + bulge, 90);
  return wraps ? [Math.max(minX, -180), south, Math.min(maxX, EAST_EDGE), north] : [minX, south, maxX, north];
}
