import type { Emitter } from '../../base/emitter';
import type { Position } from '../../base/types';
import type { Changing, MarkerPort } from '../../ports/marker-port';
import type { Unsubscribe } from '../../ports/map-port';
import { samePosition } from '../../base/arithmetic';

type Tool = Pick<Emitter<object>, 'onRemove'> & { handle: { remove(): void } };

/** Where a marker that was moved to a position must be. */
type Limit = (position: Position | null, isDragged: boolean) => Position | null | undefined;

/** The tools on one marker. Its limit acts first, so that no watcher sees a place where it may not be. */
export interface MarkerTools {
  port: MarkerPort;
  /** Applies the limit, then tells the watchers. */
  settle(): void;
  watch(tool: Tool, watcher: () => void): void;
  /** Removes the earlier limit, as two would fight, and applies this one. Its `watcher` tells of what it did. */
  limit(tool: Tool, limit: Limit, watcher: () => void): void;
}

const known = new WeakMap<object, MarkerTools>();

export function toolsOf(marker: object, port: MarkerPort): MarkerTools {
  if (known.has(marker)) return known.get(marker)!;
  const watchers = new Set<() => void>();
  let limiter: { tool: Tool; limit: Limit } | undefined;
  let stop: Unsubscribe;
  let isWriting = false;

  function settle(isDragged = false): void {
    if (isWriting) return;
    const position = port.get();
    const allowed = limiter?.limit(position, isDragged);
    isWriting = true;
    try {
      if (allowed && !(position && samePosition(position, port.stored(allowed)))) port.set(allowed);
    } finally {
      isWriting = false;
    }
    for (const watcher of watchers) watcher();
  }

  function watch(tool: Tool, watcher: () => void): void {
    if (!watchers.size) stop = port.onMove(settle);
    watchers.add(watcher);
    if (port.onMapRemove) tool.onRemove(port.onMapRemove(tool.handle.remove));
    tool.onRemove(() => {
      if (limiter?.tool === tool) limiter = undefined;
      if (watchers.delete(watcher) && !watchers.size) stop();
    });
  }

  const tools: MarkerTools = {
    port,
    settle,
    watch,
    limit(tool, limit, watcher) {
      limiter?.tool.handle.remove();
      limiter = { tool, limit };
      watch(tool, watcher);
      settle();
    },
  };
  known.set(marker, tools);
  return tools;
}

/**
 * Reads now, so that bad input throws, and again after each change. `changed` waits for the running script to end,
 * since an edit may take many steps, with shapes between them that nobody meant.
 */
export function follow<T>(tool: Tool, source: Changing<T>, changed: () => void): () => T {
  let value = source.read();
  let isStale = false;
  let isDue = false;
  tool.onRemove(
    () => (isStale = isDue = false),
    source.onChange(() => {
      isStale = isDue = true;
      queueMicrotask(() => {
        if (!isDue) return;
        isDue = false;
        changed();
      });
    }),
  );
  return () => {
    if (isStale) value = source.read();
    isStale = false;
    return value;
  };
}
