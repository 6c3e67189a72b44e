import { allOf, onSetter, wrapSetters, type Unsubscribe } from '../../core/src/adapter';

interface Evented {
  on(type: never, listener: never): unknown;
  off(type: never, listener: never): unknown;
}

/** Listens to one or more events, named with spaces between. */
export function listen<E>(target: Evented, types: string, listener: (event: E) => void): Unsubscribe {
  // MapLibre ignores a function that it already holds, so each subscription gets its own.
  const own = ((event: E) => listener(event)) as never;
  const names = types.split(' ') as never[];
  for (const name of names) target.on(name, own);
  return allOf(names.map((name) => () => void target.off(name, own)));
}

/** Calls back after each call of a method that changes a marker or a source, which fires no event then. */
export function afterSetter(target: object, listener: () => void): Unsubscribe {
  wrapSetters(Object.getPrototypeOf(target), ['setLngLat', 'addTo', 'remove', 'setData']);
  return onSetter(target, (isDone) => isDone && listener());
}
