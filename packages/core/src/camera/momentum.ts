import type { Clock } from './clock';
import type { CameraView } from './view';

/** How much a view changed a millisecond, and the time of the frame that it was measured at. */
export interface Momentum extends CameraView {
  atMs: number;
}

export const atRest = (clock: Clock): Momentum => ({ x: 0, y: 0, zoom: 0, atMs: clock.now() });

/** Gives the function to tell of each frame, which keeps a move's momentum up to date. `scale` multiplies x and y. */
export function speedometer(move: { momentum?: Momentum }, before: CameraView, beforeMs: number) {
  return (view: CameraView, atMs: number, scale = 1): void => {
    const rate = (axis: keyof CameraView): number => (view[axis] - before[axis]) / (atMs - beforeMs);
    if (atMs > beforeMs) move.momentum = { x: rate('x') * scale, y: rate('y') * scale, zoom: rate('zoom'), atMs };
    before = view;
    beforeMs = atMs;
  };
}
