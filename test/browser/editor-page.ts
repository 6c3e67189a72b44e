import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { wide } from '../tiers';
import { openPage } from './harness';

export type Pixel = [x: number, y: number];

export const MAPS = ['leaflet=1', wide('leaflet=2'), 'google', wide('google&opposite')];

/** Pages that are hard on an overlay: a title, the query, and the container's scale. */
export const SETTINGS = [
  ['under a strict Content-Security-Policy', 'csp', 1],
  ['in a shadow root', 'shadow', 1],
  ['in a container scaled by CSS', 'scale=0.5', 0.5],
] as const;

const LEAFLET_2 = `import * as L from '/node_modules/leaflet2/dist/leaflet.js'; export default L;`;
/** Pixels a radian at zoom 4. */
const SCALE = 4096 / (2 * Math.PI);
const DEGREE = Math.PI / 180;

export const positionAt = ([x, y]: Pixel): Pixel => [
  (x - 400) / SCALE / DEGREE,
  Math.atan(Math.sinh((300 - y) / SCALE)) / DEGREE,
];
const pixelAt = ([lng, lat]: Pixel): Pixel => [
  400 + lng * DEGREE * SCALE,
  300 - Math.asinh(Math.tan(lat * DEGREE)) * SCALE,
];

/** Pixels written as `'x,y x,y'`. */
export const pixels = (text: string): Pixel[] => text.split(' ').map((pair) => pair.split(',').map(Number) as Pixel);

export const zone = (id: string, ring: string | Pixel[], properties = {}, edges = 'mercator') => ({
  type: 'Feature',
  id,
  properties,
  geometry: { type: 'Polygon', coordinates: [typeof ring === 'string' ? pixels(ring).map(positionAt) : ring] },
  ringfence: { version: 1, edges },
});

export async function openEditor(query: string, hasTouch = false) {
  const page: Page = await openPage('about:blank', { hasTouch });
  if (query.includes('leaflet=2')) {
    await page.route(/\/deps\/leaflet\.js/, (route) =>
      route.fulfill({ contentType: 'text/javascript', body: LEAFLET_2 }),
    );
  }
  await page.goto(`/test/browser/pages/editor.html?${query}`);
  await expect.poll(() => page.evaluate(() => 'scene' in window), { timeout: 20_000 }).toBe(true);
  const session = await page.context().newCDPSession(page);
  const run = (code: string): Promise<any> => page.evaluate(`with (scene) { ${code} }`);
  const scale = Number(new URLSearchParams(query).get('scale') ?? 1);
  const onPage = (text: string) => pixels(text).map(([x, y]): Pixel => [x * scale, y * scale]);
  const frame = () => run('new Promise(requestAnimationFrame)');

  async function touch(type: 'touchStart' | 'touchMove' | 'touchEnd' | 'touchCancel', at = '') {
    const touchPoints = at ? onPage(at).map(([x, y], id) => ({ x, y, id })) : [];
    await session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await frame();
  }

  /** Presses at the first pixel and goes through the others. */
  async function hold(path: string) {
    for (const [i, at] of path.split(' ').entries()) {
      if (hasTouch) await touch(i ? 'touchMove' : 'touchStart', at);
      else await page.mouse.move(...onPage(at)[0]).then(() => (i ? frame() : page.mouse.down()));
    }
  }
  const release = () => (hasTouch ? touch('touchEnd') : page.mouse.up());

  /** Where a path is painted on the page, without its stroke, in the map's pixels. */
  const boxOf = (name: string) =>
    page.locator(`.ringfence-${name}`).evaluate((path: SVGPathElement, scale) => {
      const { x, y, width, height } = path.getBBox();
      const corners = [new DOMPoint(x, y), new DOMPoint(x + width, y + height)];
      const onPage = corners.map((corner) => corner.matrixTransform(path.getScreenCTM()!));
      return onPage.map((corner) => [corner.x, corner.y].map((value) => Math.round(value / scale))).join(' ');
    }, scale);

  /** Each shape's rings in pixels, with the closing vertex left out. */
  async function rings(): Promise<string[]> {
    const all: Pixel[][][] = await run('editor.getShapes().features.map((each) => each.geometry.coordinates)');
    const write = (ring: Pixel[]) => ring.slice(0, -1).map((position) => pixelAt(position).map(Math.round));
    return all.map((shape) => shape.map((ring) => write(ring).join(' ')).join(' / '));
  }

  return {
    page,
    session,
    run,
    touch,
    hold,
    release,
    rings,
    boxOf,
    start: (options = {}) => run(`start(${JSON.stringify(options)})`),
    state: () => run('JSON.parse(JSON.stringify(editor.getState()))'),
    drag: (path: string) => hold(path).then(release),
    async click(places: string) {
      for (const at of onPage(places)) await (hasTouch ? page.touchscreen.tap(...at) : page.mouse.click(...at));
    },
    async keys(...keys: string[]) {
      for (const key of keys) await page.keyboard.press(key);
    },
    button: (name: string) => page.getByRole('button', { name, exact: true }),
    expectRings: async (...expected: string[]) => expect(await rings()).toEqual(expected),
  };
}
