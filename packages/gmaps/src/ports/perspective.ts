import {
  perspectiveOf,
  RADIANS,
  webMercator,
  type Perspective,
  type Pixel,
  type Position,
} from '../../../core/src/adapter';
import { api } from '../api';
import { positionOf } from '../points';

type Projection = google.maps.MapCanvasProjection;
type Camera = { center: Position; zoom: number };

/** In degrees from top to bottom, for a map that gives no way to measure it. */
const LIKELY_FIELD_OF_VIEW = 25;
/** A measure outside these comes from a map that has not caught up with its camera. */
const [NARROWEST, WIDEST] = [10, 60];

/** The heading and tilt that are in effect. A raster map keeps those that it is given, and has no perspective. */
export function anglesOf(map: google.maps.Map): [bearing: number, pitch: number] {
  const type = map.getRenderingType?.();
  const isVector =
    type === 'UNINITIALIZED' ? map.get('renderingType') === 'VECTOR' || !!map.get('mapId') : type === 'VECTOR';
  return isVector ? [(map.getHeading() ?? 0) % 360, map.getTilt() ?? 0] : [0, 0];
}

// Google does not publish its field of view. The two measures below give the lean, tan(tilt) · tan(field / 2): the
// top edge of the screen shows 1 / (1 - lean) times as much ground as the middle, and the bottom 1 / (1 + lean).

/** From how wide the ground is along the top and the bottom of the screen. */
function leanOfProjection(projection: Projection, [width, height]: Pixel): number {
  const [far, near] = [0, height].map((y) => {
    const [a, b] = [0, 16].map((x) => projection.fromContainerPixelToLatLng(new (api().Point)(width / 2 + x, y), true));
    if (!a || !b) return NaN;
    const [from, to] = [a, b].map((at) => webMercator.project(positionOf(at)));
    return Math.hypot(to[0] - from[0], to[1] - from[1]);
  });
  return (far - near) / (far + near);
}

/** From how far the bounds reach in the compass direction nearest to the heading, which a far corner decides. */
function leanOfBounds(map: google.maps.Map, { center, zoom }: Camera, [width, height]: Pixel): number {
  const { north = NaN, east = NaN, south = NaN, west = NaN } = map.getBounds()?.toJSON() ?? {};
  // Bounds stop at the edges of the world.
  if (north > 85 || south < -85 || east - west === 360) return NaN;
  const [bearing, pitch] = anglesOf(map);
  const quarter = Math.round(bearing / 90);
  const side = quarter & 3;
  const reach =
    side % 2
      ? ((((side === 1 ? east - center[0] : center[0] - west) / 360) % 1) + 1) % 1
      : Math.abs(webMercator.project([0, side ? south : north])[1] - webMercator.project(center)[1]) / 256;
  const askew = Math.abs(bearing - 90 * quarter) * RADIANS;
  const withoutLean = ((height / Math.cos(pitch * RADIANS)) * Math.cos(askew) + width * Math.sin(askew)) / 2;
  return 1 - withoutLean / (reach * 256 * 2 ** zoom);
}

/** Works out a map's perspective once for each camera. `forget` is for when Google has painted anew. */
export function perspectives(
  map: google.maps.Map,
  getCamera: () => Camera | null,
  getSize: () => Pixel,
  getProjection: () => Projection | undefined,
): { get(): Perspective | undefined; forget(): void } {
  let fieldOfView = LIKELY_FIELD_OF_VIEW;
  let last: { key: string; perspective?: Perspective } | undefined;

  function measure(camera: Camera, size: Pixel, pitch: number): void {
    const projection = getProjection();
    const fields = [projection ? leanOfProjection(projection, size) : NaN, leanOfBounds(map, camera, size)].map(
      (lean) => (2 * Math.atan(lean / Math.tan(pitch * RADIANS))) / RADIANS,
    );
    fieldOfView = fields.find((field) => field > NARROWEST && field < WIDEST) ?? fieldOfView;
  }

  return {
    get() {
      const [bearing, pitch] = anglesOf(map);
      const camera = (bearing || pitch) && getCamera();
      if (!camera) return undefined;
      const size = getSize();
      const key = [camera.center, camera.zoom, bearing, pitch, size].join();
      if (last?.key !== key) {
        if (pitch) measure(camera, size, pitch);
        const eyeDistance = (size[1] || 256) / 2 / Math.tan((fieldOfView * RADIANS) / 2);
        const middle: Pixel = [size[0] / 2, size[1] / 2];
        last = { key, perspective: perspectiveOf({ ...camera, worldSize: 256, bearing, pitch, eyeDistance, middle }) };
      }
      return last.perspective;
    },
    forget: () => void (last = undefined),
  };
}
