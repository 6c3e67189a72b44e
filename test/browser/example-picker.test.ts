import { expect, test } from 'vitest';
import { openPage } from './harness.js';

test('counties are picked by mouse and by keyboard', async () => {
  const page = await openPage('/examples/picker.html', { viewport: { width: 1280, height: 860 } });
  await page.waitForFunction(() => document.querySelector('.status')!.textContent === 'Pick a county.');
  await page.click('#map');
  expect(await page.textContent('.county')).toMatch(/^(Lake|Pitkin), Colorado[\d,]+ km²$/);
  await page.focus('[aria-label="Denver, Colorado"]');
  await page.keyboard.press('Enter');
  expect(await page.textContent('.status')).toMatch(/^2 picked/);
  await page.check('[value=lift]');
  expect(await page.locator('.ringfence-region[data-selected][data-effect=lift]').count()).toBe(2);
  await page.click('#clear');
  expect(await page.locator('#picked li, .ringfence-region').count()).toBe(0);
});

test('each county has a label of its own, and the map keeps to the copy of the world that is painted', async () => {
  const page = await openPage('/examples/picker.html', { viewport: { width: 1280, height: 860 } });
  await page.waitForFunction(() => document.querySelector('.status')!.textContent === 'Pick a county.');
  const labels = await page
    .locator('[aria-label=Counties] [aria-label]')
    .evaluateAll((all) => all.map((each) => each.ariaLabel));
  expect(new Set(labels).size).toBe(3231);
  expect(labels).toEqual(
    expect.arrayContaining(['Baltimore, Maryland', 'Baltimore (city), Maryland', 'Carson City, Nevada']),
  );

  const centre = await page.evaluate<number>(`import(document.querySelector('script[src*="picker"]').src)
    .then(({ map }) => map.setView([39, 260], 5, { animate: false }).getCenter().lng)`);
  expect(centre).toBeLessThan(0);
});
