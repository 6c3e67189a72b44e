import { RingfenceError, type Unsubscribe } from '../../core/src/adapter';

export type Maps = typeof google.maps;

let installed: Maps | undefined;

export function useApi(maps: Maps): void {
  installed = maps;
}

/** The API that was installed. Nothing in this adapter reads a global. */
export function api(): Maps {
  if (installed) return installed;
  throw new RingfenceError(
    'invalid-option',
    'Google Maps is not loaded yet. First call `await loadGoogleMaps({ key })`, or `install(google.maps)` if the ' +
      'page loads the API itself.',
  );
}

/** `instanceof`, for a class whose library may not be loaded. */
export const isA = <T>(value: unknown, type: (abstract new (...args: never[]) => T) | undefined): value is T =>
  !!type && value instanceof type;

/** Listens to one or more of an object's events, named with spaces between. */
export function listen<E>(target: object, types: string, listener: (event: E) => void): Unsubscribe {
  const listeners = types.split(' ').map((type) => api().event.addListener(target, type, listener));
  return () => listeners.forEach((each) => each.remove());
}
