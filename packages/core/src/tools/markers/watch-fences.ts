import { emitter, type Handle } from '../../base/emitter';
import { optionsObject } from '../../input/options';
import { isObject } from '../../input/point';
import { featuresWithArea } from '../../input/structure';
import type { Member, PaintedShape } from '../../painted/painted-shape';
import { askable } from './confine';
import { mayHold } from '../../edges/bounds-index';
import { readStayOptions, Stays, type FenceEventType, type StayOptions } from '../../tracking/stays';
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

interface Entry {
  index: number;
  figure: PaintedShape & Pick<Member, 'bounds'>;
  /** Read when first needed: off a map, a shape's units may not be known yet. */
  bounds?: Bounds | null;
}

export type Watched<Shape> = Map<Shape, Entry>;

/** A longer delay overflows, and the timer fires at once. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/** Reads each shape of a list or FeatureCollection, or the one shape given. */
export function readWatched<Shape>(shapes: unknown, figureOf: (shape: Shape) => PaintedShape): Watched<Shape> {
  const features = isObject(shapes) && shapes.type === 'FeatureCollection' && shapes.features;
  const entries = Array.isArray(features)
    ? featuresWithArea(features)
    : (Array.isArray(shapes) ? shapes : [shapes]).entries();
  return new Map([...entries].map(([index, shape]) => [shape, { index, figure: figureOf(shape) }]));
}

/** Reports a marker's comings and goings. */
export function watchMarker<Shape>(
  marker: MarkerTools,
  shapes: Changing<Watched<Shape>>,
  options?: StayOptions,
): WatchHandle<Shape> {
  const rules = readStayOptions(optionsObject(options));
  const tool = emitter<Record<FenceEventType, WatchEvent<Shape>>>('enter', 'exit', 'dwell');
  // Through the limit, which the same change may concern.
  const watchedNow = follow(tool, shapes, marker.settle);
  const stays = new Stays<Shape>();
  const queue: WatchEvent<Shape>[] = [];
  let before = watchedNow();
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** Events wait for the caller to add listeners, and for a listener that moves the marker to return. */
  let mustWait = true;
  let hasListener = false;

  function look(): void {
    const [watched, position, timeMs] = [watchedNow(), marker.port.get(), Date.now()];
    const isWithin = (shape: Shape, tolerance = 0): boolean => {
      const figure = watched.get(shape)?.figure;
      return !!(position && figure?.contains(askable(figure, position), { tolerance }));
    };
    const inside: Shape[] = [];
    watched.forEach((entry, shape) => {
      const bounds = position && (entry.bounds ??= entry.figure.bounds?.());
      if ((!bounds || mayHold(bounds, position)) && isWithin(shape)) inside.push(shape);
    });
    for (const [type, shape] of stays.step({ inside, isWithin, accuracy: 0, timeMs }, rules)) {
      queue.push({ type, shape, index: (watched.get(shape) ?? before.get(shape)!).index, timeMs });
    }
    before = watched;
    clearTimeout(timer);
    const delayMs = stays.nextDueMs - timeMs;
    if (delayMs < Infinity) timer = setTimeout(update, Math.min(delayMs, MAX_DELAY_MS));
  }

  function tell(): void {
    mustWait = true;
    for (let event; (event = queue.shift());) tool.emit(event.type, event);
    mustWait = false;
  }

  function update(): void {
    look();
    if (!mustWait) tell();
  }

  tool.onRemove(() => clearTimeout(timer));
  marker.watch(tool, update);
  look();
  queueMicrotask(tell);
  return {
    ...tool.handle,
    on(name, listener) {
      const stop = tool.handle.on(name, listener);
      if (!hasListener) mustWait = false;
      hasListener = true;
      return stop;
    },
  };
}
