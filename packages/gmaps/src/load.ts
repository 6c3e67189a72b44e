import { optionsObject, RingfenceError, show } from '../../core/src/adapter';
import { install } from './register';

/** The options of `@googlemaps/js-api-loader`. The API loads once a page, so only the first call's count. */
export interface LoadOptions {
  key: string;
  /** The version or channel. Default `'weekly'`. */
  v?: string;
  language?: string;
  region?: string;
  /** More libraries to load, beside `maps` and `marker`. */
  libraries?: string[];
  authReferrerPolicy?: string;
  mapIds?: string[];
  channel?: string;
  solutionChannel?: string;
}

let hasOptions = false;

function refuse(message: string, cause?: unknown): never {
  throw new RingfenceError('invalid-option', `loadGoogleMaps: ${message}`, { cause });
}

async function importLoader() {
  // Bundlers let an import of a missing package pass only inside `try`, and users of `install` need no loader.
  try {
    return await import('@googlemaps/js-api-loader');
  } catch (error) {
    return refuse(
      'its loader is missing. Run `npm install @googlemaps/js-api-loader`, or load the API yourself and call install(google.maps).',
      error,
    );
  }
}

/** Loads the Maps JavaScript API, registers the methods and resolves to `google.maps`. After a failure, call it again. */
export async function loadGoogleMaps(options: LoadOptions): Promise<typeof google.maps> {
  // The loader would write `undefined` into its address as that word.
  const entries = Object.entries(optionsObject(options)).filter(([, value]) => value != null);
  const given: Partial<LoadOptions> = Object.fromEntries(entries);
  const { key, libraries = [] } = given;
  if (typeof key !== 'string' || !key.trim()) {
    refuse(`key is ${show(key)}. Pass { key } with a Maps JavaScript API key from the Google Cloud console.`);
  }
  if (!Array.isArray(libraries)) refuse(`libraries is ${show(libraries)}, but must be a list of names.`);
  if (typeof document === 'undefined')
    refuse("Google Maps loads only in a browser. On a server, use fence() from 'ringfence'.");

  const loader = await importLoader();
  if (!hasOptions) loader.setOptions({ ...given, key: key.trim() });
  hasOptions = true;
  const names = ['core', 'maps', 'marker', ...libraries] as 'core'[];
  await Promise.all(names.map(loader.importLibrary)).catch((error) =>
    refuse(
      `the API did not load (${error?.message ?? error}). Check the network and the library names, and that no ` +
        'content blocker or Content-Security-Policy stops maps.googleapis.com. Then call it again.',
      error,
    ),
  );
  install(google.maps);
  return google.maps;
}
