import { clamp } from '../base/arithmetic';
import { mercatorLatitude, mercatorY } from '../edges/mercator';
import type { Plane } from './view';

const WORLD_PX = 256;
const RADIUS_PX = WORLD_PX / 2 / Math.PI;

/** The square world of web maps. It goes on to the east and west, and latitudes stop at 85.05°. */
export const webMercator: Plane = {
  project: ([lng, lat]) => [
    (lng / 360 + 0.5) * WORLD_PX,
    (Math.PI - clamp(mercatorY(lat), -Math.PI, Math.PI)) * RADIUS_PX,
  ],
  unproject: (x, y) => [(x / WORLD_PX - 0.5) * 360, mercatorLatitude(Math.PI - y / RADIUS_PX)],
  scaleAt: (zoom) => 2 ** zoom,
  zoomAt: (scale) => Math.log2(scale),
  wraps: true,
  upright: true,
};
