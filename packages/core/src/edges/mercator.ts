import { orientation } from '../base/exact';
import { RADIANS } from '../base/longitude';
import type { EdgeModel } from './model';

/** A latitude's height on a Mercator map of the unit sphere. */
export function mercatorY(lat: number): number {
  return Math.asinh(Math.tan(lat * RADIANS));
}

export function mercatorLatitude(y: number): number {
  return Math.atan(Math.sinh(y)) / RADIANS;
}

/** `mercatorY(by) - mercatorY(ay)`, without the cancellation that would spoil a short edge. */
export function mercatorRise(ay: number, by: number): number {
  const rise = 2 * Math.cos(((ay + by) * RADIANS) / 2) * Math.sin(((by - ay) * RADIANS) / 2);
  return Math.asinh(rise / (Math.cos(ay * RADIANS) * Math.cos(by * RADIANS)));
}

/** Rhumb lines: straight on a web map. */
export const mercator: EdgeModel = {
  spherical: true,
  curved: true,
  bulge: 0,
  side(ax, ay, bx, by, x, y) {
    // Below 80°, an edge that climbs h degrees stays within 0.037 h² of the straight line in degrees.
    const gap = y - ay - (by - ay) * ((x - ax) / (bx - ax));
    const isClear = Math.abs(ay) < 80 && Math.abs(by) < 80 && Math.abs(gap) > 0.04 * (by - ay) * (by - ay) + 1e-9;
    return isClear ? (gap > 0 ? 1 : -1) : orientation(ax, mercatorY(ay), bx, mercatorY(by), x, mercatorY(y));
  },
  yAt(ax, ay, bx, by, x) {
    if (ay === by) return ay;
    const start = mercatorY(ay);
    return mercatorLatitude(start + (mercatorY(by) - start) * ((x - ax) / (bx - ax)));
  },
  sweptArea(ax, ay, bx, by) {
    const width = (bx - ax) * RADIANS;
    const middle = Math.sin(((ay + by) * RADIANS) / 2);
    if (Math.abs(by - ay) < 1e-100 || !width) return width * middle;
    // The sine of the latitude integrates to log(cos a / cos b) along the Mercator height.
    const shrink = (2 * middle * Math.sin(((by - ay) * RADIANS) / 2)) / Math.cos(by * RADIANS);
    const log = shrink > -0.5 ? Math.log1p(shrink) : Math.log(Math.cos(ay * RADIANS) / Math.cos(by * RADIANS));
    return (width * log) / mercatorRise(ay, by);
  },
};
