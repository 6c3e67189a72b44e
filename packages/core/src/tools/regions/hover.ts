import type { Position } from '../../base/types';
import type { Pixel } from '../../ports/map-port';
import type { Entry } from './entry';
import type { Scene } from './view';

/** Where something happened, and the input that caused it. */
export type Spot = [position: Position, pixel: Pixel, cause?: Event];

/** Moves the hover from region to region, at once or after `hoverLeaveDelay`. */
export function hoverState(
  scene: Scene,
  tell: (type: 'enter' | 'leave', entry: Entry, spot: Spot) => void,
  paint: () => void,
) {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let waiting: [Entry | undefined, Spot];
  let last: Spot;

  function hold(): void {
    clearTimeout(timer);
    timer = undefined;
  }

  function set(entry: Entry | undefined, spot = last && ([last[0], last[1]] as Spot)): void {
    const before = scene.hovered;
    hold();
    last = spot;
    if (entry === before) return;
    scene.hovered = undefined;
    if (before) tell('leave', before, spot);
    // A listener may have paused it all.
    if (entry && !scene.isPaused) tell('enter', (scene.hovered = entry), spot);
    paint();
  }

  return {
    hold,
    set,
    /** Like `set`, once the delay has passed since the pointer first left. */
    setLater(entry: Entry | undefined, spot: Spot): void {
      const delay = scene.options.hoverLeaveDelay;
      if (!delay || !scene.hovered || entry === scene.hovered) return set(entry, spot);
      waiting = [entry, spot];
      timer ??= setTimeout(() => set(...waiting), delay);
    },
  };
}
