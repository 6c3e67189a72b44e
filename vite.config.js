import { fileURLToPath } from 'node:url';

const source = (path) => fileURLToPath(new URL(`packages/${path}`, import.meta.url));

// Examples and tests import the package by its public names, and get the source.
export default {
  resolve: {
    alias: [
      { find: /^ringfence$/, replacement: source('core/src/index.ts') },
      { find: /^ringfence\/(leaflet|gmaps)$/, replacement: source('$1/src/index.ts') },
    ],
  },
};
