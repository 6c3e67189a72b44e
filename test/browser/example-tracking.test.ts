import { expect, test } from 'vitest';
import { openPage } from './harness.js';

test('jitter fills the log only without hysteresis, and the two markers keep to their shapes', async () => {
  const page = await openPage('/examples/tracking.html', { viewport: { width: 1280, height: 860 } });
  await page.getByText('The hysteresis covers the jitter').waitFor();
  const eventsOfC = page.locator('#log li', { has: page.locator('.badge', { hasText: 'C' }) });
  await eventsOfC.getByText('Lingers in Depot').waitFor();
  expect(await eventsOfC.locator('.tag').allTextContents()).toEqual(['dwell', 'enter']);
  await page.fill('#hysteresis', '0');
  await eventsOfC.getByText('Left Depot').first().waitFor();

  await page.fill('#along', '100');
  const slider = page.getByTitle('On the trail');
  const end = (await slider.boundingBox())!;
  await slider.hover();
  await page.mouse.down();
  await page.mouse.move(end.x - 60, end.y + 30, { steps: 6 });
  await page.mouse.up();
  expect(Number(await page.inputValue('#along'))).toBeLessThan(100);

  // The trail lies east of the park.
  const walker = page.getByTitle('In the park');
  const start = (await walker.boundingBox())!;
  await walker.hover();
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 6 });
  await page.mouse.up();
  const { x } = (await walker.boundingBox())!;
  expect(x).toBeGreaterThan(start.x);
  expect(x).toBeLessThan((start.x + end.x) / 2);
}, 60_000);
