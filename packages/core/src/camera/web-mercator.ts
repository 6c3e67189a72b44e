import { clamp } from '../base/arithmetic';
import { mercatorLatitude, mercatorY } from '../edges/mercator';
import type { Plane } from './view';

/** The square world of web maps, so many pixels wide at zoom 0. It goes on east and west, and stops at 85.05°. */
export function mercatorPlane(worldSize: number): Plane {
  const radius = worldSize / 2 / Math.PI;
  return {
    project: ([lng, lat]) => [
      (lng / 360 + 0.5) * worldSize,
      (Math.PI - clamp(mercatorY(lat), -Math.PI, Math.PI)) * radius,
    ],
    unproject: (x, y) => [(x / worldSize - 0.5) * 360, mercatorLatitude(Math.PI - y / radius)],
    scaleAt: (zoom) => 2 ** zoom,
    zoomAt: (scale) => Math.log2(scale),
    wraps: true,
    upright: true,
  };
}

export const webMercator = /* @__PURE__ */ mercatorPlane(256);
