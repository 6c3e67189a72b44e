import type { Position } from '../../base/types';
import type { Pixel } from '../../ports/map-port';
import type { RegionRecord } from './record';
import type { RegionsScene } from './view';

/** Where something happened, and the input that caused it. */
export type Spot = [position: Position, pixel: Pixel, cause?: Event];

/** Moves the hover from region to region, at once or after `hoverLeaveDelay`. */
export function hoverState(
  scene: RegionsScene,
  tell: (type: 'enter' | 'leave', record: RegionRecord, spot: Spot) => void,
  paint: () => void,
) {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let waiting: [RegionRecord | undefined, Spot];
  let last: Spot;

  function hold(): void {
    clearTimeout(timer);
    timer = undefined;
  }

  function set(record: RegionRecord | undefined, spot = last && ([last[0], last[1]] as Spot)): void {
    const before = scene.hovered;
    hold();
    last = spot;
    if (record === before) return;
    scene.hovered = undefined;
    if (before) tell('leave', before, spot);
    // A listener may have paused it all.
    if (record && !scene.isPaused) tell('enter', (scene.hovered = record), spot);
    paint();
  }

  return {
    hold,
    set,
    /** Like `set`, once the delay has passed since the pointer first left. */
    setLater(record: RegionRecord | undefined, spot: Spot): void {
      const delay = scene.options.hoverLeaveDelay;
      if (!delay || !scene.hovered || record === scene.hovered) return set(record, spot);
      waiting = [record, spot];
      timer ??= setTimeout(() => set(...waiting), delay);
    },
  };
}
