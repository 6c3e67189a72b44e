import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { checksFor } from '../contract/index';
import { offsetIn } from '../contract/places';
import { LIKELY, OPPOSITE, type Facts } from '../google-double/facts';
import { WIDE } from '../tiers';
import { rowsOf, statusOf } from './example-page';
import { openPage } from './harness';

const KEY = 'not-a-real-key';
const START = { center: { lat: 48.86, lng: 2.35 }, zoom: 12 };

// These are text because Vitest would rewrite `import()` in a function.
const double = (facts = {}) => `async (name) => {
  const { createGoogleMaps } = await import('/test/google-double/index.ts');
  if (!google.maps.Map) Object.assign(google.maps, createGoogleMaps(${JSON.stringify(facts)}));
  return google.maps.importLibrary(name);
}`;
const inExample = (page: Page, expression: string) =>
  page.evaluate<any>(`import('/examples/google.ts').then(({ map, zone }) => ${expression})`);

/** Google's loader fetches nothing when `importLibrary` is there already. */
async function open(importLibrary: string, { isVector = false, hasFakeClock = false } = {}) {
  const page = await openPage('about:blank', { viewport: { width: 1280, height: 860 } });
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.addInitScript(`window.google = { maps: { importLibrary: ${importLibrary} } }`);
  if (hasFakeClock) await page.clock.install();
  await page.goto('/examples/google.html');
  const beforeKey = [...requests];
  await page.getByLabel('Vector map').setChecked(isVector);
  await page.getByLabel('API key').fill(KEY);
  await page.keyboard.press('Enter');
  return { page, requests, beforeKey };
}

async function pixelOf(page: Page, lat: number, lng: number): Promise<[number, number]> {
  const box = (await page.locator('#map').boundingBox())!;
  const [x, y] = offsetIn(START, { lat, lng });
  return [box.x + box.width / 2 + x, box.y + box.height / 2 + y];
}

async function selfCheck(page: Page) {
  await page.click('#run');
  await page.locator('#summary', { hasText: /passed|could not/ }).waitFor({ timeout: 150_000 });
  return page.locator('#results li.failed').allTextContents();
}

/** The facts as the report gives them. */
async function factsIn(page: Page): Promise<Facts> {
  const lines = (await page.getByLabel('For a bug report').inputValue()).matchAll(/^- (\w+): (true|false|\d+) /gm);
  return Object.fromEntries([...lines].map(([, name, value]) => [name, JSON.parse(value)])) as Facts;
}

test('markers are judged, a crossing edit is put back, and the key stays in the page', async () => {
  const { page, requests, beforeKey } = await open(double());
  await page.getByText('Click the map to drop a marker').waitFor();
  await page.mouse.click(...(await pixelOf(page, 48.86, 2.35)));
  await page.mouse.click(...(await pixelOf(page, 48.85, 2.43)));
  await expect.poll(() => rowsOf(page, '#markers')).toEqual([['Marker 1', 'In the zone'], ['Marker 2']]);

  async function dragCorner(from: [number, number], to: [number, number]) {
    await page.mouse.move(...(await pixelOf(page, ...from)));
    await page.mouse.down();
    await page.mouse.move(...(await pixelOf(page, ...to)), { steps: 4 });
    await page.mouse.up();
  }
  await dragCorner([48.83, 2.29], [48.89, 2.42]);
  await expect.poll(() => statusOf(page)).toMatch(/put back/);
  expect(await inExample(page, 'zone.getPath().getAt(0).toJSON()')).toEqual({ lat: 48.83, lng: 2.29 });
  await dragCorner([48.825, 2.38], [48.835, 2.47]);
  await expect.poll(() => statusOf(page)).toBe('The zone holds 2 of 2 markers.');

  await page.click('#fit');
  await expect.poll(() => inExample(page, 'map.getZoom()')).toBe(13);

  const { origin } = new URL(page.url());
  expect(requests.filter((url) => !url.startsWith(origin) || url.includes(KEY))).toEqual([]);
  expect(beforeKey.filter((url) => url.includes('google-double'))).toEqual([]);
  expect(await page.evaluate(() => [localStorage.length, sessionStorage.length, document.cookie])).toEqual([0, 0, '']);
});

