import { clamp } from '../base/arithmetic';
import type { Move } from './flight';
import { speedometer, type Momentum } from './momentum';
import { motionOf } from './motion';
import type { Timing } from './options';
import { flightPath } from './path';
import { keepInBounds, type CameraView, type Viewport } from './view';

/** Once it `isPastHalf`, the view is on the world copy of the goal. */
export type Course = (nowMs: number) => [view: CameraView, isPastHalf: boolean] | null;

/**
 * A camera's views over time, asked for in order, and null once the goal is reached. It keeps the move's momentum up to
 * date, in screen pixels and zoom levels.
 */
export function course(
  from: CameraView,
  to: CameraView,
  start: Momentum,
  move: Move,
  viewport: Viewport,
  timing: Timing,
): Course {
  const { scaleAt } = viewport.plane;
  const path = flightPath(from, to, viewport);
  const size = Math.max(viewport.width, viewport.height);
  const speed = Math.hypot(start.x, start.y, (start.zoom * size) / 2);
  const motion = motionOf(timing, { lengthPx: path.length * size, speed, durationMs: 250 + 300 * path.length });
  // A flight goes no further beyond the map's zoom limits than the view that it left.
  const [minZoom, maxZoom] = [Math.min(viewport.minZoom, from.zoom), Math.max(viewport.maxZoom, from.zoom)];
  const measure = speedometer(move, from, start.atMs);
  let isPastHalf = false;

  return (nowMs) => {
    const state = motion(nowMs - start.atMs);
    if (!state) return null;
    const onPath = path.at(state.progress);
    const zoom = onPath.zoom + start.zoom * state.carriedMs;
    const carried = state.carriedMs / scaleAt(zoom);
    const view = keepInBounds(
      { x: onPath.x + start.x * carried, y: onPath.y + start.y * carried, zoom: clamp(zoom, minZoom, maxZoom) },
      viewport,
    );
    measure(view, nowMs, scaleAt(view.zoom));
    isPastHalf ||= state.progress >= 0.5;
    return [isPastHalf ? { ...view, x: view.x - path.shift } : view, isPastHalf];
  };
}
