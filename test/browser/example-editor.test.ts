import { expect, test } from 'vitest';
import { openPage } from './harness.js';

test('a zone is drawn round a corner of its neighbour, listed and undone', async () => {
  const page = await openPage('/examples/editor.html', { viewport: { width: 1280, height: 860 } });
  await page.getByText('Pick a tool, or select a zone.').waitFor();
  const titles = () => page.locator('#zones b').allTextContents();
  const inPage = <T>(expression: string): Promise<T> =>
    page.evaluate(`Promise.all([import(document.querySelector('script[src*="editor.js"]').src),
      import('/examples/delivery.town.js')]).then(([{ map, zones }, { at }]) => ${expression})`);

  await page.getByRole('button', { name: 'Draw a polygon' }).click();
  const box = (await page.locator('#map').boundingBox())!;
  // In kilometres: the middles of the old town's two eastern edges, and a place further east.
  for (const place of ['0.6, -0.7', '0.45, 0.45', '2, 0.3']) {
    const { x, y } = await inPage<{ x: number; y: number }>(`map.latLngToContainerPoint(at(${place}))`);
    await page.mouse.click(box.x + x, box.y + y);
  }
  await page.keyboard.press('Enter');
  await expect.poll(titles).toEqual(['Old town', 'Depot', 'Zone 1']);
  // Three clicks, the corner between the first two, and the closing position.
  expect(await inPage('zones.getShapes().features[2].geometry.coordinates[0].length')).toBe(5);
  expect(await page.getAttribute('#zones li:last-child button', 'aria-pressed')).toBe('true');

  await page.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(titles).toEqual(['Old town', 'Depot']);
});
