// Bundles dist/ as an application would, with Vite, and fails if the result has grown past its limit.
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { root } from './project.js';

// In kB of 1,000 bytes, minified and gzipped. A `ceiling` stands in for a budget that is missed, so that the size
// cannot grow unnoticed. Keep it at most 3% above the size, and delete it once the budget is met.
const USES = [
  { name: 'import { fence }', code: `export { fence } from 'ringfence';`, budget: 12, ceiling: 17.9 },
  { name: `import 'ringfence/leaflet'`, code: `import 'ringfence/leaflet';`, budget: 32, ceiling: 58.5 },
  { name: 'all of ringfence/leaflet', code: `export * from 'ringfence/leaflet';`, budget: 50, ceiling: 89.0 },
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

for (const { name, code, budget, ceiling } of USES) {
  const size = await kilobytesOf(code);
  const notes = [`budget ${budget} kB`];
  if (size > budget) notes.push('MISSED');
  if (ceiling) notes.push(`ceiling ${ceiling} kB`);
  if (size > (ceiling ?? budget)) {
    notes.push('OVER ITS LIMIT');
    process.exitCode = 1;
  }
  console.log(`${name.padEnd(28)}${size.toFixed(2).padStart(6)} kB   ${notes.join(', ')}`);
}
