import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { describeMatrix, testMatrix, wide } from '../tiers';
import type { Native } from '../contract/driver';
import { at, offsetIn } from '../contract/places';
import { openPage } from './harness';

declare const scene: Native;
type Pixel = [x: number, y: number];

const LEAFLET_2 = `import * as L from '/node_modules/leaflet2/dist/leaflet.js'; export default L;`;
const PATH = [at(0, 0), at(0, 10), at(0, 20), at(10, 20)];
const PIXELS = PATH.map((place) => offsetIn({ center: at(0, 0), zoom: 4 }, place));

async function open(query: string, hasTouch: boolean) {
  const page = await openPage('about:blank', { hasTouch });
  if (query === 'leaflet=2')
    await page.route(/\/deps\/leaflet\.js/, (route) =>
      route.fulfill({ contentType: 'text/javascript', body: LEAFLET_2 }),
    );
  await page.goto(`/test/browser/pages/markers.html?${query}`);
  await page.waitForFunction(() => 'scene' in window);
  const adapter = query.includes('leaflet') ? 'leaflet' : 'gmaps';
  await page.evaluate(`import('/packages/${adapter}/src/index.ts').then((api) => void (scene.api = api))`);
  await page.evaluate(() => {
    scene.log = [];
    scene.trace = (path: Native, options: Native) => {
      scene.tracer = scene.api.tracePath(scene.map, path, options);
      for (const type of ['progress', 'finish', 'release'])
        scene.tracer.on(type, ({ reached }: Native) => scene.log.push(`${type} ${reached}`));
    };
  });
  const session = await page.context().newCDPSession(page);
  const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd' | 'touchCancel', ...points: Pixel[]) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map(([x, y], id) => ({ x: 400 + x, y: 300 + y, id })),
    });
  const painted = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  const point = ([x, y]: Pixel) => page.mouse.move(400 + x, 300 + y);
  /** Pixels count from the map's centre. */
  async function drag(from: Pixel, ...stops: Pixel[]) {
    await (hasTouch ? touch('touchStart', from) : point(from).then(() => page.mouse.down()));
    for (const stop of stops) await (hasTouch ? touch('touchMove', stop) : point(stop)).then(painted);
    await (hasTouch ? touch('touchEnd') : page.mouse.up());
    await painted();
  }
  return { page, drag, touch };
}

const logOf = (page: Page) => page.evaluate(() => scene.log.splice(0));
const hasPanned = (page: Page) =>
  page.evaluate(() =>
    Object.values<Native>(JSON.parse(JSON.stringify(scene.map.getCenter()))).some((n) => Math.abs(n) > 0.1),
  );
const removeMarker = (page: Page) =>
  page.evaluate(() => void (scene.marker.setMap ? scene.marker.setMap(null) : scene.marker.remove()));

