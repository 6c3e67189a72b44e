import { RADIANS } from '../base/longitude';
import type { EdgeModel } from './model';

// Along a great circle, the tangent of the latitude is a sine wave in longitude.
function yAt(ax: number, ay: number, bx: number, by: number, x: number): number {
  const fromA = Math.tan(ay * RADIANS) * Math.sin((bx - x) * RADIANS);
  const fromB = Math.tan(by * RADIANS) * Math.sin((x - ax) * RADIANS);
  const width = Math.sin((bx - ax) * RADIANS);
  // Rounding can carry an edge of nearly half a turn just past it, which must not flip the wave.
  return Math.atan2((fromA + fromB) * Math.sign(bx - ax), Math.abs(width)) / RADIANS;
}

/** The latitude at which a great-circle edge turns back towards the equator, or `ay` if it does not. */
export function apexLatitude(ax: number, ay: number, bx: number, by: number): number {
  const width = Math.abs(bx - ax) * RADIANS;
  const a = Math.tan(ay * RADIANS);
  const b = Math.tan(by * RADIANS);
  const startSlope = b - a * Math.cos(width);
  const endSlope = b * Math.cos(width) - a;
  if (!(startSlope * endSlope < 0)) return ay;
  return (Math.sign(startSlope) * Math.atan(Math.hypot(a, startSlope / Math.sin(width)))) / RADIANS;
}

/** Great circles. */
export const geodesic: EdgeModel = {
  spherical: true,
  curved: true,
  // The true factor grows from 0.0011 for a short edge to 0.0028 for half a turn.
  bulge: 0.003,
  side: (ax, ay, bx, by, x, y) => Math.sign(y - yAt(ax, ay, bx, by, x)),
  yAt,
  sweptArea(ax, ay, bx, by) {
    const half = ((bx - ax) * RADIANS) / 2;
    if (Math.abs(ay + by) === 180) return 2 * half * Math.sign(ay);
    const a = Math.tan((ay * RADIANS) / 2);
    const b = Math.tan((by * RADIANS) / 2);
    return 2 * Math.atan2(Math.sin(half) * (a + b), Math.abs(Math.cos(half)) * (1 + a * b));
  },
};
