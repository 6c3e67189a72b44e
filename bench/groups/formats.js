import { execFileSync } from 'node:child_process';
import { kml } from '@tmcw/togeojson';
import { DOMParser } from '@xmldom/xmldom';
import { wktToGeoJSON } from 'betterknown';
import { zipSync } from 'fflate';
import Papa from 'papaparse';
import { readZones } from 'ringfence/formats';
import { parseZip } from 'shpjs';
import { dbfOf, shpOf } from '../../packages/core/test/sample-files.js';
import { checkAgreement } from '../measure.js';
import { duration, figure, printTable, verdict } from '../report.js';

const SIDES = 100;
const ringOf = (zone) =>
  Array.from({ length: SIDES + 1 }, (_, i) =>
    [Math.sin, Math.cos].map(
      (wave) => Math.round(1e7 + 1e3 * zone + 1e4 * wave((2 * Math.PI * (i % SIDES)) / SIDES)) / 1e6,
    ),
  );
const each = (count, write) => Array.from({ length: count }, (_, i) => write(ringOf(i), `Zone ${i}`));
const feature = (ring, name) => ({
  type: 'Feature',
  properties: { name },
  geometry: { type: 'Polygon', coordinates: [ring] },
});
const placemark = (ring, name) =>
  `<Placemark><name>${name}</name><Polygon><outerBoundaryIs><LinearRing><coordinates>${ring.join(' ')}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>`;
const csvRow = (ring, name) => `${name},"POLYGON ((${ring.map((position) => position.join(' '))}))"`;

/** For each format: a file of so many zones, the bare libraries, and the features that they read. */
const FORMATS = {
  GeoJSON: [
    (count) => Buffer.from(JSON.stringify({ type: 'FeatureCollection', features: each(count, feature) })),
    'JSON.parse',
    (file) => JSON.parse(file).features,
  ],
  KML: [
    (count) => Buffer.from(`<kml>${each(count, placemark).join('\n')}</kml>`),
    'togeojson, xmldom',
    (file) => kml(new DOMParser().parseFromString(String(file), 'text/xml')).features,
  ],
  Shapefile: [
    (count) =>
      zipSync(
        { 'a.shp': shpOf(each(count, (ring) => [ring])), 'a.dbf': dbfOf(each(count, (_, name) => name)) },
        { level: 1 },
      ),
    'shpjs',
    async (file) => (await parseZip(file)).features,
  ],
  CSV: [
    (count) => Buffer.from(`name,wkt\n${each(count, csvRow).join('\n')}`),
    'papaparse, betterknown',
    (file) => Papa.parse(String(file), { header: true }).data.map(({ wkt }) => ({ geometry: wktToGeoJSON(wkt) })),
  ],
};
/** So many zones take over 50 MB, unpacked. */
const LARGE = { Shapefile: 31_000, CSV: 26_000 };

const read = async (file) => (await readZones(file)).zones.features;

/** `race` for asynchronous work. */
async function medianTimes(rounds, ...works) {
  const times = works.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, work] of works.entries()) {
      const start = performance.now();
      await work();
      times[i].push(performance.now() - start);
    }
  }
  return times.map((list) => list.sort((a, b) => a - b)[rounds >> 1]);
}

async function row([name, [write, libraries, peer]]) {
  const [small, large] = [write(200), write(2000)];
  const corners = (features) => features.map(({ geometry }) => String(geometry.coordinates[0][0]));
  checkAgreement(name, corners(await read(small)), corners(await peer(small)));
  const [smallMs, ours, theirs] = await medianTimes(
    7,
    () => read(small),
    () => read(large),
    () => peer(large),
  );
  return {
    Format: name,
    Beside: libraries,
    Ringfence: duration(ours),
    Peer: duration(theirs),
    Ratio: `${figure(theirs / ours)}x`,
    Target: verdict('two thirds', ours <= 1.5 * theirs),
    Growth: `${figure(ours / smallMs)}x`,
    'Growth target': verdict('at most 15x', ours <= 15 * smallMs),
  };
}

const [, script, largeFormat] = process.argv;
if (largeFormat) {
  const file = FORMATS[largeFormat][0](LARGE[largeFormat]);
  console.log((await medianTimes(1, () => read(file)))[0]);
} else {
  const rows = [];
  for (const format of Object.entries(FORMATS)) rows.push(await row(format));
  printTable('Reading 2,000 zones of 100 vertices, and the growth from 200', rows);
  printTable(
    'Opening 50 MB in a heap of 512 MB',
    Object.keys(LARGE).map((name) => ({
      Format: name,
      Ringfence: duration(Number(execFileSync(process.execPath, ['--max-old-space-size=512', script, name]))),
    })),
  );
}
