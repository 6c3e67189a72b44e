import { expect, test } from 'vitest';
import { openPage } from './harness.js';

test('the fleet is followed across 180°, and each flight tells how it ended', async () => {
  const page = await openPage('/examples/fleet.html', { viewport: { width: 1280, height: 860 } });
  const outcome = (text: string) => page.locator('#outcome', { hasText: text }).waitFor();
  const shipsInView = () =>
    page.locator('.pin').evaluateAll((pins) => {
      const map = document.querySelector('#map')!.getBoundingClientRect();
      return pins
        .map((pin) => pin.getBoundingClientRect())
        .filter((pin) => pin.left > map.left && pin.right < map.right && pin.top > map.top && pin.bottom < map.bottom)
        .length;
    });

  await page.getByText('Following the fleet').waitFor();
  const reported = await page.locator('#ships small').allTextContents();
  expect(new Set(reported.map((text) => text.at(-1)))).toEqual(new Set('EW'));
  expect(parseFloat((await page.textContent('#span'))!)).toBeLessThan(60);
  expect(await shipsInView()).toBe(6);
  const placeOfFirst = () => page.locator('.pin').first().boundingBox();
  await expect.poll(placeOfFirst, { timeout: 10_000 }).not.toEqual(await placeOfFirst());

  await page.mouse.move(500, 300);
  await page.mouse.down();
  await page.mouse.move(540, 300, { steps: 2 });
  await page.mouse.up();
  await outcome('Follow: interrupted');

  await page.getByRole('button', { name: 'Hawaii' }).click();
  await outcome('Hawaii: arrived');
  expect(await page.textContent('#centre')).toBe('20.5° N, 157.5° W');
  expect(await shipsInView()).toBe(0);

  await page.getByLabel('Spring').check();
  await page.click('#fit');
  await outcome('Fit: arrived');
  expect(await shipsInView()).toBe(6);
}, 60_000);
