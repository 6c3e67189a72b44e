// @module-tag wide
import { expect, test } from 'vitest';
import { openPage } from './harness.js';

const TOOLS = ['leaflet-draw', 'Geoman', 'Terra Draw'];

async function open(tool = TOOLS[0], viewport = { width: 1280, height: 860 }, hasTouch = false) {
  const page = await openPage('/examples/delivery.html', { viewport, hasTouch });
  await page.getByText('Imported zone is broken').waitFor();
  await page.getByLabel(tool).check();
  return page;
}

/** The pixel of a place given in kilometres from the town's centre. */
async function pixelOf(page, [east, north]): Promise<[number, number]> {
  const { x, y } = await page.evaluate(`Promise.all([import('./delivery.ts'), import('./delivery.town.ts')])
    .then(([{ map }, { at }]) => map.latLngToContainerPoint(at(${east}, ${north})))`);
  const box = await page.locator('#map').boundingBox();
  return [box.x + x, box.y + y];
}

async function click(page, ...places) {
  for (const place of places) {
    const pixel = await pixelOf(page, place);
    await page.mouse.move(...pixel, { steps: 2 });
    await page.mouse.click(...pixel);
    // leaflet-draw ignores clicks until its 50 ms timer fires. Timers run in order, so this one comes after it.
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 51)));
  }
}

async function drag(page, from, to) {
  await page.mouse.move(...(await pixelOf(page, from)), { steps: 2 });
  await page.mouse.down();
  await page.mouse.move(...(await pixelOf(page, to)), { steps: 12 });
  await page.mouse.up();
}

const status = (page) => page.locator('.status');
const reason = async (page) => (await page.locator('#map [aria-live]').allTextContents()).join('');
const names = (page) => page.locator('#zones b').allTextContents();
const broken = (page) => page.locator('#zones .broken b').allTextContents();

test.each(TOOLS)('%s refuses corners outside the area and in a neighbour, and finishes a zone', async (tool) => {
  const page = await open(tool);
  await page.click('#draw');
  await click(page, [-4, -2.6]);
  expect(await reason(page)).toMatch(/inside/);
  await click(page, [-1, -1], [0, -1], [0, 0.5], [-2.8, 0.5]);
  expect(await reason(page)).toBe('The shape must not overlap another area.');
  await click(page, [-1, 0.5], [-1, -1]);
  await expect.poll(() => status(page).textContent()).toBe('Zone 1 keeps every rule.');
  expect(parseFloat((await page.locator('#zones small').last().textContent())!)).toBeCloseTo(1.5, 1);
});

test.each(TOOLS)('%s mends the imported zone by dragging a corner', async (tool) => {
  const page = await open(tool);
  await page.click('#edit');
  await drag(page, [3, -2], [2, 0.4]);
  await expect.poll(() => broken(page)).toEqual([]);
  await page.click('#stop');
  expect(await names(page)).toEqual(['Imported zone']);
  expect(await broken(page)).toEqual([]);
});

test.each(TOOLS)('%s says why a corner of the broken zone cannot leave the delivery area', async (tool) => {
  const page = await open(tool);
  await page.click('#edit');
  await drag(page, [3, -2], [4.4, -2]);
  await expect.poll(() => reason(page)).toMatch(/inside/);
  await page.click('#stop');
  expect(await page.locator('#zones .tag').allTextContents()).toEqual(['Edges must not cross or touch.']);
});

test.each(TOOLS)('%s draws a zone by taps on a phone', async (tool) => {
  const page = await open(tool, { width: 390, height: 844 }, true);
  await page.tap('#draw');
  // prettier-ignore
  for (const place of [[-1.5, -1.5], [0.3, -1.5], [0.3, 0.8], [-1.5, -1.5]]) {
    await page.touchscreen.tap(...(await pixelOf(page, place)));
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 51)));
  }
  await expect.poll(() => status(page).textContent()).toBe('Zone 1 keeps every rule.');
});

test('Terra Draw keeps a zone out of the place that another has just moved to, and marks the fault', async () => {
  const page = await open('Terra Draw');
  await page.click('#repair');
  await page.click('#edit');
  await click(page, [2.8, -1.3]);
  await drag(page, [3.2, -0.5], [1.6, 0.8]);
  await click(page, [1.2, -1.3]);
  await drag(page, [1, -0.5], [2.2, 0.6]);
  expect(await reason(page)).toBe('The shape must not overlap another area.');
  expect(await page.locator('.leaflet-faults-pane path').count()).toBeGreaterThan(1);
  await page.click('#stop');
  expect(await broken(page)).toEqual([]);
});

test('Repair turns the imported zone into two valid ones', async () => {
  const page = await open(TOOLS[0], { width: 390, height: 844 });
  expect(await broken(page)).toEqual(['Imported zone']);
  await page.click('#repair');
  expect(await names(page)).toEqual(['Imported zone, part 1', 'Imported zone, part 2']);
  expect(await broken(page)).toEqual([]);
  expect(await page.isDisabled('#repair')).toBe(true);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
});

test('a zone that breaks a rule is kept and flagged in warn mode, until that rule is switched off', async () => {
  const page = await open();
  await page.getByLabel('Only warn').check();
  await page.click('#draw');
  await click(page, [-1, -1], [0, 0.5], [-2.8, 0.5], [-1, -1]);
  await expect.poll(() => broken(page)).toEqual(['Imported zone', 'Zone 1']);
  await page.getByLabel('Keep out of other zones').uncheck();
  expect(await broken(page)).toEqual(['Imported zone']);
});
