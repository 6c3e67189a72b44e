import type { BrowserContextOptions, Page } from 'playwright-core';
import { openPage } from './harness.js';

export type Place = [lat: number, lng: number];

export async function openExample(options: BrowserContextOptions = {}): Promise<Page> {
  const page = await openPage('/examples/index.html', { viewport: { width: 1280, height: 860 }, ...options });
  await page.getByText('Click the map to drop a marker.').waitFor();
  return page;
}

/** Evaluates an expression with the page's `map`. It is text because Vitest would rewrite `import()` in a function. */
export function withMap<T = any>(page: Page, expression: string): Promise<T> {
  return page.evaluate(`import(document.querySelector('script[src*="index.ts"]').src)
    .then(({ map }) => ${expression})`);
}

export async function showPlace(page: Page, place: Place, zoom: number) {
  await withMap(page, `void map.setView([${place}], ${zoom}, { animate: false })`);
}

export async function pixelOf(page: Page, place: Place): Promise<[number, number]> {
  const { x, y } = await withMap(page, `map.latLngToContainerPoint([${place}])`);
  const box = (await page.locator('#map').boundingBox())!;
  return [box.x + x, box.y + y];
}

export async function clickAt(page: Page, place: Place) {
  await page.mouse.click(...(await pixelOf(page, place)));
}

/** Each row of a list as its title followed by its tags. */
export function rowsOf(page: Page, list: '#markers' | '#fences') {
  return page
    .locator(`${list} .label`)
    .evaluateAll((labels) => labels.map((label) => [...label.children].map((child) => child.textContent)));
}

export const statusOf = (page: Page) => page.getByRole('status').textContent();
export const toneOf = (page: Page) => page.getByRole('status').getAttribute('data-tone');
