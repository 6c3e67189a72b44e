import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { describeMatrix, wide } from '../tiers';
import type { Native, Place } from '../contract/driver';
import { at, offsetIn, square } from '../contract/places';
import { openPage } from './harness';

declare const scene: Native;
type Pixel = [x: number, y: number];

const LEAFLET_2 = `import * as L from '/node_modules/leaflet2/dist/leaflet.js'; export default L;`;

async function open(query: string, hasTouch = false): Promise<Page> {
  const page = await openPage('about:blank', { hasTouch });
  if (query.includes('leaflet=2')) {
    await page.route(/\/deps\/leaflet\.js/, (route) =>
      route.fulfill({ contentType: 'text/javascript', body: LEAFLET_2 }),
    );
  }
  await page.goto(`/test/browser/pages/markers.html?${query}`);
  await page.waitForFunction(() => 'scene' in window);
  return page;
}

const painted = (page: Page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
const placeOf = (page: Page): Promise<Place> => page.evaluate(() => scene.place());
const pixel = (place: Place): Pixel => offsetIn({ center: at(0, 0), zoom: 4 }, place);

/** Takes the marker by its head, and leads its tip through pixels counted from the map's centre. */
async function drag(page: Page, byTouch: boolean, from: Pixel, ...stops: Pixel[]): Promise<void> {
  const head = ([x, y]: Pixel) => ({ x: 400 + x, y: 280 + y });
  const session = await page.context().newCDPSession(page);
  const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...points: Pixel[]) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(head) });
  const point = (to: Pixel) => page.mouse.move(head(to).x, head(to).y);
  await painted(page);
  await (byTouch ? touch('touchStart', from) : point(from).then(() => page.mouse.down()));
  for (const stop of stops) {
    await (byTouch ? touch('touchMove', stop) : point(stop));
    await painted(page);
  }
  await (byTouch ? touch('touchEnd') : page.mouse.up());
}

function expectNear(actual: Place, expected: Place): void {
  // A pixel is 0.09°.
  expect(Math.hypot(actual.lat - expected.lat, actual.lng - expected.lng), JSON.stringify(actual)).toBeLessThan(0.2);
}

const byEachInput = (...maps: string[]) => maps.flatMap((map) => ['mouse', 'touch'].map((input) => [map, input]));
const setups = [
  ...byEachInput('leaflet=1', 'likely', 'likely&advanced'),
  ...byEachInput('leaflet=2', 'opposite', 'opposite&advanced').map(wide),
];

describeMatrix(setups)('%s by %s', (query, input) => {
  const byTouch = input === 'touch';
  const lead = (page: Page, from: Place, ...stops: Place[]) => drag(page, byTouch, pixel(from), ...stops.map(pixel));

  test('a dragged marker slides along the border, keeps out of a hole and reports its fences', async () => {
    const page = await open(query, byTouch);
    await page.evaluate(
      ({ rings, east }) => {
        const yard = scene.polygon(rings);
        const watch = scene.marker.watchFences([yard, scene.polygon([east])]);
        Object.assign(scene, { log: [], holds: [], handles: [watch, scene.marker.keepInside(yard)] });
        for (const type of ['enter', 'exit']) watch.on(type, ({ index }: Native) => scene.log.push(`${type} ${index}`));
        scene.onDrag((place: Place) => scene.holds.push(yard.containsLatLng(place)));
      },
      { rings: [square(-10, -10, 20), square(-3, -8, 6).reverse()], east: square(-6, 8, 12) },
    );
    await lead(page, at(0, 0), at(0, 5), at(0, 15), at(4, 15));
    expectNear(await placeOf(page), at(4, 10));
    // This drag takes hold only if the marker is painted where it says it is.
    await lead(page, at(4, 10), at(0, 0), at(0, -3.5));
    expectNear(await placeOf(page), at(0, -2));
    expect(await page.evaluate(() => [scene.log, [...new Set(scene.holds)]])).toEqual([
      ['enter 0', 'enter 1', 'exit 1'],
      [true],
    ]);
    await page.evaluate(() => scene.handles.forEach((handle: Native) => handle.remove()));
    expect(await page.evaluate(() => scene.leftovers())).toBe(0);
    await lead(page, at(0, -2), at(0, -10), at(0, -20));
    expectNear(await placeOf(page), at(0, -20));
  });

  test('a slider keeps to its arm of a hairpin until it is led round the bend', async () => {
    const page = await open(query, byTouch);
    await page.evaluate(
      (path) => {
        scene.slider = scene.marker.keepOnPath(scene.line(path));
        scene.slider.on('change', ({ fraction }: Native) => (scene.told = fraction));
      },
      [at(0, 0), at(0, 20), at(1, 20), at(1, 0)],
    );
    await lead(page, at(0, 0), at(1, 4), at(1.5, 15));
    expectNear(await placeOf(page), at(0, 15));
    await lead(page, at(0, 15), at(1, 22), at(1, 15), at(0, 10));
    expectNear(await placeOf(page), at(1, 10));
    const [told, fraction] = await page.evaluate(() => [scene.told, scene.slider.getFraction()]);
    expect(told).toBe(fraction);
    expect(fraction).toBeCloseTo(31 / 41, 2);
  });
});

describeMatrix(['leaflet=1', wide('leaflet=2')])('%s on a flat map', (query) => {
  test.each(['Rectangle', 'LatLngBounds'])('a marker stays on an image within a %s', async (type) => {
    const page = await open(`${query}&flat`);
    await page.evaluate((type) => {
      const corners = [-100, 200].map((side) => [side, side]);
      scene.marker.keepInside(new scene.L[type](corners));
    }, type);
    await drag(page, false, [0, 0], [50, -50], [300, -150]);
    expect(await placeOf(page)).toMatchObject({ lat: expect.closeTo(150, 9), lng: 200 });
    await drag(page, false, [200, -150], [250, -200], [300, -260]);
    expect(await placeOf(page)).toMatchObject(at(200, 200));
  });

  test('flat and Mercator maps are known to be upright, and a turned one is not', async () => {
    const page = await open(query);
    const upright = await page.evaluate(`import('/packages/leaflet/src/shapes/painting.ts').then(({ isUpright }) => [
      scene.L.SimpleCRS,
      scene.L.MercatorCRS,
      { project: ({ lat, lng }) => ({ x: lng + lat, y: lng - lat }) },
    ].map(isUpright))`);
    expect(upright).toEqual([true, true, false]);
  });
});
