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
