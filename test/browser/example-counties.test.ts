import { expect, test } from 'vitest';
import { openPage } from './harness.js';

test('100,000 points are sorted into counties, and a click names one', async () => {
  const page = await openPage('/examples/counties.html', { viewport: { width: 1280, height: 860 } });
  const status = page.getByRole('status');
  await page.getByText(/^Sorted in [\d.]+ ms/).waitFor();
  expect(await page.textContent('#timings')).toMatch(/3,231 counties\d+ ms.*100,000 points[\d.]+ ms/);
  // The 48 states fill a little over half of their box, and half of the points are spread evenly over it.
  const inside = Number((await status.textContent())!.match(/([\d,]+) points/)![1].replace(',', ''));
  expect(inside).toBeGreaterThan(25_000);
  expect(inside).toBeLessThan(82_000);

  const ranking = await page.textContent('#ranking');
  await page.click('#scatter');
  expect(await page.textContent('#ranking')).not.toBe(ranking);
  await page.click('#map');
  expect(await status.textContent()).toMatch(/, (Kansas|Oklahoma): \d+ points?\.$/);
});
