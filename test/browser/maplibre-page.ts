import { expect } from 'vitest';
import { pixels, type Pixel } from './editor-page';
import { openPage } from './harness';

/** Opens an 800 × 600 map. Code runs among the members of the page's `scene`, and a `var` lasts between runs. */
export async function openMapLibre(view: string) {
  const page = await openPage(`/test/browser/pages/maplibre.html?view=${view}`);
  await page.waitForFunction('window.scene');
  const run = (code: string): Promise<any> => page.evaluate(`with (scene) { ${code} }`);
  const frame = () => run('new Promise(requestAnimationFrame)');
  return {
    page,
    run,
    /** For code whose result is not wanted, and may be too large to send. */
    act: (code: string) => run(`${code}; new Promise(requestAnimationFrame)`),
    async click(places: string) {
      for (const at of pixels(places)) await page.mouse.click(...at);
    },
    async drag(path: string) {
      for (const [i, at] of pixels(path).entries()) {
        await page.mouse.move(...at);
        await (i ? frame() : page.mouse.down());
      }
      await page.mouse.up();
    },
    middlesOf: (selector: string): Promise<Pixel[]> =>
      page.locator(selector).evaluateAll((all) =>
        all.map((each): [number, number] => {
          const { x, y, width, height } = each.getBoundingClientRect();
          return [x + width / 2, y + height / 2];
        }),
      ),
  };
}

/** Each of the expected pixels has one of the found ones on it. */
export function expectAmong(found: Pixel[], expected: Pixel[], tolerance = 1): void {
  expect(expected.length).toBeGreaterThan(0);
  for (const [x, y] of expected) {
    const gap = Math.min(...found.map((each) => Math.hypot(each[0] - x, each[1] - y)));
    expect(gap, `the way from ${x},${y} to the nearest of ${found.join(' ')}`).toBeLessThan(tolerance);
  }
}
