import { nearestCopy, widthOf } from '../base/longitude';
import type { Viewport, CameraView } from './view';

/** How readily a path trades panning for zooming out. */
const RHO = Math.SQRT2;

export interface FlightPath {
  /** In screens, roughly. */
  length: number;
  /** How far along x from the goal the path ends: the short way may lead to another world copy. */
  shift: number;
  /** The view at a share of the way, from 0 to 1. */
  at(progress: number): CameraView;
}

/** The path of van Wijk and Nuij ("Smooth and efficient zooming and panning", 2003), the short way round the globe. */
export function flightPath(from: CameraView, to: CameraView, viewport: Viewport): FlightPath {
  const { plane } = viewport;
  const shift = shortWayShift(from, to, viewport);
  const dx = to.x + shift - from.x;
  const dy = to.y - from.y;
  const distance = Math.hypot(dx, dy);
  const size = Math.max(viewport.width, viewport.height);
  // As in the paper, w is the width of plane in view and u the distance covered.
  const w0 = size / plane.scaleAt(from.zoom);
  const w1 = size / plane.scaleAt(to.zoom);

  // The general form divides by the distance, so a move far below a pixel is a plain zoom.
  const zoomOnly = distance < 1e-6 * Math.min(w0, w1);
  const r = (w: number, sign: number): number =>
    -Math.asinh((w1 * w1 - w0 * w0 + sign * RHO ** 4 * distance ** 2) / (2 * w * RHO ** 2 * distance));
  const r0 = r(w0, 1);
  const length = zoomOnly ? Math.abs(Math.log(w1 / w0)) : r(w1, -1) - r0;

  return {
    length,
    shift,
    at(progress) {
      const s = progress * length;
      const w = zoomOnly ? w0 * (w1 / w0) ** progress : (w0 * Math.cosh(r0)) / Math.cosh(r0 + s);
      // This form of u has no difference of large terms, which would shake a flight between street-level views.
      const share = zoomOnly ? progress : (w0 * Math.sinh(s)) / (RHO ** 2 * Math.cosh(r0 + s) * distance);
      return { x: from.x + dx * share, y: from.y + dy * share, zoom: plane.zoomAt(size / w) };
    },
  };
}

/** How far along x the copy of `to` that is nearest to `from` lies from `to`. */
function shortWayShift(from: CameraView, to: CameraView, { plane, maxBounds }: Viewport): number {
  if (!plane.wraps || (maxBounds && widthOf(maxBounds) < Infinity)) return 0;
  const [lng, lat] = plane.unproject(to.x, to.y);
  const nearest = nearestCopy(lng, plane.unproject(from.x, from.y)[0]);
  return nearest === lng ? 0 : plane.project([nearest, lat])[0] - to.x;
}
