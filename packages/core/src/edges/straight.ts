import { orientation } from '../base/exact';
import { RADIANS } from '../base/longitude';
import type { EdgeModel } from './model';

function yAt(ax: number, ay: number, bx: number, by: number, x: number): number {
  return ay + (by - ay) * ((x - ax) / (bx - ax));
}

/** Straight lines on the plane. */
export const planar: EdgeModel = {
  spherical: false,
  curved: false,
  bulge: 0,
  side: orientation,
  yAt,
  sweptArea: (ax, ay, bx, by) => ((bx - ax) * (ay + by)) / 2,
};

/** Straight lines in degrees. */
export const lnglat: EdgeModel = {
  spherical: true,
  curved: false,
  bulge: 0,
  side: orientation,
  yAt,
  sweptArea(ax, ay, bx, by) {
    const half = ((by - ay) * RADIANS) / 2;
    return (bx - ax) * RADIANS * Math.sin(((ay + by) * RADIANS) / 2) * (half ? Math.sin(half) / half : 1);
  },
};
