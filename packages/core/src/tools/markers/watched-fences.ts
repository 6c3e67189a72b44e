import type { Emitter } from '../../base/emitter';
import type { Bounds } from '../../base/types';
import { all } from '../../dom/subscriptions';
import type { FlatFence } from '../../fence/fence';
import { isObject } from '../../input/point';
import { featuresWithArea } from '../../input/structure';
import type { PaintedShape } from '../../painted/painted-shape';
import type { Unsubscribe } from '../../ports/map-port';
import type { Changing } from '../../ports/marker-port';
import { featureId, keysOf, type FenceKey } from '../../tracking/keys';
import { follow } from './marker-tools';

/** A shape as it was last read. The rest is worked out when needed: off a map, its units may not be known yet. */
export interface Reading {
  index: number;
  painted: PaintedShape;
  bounds?: Bounds | null;
  area?: FlatFence;
}

export type Watched<Shape> = Map<Shape, Reading>;

/** Reads each shape of a list or FeatureCollection, or the one shape given. */
export function readWatched<Shape>(shapes: unknown, paint: (shape: Shape) => PaintedShape): Watched<Shape> {
  const features = isObject(shapes) && shapes.type === 'FeatureCollection' && shapes.features;
  const entries = Array.isArray(features)
    ? featuresWithArea(features)
    : (Array.isArray(shapes) ? shapes : [shapes]).entries();
  return new Map([...entries].map(([index, shape]) => [shape, { index, painted: paint(shape) }]));
}

/** How a watch reads a map's shapes. */
export interface ShapeSource<Shape> {
  changing(shapes: unknown): Changing<Watched<Shape>>;
  /** The id of the feature that one of the map's own shapes stands for. */
  idOf(shape: Shape): unknown;
  /** Where an edit replaces a shape by another object: pairs each that has come with the one that it succeeds. */
  successions?(before: Shape[], now: Shape[]): [earlier: Shape, later: Shape][];
}

/** A fence of a watch. It stays the same while its shape is edited, or replaced by `setFence`. */
export interface WatchedFence<Shape> {
  readonly key: FenceKey;
  index: number;
  shape: Shape;
  read(): Reading;
  /** Only one that came through `setFence` is followed on its own. */
  stop?: Unsubscribe;
}

export interface WatchedFences<Shape> {
  /** The fences as they are now, by key. */
  now(): Map<FenceKey, WatchedFence<Shape>>;
  set(key: FenceKey, shape: Shape): void;
  delete(key: FenceKey): WatchedFence<Shape> | undefined;
}

/** The shapes that a watch was given, as they come and go, and over them what has been set and deleted by key. */
export function watchedFences<Shape>(
  tool: Pick<Emitter<object>, 'onRemove'>,
  source: ShapeSource<Shape>,
  shapes: unknown,
  choose: ((shape: Shape, index: number) => FenceKey) | undefined,
  changed: () => void,
): WatchedFences<Shape> {
  const byKey = new Map<FenceKey, WatchedFence<Shape>>();
  const given = source.changing(shapes);
  /** Deleted ones too, so that they do not come back with the next change of their group. */
  const members = new Map<Shape, WatchedFence<Shape>>();
  let listed: Shape[] = [];
  let unused = 0;

  /** A member keeps its key for as long as it stays, however the others shift. */
  function readMembers(): void {
    const watched = given.read();
    const entries = [...watched].map(([shape, { index }]): [number, Shape] => [index, shape]);
    const { keys, arePositions } = keysOf(entries, choose, (shape) => source.idOf(shape) ?? featureId(shape));
    const before = listed;
    listed = [...watched.keys()];
    for (const [earlier, later] of source.successions?.(before, listed) ?? []) {
      const fence = members.get(earlier)!;
      members.set(later, fence).delete(earlier);
      if (!fence.stop) fence.shape = later;
    }
    for (const [shape, fence] of members) {
      if (watched.has(shape)) continue;
      members.delete(shape);
      if (!fence.stop && byKey.get(fence.key) === fence) byKey.delete(fence.key);
    }
    entries.forEach(([index, shape], i) => {
      const read = (): Reading => watched.get(shape)!;
      const known = members.get(shape);
      if (!known) {
        let key = keys[i];
        if (arePositions || (byKey.has(key) && !byKey.get(key)!.stop)) {
          unused = Math.max(unused, index);
          while (byKey.has(unused)) unused++;
          key = unused++;
        }
        const fence = { key, index, shape, read };
        members.set(shape, fence);
        if (!byKey.has(key)) byKey.set(key, fence);
      } else if (!known.stop) Object.assign(known, { index, read });
      unused = Math.max(unused, index + 1);
    });
  }

  const refresh = follow(tool, { ...given, read: readMembers }, changed);
  tool.onRemove(() => byKey.forEach(({ stop }) => stop?.()));
  function now(): typeof byKey {
    refresh();
    return byKey;
  }
  return {
    now,
    set(key, shape) {
      const old = now().get(key);
      const stops: Unsubscribe[] = [];
      const readOwn = follow({ onRemove: (...more) => void stops.push(...more) }, source.changing([shape]), changed);
      const own = { shape, read: () => readOwn().get(shape)!, stop: all(...stops) };
      old?.stop?.();
      byKey.set(key, Object.assign(old ?? { key, index: unused++ }, own));
    },
    delete(key) {
      const fence = now().get(key);
      fence?.stop?.();
      byKey.delete(key);
      return fence;
    },
  };
}
