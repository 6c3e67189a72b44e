import { samePosition } from '../../base/arithmetic';
import { emitter, type Handle } from '../../base/emitter';
import type { Position } from '../../base/types';
import { mayHold } from '../../edges/bounds-index';
import { FlatFence } from '../../fence/fence';
import { optionsObject } from '../../input/options';
import { readMembers } from '../../input/shape';
import { fenceOfPainted } from '../../painted/to-fence';
import { readKey, type FenceKey } from '../../tracking/keys';
import type { Fix } from '../../tracking/passages';
import {
  moveStays,
  nextDueOf,
  readStayOptions,
  type FenceEventType,
  type Move,
  type Stay,
  type StayOptions,
  type StayRules,
} from '../../tracking/stays';
import { askable } from './confine';
import type { MarkerTools } from './marker-tools';
import { watchedFences, type ShapeSource, type WatchedFence, type WatchedFences } from './watched-fences';

export interface WatchOptions extends StayOptions {
  /** Names each fence. Default: the features' ids if each has one of its own, else positions in the list. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it gets the caller's own shapes
  key?: (shape: any, index: number) => FenceKey;
}

/** `Point` is the map's type of point. */
export interface WatchEvent<Shape, Point> {
  type: FenceEventType;
  /** The very object that was given. */
  shape: Shape;
  /** Its position in the list or collection, or among the group's areas. For one that is gone, its last. */
  index: number;
  timeMs: number;
  /** The fence's key. */
  fence: FenceKey;
  /** Where it happened, or else where the marker was last. */
  position: Point;
}

export interface WatchHandle<Shape, Point> extends Handle<Record<FenceEventType, WatchEvent<Shape, Point>>> {
  /** Adds or replaces a fence. A stay goes on if the new shape contains the marker too. */
  setFence(key: FenceKey, shape: Shape): void;
  /** Fires `exit` if the marker is inside. */
  deleteFence(key: FenceKey): void;
}

/** What a watch needs of a map, beside the marker. */
export interface WatchSource<Shape, Point> extends ShapeSource<Shape> {
  toPoint(position: Position): Point;
}

/** A longer delay overflows, and the timer fires at once. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/** False only if a fence is further from a position than `reach`, in degrees or planar units. */
function mayReach(fence: WatchedFence<unknown>, position: Position, reach?: number): boolean {
  const reading = fence.read();
  const bounds = (reading.bounds ??= reading.painted.bounds?.());
  return !bounds || mayHold(bounds, position, reach);
}

/** For `passagesOf`, which asks each member. They are not merged: their edges may differ, and a circle stays exact. */
function areaOf(fence: WatchedFence<unknown>): FlatFence {
  const reading = fence.read();
  if (reading.area) return reading.area;
  const { painted } = reading;
  const parts = painted.form.kind === 'group' ? painted.form.readMembers() : [];
  const members = (parts.length ? parts : [painted]).flatMap((part) => readMembers(fenceOfPainted(part), undefined));
  return (reading.area = new FlatFence(members.length > 1 ? { ...members[0], members } : members[0]));
}

function wayAmong<Fence extends WatchedFence<unknown>>(fences: Fence[], from: Fix, to: Position): Move<Fence>['way'] {
  const [x, y] = from.position;
  // Under no edge model does the way stray further from its end.
  const reach = Math.abs(to[0] - x) + Math.abs(to[1] - y);
  // A pointer may go beyond the poles, where the globe has no way.
  const isOnGlobe = Math.abs(y) <= 90 && Math.abs(to[1]) <= 90;
  const near = fences.filter((fence) => mayReach(fence, to, reach) && (isOnGlobe || areaOf(fence).planar));
  return { from, near, areaOf };
}

/** One marker's stays in some shapes, and the events that have yet to be told. */
class FenceWatch<Shape, Point> {
  readonly #marker: MarkerTools;
  readonly #source: WatchSource<Shape, Point>;
  readonly #rules: StayRules;
  readonly #tool = emitter<Record<FenceEventType, WatchEvent<Shape, Point>>>('enter', 'exit', 'dwell');
  readonly #fences: WatchedFences<Shape>;
  #stays: Stay<WatchedFence<Shape>>[] = [];
  readonly #queue: WatchEvent<Shape, Point>[] = [];
  /** Where the marker was at the last look, if anywhere. */
  #last?: Fix;
  #dwellTimer?: ReturnType<typeof setTimeout>;
  /** Events wait for the caller to add listeners, and for a listener that moves the marker to return. */
  #mustWait = true;
  #hasListener = false;
  #isRemoved = false;
  #isLookDue = false;

  constructor(marker: MarkerTools, source: WatchSource<Shape, Point>, shapes: unknown, options: WatchOptions) {
    this.#marker = marker;
    this.#source = source;
    this.#rules = readStayOptions(options);
    // Through the limit, which the same change may concern.
    this.#fences = watchedFences(this.#tool, source, shapes, options.key, () => marker.settle());
  }

  start(): WatchHandle<Shape, Point> {
    const tool = this.#tool;
    tool.onRemove(() => {
      this.#isRemoved = true;
      clearTimeout(this.#dwellTimer);
    });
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
      setFence: (key, shape) => {
        if (this.#isRemoved) return;
        this.#fences.set(readKey('key', key), shape);
        // Many calls in a row make one change.
        this.#isLookDue = true;
        queueMicrotask(() => this.#isLookDue && !this.#isRemoved && this.#update());
      },
      deleteFence: (key) => {
        if (this.#isRemoved) return;
        const deleted = this.#fences.delete(readKey('key', key));
        if (this.#stays.some(({ fence }) => fence === deleted)) this.#update();
      },
    };
  }

  #update(): void {
    this.#look();
    if (!this.#mustWait) this.#tell();
  }

  #look(): void {
    this.#isLookDue = false;
    const [byKey, position, timeMs] = [this.#fences.now(), this.#marker.port.get(), Date.now()];
    const [fences, last, rules] = [[...byKey.values()], this.#last, this.#rules];
    const isWithin = (fence: WatchedFence<Shape>, tolerance = 0): boolean => {
      if (!position || byKey.get(fence.key) !== fence) return false;
      const { painted } = fence.read();
      return painted.contains(askable(painted, position), { tolerance });
    };
    const inside = position ? fences.filter((fence) => mayReach(fence, position) && isWithin(fence)) : [];
    // Without either position there is no stay, and so no event.
    const fix = { position: (position ?? last?.position)!, accuracy: 0, timeMs };
    const hasWay = rules.between && last && !samePosition(last.position, fix.position);
    const way = hasWay && this.#marker.gapMs <= rules.maxGapMs ? wayAmong(fences, last, fix.position) : undefined;
    const move = { fix, inside, isWithin, orderOf: ({ index }: WatchedFence<Shape>) => index, way };
    const { stays, changes } = moveStays(this.#stays, move, rules);
    this.#stays = stays;
    this.#last = position ? fix : undefined;
    for (const { type, fence, timeMs, position } of changes) {
      const { key, shape, index } = fence;
      this.#queue.push({ type, shape, index, timeMs, fence: key, position: this.#source.toPoint(position) });
    }
    clearTimeout(this.#dwellTimer);
    const delayMs = nextDueOf(stays, rules) - timeMs;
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
export function watchMarker<Shape, Point>(
  marker: MarkerTools,
  source: WatchSource<Shape, Point>,
  shapes: unknown,
  options?: WatchOptions,
): WatchHandle<Shape, Point> {
  return new FenceWatch(marker, source, shapes, optionsObject(options)).start();
}
