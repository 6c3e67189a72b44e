import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));
export const manifest = readJson('package.json');

/** The source of each entry point, by its name in dist/. Each has a line in the `exports` of package.json. */
export const entries = {
  index: 'packages/core/src/index.ts',
  leaflet: 'packages/leaflet/src/index.ts',
  'leaflet/functions': 'packages/leaflet/src/functions.ts',
  gmaps: 'packages/gmaps/src/index.ts',
  maplibre: 'packages/maplibre/src/index.ts',
  repair: 'packages/core/src/repair.ts',
  reshape: 'packages/core/src/reshape.ts',
  formats: 'packages/core/src/formats.ts',
};

export const importName = (entry) => (entry === 'index' ? manifest.name : `${manifest.name}/${entry}`);
