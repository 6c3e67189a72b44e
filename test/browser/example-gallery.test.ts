import fs from 'node:fs';
import { expect, test } from 'vitest';
import { pages } from '../../examples/shared/pages';
import { openExample } from './example-page';
import { openPage } from './harness';

const files = pages.map(({ file }) => file);

test('the gallery has a card with a picture for every page in examples/', async () => {
  const onDisk = fs.readdirSync(new URL('../../examples', import.meta.url)).filter((file) => file.endsWith('.html'));
  expect([...files].sort()).toEqual(onDisk.sort());

  const page = await openExample();
  const pictured = () =>
    page
      .locator('#gallery a')
      .evaluateAll((cards: HTMLAnchorElement[]) =>
        cards.filter((card) => card.querySelector('img')!.naturalWidth).map((card) => card.href.split('/').pop()),
      );
  await expect.poll(pictured).toEqual(files);
});

test.each([
  { width: 1280, height: 760 },
  { width: 390, height: 844 },
])('the map and the gallery are both on the first screen at $width by $height', async (viewport) => {
  const page = await openExample({ viewport });
  for (const part of ['#map', '#gallery']) {
    const { y, height } = (await page.locator(part).boundingBox())!;
    expect(y + height, part).toBeLessThanOrEqual(viewport.height);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
});

test("another page's header leads to the gallery, and a card leads back", async () => {
  const page = await openPage('/examples/tracer.html', { viewport: { width: 390, height: 600 } });
  await page.getByRole('link', { name: 'Gallery' }).click();
  await page.waitForURL(/index\.html#gallery$/);
  const firstCard = page.locator('#gallery a').first();
  await expect.poll(async () => (await firstCard.boundingBox())!.y).toBeLessThan(300);
  await page.locator('#gallery').getByRole('link', { name: 'Tracer' }).click();
  await page.getByRole('heading', { name: 'Trace a path' }).waitFor();
});
