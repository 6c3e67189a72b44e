import { nearestCopy, wrapLongitude } from '../edges/longitude';
import type { Bounds } from '../types';
import { BUCKETS, type Targets } from './targets';

/** The box round some of `lng0, lat0, lng1, lat1, ...`, each taken on the world copy nearest to `middle`, if given. */
export function boxAround(xy: Float64Array, start = 0, end = xy.length, middle = NaN): Bounds {
  let west = Infinity;
  let south = Infinity;
  let east = -Infinity;
  let north = -Infinity;
  for (let i = start; i < end; i += 2) {
    const lng = Math.abs(xy[i] - middle) > 180 ? nearestCopy(xy[i], middle) : xy[i];
    const lat = xy[i + 1];
    if (lng < west) west = lng;
    if (lng > east) east = lng;
    if (lat < south) south = lat;
    if (lat > north) north = lat;
  }
  return [west, south, east, north];
}

/**
 * The narrowest run of longitudes that holds every point of `lng0, lat0, lng1, lat1, ...`, with west <= east.
 * It stays on the world copy of the points if they are written within half a turn; else its middle is within ±180°.
 * Unless `isExact`, points that leave no gap of a degree may get a run that is wider by less than that.
 */
export function narrowestSpan(xy: Float64Array, isExact = false): [west: number, east: number] {
  let [west, , east] = boxAround(xy);
  if (east - west <= 180) return [west, east];

  // With more buckets than points, the widest gap lies between two buckets: no sorting is needed.
  const count = Math.min(xy.length / 2 + 1, isExact ? Infinity : BUCKETS);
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

/** Where to gather points: round what cannot move, or else in their narrowest span, if `maxBounds` can show that. */
export function gatheringLongitude({ xy, fixed, isThinned }: Targets, maxBounds?: Bounds): number {
  const betweenBuckets = (lng: number): number => (isThinned ? Math.round(2 * lng) / 2 : lng);
  if (fixed.length) {
    const [west, , east] = boxAround(Float64Array.from(fixed));
    return betweenBuckets((west + east) / 2);
  }
  const [west, east] = narrowestSpan(xy);
  const middle = (west + east) / 2;
  if (!maxBounds) return middle;
  const shift = [0, 360, -360].find((turn) => west + turn >= maxBounds[0] && east + turn <= maxBounds[2]);
  if (shift !== undefined) return middle + shift;
  const boundsMiddle = (maxBounds[0] + maxBounds[2]) / 2;
  return Number.isFinite(boundsMiddle) ? betweenBuckets(boundsMiddle) : middle;
}
