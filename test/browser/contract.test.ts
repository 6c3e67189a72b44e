import { describe, expect, test } from 'vitest';
import type { Driver } from '../contract/driver';
import { checksFor, type Result } from '../contract/index';
import { openPage } from './harness';

const variants: [name: string, sdk: Driver['sdk'], page: string][] = [
  ['Leaflet 1.9', 'leaflet', 'contract-leaflet.html?version=1.9'],
  ['Leaflet 2', 'leaflet', 'contract-leaflet.html?version=2'],
  ...['Marker', 'AdvancedMarkerElement'].flatMap((kind): typeof variants => [
    [`the Google double, likely facts, raster, ${kind}`, 'google', `contract-google.html?marker=${kind}`],
    [`the Google double, opposite facts, vector, ${kind}`, 'google', `contract-google.html?marker=${kind}&opposite`],
  ]),
];

// The server bundles Leaflet 1.9 as a module with a default export. This takes its place, for the adapter too.
const LEAFLET_2 = `import * as L from '/node_modules/leaflet2/dist/leaflet.js'; export default L;`;

async function run(path: string): Promise<Result[]> {
  const page = await openPage('about:blank');
  if (path.endsWith('version=2')) {
    await page.route(/\/deps\/leaflet\.js/, (route) =>
      route.fulfill({ contentType: 'text/javascript', body: LEAFLET_2 }),
    );
  }
  await page.goto(`/test/browser/pages/${path}`);
  return page.evaluate('runContract()');
}

describe.each(variants)('%s', (_, sdk, path) => {
  // The first test to run has the page make every check.
  let results: Promise<Result[]> | undefined;

  for (const [index, { topic, title }] of checksFor(sdk).entries()) {
    test(`${topic}: ${title}`, { timeout: 180_000 }, async () => {
      expect((await (results ??= run(path)))[index]).toEqual({ topic, title, status: 'passed' });
    });
  }
});
