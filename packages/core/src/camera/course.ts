import { clamp } from '../base/arithmetic';
import type { Move } from './flight';
import { speedometer, type Momentum } from './momentum';
import { motionOf } from './motion';
import type { Timing } from './options';
import { flightPath } from './path';
import { keepInBounds, type CameraView, type Viewport } from './view';

/** Takes the goal and the map as they are now. Once it `isPastHalf`, the view is on the world copy of the first goal. */
export type Course = (nowMs: number, goal: CameraView, now: Viewport) => [view: CameraView, isPastHalf: boolean] | null;

/** How soon a spring that has swung past its goal takes up a change of that goal. */
const CATCH_UP_MS = 100;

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
  /** How far the path has been bent towards the goal. A new course for each change would never arrive. */
  const bend: CameraView = { x: 0, y: 0, zoom: 0 };
  let last = { progress: 0, atMs: start.atMs };

  /** Spreads what is missing over the rest of the way. */
  function bendTowards(goal: CameraView, progress: number, atMs: number): void {
    const share = progress < 1 ? (progress - last.progress) / (1 - last.progress) : (atMs - last.atMs) / CATCH_UP_MS;
    const wanted = { ...goal, x: goal.x + flightPath(to, goal, viewport).shift };
    for (const axis of ['x', 'y', 'zoom'] as const) {
      bend[axis] += (wanted[axis] - to[axis] - bend[axis]) * clamp(share, 0, 1);
    }
    last = { progress, atMs };
  }

  return (nowMs, goal, now) => {
    const state = motion(nowMs - start.atMs);
    if (!state) return null;
    const onPath = path.at(state.progress);
    bendTowards(goal, state.progress, nowMs);
    const zoom = onPath.zoom + bend.zoom + start.zoom * state.carriedMs;
    const carried = state.carriedMs / scaleAt(zoom);
    const [x, y] = [onPath.x + bend.x + start.x * carried, onPath.y + bend.y + start.y * carried];
    const view = keepInBounds({ x, y, zoom: clamp(zoom, minZoom, maxZoom) }, now);
    measure(view, nowMs, scaleAt(view.zoom));
    isPastHalf ||= state.progress >= 0.5;
    return [isPastHalf ? { ...view, x: view.x - path.shift } : view, isPastHalf];
  };
}
