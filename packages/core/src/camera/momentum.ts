import type { Clock } from './frames';
import type { View } from './view';

/** How much a view changed a millisecond, and the time of the frame that it was measured at. */
export interface Momentum extends View {
  atMs: number;
}

export const atRest = (clock: Clock): Momentum => ({ x: 0, y: 0, zoom: 0, atMs: clock.now() });

/** Gives the function to tell of each frame, which keeps a move's momentum up to date. `scale` multiplies x and y. */
export function speedometer(move: { momentum?: Momentum }, before: View, beforeMs: number) {
  return (view: View, atMs: number, scale = 1): void => {
    const rate = (axis: keyof View): number => (view[axis] - before[axis]) / (atMs - beforeMs);
    if (atMs > beforeMs) move.momentum = { x: rate('x') * scale, y: rate('y') * scale, zoom: rate('zoom'), atMs };
    before = view;
    beforeMs = atMs;
  };
}
