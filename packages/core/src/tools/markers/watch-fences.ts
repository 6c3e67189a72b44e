import { emitter, type Handle } from '../../base/emitter';
import { optionsObject } from '../../input/options';
import { isObject } from '../../input/point';
import { featuresWithArea } from '../../input/structure';
import type { PaintedShape } from '../../painted/painted-shape';
import { askable } from './confine';
import { mayHold } from '../../edges/bounds-index';
import {
  moveStays,
  nextDueOf,
  readStayOptions,
  type FenceEventType,
  type Stay,
  type StayOptions,
} from '../../tracking/stays';
import type { Bounds } from '../../base/types';
import { follow, type MarkerTools } from './marker-tools';
import type { Changing } from '../../ports/marker-port';

export interface WatchEvent<Shape> {
  type: FenceEventType;
  /** The very object that was given. */
  shape: Shape;
  /** Its position in the list or collection, or among the group's areas. For one that is gone, its last. */
  index: number;
  timeMs: number;
}

export type WatchHandle<Shape> = Handle<Record<FenceEventType, WatchEvent<Shape>>>;

interface WatchedShape {
  index: number;
  painted: PaintedShape;
  /** Read when first needed: off a map, a shape's units may not be known yet. */
  bounds?: Bounds | null;
}

export type Watched<Shape> = Map<Shape, WatchedShape>;

/** A longer delay overflows, and the timer fires at once. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/** Reads each shape of a list or FeatureCollection, or the one shape given. */
export function readWatched<Shape>(shapes: unknown, paint: (shape: Shape) => PaintedShape): Watched<Shape> {
  const features = isObject(shapes) && shapes.type === 'FeatureCollection' && shapes.features;
  const entries = Array.isArray(features)
    ? featuresWithArea(features)
    : (Array.isArray(shapes) ? shapes : [shapes]).entries();
  return new Map([...entries].map(([index, shape]) => [shape, { index, painted: paint(shape) }]));
}

type WatchEvents<Shape> = Record<FenceEventType, WatchEvent<Shape>>;

/** One marker's stays in some shapes, and the events that have yet to be told. */
class FenceWatch<Shape> {
  readonly #marker: MarkerTools;
  readonly #rules: ReturnType<typeof readStayOptions>;
  readonly #tool = emitter<WatchEvents<Shape>>('enter', 'exit', 'dwell');
  readonly #watchedNow: () => Watched<Shape>;
  #stays: Stay<Shape>[] = [];
  readonly #queue: WatchEvent<Shape>[] = [];
  #watchedBefore: Watched<Shape>;
  #dwellTimer?: ReturnType<typeof setTimeout>;
  /** Events wait for the caller to add listeners, and for a listener that moves the marker to return. */
  #mustWait = true;
  #hasListener = false;

  constructor(marker: MarkerTools, shapes: Changing<Watched<Shape>>, options?: StayOptions) {
    this.#marker = marker;
    this.#rules = readStayOptions(optionsObject(options));
    // Through the limit, which the same change may concern.
    this.#watchedNow = follow(this.#tool, shapes, () => marker.settle());
    this.#watchedBefore = this.#watchedNow();
  }

  start(): WatchHandle<Shape> {
    const tool = this.#tool;
    tool.onRemove(() => clearTimeout(this.#dwellTimer));
    this.#marker.watch(tool, () => this.#update());
    this.#look();
    queueMicrotask(() => this.#tell());
    return {
      ...tool.handle,
      on: (name, listener) => {
        const stop = tool.handle.on(name, listener);
        if (!this.#hasListener) this.#mustWait = false;
        this.#hasListener = true;
        return stop;
      },
    };
  }

  #update(): void {
    this.#look();
    if (!this.#mustWait) this.#tell();
  }

  #look(): void {
    const [watched, position, timeMs] = [this.#watchedNow(), this.#marker.port.get(), Date.now()];
    const isWithin = (shape: Shape, tolerance = 0): boolean => {
      const painted = watched.get(shape)?.painted;
      return !!(position && painted?.contains(askable(painted, position), { tolerance }));
    };
    const inside: Shape[] = [];
    watched.forEach((each, shape) => {
      const bounds = position && (each.bounds ??= each.painted.bounds?.());
      if ((!bounds || mayHold(bounds, position)) && isWithin(shape)) inside.push(shape);
    });
    const orderOf = (shape: Shape): number => (watched.get(shape) ?? this.#watchedBefore.get(shape)!).index;
    const fix = { position: position ?? [NaN, NaN], accuracy: 0, timeMs };
    const { stays, changes } = moveStays(this.#stays, { fix, inside, isWithin, orderOf }, this.#rules);
    this.#stays = stays;
    for (const { type, fence: shape } of changes) this.#queue.push({ type, shape, index: orderOf(shape), timeMs });
    this.#watchedBefore = watched;
    clearTimeout(this.#dwellTimer);
    const delayMs = nextDueOf(stays, this.#rules) - timeMs;
    if (delayMs < Infinity) this.#dwellTimer = setTimeout(() => this.#update(), Math.min(delayMs, MAX_DELAY_MS));
  }

  #tell(): void {
    this.#mustWait = true;
    while (this.#queue.length) {
      const event = this.#queue.shift()!;
      this.#tool.emit(event.type, event);
    }
    this.#mustWait = false;
  }
}

/** Reports a marker's comings and goings. */
export function watchMarker<Shape>(
  marker: MarkerTools,
  shapes: Changing<Watched<Shape>>,
  options?: StayOptions,
): WatchHandle<Shape> {
  return new FenceWatch(marker, shapes, options).start();
}
