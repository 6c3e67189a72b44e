import { motionOf } from './motion';
import type { Timing } from './options';
import { flightPath, limitView } from './path';
import type { Stage, View } from './view';

/** Screen pixels and zoom levels a millisecond. */
export type Velocity = View;

export const AT_REST: Velocity = { x: 0, y: 0, zoom: 0 };

export interface CourseFrame {
  view: View;
  velocity: Velocity;
  /** From here on the view is on the world copy of the goal. */
  isPastHalf: boolean;
}

/** A camera's views over time, asked for in order. Gives null once the goal is reached. */
export function course(
  from: View,
  to: View,
  start: Velocity,
  stage: Stage,
  timing: Timing,
): (elapsedMs: number) => CourseFrame | null {
  const { plane, width, height } = stage;
  const path = flightPath(from, to, stage);
  const size = Math.max(width, height);
  const speed = Math.hypot(start.x, start.y, (start.zoom * size) / 2);
  const motion = motionOf(timing, { lengthPx: path.length * size, speed, durationMs: path.durationMs });
  let velocity = start;
  let before = { ...from, elapsedMs: 0 };
  let isPastHalf = false;

  return (elapsedMs) => {
    const step = motion(elapsedMs);
    if (!step) return null;
    const onPath = path.at(step.progress);
    const zoom = onPath.zoom + start.zoom * step.carriedMs;
    const carried = step.carriedMs / plane.scaleAt(zoom);
    const view = limitView({ x: onPath.x + start.x * carried, y: onPath.y + start.y * carried, zoom }, from, stage);

    const frameMs = elapsedMs - before.elapsedMs;
    if (frameMs > 0) {
      const rate = plane.scaleAt(view.zoom) / frameMs;
      velocity = {
        x: (view.x - before.x) * rate,
        y: (view.y - before.y) * rate,
        zoom: (view.zoom - before.zoom) / frameMs,
      };
    }
    before = { ...view, elapsedMs };
    isPastHalf ||= step.progress >= 0.5;
    return { view: { ...view, x: view.x - (isPastHalf ? path.shift : 0) }, velocity, isPastHalf };
  };
}
