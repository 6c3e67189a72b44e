import { expect, test } from 'vitest';
import { openPage } from './harness.js';

async function openReshape() {
  const page = await openPage('/examples/reshape.html', { viewport: { width: 1280, height: 860 } });
  await page.getByText('Pick zones on the map.').waitFor();
  return {
    page,
    async pick(...names: string[]) {
      for (const name of names) await page.getByRole('button', { name, exact: true }).press('Enter');
    },
    areas: async () =>
      (await page.locator('#picked small').allTextContents()).map((text) => Number(text.replace(/\D/g, ''))),
    faults: () => page.locator('.legend span').allTextContents(),
  };
}

test('union, intersection and difference add up, and each can be undone', async () => {
  const { page, pick, areas } = await openReshape();
  await page.click('#union');
  expect(await page.textContent('.status')).toBe('Pick two or more zones on the map first.');

  await pick('Depot range', 'Kanawha');
  const [range, county] = await areas();
  expect(range).toBe(Math.round(Math.PI * 30 ** 2));
  const results = [];
  for (const operation of ['#union', '#intersection', '#difference']) {
    await page.click(operation);
    results.push(...(await areas()));
    await page.click('#undo');
    expect(await areas()).toEqual([range, county]);
  }
  const [either, both, rangeAlone] = results;
  expect(both).toBeGreaterThan(1000);
  // Each figure is rounded to a square kilometre.
  expect(Math.abs(either + both - range - county)).toBeLessThanOrEqual(2);
  expect(Math.abs(rangeAlone + both - range)).toBeLessThanOrEqual(1);

  await pick('Kanawha');
  for (const kilometres of [10, -10]) {
    await page.fill('#distance', `${kilometres}`);
    expect((await areas())[0] / (Math.PI * (30 + kilometres) ** 2)).toBeCloseTo(1, 2);
  }
  await page.click('#undo');
  expect(await areas()).toEqual([range]);
}, 60_000);

test('a drawn line splits, the sketch is repaired, and gaps follow the zones', async () => {
  const { page, pick, areas, faults } = await openReshape();
  const atFirst = await faults();
  expect(atFirst[0]).toBe('1 gap');

  await pick('Randolph');
  const [whole] = await areas();
  const box = (await page.locator('.ringfence-region[data-selected] .ringfence-area').boundingBox())!;
  await page.click('#split');
  await page.mouse.move(box.x - 20, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width + 20, box.y + box.height / 2, { steps: 4 });
  await page.mouse.up();
  const [north, south] = await areas();
  expect(Math.abs(north + south - whole)).toBeLessThanOrEqual(1);
  expect(await faults()).toEqual(atFirst);
  await page.fill('#distance', '-2');
  expect((await faults())[0]).toBe('2 gaps');

  await page.click('#reset');
  expect(await faults()).toEqual(atFirst);
  await pick('Sketch');
  expect(await page.textContent('#picked small')).toBe('broken');
  await page.click('#repair');
  expect(await page.textContent('#picked small')).toMatch(/km²/);

  await page.click('#reset');
  await page.click('#simplify');
  const [before, after] = (await page.textContent('.status'))!
    .match(/[\d,]+(?= vertices)/g)!
    .map((n) => +n.replace(',', ''));
  expect(after).toBeLessThan(before / 2);
}, 60_000);
