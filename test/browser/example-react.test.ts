import type { Page } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { openPage } from './harness.js';

async function openExample() {
  const page = await openPage('/examples/react.html', { viewport: { width: 1280, height: 860 } });
  const warnings: string[] = [];
  page.on('console', (message) => message.type() === 'error' && warnings.push(message.text()));
  onTestFinished(() => expect(warnings, "React's warnings").toEqual([]));
  await expect.poll(() => zonesOf(page)).toEqual(['Old town', 'In no zone', 'In no zone']);
  return page;
}

const zonesOf = (page: Page) => page.locator('#couriers b').allTextContents();

async function pixelOf(page: Page, courier: string, shift = 0): Promise<[number, number]> {
  const { x, y, width, height } = (await page.getByTitle(`Courier ${courier}`).boundingBox())!;
  return [x + width / 2 + shift, y + height / 2 + shift];
}

async function drag(page: Page, from: [number, number], to: [number, number]) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}

test('a courier dragged into the polygon is listed in it', async () => {
  const page = await openExample();
  await drag(page, await pixelOf(page, 'B'), await pixelOf(page, 'A', -25));
  await expect.poll(() => zonesOf(page)).toEqual(['Old town', 'Old town', 'In no zone']);
});

test('the map flies to the couriers, until the outermost touch the padding', async () => {
  const page = await openExample();
  const map = (await page.locator('#map').boundingBox())!;
  await page.getByRole('button', { name: 'Fit the couriers' }).click();
  const margins = async () => [
    (await pixelOf(page, 'C'))[0] - map.x,
    map.x + map.width - (await pixelOf(page, 'B'))[0],
  ];
  // The padding, and half an icon.
  await expect.poll(async () => Math.max(...(await margins()).map((margin) => Math.abs(margin - 83)))).toBeLessThan(2);
});

test('StrictMode leaves one working editor, which goes and comes back with its component', async () => {
  const page = await openExample();
  const tool = page.getByRole('button', { name: 'Draw a rectangle' });
  const mount = page.getByRole('switch');
  const countElements = () => page.locator('#map *').count();

  async function drawRoundB() {
    await expect.poll(() => tool.count()).toBe(1);
    await tool.click();
    await drag(page, await pixelOf(page, 'B', -30), await pixelOf(page, 'B', 30));
    await expect.poll(() => zonesOf(page)).toEqual(['Old town', 'Zone 1', 'In no zone']);
  }

  async function unmount() {
    await mount.uncheck();
    await expect.poll(() => tool.count()).toBe(0);
    return countElements();
  }

  await drawRoundB();
  const elements = await unmount();

  await page.evaluate(`window.toolbarsAdded = 0;
    new MutationObserver((records) => {
      const added = records.flatMap(({ addedNodes }) => [...addedNodes]);
      toolbarsAdded += added.filter((node) => node.role === 'group').length;
    }).observe(document.querySelector('#map'), { childList: true, subtree: true })`);
  await mount.check();
  await expect.poll(() => page.locator('.ringfence-label').allTextContents()).toEqual(['Zone 1']);
  expect(await page.evaluate('toolbarsAdded'), 'StrictMode ran the effect twice').toBe(2);
  expect(await unmount()).toBe(elements);
});

test('a zone is renamed and recoloured from the list, and its drawing can still be undone', async () => {
  const page = await openExample();
  await page.getByRole('button', { name: 'Draw a rectangle' }).click();
  await drag(page, await pixelOf(page, 'B', -30), await pixelOf(page, 'B', 30));
  await page.getByLabel('Colour of Zone 1').fill('#ff0000');
  await page.getByRole('textbox', { name: 'Name' }).fill('Docks');
  await expect.poll(() => page.locator('.ringfence-label').allTextContents()).toEqual(['Docks']);
  expect(await page.locator('.ringfence-shape').evaluate(({ style }) => style.fill)).toBe('rgb(255, 0, 0)');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => zonesOf(page)).toEqual(['Old town', 'In no zone', 'In no zone']);
  await page.getByRole('button', { name: 'Redo' }).click();
  await expect.poll(() => zonesOf(page)).toEqual(['Old town', 'Docks', 'In no zone']);
});
