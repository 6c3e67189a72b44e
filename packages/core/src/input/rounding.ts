import type { Edges } from '../base/types';
import { NOISE } from './point';

/** World files overshoot 180° and the poles by up to 0.000002°. So much, in degrees, counts as rounding. */
export const OVERSHOOT = 3e-6;
/** A ring that is not this many times as wide as its overshoot really does cross 180°. */
const WIDTH_PER_OVERSHOOT = 50;

/** Nothing within these limits is changed by `undoRounding`. */
export const CLEAR_OF_180 = 179.999999999999;
export const CLEAR_OF_POLES = 89.999999999999;

/**
 * Puts a ring's vertices on 180° or a pole where rounding has left them beside it, and that would change the shape:
 * a ring that was cut at 180° would cross it, and one that spans the world would shrink to a sliver.
 */
export function undoRounding(xy: Float64Array, start: number, end: number, edges: Edges | undefined): void {
  const isPoleOnePoint = edges === 'mercator' || edges === 'geodesic';
  let [west, east] = [Infinity, -Infinity];
  let spansWorld = false;
  for (let at = 2 * start, before = 2 * end - 2; at < 2 * end; before = at, at += 2) {
    west = Math.min(west, xy[at]);
    east = Math.max(east, xy[at]);
    spansWorld ||= Math.abs(xy[at] - xy[before]) >= 360 - 2 * NOISE;
    if (isPoleOnePoint && Math.abs(Math.abs(xy[at + 1]) - 90) <= NOISE) xy[at + 1] = 90 * Math.sign(xy[at + 1]);
  }
  const overshoot = Math.max(east, -west) - 180;
  if (overshoot > NOISE && (overshoot > OVERSHOOT || east - west <= WIDTH_PER_OVERSHOOT * overshoot)) return;
  const limit = spansWorld ? 180 - NOISE : 180;
  for (let at = 2 * start; at < 2 * end; at += 2) if (Math.abs(xy[at]) >= limit) xy[at] = 180 * Math.sign(xy[at]);
}
