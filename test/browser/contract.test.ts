import { expect, test } from 'vitest';
import { describeMatrix, wide } from '../tiers';
import type { Driver } from '../contract/driver';
import { checksFor, type Result } from '../contract/index';
import { openPage } from './harness';

type Variant = [name: string, sdk: Driver['sdk'], page: string];

const google = (facts: 'likely' | 'opposite', marker: string): Variant => [
  `the Google double, ${facts} facts, ${facts === 'likely' ? 'raster' : 'vector'}, ${marker}`,
  'google',
  `contract-google.html?marker=${marker}&${facts}`,
];

const maplibre = (view: string): Variant => [`MapLibre, ${view}`, 'maplibre', `contract-maplibre.html?view=${view}`];

const variants = [
  ['Leaflet 1.9', 'leaflet', 'contract-leaflet.html?version=1.9'] as Variant,
  ['Leaflet 2', 'leaflet', 'contract-leaflet.html?version=2'] as Variant,
  google('likely', 'AdvancedMarkerElement'),
  wide(google('likely', 'Marker')),
  wide(google('opposite', 'AdvancedMarkerElement')),
  wide(google('opposite', 'Marker')),
  maplibre('flat'),
  wide(maplibre('turned')),
  wide(maplibre('globe')),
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

describeMatrix(variants)('%s', (_, sdk, path) => {
  // The first test to run has the page make every check.
  let results: Promise<Result[]> | undefined;

  for (const [index, { topic, title }] of checksFor(sdk).entries()) {
    test(`${topic}: ${title}`, { timeout: 180_000 }, async () => {
      // The adapter assumes that Google takes the short way round, so the check must catch a map that does not.
      const mustFail = path.includes('opposite') && title.endsWith('the way its map paints it');
      const outcome = mustFail
        ? { status: 'failed', reason: expect.stringContaining('with the long way painted') }
        : { status: 'passed' };
      expect((await (results ??= run(path)))[index]).toEqual({ topic, title, ...outcome });
    });
  }
});
