import { expect, test } from 'vitest';
import { openPage } from './harness.js';

test('a stroke drawn on the page becomes the path to trace, and Radius loses neither it nor the progress', async () => {
  const page = await openPage('/examples/tracer.html', { viewport: { width: 1280, height: 860 } });
  await page.getByText('Start in the green circle.').waitFor();
  const { x, y } = (await page.locator('#map').boundingBox())!;
  async function stroke() {
    await page.mouse.move(x + 100, y + 200);
    await page.mouse.down();
    await page.mouse.move(x + 320, y + 200, { steps: 2 });
    await page.mouse.up();
  }
  await page.click('#record');
  await page.fill('#radius', '20');
  await stroke();
  expect(await page.getAttribute('#progress', 'max')).toBe('6');
  await stroke();
  expect(await page.textContent('.status')).toContain('Finished');
  await page.fill('#radius', '45');
  expect([await page.getAttribute('#progress', 'value'), await page.textContent('#radius-value')]).toEqual([
    '6',
    '45 px',
  ]);
}, 60_000);
