import { openPage } from './harness.js';

export const pixels = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));
export const HOOK = pixels('300,200 500,200 500,400');
/** Its edge from the end of HOOK crosses the first edge at 400,200. */
export const ACROSS = [350, 100];
export const ZIGZAG = pixels('300,200 500,200 300,400 500,400');

export async function open(setUp = 'guard(); addTool()', tool = 'polygon', context = {}) {
  const page = await openPage('/test/browser/pages/drawing.html', context);
  await page.waitForFunction('window.addTool');
  await page.evaluate(`{ ${setUp}; undefined }`);
  if (tool) await page.click(`.leaflet-draw-draw-${tool}`);
  return page;
}

export async function click(page, ...places) {
  for (const [x, y] of places) {
    await page.mouse.move(x, y, { steps: 2 });
    await page.mouse.click(x, y);
    // leaflet-draw ignores clicks until its 50 ms timer fires. Timers run in order, so this one comes after it.
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 51)));
  }
}

export async function tap(page, ...places) {
  for (const place of places) {
    // The mouse events that follow a tap may come after `tap` returns, and start leaflet-draw's 50 ms timer again.
    await page.evaluate(`window.tapEnded = new Promise((resolve) =>
      addEventListener('mouseup', () => setTimeout(() => setTimeout(resolve, 51)), { capture: true, once: true })), 0`);
    await page.touchscreen.tap(...place);
    await page.evaluate('tapEnded');
  }
}

/** `midway` runs before the release. */
export async function drag(page, [x, y], [toX, toY], midway = async () => {}) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(toX, toY, { steps: 4 });
  await nextFrame(page);
  await midway();
  await page.mouse.up();
}

export const corners = (page) => page.locator('.leaflet-editing-icon').count();
export const created = (page) => page.evaluate('shapes.getLayers().map((layer) => layer.getLatLngs()[0].length)');
export const lastEvent = (page, phase) => page.evaluate(`events.findLast(({ phase }) => phase === '${phase}')`);
export const boxOf = (page, name) =>
  page.locator(`.ringfence-${name}`).evaluate((path) => {
    const { x, y, width, height } = path.getBBox();
    return [x, y, x + width, y + height].map(Math.round);
  });

export const nextFrame = (page) => page.evaluate(() => new Promise(requestAnimationFrame));
export const lastCodes = async (page, phase) => (await lastEvent(page, phase))?.problems.map(({ code }) => code);
export const reason = (page) => page.locator('[aria-live]').textContent();
/** The rings of `shape`, in pixels. */
export const ringsOf = (page) =>
  page.evaluate(`shape.getLatLngs().map((ring) =>
    ring.map((at) => Object.values(map.latLngToContainerPoint(at))).join(' '))`);
