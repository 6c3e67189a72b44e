import { nearestCopy, widestGap, widthOf, wrapLongitude } from '../base/longitude';
import type { Bounds } from '../base/types';
import { nearestBorder, stripAt, type Targets } from './targets';

/** The box round some of `lng0, lat0, lng1, lat1, ...`, each taken on the world copy nearest to `middle`, if given. */
export function boxAround(xy: number[], start = 0, end = xy.length, middle = NaN): Bounds {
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
 * Unless `isExact`, a gap within one strip does not count, as points may have been thinned out of it.
 */
export function narrowestSpan(xy: number[], isExact = false): [west: number, east: number] {
  let [west, , east] = boxAround(xy);
  if (east - west <= 180) return [west, east];

  const lngs = new Float64Array(xy.length / 2).map((_, i) => wrapLongitude(xy[2 * i])).sort();
  const partsStrips = (from: number, to: number): boolean => Math.floor(stripAt(to)) > stripAt(from);
  const { next, from } = widestGap(lngs, lngs, isExact ? undefined : partsStrips);
  if (next >= 0) [west, east] = [lngs[next], next ? from + 360 : from];
  return west + east > 360 ? [west - 360, east - 360] : [west, east];
}

const middleOf = (box: Bounds): number => nearestBorder((box[0] + box[2]) / 2);

/** Where to gather points: round what cannot move, or else in their narrowest span, if `maxBounds` can show that. */
export function gatheringLongitude({ xy, fixed }: Targets, maxBounds?: Bounds): number {
  if (fixed.length) return middleOf(boxAround(fixed));
  const [west, east] = narrowestSpan(xy);
  const middle = (west + east) / 2;
  if (!maxBounds) return middle;
  const shift = [0, 360, -360].find((turn) => west + turn >= maxBounds[0] && east + turn <= maxBounds[2]);
  return shift === undefined && widthOf(maxBounds) < Infinity ? middleOf(maxBounds) : middle + (shift ?? 0);
}

/** Whether every point is written on the world copy that is nearest to `middle`. */
export function isGathered({ xy }: Targets, middle: number): boolean {
  const [west, , east] = boxAround(xy);
  return middle - west <= 180 && east - middle <= 180;
}
