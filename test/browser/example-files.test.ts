import { describe, expect, test } from 'vitest';
import { clickAt, openExample, rowsOf, showPlace, statusOf, toneOf, withMap } from './example-page.js';

const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];
const polygon = (name, ...coordinates) => ({
  type: 'Feature',
  properties: { name },
  geometry: { type: 'Polygon', coordinates },
});
const utf8 = (json) => Buffer.from(JSON.stringify(json));
const ZURICH = box(8, 47, 9, 47.5);

async function drop(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...bytes]],
  );
  await page.dispatchEvent('#map', 'dragover', { dataTransfer });
  await page.dispatchEvent('#map', 'drop', { dataTransfer });
  await page
    .getByRole('status')
    .filter({ hasText: `${name}.` })
    .waitFor();
}

const cardOf = (page) => page.getByRole('region', { name: 'Files' });

describe('a file', () => {
  test('is read by a worker, which loads only then, in the encoding that it has', async () => {
    const page = await openExample();
    const loaded = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    expect(loaded.filter((url) => /formats|worker/.test(url))).toEqual([]);

    const text = JSON.stringify(polygon('Zürich', ZURICH));
    await Promise.all([page.waitForEvent('worker'), drop(page, 'wide.geojson', Buffer.from(text, 'utf16le'))]);
    await drop(page, 'latin1.geojson', Buffer.from(text, 'latin1'));
    await clickAt(page, [47.3, 8.5]);
    await expect.poll(() => rowsOf(page, '#markers')).toEqual([['Switzerland', 'Zürich', 'Zürich']]);
  });

  test('in metres asks for its projection, in view on a phone', async () => {
    const page = await openExample({ viewport: { width: 390, height: 700 } });
    const buffer = utf8(polygon('Depot', box(460000, 5240000, 470000, 5250000)));
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.getByText('choose one').click()]);
    await chooser.setFiles({ name: 'metres.json', mimeType: 'application/json', buffer });

    const field = page.getByLabel('Projection');
    await field.waitFor();
    const { y, height } = (await cardOf(page).boundingBox())!;
    expect([y >= 0, y + height <= 700]).toEqual([true, true]);
    // In UTM zone 32, Zürich lies at 465 km east and 5,247 km north.
    await field.fill('32632');
    await field.press('Enter');
    await page.getByText('Added 1 fence from metres.json.').waitFor();
    await clickAt(page, [47.37, 8.54]);
    await expect.poll(() => rowsOf(page, '#markers')).toEqual([['Switzerland', 'Depot']]);
  });

  test('can be chosen instead of dropped, and says what it skipped', async () => {
    const page = await openExample();
    const point = { type: 'Feature', properties: null, geometry: { type: 'Point', coordinates: [8, 47] } };
    const buffer = utf8({ type: 'FeatureCollection', features: [point, polygon(null, ZURICH)] });

    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.getByText('choose one').click()]);
    await chooser.setFiles({ name: 'zones.json', mimeType: 'application/json', buffer });

    await expect.poll(() => statusOf(page)).toBe('Added 1 fence from zones.json.');
    expect(await cardOf(page).getByRole('listitem').allTextContents()).toEqual([expect.stringMatching(/point/i)]);
    expect(await rowsOf(page, '#fences')).toEqual([['Atlantic ring'], ['zones']]);
  });

  test('that cannot be read gets the reason, and adds nothing', async () => {
    const page = await openExample();
    const files = [
      ['empty.json', Buffer.from(''), /is empty/],
      ['cut.json', utf8(polygon('a', ZURICH)).subarray(0, 60), /JSON/],
      ['speck.json', utf8({ type: 'Polygon', coordinates: [[]] }), /no (zone|area|polygon)/i],
      [
        'plan.json',
        utf8({ ...polygon('a', box(0, 0, 800, 600)), ringfence: { version: 1, edges: 'planar' } }),
        /not on the earth/,
      ],
    ];
    for (const [name, bytes, reason] of files) {
      await drop(page, name, bytes);
      expect(await cardOf(page).locator('p').textContent()).toMatch(reason);
      expect(await toneOf(page)).toBe('error');
    }
    expect(await rowsOf(page, '#fences')).toEqual([['Atlantic ring']]);
  });

  test('has its names shown as text', async () => {
    const page = await openExample();
    const name = '<em>Bed</em> &amp; Breakfast';
    await drop(page, '<em>inns.json', utf8(polygon(name, ZURICH)));
    await clickAt(page, [47.3, 8.5]);

    await expect.poll(() => rowsOf(page, '#markers')).toEqual([['Switzerland', name]]);
    expect(await page.locator('.leaflet-tooltip').textContent()).toBe(`Switzerland · ${name}`);
    expect(await page.locator('em').count()).toBe(0);
  });

  test('crosses 180° the short way, hole included, unless it is a box around the world', async () => {
    const page = await openExample();
    await drop(page, 'pacific.json', utf8(polygon('Pacific', box(170, 30, -160, 45), box(-175, 35, -170, 40))));
    expect(await withMap(page, 'map.getBounds().getEast() - map.getBounds().getWest()')).toBeLessThan(90);
    expect(Math.abs(await withMap(page, 'map.getCenter().wrap().lng'))).toBeGreaterThan(170);
    await drop(page, 'belt.json', utf8(polygon('Belt', box(-180, 42, 180, 44))));

    await showPlace(page, [38, 185], 4);
    for (const place of [
      [32, 178],
      [37.5, 187.5],
      [43, 195],
      [32, 165],
    ])
      await clickAt(page, place);
    await expect
      .poll(() => rowsOf(page, '#markers'))
      .toEqual([['No country', 'Pacific'], ['No country'], ['No country', 'Pacific', 'Belt'], ['No country']]);
  });

  test('keeps the edges that it was stored with', async () => {
    const page = await openExample();
    // At 30° east the long edge is at 30° north in degrees, at 35.3° in Mercator and at 45° on the globe.
    // prettier-ignore
    const triangle = [[0, 0], [60, 0], [60, 60], [0, 0]];
    const features = ['lnglat', 'mercator', 'geodesic'].map((edges) => ({
      ...polygon(edges, triangle),
      ringfence: { version: 1, edges },
    }));
    await drop(page, 'stored.json', utf8({ type: 'FeatureCollection', features }));

    await showPlace(page, [38, 30], 4);
    for (const lat of [48, 41, 33, 27]) await clickAt(page, [lat, 30]);
    await expect
      .poll(async () => (await rowsOf(page, '#markers')).map((row) => row.slice(1)))
      .toEqual([[], ['geodesic'], ['mercator', 'geodesic'], ['lnglat', 'mercator', 'geodesic']]);
  });
});
