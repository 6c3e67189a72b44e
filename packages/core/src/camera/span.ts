import { wrapLongitude } from '../edges/longitude';
import type { Bounds } from '../types';

/** The longitude a whole number of turns from `lng` that is nearest to `middle`; `lng` itself in a tie. */
export function nearestCopy(lng: number, middle: number): number {
  return Math.abs(middle - lng) <= 180 ? lng : lng + 360 * Math.round((middle - lng) / 360);
}

/**
 * The narrowest run of longitudes that holds every point of `lng0, lat0, lng1, lat1, ...`, with west <= east.
 * It stays on the world copy of the points if they are written within half a turn; else its middle is within ±180°.
 */
export function narrowestSpan(xy: ArrayLike<number>): [west: number, east: number] {
  let west = Infinity;
  let east = -Infinity;
  for (let i = 0; i < xy.length; i += 2) {
    if (xy[i] < west) west = xy[i];
    if (xy[i] > east) east = xy[i];
  }
  if (east - west <= 180) return [west, east];

  // With more buckets than points, the widest gap lies between two buckets: no sorting is needed.
  const count = xy.length / 2 + 1;
  const lows = new Float64Array(count).fill(Infinity);
  const highs = new Float64Array(count).fill(-Infinity);
  let previous = -Infinity;
  for (let i = 0; i < xy.length; i += 2) {
    const lng = wrapLongitude(xy[i]);
    const bucket = Math.min(count - 1, Math.floor(((lng + 180) / 360) * count));
    if (lng < lows[bucket]) lows[bucket] = lng;
    if (lng > highs[bucket]) highs[bucket] = lng;
    if (lng > previous) previous = lng;
  }

  // The gap over 180° comes first, so it wins ties.
  previous -= 360;
  let widest = -1;
  for (let bucket = 0; bucket < count; bucket++) {
    if (lows[bucket] === Infinity) continue;
    if (lows[bucket] - previous > widest) {
      widest = lows[bucket] - previous;
      west = lows[bucket];
      east = previous + 360;
    }
    previous = highs[bucket];
  }
  return west + east > 360 ? [west - 360, east - 360] : [west, east];
}

/** The longitude around which to gather points: the middle of their narrowest span, if `maxBounds` can show that. */
export function gatheringLongitude(xy: ArrayLike<number>, maxBounds?: Bounds): number {
  const [west, east] = narrowestSpan(xy);
  const middle = (west + east) / 2;
  if (!maxBounds) return middle;
  const shift = [0, 360, -360].find((turn) => west + turn >= maxBounds[0] && east + turn <= maxBounds[2]);
  if (shift !== undefined) return middle + shift;
  const boundsMiddle = (maxBounds[0] + maxBounds[2]) / 2;
  return Number.isFinite(boundsMiddle) ? boundsMiddle : middle;
}
