// Bundles dist/ as an application would, with Vite, and fails if the result has grown past its budget.
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { root } from './project.js';

// In kB of 1,000 bytes, minified and gzipped, without the map's SDK.
const BUDGETS = [
  [`{ contains } from 'ringfence'`, 11.3],
  [`{ fence } from 'ringfence'`, 21.2],
  [`{ containsLatLng } from 'ringfence/leaflet/functions'`, 27.4],
  [`{ fitMarkers } from 'ringfence/leaflet/functions'`, 20.5],
  [`{ containsLatLng } from 'ringfence/gmaps'`, 26.6],
  [`'ringfence/leaflet'`, 72.2],
  [`{ containsLatLng } from 'ringfence/maplibre'`, 25.6],
  [`* from 'ringfence/maplibre'`, 110],
  [`* from 'ringfence/reshape'`, 73],
  [`* from 'ringfence/formats'`, 155],
];

/** Vite finds `ringfence` through the `exports` of package.json, as this file is inside the package. */
const APPLICATION = `${root}application.js`;

async function kilobytesOf(code) {
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'application',
        enforce: 'pre',
        resolveId: (id) => (id === APPLICATION ? id : null),
        load: (id) => (id === APPLICATION ? code : null),
      },
    ],
    build: {
      write: false,
      rolldownOptions: { input: APPLICATION, external: ['leaflet'], preserveEntrySignatures: 'strict' },
    },
  });
  // Every chunk counts, so loading code later would not hide it.
  return output.reduce((bytes, chunk) => bytes + gzipSync(chunk.code, { level: 9 }).length, 0) / 1000;
}

for (const [what, budget] of BUDGETS) {
  // A name that was only imported would be dropped as unused.
  const size = await kilobytesOf(`${what.startsWith("'") ? 'import' : 'export'} ${what};`);
  const verdict = size > budget ? ', OVER BUDGET' : '';
  console.log(`import ${what.padEnd(54)}${size.toFixed(2).padStart(6)} kB   budget ${budget} kB${verdict}`);
  if (size > budget) process.exitCode = 1;
}
