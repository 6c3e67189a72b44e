import { join } from 'node:path';
import { entries, importName, root } from './scripts/project.js';

// Examples and tests import the package by its public names, and get the source.
export default {
  // The worker that reads files loads each format's library on demand.
  worker: { format: 'es' },
  resolve: {
    alias: Object.entries(entries).map(([entry, source]) => ({
      find: new RegExp(`^${importName(entry)}$`),
      replacement: join(root, source),
    })),
  },
};
