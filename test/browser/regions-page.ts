import { expect } from 'vitest';
import { openEditor, pixels, positionAt, zone } from './editor-page';

const json = JSON.stringify;

export const box = (left: number, top: number, right: number, bottom: number): string =>
  `${left},${top} ${right},${top} ${right},${bottom} ${left},${bottom}`;
/** Pixels as positions, in the page's code. */
export const ring = (text: string): string => json(pixels(text).map(positionAt));
export const point = (text: string): string => json(positionAt(pixels(text)[0]));

const ash = zone('a', box(200, 200, 400, 400), { name: 'Ash', size: 4 });
ash.geometry.coordinates.push(pixels(box(220, 340, 260, 380)).map(positionAt));

/** Ash has a hole, Birch lies over its right side, and Cedar stands apart. */
export const WOODS = json({
  type: 'FeatureCollection',
  features: [
    ash,
    zone('b', box(350, 250, 500, 350), { name: 'Birch' }),
    zone('c', box(600, 450, 700, 550), { name: '<b>Cedar</b>' }),
  ],
});

export async function openRegions(query: string, hasTouch = false) {
  const opened = await openEditor(query, hasTouch);
  const { page, run } = opened;
  await run(`import('/test/browser/pages/regions.js').then(({ extend }) => extend(scene))`);
  const scale = Number(new URLSearchParams(query).get('scale') ?? 1);
  return {
    ...opened,
    /** Runs code whose value stays in the page. */
    act: (code: string) => run(`${code}; undefined`),
    async hover(places: string) {
      for (const [x, y] of pixels(places)) await page.mouse.move(x * scale, y * scale);
    },
    /** The events since the last call. */
    heard: async (expected: string) => expect((await run('log.splice(0)')).join('; ')).toBe(expected),
    lit: (state: string) =>
      page.locator(`.ringfence-region[data-${state}]`).evaluateAll((all) => all.map((each) => each.dataset.id).join()),
    /** In the map's pixels, without strokes. */
    boxOf: (selector: string) =>
      page.locator(selector).evaluate((element, scale) => {
        const { left, top, right, bottom } = element.getBoundingClientRect();
        return [left, top, right, bottom].map((side) => Math.round(side / scale));
      }, scale),
    css: (selector: string, name: string) =>
      page.locator(selector).evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), name),
  };
}
