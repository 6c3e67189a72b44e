// Tests the script-tag files of the build, which `npm test` makes first.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/project.js';
import { openPage } from './harness.js';

const SQUARE = '[[0, 0], [2, 0], [2, 2], [0, 2]]';

async function pageWith(...scripts: string[]) {
  const page = await openPage('/test/browser/pages/script-tag.html');
  for (const script of scripts) await page.addScriptTag({ path: join(root, script) });
  return page;
}

test('the Leaflet script registers its methods on L, and puts the core and the adapter on Ringfence', async () => {
  const page = await pageWith('node_modules/leaflet/dist/leaflet.js', 'dist/ringfence-leaflet.min.js');
  expect(await page.evaluate(`L.polygon(${SQUARE}).containsLatLng([1, 1])`)).toBe(true);
  expect(await page.evaluate(`Ringfence.containsLatLng(L.polygon(${SQUARE}), [3, 1])`)).toBe(false);
  expect(await page.evaluate(`Ringfence.fence(${SQUARE}).locate([2, 1])`)).toBe('boundary');
});

test('the Google script holds the core and needs no map to load', async () => {
  const page = await pageWith('dist/ringfence-gmaps.min.js');
  expect(await page.evaluate(`Ringfence.fence(${SQUARE}).locate([1, 1])`)).toBe('inside');
});
