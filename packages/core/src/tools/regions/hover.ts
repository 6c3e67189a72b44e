import type { Position } from '../../base/types';
import type { Pixel } from '../../ports/map-port';
import type { RegionRecord } from './record';
import type { RegionsScene } from './view';

/** Where something happened, and the input that caused it. */
export interface Spot {
  position: Position;
  pixel: Pixel;
  cause?: Event;
}

interface HoverContext {
  readonly scene: RegionsScene;
  emit(type: 'enter' | 'leave', record: RegionRecord, spot: Spot): void;
  paint(): void;
}

/** Moves the hover from region to region, at once or after `hoverLeaveDelay`. */
export class Hover {
  readonly #context: HoverContext;
  #timer?: ReturnType<typeof setTimeout>;
  /** What the timer will set. */
  #waiting!: [RegionRecord | undefined, Spot];
  #lastSpot!: Spot;

  constructor(context: HoverContext) {
    this.#context = context;
  }

  /** Keeps the hover where it is, though a change was waiting. */
  hold(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  set(record: RegionRecord | undefined, spot: Spot): void {
    const context = this.#context;
    const { scene } = context;
    const before = scene.hovered;
    this.hold();
    this.#lastSpot = spot;
    if (record === before) return;
    scene.hovered = undefined;
    if (before) context.emit('leave', before, spot);
    // A listener may have paused it all.
    if (record && !scene.isPaused) {
      scene.hovered = record;
      context.emit('enter', record, spot);
    }
    context.paint();
  }

  /** Ends the hover where it was last set, with no input as the cause. */
  clear(): void {
    this.set(undefined, { ...this.#lastSpot, cause: undefined });
  }

  /** Like `set`, once the delay has passed since the pointer first left. */
  setLater(record: RegionRecord | undefined, spot: Spot): void {
    const { options, hovered } = this.#context.scene;
    if (!options.hoverLeaveDelay || !hovered || record === hovered) return this.set(record, spot);
    this.#waiting = [record, spot];
    this.#timer ??= setTimeout(() => this.set(...this.#waiting), options.hoverLeaveDelay);
  }
}
