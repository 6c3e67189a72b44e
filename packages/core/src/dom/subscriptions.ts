import type { Unsubscribe } from '../ports/map-port';

/** Ends several subscriptions as one. */
export function all(...stops: (Unsubscribe | undefined)[]): Unsubscribe {
  return () => stops.forEach((stop) => stop?.());
}

/** Adds to the listeners that are kept for an object which has no events of its own. */
export function subscribe<L>(listeners: WeakMap<object, Set<L>>, target: object, listener: L): Unsubscribe {
  const own = listeners.get(target) ?? new Set();
  listeners.set(target, own.add(listener));
  return () => void own.delete(listener);
}
