import { openPage } from './harness.js';

/** Places are pixels of the map, written `x,y` with spaces between. */
const pixels = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));

export const SQUARE = '300,200 500,200 500,400 300,400';
/** A limit that leaves 100 pixels around SQUARE. */
export const WITHIN = `within: polygon('200,100 600,100 600,500 200,500')`;

/** Opens the page, runs the set-up, and presses the toolbar button with that icon. */
export async function open(setUp, button?) {
  const page = await openPage('/test/browser/pages/geoman.html');
  await page.waitForFunction('window.addTool');
  await page.evaluate(`(async () => { ${setUp} })()`);
  if (button) await page.click(`.leaflet-pm-icon-${button}`);
  return page;
}

export const hover = (page, place) => page.mouse.move(...pixels(place)[0], { steps: 2 });

export async function click(page, places, button = 'left') {
  for (const [x, y] of pixels(places)) await page.mouse.click(x, y, { button });
}

export async function hold(page, from, to) {
  await page.mouse.move(...pixels(from)[0]);
  await page.mouse.down();
  await hover(page, to);
}

export async function release(page) {
  await page.mouse.up();
  // Geoman ends the drag of a whole shape on a 10 ms timer. Timers run in order, so this one comes after it.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 11)));
}

export async function drag(page, from, to) {
  await hold(page, from, to);
  await release(page);
}

export const outlines = (page) => page.evaluate('outlines()');
export const reason = (page) => page.locator('[aria-live]').textContent();
/** The codes of the latest verdict. */
export const codes = (page) => page.evaluate('[...new Set(events.at(-1).problems.map(({ code }) => code))]');

/** Where Geoman's vertex handles stand, in any order. */
export const handles = (page) =>
  page.locator('.marker-icon:not(.marker-icon-middle, .cursor-marker)').evaluateAll((icons) =>
    icons
      .map((icon) => icon.getBoundingClientRect())
      .map(({ x, y, width, height }) => `${Math.round(x + width / 2)},${Math.round(y + height / 2)}`)
      .sort(),
  );
export const cornersOf = (outline) => outline.split(/[ |]+/).sort();
