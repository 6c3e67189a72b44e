import type { Bounds, FenceOptions } from './types';

export const RADIANS = Math.PI / 180;

/** The same meridian in [-180, 180). Exact: no step here rounds. */
export function wrapLongitude(lng: number): number {
  if (lng >= -180 && lng < 180) return lng;
  const rest = lng % 360;
  return rest >= 180 ? rest - 360 : rest < -180 ? rest + 360 : rest + 0;
}

/** The whole turns to take off a step in longitude so that it goes the short way. Half a turn goes as written. */
export function excessTurns(step: number): number {
  return Math.abs(step) <= 180 ? 0 : Math.sign(step) * Math.ceil((Math.abs(step) - 180) / 360);
}

/** The angle between two positions as seen from the earth's centre, in radians. Accurate at every distance. */
export function angleBetween(ax: number, ay: number, bx: number, by: number): number {
  const east = Math.sin(((bx - ax) * RADIANS) / 2) ** 2;
  const north = Math.sin(((by - ay) * RADIANS) / 2) ** 2;
  const middle = Math.sin(((by + ay) * RADIANS) / 2) ** 2;
  const across = Math.cos(ay * RADIANS) * Math.cos(by * RADIANS);
  const west = Math.cos(((bx - ax) * RADIANS) / 2) ** 2;
  return 2 * Math.atan2(Math.sqrt(north + across * east), Math.sqrt(middle + across * west));
}

/** The longitude a whole number of turns from `lng` that is nearest to `middle`; `lng` itself in a tie. */
export function nearestCopy(lng: number, middle: number): number {
  return Math.abs(middle - lng) <= 180 ? lng : lng + 360 * Math.round((middle - lng) / 360);
}

/** The same meridian in [-180, 180]. Unlike `wrapLongitude`, it leaves 180 as it is. */
export const inHalfTurn = (lng: number): number => (Math.abs(lng) > 180 ? wrapLongitude(lng) : lng);

/** How far a box runs east from its west side, which is across 180° if its east side is written as less. */
export const widthOf = (box: Bounds): number => box[2] - box[0] + (box[2] < box[0] ? 360 : 0);

/** A difference of longitudes, taken the short way round. */
export function shortWay(degrees: number): number {
  return degrees - 360 * Math.round(degrees / 360);
}

/** Whether edges go the short way round the globe, however their longitudes are written. */
export function takesShortWay({ edges, antimeridian }: FenceOptions): boolean {
  return edges === 'geodesic' || (edges !== 'planar' && antimeridian !== 'literal');
}

/**
 * Where to cut the globe open so that stretches of longitude lie closest together. They are within ±180°, and sorted by
 * `wests`; points need no `easts`. Returns the first stretch after the widest gap, and the longitude at which that gap
 * starts. The gap over 180° wins ties. `next` is -1 if `mayCut` refuses every gap.
 */
export function widestGap(
  wests: ArrayLike<number>,
  easts = wests,
  mayCut?: (from: number, to: number) => boolean,
): { next: number; from: number } {
  let end = -Infinity;
  for (let i = 0; i < easts.length; i++) end = Math.max(end, easts[i]);
  let gap = { next: -1, from: end };
  let widest = -Infinity;
  let reached = -Infinity;
  for (let i = 0; i < wests.length; i++) {
    const width = i ? wests[i] - reached : wests[0] + 360 - end;
    if (width > widest && (!mayCut || mayCut(i ? reached : end - 360, wests[i]))) {
      widest = width;
      gap = { next: i, from: i ? reached : end };
    }
    reached = Math.max(reached, easts[i]);
  }
  return gap;
}
