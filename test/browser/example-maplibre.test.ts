import { expect, test } from 'vitest';
import { statusOf } from './example-page';
import { openPage } from './harness';

test('on a turned globe a country is picked, the cities are fitted, and a zone is edited, offline', async () => {
  const page = await openPage('about:blank', { viewport: { width: 1100, height: 800 }, reducedMotion: 'reduce' });
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto('/examples/maplibre.html');
  await page.getByText('Click a country').waitFor();
  const box = (await page.locator('#map').boundingBox())!;
  // Text, because Vitest would rewrite `import()` in a function.
  const withMap = (expression: string) =>
    page.evaluate<any>(`import('/examples/maplibre.ts').then(({ map }) => ${expression})`);
  async function pixelOf(lng: number, lat: number): Promise<[number, number]> {
    const { x, y } = await withMap(`map.project([${lng}, ${lat}])`);
    return [box.x + x, box.y + y];
  }
  const inZone = () => page.locator('#cities li:has(.tag) b').allTextContents();
  expect(await page.locator('#cities small').allTextContents()).toEqual([
    'Spain',
    'Germany',
    'Turkey',
    'Egypt',
    'Niger',
  ]);
  expect(await inZone()).toEqual(['Madrid', 'Berlin']);

  await page.getByLabel('Turn').fill('70');
  await page.getByLabel('Tilt').fill('45');
  await page.getByRole('button', { name: 'Fit cities' }).click();
  expect(await withMap('[map.getBearing(), map.getPitch()].map(Math.round)')).toEqual([70, 45]);
  const gaps = await page
    .locator('.pin')
    .evaluateAll(
      (pins, { x, y, width, height }) =>
        pins
          .map((pin) => pin.getBoundingClientRect())
          .flatMap(({ top, right, bottom, left }) => [top - y, x + width - right, y + height - bottom - 30, left - x]),
      box,
    );
  expect(Math.abs(Math.min(...gaps) - 60), 'how far the outermost pin is from the padding').toBeLessThan(2);

  await page.mouse.click(...(await pixelOf(17, 27)));
  await expect.poll(() => statusOf(page)).toBe('Picked: Libya.');

  await page.getByLabel('Edit zones').check();
  await page.mouse.click(...(await pixelOf(8, 40)));
  await page.mouse.move(...(await pixelOf(25, 43)));
  await page.mouse.down();
  await page.mouse.move(...(await pixelOf(38, 39)), { steps: 3 });
  await page.mouse.up();
  await expect.poll(inZone).toEqual(['Madrid', 'Berlin', 'Ankara']);

  const { origin } = new URL(page.url());
  expect(requests.filter((url) => !url.replace(/^blob:/, '').startsWith(origin) && !url.startsWith('data:'))).toEqual(
    [],
  );
});
