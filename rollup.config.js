import { join } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { dts } from 'rollup-plugin-dts';
import { arrowFunctions } from './scripts/arrow-functions.js';
import { inlineNumbers } from './scripts/inline-numbers.js';
import { clean, licences, minified, scriptEntry, typescript } from './scripts/rollup-plugins.js';
import { entries, manifest, root } from './scripts/project.js';

const ADAPTERS = ['leaflet', 'gmaps'];

// Whatever is not a dependency or a peer is bundled: Node 20 cannot `require` a package that is only ESM.
const provided = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
const external = (id) => provided.some((name) => name === id || name === `@types/${id}`);

const compile = () => [nodeResolve({ extensions: ['.ts', '.js'], ignoreSideEffectsForRoot: true }), typescript()];

// No module does anything by being imported, so the names that adapter.ts passes on cost an adapter nothing unless it
// uses them. robust-predicates does not say so itself, and would leave the scratch arrays of three unused predicates.
const treeshake = { moduleSideEffects: (id, isExternal) => isExternal || id === join(root, entries.leaflet) };

const output = (format, extension) => ({
  dir: 'dist',
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `chunks/[name]-[hash].${extension}`,
  generatedCode: 'es2015',
  hoistTransitiveImports: false,
  minifyInternalExports: false,
});

function onwarn(warning, warn) {
  if (['UNRESOLVED_IMPORT', 'MISSING_EXPORT', 'MISSING_GLOBAL_NAME'].includes(warning.code)) throw warning;
  warn(warning);
}

// Google's types are global, and a project that lists its `types` would not load them.
const googleTypes = ({ name }) => (name === 'gmaps' ? '/// <reference types="google.maps" />' : '');

const declarationOf = (source) => source.replace(/^packages(.*)\.ts$/, 'build/types$1.d.ts');

export default [
  {
    input: entries,
    external,
    plugins: [clean('dist'), compile(), inlineNumbers(), arrowFunctions(), licences()],
    output: [output('es', 'js'), output('cjs', 'cjs')],
  },
  {
    input: Object.fromEntries(Object.entries(entries).map(([name, source]) => [name, declarationOf(source)])),
    external,
    // That hook reroutes a shared type through any entry that exports it, which ties one adapter's types to the other's.
    plugins: [{ ...dts(), generateBundle: undefined }],
    output: ['d.ts', 'd.cts'].map((extension) => ({ ...output('es', extension), banner: googleTypes })),
  },
  ...ADAPTERS.map((adapter) => ({
    input: 'script',
    external: ['leaflet'],
    plugins: [scriptEntry(entries.index, entries[adapter]), compile(), minified()],
    output: {
      file: `dist/ringfence-${adapter}.min.js`,
      format: 'iife',
      name: 'Ringfence',
      globals: { leaflet: 'L' },
      inlineDynamicImports: true,
    },
  })),
].map((build) => ({ ...build, treeshake, onwarn }));
