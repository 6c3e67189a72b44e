import { expect, test } from 'vitest';
import { openPage } from './harness.js';

test('the sofa is hit by its pixels, and a drawn region can be used', async () => {
  const page = await openPage('/examples/floor-plan.html', { viewport: { width: 1280, height: 860 } });
  await page.getByText('Point at a room or a piece of furniture.').waitFor();
  const status = () => page.locator('.status').textContent();
  async function click(x: number, y: number) {
    const box = (await page.getByAltText('The floor plan of a flat').boundingBox())!;
    await page.mouse.click(box.x + (x * box.width) / 900, box.y + (y * box.height) / 560);
  }

  await click(110, 400);
  await expect.poll(status).toMatch(/^Sofa/);
  await click(240, 420);
  await expect.poll(status).toMatch(/^Living room/);

  await page.getByRole('button', { name: 'Draw a region' }).click();
  for (const [x, y] of [
    [180, 380],
    [320, 380],
    [250, 480],
    [180, 380],
  ])
    await click(x, y);
  await page.locator('#drawn').getByText('Region 1').waitFor();
  await click(250, 420);
  await expect.poll(status).toMatch(/^Region 1/);
});

test('Escape leaves drawing from anywhere, and finishing by keyboard keeps the focus', async () => {
  const page = await openPage('/examples/floor-plan.html', { viewport: { width: 1280, height: 860 } });
  await page.locator('.status').getByText('Point at a room').waitFor();
  await page.click('#draw');
  await page.click('#dim');
  await page.keyboard.press('Escape');
  await expect.poll(() => page.textContent('#draw')).toBe('Draw a region');

  await page.focus('#draw');
  for (const key of 'Enter Space Shift+ArrowRight Space Shift+ArrowDown Space Enter'.split(' '))
    await page.keyboard.press(key);
  await page.locator('#drawn').getByText('Region 1').waitFor();
  expect(await page.evaluate('document.activeElement.id')).toBe('draw');
});
