import { mercatorPlane } from '../camera/web-mercator';
import { inHalfTurn, nearestCopy } from '../base/longitude';
import type { Position } from '../base/types';
import type { MapPort, Pixel } from '../ports/map-port';

type MapCamera = { center: Position; zoom: number } | null;

/** The screen of an untilted Web Mercator map that repeats, for an SDK that cannot say yet where things are. */
export function flatScreen(
  camera: () => MapCamera,
  size: () => Pixel,
  worldSize = 256,
): Required<Pick<MapPort, 'project' | 'unproject' | 'worldWidth'>> {
  const webMercator = mercatorPlane(worldSize);
  function view() {
    const { center, zoom } = camera() ?? { center: [0, 0], zoom: 0 };
    const [[x, y], [width, height], scale] = [webMercator.project(center), size(), 2 ** zoom];
    return { middle: center[0], left: x * scale - width / 2, top: y * scale - height / 2, scale };
  }
  return {
    project([lng, lat]) {
      const { middle, left, top, scale } = view();
      const [x, y] = webMercator.project([nearestCopy(lng, middle), lat]);
      return [x * scale - left, y * scale - top];
    },
    unproject([x, y]) {
      const { left, top, scale } = view();
      const [lng, lat] = webMercator.unproject((x + left) / scale, (y + top) / scale);
      return [inHalfTurn(lng), lat];
    },
    worldWidth: () => worldSize * view().scale,
  };
}

/** Whether two cameras show the same, to a pixel. */
export function isSameCamera(a: MapCamera, b: MapCamera): boolean {
  if (!a || !b) return a === b;
  const screen = flatScreen(
    () => a,
    () => [0, 0],
  );
  return Math.hypot(...screen.project(b.center)) < 1 && Math.abs(a.zoom - b.zoom) < 0.001;
}
