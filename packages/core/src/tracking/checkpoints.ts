import { angleBetween, RADIANS } from '../base/longitude';
import { sampleEdge } from '../edges/along-edge';
import type { Settings } from '../input/options';
import type { Position } from '../base/types';

export interface PathProgress {
  /** How many checkpoints have been reached, which is also the index of the next one. */
  reached: number;
  total: number;
  finished: boolean;
}

/** A step is halved down to this share of the radius, so only a graze a billionth of the radius deep can be missed. */
const FINEST = 1e-4;
/** By then a double has no digits left to halve. */
const MAX_HALVINGS = 64;

export const progressOf = (reached: number, total: number): PathProgress => ({
  reached,
  total,
  finished: reached === total,
});

/**
 * Follows one step, an edge of the given model. The function returned tells whether the rest of the step comes
 * within `radius` of a checkpoint, and uses the step up as far as that, so checkpoints count only in order.
 */
export function stepAlong(
  from: Position,
  to: Position,
  radius: number,
  settings: Settings,
): (checkpoint: Position) => boolean {
  const { edges, earthRadius } = settings;
  const gap = (a: Position, b: Position): number =>
    edges === 'planar' ? Math.hypot(a[0] - b[0], a[1] - b[1]) : earthRadius * angleBetween(...a, ...b);

  /** No less than the piece's length. */
  function lengthOf(a: Position, b: Position): number {
    if (edges === 'planar' || edges === 'geodesic') return gap(a, b);
    const widest = a[1] * b[1] < 0 ? 1 : Math.cos(Math.min(Math.abs(a[1]), Math.abs(b[1])) * RADIANS);
    return earthRadius * RADIANS * Math.hypot((a[0] - b[0]) * widest, a[1] - b[1]);
  }

  function entry(checkpoint: Position, start: Position, end: Position, halvings: number): Position | undefined {
    const [a, middle, b] = sampleEdge(start, end, settings, 2);
    const [before, after, length] = [gap(a, checkpoint), gap(b, checkpoint), lengthOf(a, b)];
    if (before <= radius) return a;
    // A piece that touches the circle is at least as long as the way to it and from it.
    if (halvings && length > radius * FINEST && before + after - 2 * radius <= length)
      return entry(checkpoint, a, middle, halvings - 1) ?? entry(checkpoint, middle, b, halvings - 1);
    return after <= radius ? b : undefined;
  }

  // A step that winds round the globe ten times is a jump, and following it might never end.
  if (edges !== 'planar' && Math.abs(to[0] - from[0]) > 3600) from = to;
  return (checkpoint) => {
    const found = entry(checkpoint, from, to, MAX_HALVINGS);
    from = found ?? from;
    return !!found;
  };
}