test('the self-check lists every check, and gives the map back', { ...WIDE, timeout: 180_000 }, async () => {
  const { page } = await open(double(), { isVector: true });
  expect(await selfCheck(page)).toEqual([]);
  const total = 2 * checksFor('google').length + 5;
  expect(await page.locator('#results li.passed').count()).toBe(total);
  expect(await page.textContent('#summary')).toContain(`${total} passed, 0 failed, 0 skipped`);
  expect(await factsIn(page)).toEqual(LIKELY);
  expect(await page.inputValue('#report-text')).not.toMatch(new RegExp(`DIFFERS|${KEY}`));
  expect(await inExample(page, '({ center: map.getCenter().toJSON(), zoom: map.getZoom() })')).toEqual(START);
  await page.mouse.click(...(await pixelOf(page, 48.86, 2.35)));
  await expect.poll(() => statusOf(page)).toBe('The zone holds 1 of 1 marker.');
});

test('the self-check shows where Google answers otherwise', { ...WIDE, timeout: 180_000 }, async () => {
  const { page } = await open(double(OPPOSITE), { isVector: true });
  const failures = (await selfCheck(page)).join('\n');
  expect(failures.match(/with the long way painted/g)).toHaveLength(2);
  expect(failures.match(/\d+ differ\. Google says (true|false) for/g)).toHaveLength(4);
  expect(await page.locator('#results').getByText('another radius').isVisible()).toBe(true);
  expect(await factsIn(page)).toEqual(OPPOSITE);

  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.getByRole('button', { name: 'Copy report' }).click();
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  const report = await page.evaluate(() => navigator.clipboard.readText());
  expect(report).toContain('- earthRadius: 6371000 (DIFFERS: 6378137 was assumed)');
  expect(report.match(/^- failed: /gm)).toHaveLength(7);
});

test('on a raster map that ignores a scripted mouse, what cannot be measured is unknown', async () => {
  const { page } = await open(double());
  await page.getByText('Click the map to drop a marker').waitFor();
  await page.evaluate(() => {
    for (const type of ['pointerdown', 'pointerup', 'mousemove', 'click']) {
      addEventListener(type, (event) => event.stopPropagation(), true);
    }
  });
  const measure = `import('/test/contract/google-facts.ts').then(({ measureFacts }) => measureFacts(map))`;
  const findings: { name: string; found?: unknown }[] = await inExample(page, measure);
  expect(findings.filter(({ found }) => found === undefined).map(({ name }) => name)).toEqual([
    'handlesFireOnRelease',
    'dragFiresPerVertex',
    'midDragPositionHolds',
    'holesNeedOppositeWinding',
    'edgesTakeShortWay',
    'fullscreenTakesFirstChild',
    'clickPrecedesDomClick',
    'markersFireGmpDrag',
    'fieldOfView',
  ]);
});

test('the page says that it is loading, and gives up when Google does not answer', async () => {
  const { page } = await open('() => new Promise(() => {})', { hasFakeClock: true });
  await page.getByText('Loading Google Maps…').waitFor();
  await page.clock.fastForward(20_000);
  await page.getByRole('alert').getByText('did not answer in 20 seconds').waitFor();
  expect(await page.textContent('#loading')).toBe('');
  expect(await page.getByRole('button', { name: 'Try again' }).isVisible()).toBe(true);
});

test('a failed load is explained to a visitor', async () => {
  const { page } = await open(`() => Promise.reject(new Error('offline'))`);
  await page.getByRole('alert').getByText('Google Maps could not be loaded').waitFor();
  expect(await page.textContent('#failure')).not.toContain('loadGoogleMaps');
  expect(await page.isDisabled('#run')).toBe(true);
  await page.getByRole('button', { name: 'Try again' }).click();
  await page.getByRole('button', { name: 'Load map' }).waitFor();
  expect(await page.isEditable('#key')).toBe(true);
});

test('a key that Google refuses after loading is explained', async () => {
  const { page } = await open(double());
  await page.getByText('Click the map to drop a marker').waitFor();
  await page.evaluate('gm_authFailure()');
  await page.getByRole('alert').getByText('Google refused this key').waitFor();
  expect(await page.isDisabled('#run')).toBe(true);
});
