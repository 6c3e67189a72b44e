import { IdentityMap } from '../../base/identity';
import type { Emitter } from '../../base/emitter';
import type { Position } from '../../base/types';
import type { Changing, MarkerPort } from '../../ports/marker-port';
import type { Unsubscribe } from '../../ports/map-port';
import { samePosition } from '../../base/arithmetic';
import { all } from '../../dom/subscriptions';

type MarkerToolOwner = Pick<Emitter<object>, 'onRemove'> & { handle: { remove(): void } };

/** Where a marker that was moved to a position must be. */
type Limit = (position: Position | null, isDragged: boolean) => Position | null | undefined;

/** The tools on one marker. Its limit acts first, so that no watcher sees a place where it may not be. */
export class MarkerTools {
  readonly port: MarkerPort;
  readonly #watchers = new Set<() => void>();
  #limiter?: { tool: MarkerToolOwner; limit: Limit };
  #stopListening?: Unsubscribe;
  #isWriting = false;
  #movedMs = 0;
  /** How long the marker had been left alone before its latest move. */
  gapMs = 0;

  constructor(port: MarkerPort) {
    this.port = port;
  }

  /** Applies the limit, then tells the watchers. */
  settle(isDragged = false): void {
    if (this.#isWriting) return;
    const { port } = this;
    const position = port.get();
    const allowed = this.#limiter?.limit(position, isDragged);
    this.#isWriting = true;
    try {
      if (allowed && !(position && samePosition(position, port.stored(allowed)))) port.set(allowed);
    } finally {
      this.#isWriting = false;
    }
    for (const watcher of this.#watchers) watcher();
  }

  watch(tool: MarkerToolOwner, watcher: () => void): void {
    const { port } = this;
    if (!this.#watchers.size) {
      this.#movedMs = Date.now();
      this.#stopListening = port.onMove((isDragged) => {
        // The limit's correction is part of the move that called for it.
        if (this.#isWriting) return;
        const nowMs = Date.now();
        this.gapMs = nowMs - this.#movedMs;
        this.#movedMs = nowMs;
        this.settle(isDragged);
      });
    }
    this.#watchers.add(watcher);
    if (port.onMapRemove) tool.onRemove(port.onMapRemove(tool.handle.remove));
    tool.onRemove(() => {
      if (this.#limiter?.tool === tool) this.#limiter = undefined;
      if (this.#watchers.delete(watcher) && !this.#watchers.size) this.#stopListening?.();
    });
  }

  /** Removes the earlier limit, as two would fight, and applies this one. Its `watcher` tells of what it did. */
  limit(tool: MarkerToolOwner, limit: Limit, watcher: () => void): void {
    this.#limiter?.tool.handle.remove();
    this.#limiter = { tool, limit };
    this.watch(tool, watcher);
    this.settle();
  }
}

/** `watch`, for a listener that is no tool with a handle of its own. */
export function onSettle(marker: MarkerTools, listener: () => void): Unsubscribe {
  const stops: (Unsubscribe | undefined)[] = [];
  const remove = (): void => all(...stops)();
  marker.watch({ onRemove: (...more) => void stops.push(...more), handle: { remove } }, listener);
  return remove;
}

const known = /* @__PURE__ */ new IdentityMap<object, MarkerTools>();

/** A marker keeps the port that it came with first. */
export function toolsOf(marker: object, port: MarkerPort): MarkerTools {
  return known.get(marker) ?? known.set(marker, new MarkerTools(port));
}

/**
 * Reads now, so that bad input throws, and again after each change. `changed` waits for the running script to end,
 * since an edit may take many steps, with shapes between them that nobody meant.
 */
export function follow<T>(
  tool: Pick<MarkerToolOwner, 'onRemove'>,
  changing: Changing<T>,
  changed: () => void,
): () => T {
  let value = changing.read();
  let isStale = false;
  let isDue = false;
  tool.onRemove(
    () => {
      isStale = false;
      isDue = false;
    },
    changing.onChange(() => {
      isStale = true;
      isDue = true;
      queueMicrotask(() => {
        if (!isDue) return;
        isDue = false;
        changed();
      });
    }),
  );
  return () => {
    if (isStale) value = changing.read();
    isStale = false;
    return value;
  };
}
