// What counts as one place, and as lying on a border.
import { gap } from '../../../base/arithmetic';
import { angleBetween, nearestCopy } from '../../../base/longitude';
import { memo } from '../../../base/memo';
import type { Position } from '../../../base/types';
import { planarMargin } from '../../../drawing/off-border';
import { mayHold } from '../../../edges/bounds-index';
import type { FlatFence } from '../../../fence/fence';

/** Borders this many metres apart are shared, as a snapped vertex may stand 11 cm aside. */
const SHARED = 0.15;
const EARTH_RADIUS = 6371008.8;
/** In degrees, more than `SHARED` everywhere but at the poles. */
const SLACK = 1e-3;

/** In metres, or in the plane's units. */
export const reachAt = (point: Position, planar: boolean): number => (planar ? 8 * planarMargin(point) : SHARED);

/** In coordinates, at least the reach of a shared border. */
export const slackAt = (point: Position, planar: boolean): number => (planar ? reachAt(point, true) : SLACK);

export const distanceBetween = (a: Position, b: Position, planar: boolean): number =>
  planar ? gap(a, b) : EARTH_RADIUS * angleBetween(...a, ...b);

export const isSamePlace = (a: Position, b: Position, planar: boolean): boolean =>
  distanceBetween(a, b, planar) <= reachAt(a, planar);

export const boundsOf = /* @__PURE__ */ memo((fence: FlatFence) => fence.bounds);

/** A quick test that is false only if a fence lies farther than `reach`, in coordinates. */
export function mayBeNear(fence: FlatFence, point: Position, reach = 0): boolean {
  const bounds = boundsOf(fence);
  reach += slackAt(point, fence.planar);
  return !!bounds && point[1] + reach >= bounds[1] && point[1] - reach <= bounds[3] && mayHold(bounds, point, reach);
}

export function isOnBorder(fence: FlatFence, point: Position): boolean {
  const reach = reachAt(point, fence.planar);
  return mayBeNear(fence, point) && Math.abs(fence.distanceXY(...point, reach)) <= reach;
}

/** The same place on the world copy of `near`. */
export const beside = ([x, y]: Position, near: Position, planar: boolean): Position => [
  planar ? x : nearestCopy(x, near[0]),
  y,
];