describeMatrix(['leaflet=1', wide('leaflet=2'), 'likely', wide('opposite')])('%s', (query) => {
  test.each(['mouse', 'touch'])('a path is traced, resumed and reset, and a stroke recorded, by %s', async (input) => {
    const { page, drag } = await open(query, input === 'touch');
    await removeMarker(page);
    await page.evaluate((path) => scene.trace(scene.line(path), { radius: 20 }), PATH);
    await drag([0, 0], [160, 0]);
    expect(await logOf(page)).toEqual(['progress 1', 'progress 2', 'release 2']);
    const done = await page.locator('.ringfence-trace-done').evaluate((path: SVGPathElement) => path.getTotalLength());
    expect(Math.abs(done - PIXELS[1][0])).toBeLessThan(1);
    await drag([160, 0], PIXELS[2], PIXELS[3]);
    expect(await logOf(page)).toEqual(['progress 3', 'progress 4', 'finish 4', 'release 4']);
    await page.evaluate(() => scene.tracer.reset());
    await drag([0, 0], [0, -100], PIXELS[3]);
    expect(await logOf(page)).toEqual(['progress 1', 'release 1']);

    await page.evaluate(() => {
      scene.tracer.remove();
      const recorder = scene.api.recordStroke(scene.map, { spacing: 40 });
      recorder.on('step', ({ direction }: Native) => scene.log.push(Math.round(direction / 5) * 5));
      recorder.on('finish', ({ path }: Native) => {
        recorder.remove();
        scene.trace(path, { radius: 10 });
      });
    });
    await drag([-200, 0], [-119, 0], [-120, 60]);
    expect(await logOf(page)).toEqual([90, 90, 180, 180]);
    await drag([-200, 0], [-120, 0], [-120, 60]);
    expect(await logOf(page)).toEqual(['progress 1', 'progress 3', 'progress 5', 'finish 5', 'release 5']);
    expect(await hasPanned(page)).toBe(false);

    await page.evaluate(() => scene.tracer.reset());
    await drag([-120, 60], [-90, 90], [-20, 150]);
    expect([await logOf(page), await hasPanned(page)]).toEqual([[], true]);
    await page.evaluate(() => scene.tracer.remove());
    expect(await page.locator('.ringfence-overlay').count()).toBe(0);
  });

  test('a new radius counts from the next move on, and keeps the progress', async () => {
    const { page, drag } = await open(query, false);
    await removeMarker(page);
    await page.evaluate((path) => scene.trace(path, { radius: 20 }), PATH);
    const shortOfSecond: Pixel = [PIXELS[1][0] - 40, 0];
    await drag([0, 0], shortOfSecond);
    await page.evaluate(() => scene.tracer.setRadius(50));
    await expect(page.evaluate(() => scene.tracer.setRadius(0))).rejects.toThrow(/radius/);
    expect(await logOf(page)).toEqual(['progress 1', 'release 1']);
    await drag([30, 0], shortOfSecond);
    expect(await logOf(page)).toEqual(['progress 2', 'release 2']);
  });

  test.each(['recordStroke(scene.map)', `tracePath(scene.map, ${JSON.stringify(PATH)})`])(
    'a stroke moves the focus and is heard by the map and the page, but is no click: %#',
    async (call) => {
      const { page, drag } = await open(query, false);
      await removeMarker(page);
      const [down, move, up] = ['down', 'move', 'up'].map((end) => (query === 'leaflet=2' ? 'pointer' : 'mouse') + end);
      await page.mouse.move(400, 300);
      await page.evaluate(`{
        const { map, log } = scene;
        scene.api.${call};
        for (const type of ['${down}', '${move}', '${up}', 'click', 'dblclick'])
          (map.on ?? map.addListener).call(map, type, () => log.push(type));
        document.addEventListener('pointerdown', () => log.push('page'));
        document.body.appendChild(document.createElement('input')).focus({ preventScroll: true });
      }`);
      await drag([0, 0], [80, 0]);
      const heard: string[] = await logOf(page);
      expect(heard).toContain('page');
      expect(heard.slice(heard.indexOf(down)).filter((type) => type !== 'page')).toEqual([down, move, up]);
      expect(await page.evaluate(() => document.activeElement!.tagName)).not.toBe('INPUT');
      await page.mouse.dblclick(400, 300);
      expect((await logOf(page)).join()).not.toContain('click');
    },
  );

  test('a second finger turns a stroke into a pinch', async () => {
    const { page, touch } = await open(query, true);
    await removeMarker(page);
    await page.evaluate(() => void scene.api.recordStroke(scene.map));
    await touch('touchStart', [-50, 0]);
    await touch('touchStart', [-50, 0], [50, 0]);
    for (const reach of [70, 100, 150, 200]) {
      await touch('touchMove', [-reach, 0], [reach, 0]);
      await page.evaluate(() => new Promise(requestAnimationFrame));
    }
    await touch('touchEnd');
    await expect.poll(() => page.evaluate(() => scene.map.getZoom())).toBeGreaterThan(4);
  });

  test('a marker counts within metres, dragged or set; a cancelled touch or second finger lets go', async () => {
    const { page, drag, touch } = await open(query, true);
    await page.evaluate((path) => scene.trace(path, { marker: scene.marker, radius: 100_000, units: 'metres' }), PATH);
    await drag([0, -20], [30, -20], [160, -20]);
    expect(await logOf(page)).toEqual(['progress 1', 'progress 2', 'release 2']);
    const put = (place: Native) =>
      page.evaluate((to) => void (scene.marker.setLatLng ?? scene.marker.setPosition).call(scene.marker, to), place);
    // A degree of the equator is 111 km.
    await put(at(0, 19));
    expect(await logOf(page)).toEqual([]);
    await put(at(0, 19.2));
    expect(await logOf(page)).toEqual(['progress 3']);
    expect(await page.evaluate(() => (scene.tracer.remove(), scene.leftovers()))).toBe(0);

    await page.evaluate((path) => scene.trace(path), PATH);
    await touch('touchStart', [0, 0]);
    await touch('touchCancel');
    await touch('touchStart', [0, 0]);
    await touch('touchStart', [0, 0], [-90, 90]);
    await expect.poll(() => page.evaluate(() => scene.log)).toEqual(['progress 1', 'release 1', 'release 1']);
    await touch('touchEnd');
    await drag([-200, 100], [-170, 130], [-100, 200]);
    expect(await hasPanned(page)).toBe(true);

    const codes = await page.evaluate((path) => {
      scene.tracer.remove();
      const wrong = [{ radius: 0 }, { units: 'feet' }, { marker: {} }, { color: 1 }];
      const calls = wrong.map((options) => () => scene.trace(path, options));
      return [...calls, () => scene.api.recordStroke(scene.map, { spacing: 0 })].map((call) => {
        try {
          return call();
        } catch (error) {
          return (error as Native).code;
        }
      });
    }, PATH);
    expect(codes).toEqual(Array(5).fill('invalid-option'));
    expect(await page.locator('.ringfence-overlay').count()).toBe(0);
  });
});

testMatrix(['leaflet=1', wide('leaflet=2')])('the recorder waits until the map has a view, on %s', async (query) => {
  const { page, drag } = await open(query, false);
  await page.evaluate(() => {
    const element = scene.map.getContainer();
    scene.map.remove();
    // Leaflet itself throws when such a map is dragged.
    scene.map = new scene.map.constructor(element, { dragging: false });
    scene.api.recordStroke(scene.map).on('finish', () => scene.log.push('finish'));
  });
  await drag([0, 0], [80, 0]);
  await page.evaluate(() => void scene.map.setView([0, 0], 4));
  await drag([0, 0], [80, 0]);
  expect(await logOf(page)).toEqual(['finish']);
});
