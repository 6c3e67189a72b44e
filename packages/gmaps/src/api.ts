import { RingfenceError, type Unsubscribe } from '../../core/src/adapter';

export type Maps = typeof google.maps;

let installed: Maps | undefined;

export function useApi(maps: Maps): void {
  installed = maps;
}

/** Whether this is the API with its `maps` library. */
export function isLoaded(maps: Maps | undefined): maps is Maps {
  return !!(maps?.Map && maps.Polygon && maps.Rectangle && maps.Circle && maps.Data && maps.LatLng);
}

/** The API that was installed, or else the one that the page has loaded. */
export function api(): Maps {
  if (installed) return installed;
  const loaded = (globalThis as { google?: { maps?: Maps } }).google?.maps;
  if (isLoaded(loaded)) return loaded;
  throw new RingfenceError(
    'invalid-option',
    'Google Maps is not loaded yet. First call `await loadGoogleMaps({ key })`, or ' +
      "`await google.maps.importLibrary('maps')` if the page loads the API itself.",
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

/**
 * The object behind one of Vue's proxies: Google's own objects know each other by identity, and may have private fields.
 * Plain data and lists stay as they are, so that Vue sees them being read.
 */
export function unproxied<T>(value: T): T {
  const raw = (value as { __v_raw?: T & object } | null | undefined)?.__v_raw;
  const isData = !raw || Symbol.iterator in raw || Object.getPrototypeOf(raw) === Object.prototype;
  return isData ? value : unproxied(raw);
}
