import { describe, expect, test } from 'vitest';
import { clickAt, openExample, rowsOf, showPlace, statusOf, toneOf } from './example-page.js';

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
  await expect.poll(() => statusOf(page)).toContain(name);
}

describe('a GeoJSON file', () => {
  test('is read as UTF-8 or UTF-16, in either byte order, with or without a mark', async () => {
    const page = await openExample();
    const encodings = {
      utf8: (text) => Buffer.from(text),
      utf16le: (text) => Buffer.from(text, 'utf16le'),
      utf16be: (text) => Buffer.from(text, 'utf16le').swap16(),
    };
    const names = [];
    for (const [encoding, encode] of Object.entries(encodings)) {
      for (const mark of ['', '\ufeff']) {
        const name = `Zürich 🏔 ${names.length}`;
        const text = JSON.stringify(polygon(name, ZURICH), null, 2).replaceAll('\n', '\r\n');
        await drop(page, `${encoding}-${mark.length}.geojson`, encode(mark + text));
        names.push(name);
      }
    }
    await clickAt(page, [47.3, 8.5]);
    await expect.poll(() => rowsOf(page, '#markers')).toEqual([['Switzerland', ...names]]);
  });

  test('can be chosen instead of dropped, and says what it skipped', async () => {
    const page = await openExample();
    const point = { type: 'Feature', properties: null, geometry: { type: 'Point', coordinates: [8, 47] } };
    const buffer = utf8({ type: 'FeatureCollection', features: [point, polygon(null, ZURICH)] });

    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.getByText('choose one').click()]);
    await chooser.setFiles({ name: 'zones.json', mimeType: 'application/json', buffer });

    await expect.poll(() => statusOf(page)).toBe('Added 1 fence from zones.json. Skipped 1 feature with no area.');
    expect(await rowsOf(page, '#fences')).toEqual([['Atlantic ring'], ['zones 2']]);
  });

  test('that cannot be read gets the reason, and adds nothing', async () => {
    const page = await openExample();
    const metres = polygon('Depot', box(950000, 6000000, 960000, 6010000));
    const files = [
      ['empty.json', Buffer.from(''), /is empty/],
      ['cut.json', utf8(polygon('a', ZURICH)).subarray(0, 60), /not valid JSON/],
      ['latin1.json', Buffer.from(JSON.stringify(polygon('Zürich', ZURICH)), 'latin1'), /save it again as UTF-8/],
      ['zones.kml', Buffer.from('<?xml version="1.0"?><kml/>'), /XML/],
      ['zones.zip', Buffer.from('PK\x03\x04'), /ZIP/],
      ['settings.json', utf8({ theme: 'dark' }), /not GeoJSON/],
      ['null.json', utf8(null), /not GeoJSON/],
      ['atlas.json', utf8({ type: 'Topology', objects: {} }), /TopoJSON/],
      ['point.json', utf8({ type: 'Point', coordinates: [8, 47] }), /no polygons/],
      ['hollow.json', utf8({ type: 'Polygon', coordinates: [[]] }), /no polygons/],
      ['speck.json', utf8(polygon('a', box(8, 47, 8, 47))), /no polygons/],
      [
        'case.json',
        utf8({
          type: 'FeatureCollection',
          features: [polygon('a', ZURICH), { ...polygon('b', ZURICH), type: 'feature' }],
        }),
        /“b”.*"feature"/,
      ],
      [
        'objects.json',
        utf8(
          polygon(
            'a',
            ZURICH.map(([lng, lat]) => ({ lng, lat })),
          ),
        ),
        /\[longitude, latitude\]/,
      ],
      [
        'plan.json',
        utf8({ ...polygon('a', box(0, 0, 800, 600)), ringfence: { version: 1, edges: 'planar' } }),
        /not on the earth/,
      ],
      ['metres.json', utf8({ type: 'FeatureCollection', features: [polygon('a', ZURICH), metres] }), /Depot.*metres/],
    ];
    for (const [name, bytes, reason] of files) {
      await drop(page, name, bytes);
      expect((await statusOf(page)).replace(name, '')).toMatch(reason);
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
