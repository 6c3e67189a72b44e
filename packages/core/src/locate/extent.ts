import type { Outline } from '../edges/outline';

/** A rectangle on the map, which unlike bounds never crosses the antimeridian. */
export type Box = [minX: number, minY: number, maxX: number, maxY: number];

/** The last longitude of the map: 180 itself is asked as -180. */
const EAST_EDGE = 179.99999999999997;

/** A box on the map that holds all of the shape. Inside out if the shape is empty. */
export function extentOf({ xy, ringOf, model, wraps, northWinding, southWinding }: Outline): Box {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  let widest = 0;
  for (let point = 0; point < ringOf.length; point++) {
    const x = xy[2 * point];
    const y = xy[2 * point + 1];
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
    if (model.bulge && ringOf[point] >= 0) widest = Math.max(widest, Math.abs(xy[2 * point + 2] - x));
  }
  if (!model.spherical) return [minX, minY, maxX, maxY];
  const bulge = model.bulge * widest * widest;
  minY = southWinding.some(Boolean) ? -90 : Math.max(minY - bulge, -90);
  maxY = northWinding.some(Boolean) ? 90 : Math.min(maxY + bulge, 90);
  return wraps ? [Math.max(minX, -180), minY, Math.min(maxX, EAST_EDGE), maxY] : [minX, minY, maxX, maxY];
}
