import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { openBare } from './google-setup';

const API = 'https://maps.googleapis.com/**';

/** Answers the loader's request with the test double. Gives the requests made. */
async function serveApi(page: Page): Promise<URL[]> {
  const requests: URL[] = [];
  await page.route(API, (route) => {
    requests.push(new URL(route.request().url()));
    const body = 'const done = google.maps.__ib__; Object.assign(google.maps, createApi()); done();';
    return route.fulfill({ contentType: 'text/javascript', body });
  });
  return requests;
}

const load = (page: Page, options: unknown) =>
  page.evaluate(
    (options) =>
      rf.loadGoogleMaps(options as never).then(
        (maps) => new maps.Circle({ center: { lat: 0, lng: 0 }, radius: 9 }).containsLatLng([0, 0]),
        (error) => `${error instanceof rf.RingfenceError && error.code}: ${error.message}`,
      ),
    options,
  );

test('loading twice, at once or later, makes one request, with the options and without geometry', async () => {
  const page = await openBare();
  const requests = await serveApi(page);
  const options = { key: ' a-key ', language: 'fr' };
  expect(await Promise.all([load(page, options), load(page, options)])).toEqual([true, true]);
  expect(await load(page, options)).toBe(true);
  expect(requests.map(({ searchParams }) => Object.fromEntries(searchParams))).toEqual([
    expect.objectContaining({ key: 'a-key', language: 'fr', libraries: 'core,maps,marker' }),
  ]);
});

test('an option that is undefined or null is not sent', async () => {
  const page = await openBare();
  const requests = await serveApi(page);
  const options = { key: 'a-key', v: undefined, language: undefined, region: null, libraries: undefined };
  expect(await load(page, options)).toBe(true);
  expect(requests[0].search).not.toMatch(/undefined|null/);
});

test('a missing key is named before any request', async () => {
  const page = await openBare();
  const requests = await serveApi(page);
  for (const options of [undefined, {}, { key: ' ' }, { apiKey: 'a-key' }]) {
    expect(await load(page, options)).toMatch(/^invalid-option: .*Pass \{ key \}/);
  }
  expect(requests).toEqual([]);
});

test('a failed load says what to check, and can be tried again', async () => {
  const page = await openBare();
  await page.route(API, (route) => route.abort());
  expect(await load(page, { key: 'a-key' })).toMatch(/^invalid-option: .*did not load.*Check the network/);
  await page.unroute(API);
  await serveApi(page);
  expect(await load(page, { key: 'a-key' })).toBe(true);
});

test('every function called before loading says to load first', async () => {
  const page = await openBare();
  const messages = await page.evaluate(() => {
    const { install, loadGoogleMaps, RingfenceError } = rf;
    const others = Object.values(rf).filter(
      (each) => ![install, loadGoogleMaps, RingfenceError].includes(each as never),
    );
    return others.map((each) => {
      try {
        return `${each.name} gave ${(each as (...args: unknown[]) => unknown)({}, {})}`;
      } catch (error) {
        return (error as Error).message;
      }
    });
  });
  expect([...new Set(messages)]).toEqual([expect.stringContaining('First call `await loadGoogleMaps({ key })`')]);
});

test('functions find a loaded API without install, see edits and add no method', async () => {
  const page = await openBare();
  const result = await page.evaluate(() => {
    const maps = createApi();
    Object.assign(window, { google: { maps } });
    const setters = [maps.Polygon.prototype.setPaths];
    // Too many vertices to compare on each call, so only a wrapped setter can tell of the edit.
    const ringAt = (lng: number) =>
      Array.from({ length: 400 }, (_, i) => ({ lat: Math.sin(i / 64), lng: lng + Math.cos(i / 64) }));
    const zone = new maps.Polygon({ paths: ringAt(0) });
    const answers = [0, 10, 20].map((lng) => {
      if (lng) zone.setPaths(ringAt(lng));
      const found = [0, 10, 20].filter((each) => rf.containsLatLng(zone, { lat: 0, lng: each }));
      setters.push(maps.Polygon.prototype.setPaths);
      return found;
    });
    return { answers, setters: new Set(setters).size, hasMethod: 'containsLatLng' in zone };
  });
  expect(result).toEqual({ answers: [[0], [10], [20]], setters: 2, hasMethod: false });
});

test('functions say what to do while the page has the API without its maps library', async () => {
  const page = await openBare();
  const call = page.evaluate(() => {
    Object.assign(window, { google: { maps: { LatLng: createApi().LatLng } } });
    rf.containsLatLng({ north: 1, south: 0, east: 1, west: 0 }, [0, 0]);
  });
  await expect(call).rejects.toThrow("importLibrary('maps')");
});

test('install needs the maps library and no global, and a second call wraps nothing again', async () => {
  const page = await openBare();
  await expect(page.evaluate(() => rf.install({} as never))).rejects.toThrow("importLibrary('maps')");
  const result = await page.evaluate(() => {
    const maps = createApi();
    rf.install({ ...maps, marker: undefined, geometry: undefined } as never);
    const { setAt } = maps.MVCArray.prototype;
    rf.install(maps);
    return {
      isSame: setAt === maps.MVCArray.prototype.setAt,
      animateTo: typeof maps.marker.AdvancedMarkerElement.prototype.animateTo,
      isInside: new maps.Rectangle({ bounds: { west: 0, south: 0, east: 2, north: 2 } }).containsLatLng([1, 1]),
      hasGlobal: 'google' in window,
    };
  });
  expect(result).toEqual({ isSame: true, animateTo: 'function', isInside: true, hasGlobal: false });
});
