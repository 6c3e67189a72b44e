import type { IdentityMap } from '../base/identity';
import type { Unsubscribe } from '../ports/map-port';

/** Ends several subscriptions as one. */
export const all = (...stops: (Unsubscribe | undefined)[]): Unsubscribe => allOf(stops);

/** `all` for a list, which may be too long to spread into a call. */
export function allOf(stops: (Unsubscribe | undefined)[]): Unsubscribe {
  return () => stops.forEach((stop) => stop?.());
}

/** Adds to the listeners that are kept for an object which has no events of its own. */
export function subscribe<L>(listeners: IdentityMap<object, Set<L>>, target: object, listener: L): Unsubscribe {
  const own = listeners.get(target) ?? new Set();
  listeners.set(target, own.add(listener));
  return () => void own.delete(listener);
}
