import { describe, expect, test } from 'vitest';
import { openPage } from './harness.js';

// The map is on the equator at zoom 12, where a pixel is 38.2 m and 100 pixels square are 14.6 km².
const SQUARE = '300,200 500,200 500,400 300,400';
const ZIGZAG = '300,200 500,200 300,400 500,400';
const pixels = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));
const sorted = (text) => text.split(' ').sort().join(' ');

async function open(setUp) {
  const page = await openPage('/test/browser/pages/terra-draw.html');
  await page.waitForFunction('window.start');
  await page.evaluate(`{ ${setUp}; undefined }`);
  return page;
}

async function click(page, places, options?) {
  for (const [x, y] of pixels(places)) await page.mouse.click(x, y, options);
}

/** Presses at the first place, passes through the others, and lets go. */
async function drag(page, places) {
  const [[x, y], ...others] = pixels(places);
  await page.mouse.move(x, y);
  await page.mouse.down();
  // Terra Draw picks what to drag where the pointer is after its first move.
  await page.mouse.move(x + 2, y);
  for (const [x, y] of others) await page.mouse.move(x, y, { steps: 4 });
  await page.mouse.up();
}

const finished = (page): Promise<string[]> => page.evaluate('finished()');
const rightmost = async (page) => Math.max(...pixels((await finished(page)).at(-1)).map(([x]) => x));
const lastCodes = (page, phase) =>
  page.evaluate(`results.findLast(({ phase }) => phase === '${phase}').problems.map(({ code }) => code)`);
const faults = (page) => page.evaluate('results.filter(({ valid }) => !valid)');

describe('drawing a polygon', () => {
  test('finishes by a double click with no fault on the way', async () => {
    const page = await open(`start('polygon')`);
    await page.mouse.dblclick(300, 200);
    await click(page, '500,200 500,400');
    await page.mouse.dblclick(300, 400);
    expect(await finished(page)).toEqual([sorted(SQUARE)]);
    expect(await faults(page)).toEqual([]);
  });

  test('shows a crossing edge, refuses its corner and goes on', async () => {
    const page = await open(`start('polygon')`);
    await click(page, '300,200 500,200 500,400');
    await page.mouse.move(350, 100);
    expect(await lastCodes(page, 'preview')).toEqual(['self-intersection']);
    await click(page, '350,100');
    expect(await lastCodes(page, 'vertex')).toEqual(['self-intersection']);
    await click(page, '300,400 300,200');
    expect(await finished(page)).toEqual([sorted(SQUARE)]);
  });

  test('blocks every way to finish while the closing edge crosses, until more corners cure it', async () => {
    const page = await open(`start('polygon')`);
    await click(page, `${ZIGZAG} 500,400 300,200`);
    await page.keyboard.press('Enter');
    expect(await page.evaluate(`results.filter(({ phase }) => phase === 'finish').length`)).toBe(3);
    expect(await lastCodes(page, 'finish')).toEqual(['self-intersection']);
    expect(await finished(page)).toEqual([]);
    await click(page, '500,500 200,500 300,200');
    expect(await finished(page)).toEqual([sorted(`${ZIGZAG} 500,500 200,500`)]);
  });

  test('refuses a corner for within, avoid and maxVertices, and only the finish for minArea', async () => {
    const page = await open(`start('polygon', { minArea: 40e6, maxVertices: 4,
      within: polygon('100,100 700,100 700,500 100,500'), avoid: [polygon('550,150 600,150 600,250 550,250')] })`);
    await click(page, '300,200 300,50');
    expect(await lastCodes(page, 'vertex')).toEqual(['outside-limit']);
    await click(page, '500,200 650,210');
    expect(await lastCodes(page, 'vertex')).toEqual(['overlaps-fence']);
    await click(page, '500,400 300,200');
    expect(await lastCodes(page, 'finish')).toEqual(['min-area']);
    await click(page, '300,400 250,300');
    expect(await lastCodes(page, 'vertex')).toEqual(['max-vertices']);
    await click(page, '300,200');
    expect(await finished(page)).toEqual([sorted(SQUARE)]);
  });

  test('can be undone and redone, and says why an early click on the first corner does not finish', async () => {
    const page = await open(`start('polygon')`);
    await click(page, '300,200 500,200 300,200 500,400 400,450');
    await page.evaluate('draw.undo(); draw.undo(); draw.redo()');
    await click(page, '300,400 300,200');
    expect(await finished(page)).toEqual([sorted(SQUARE)]);
    expect(await faults(page)).toMatchObject([{ phase: 'finish', problems: [{ code: 'too-few-vertices' }] }]);
  });

  test('judges a corner a few metres over the limit alike at any zoom', async () => {
    const page = await open(`start('polygon', { within: polygon('100,100 400,100 400,500 100,500') })`);
    await click(page, '200,200 300,400');
    for (const zoom of [18, 12]) {
      // The limit runs through the centre. Half a pixel at zoom 12 is 32 pixels at zoom 18.
      await page.evaluate(`void map.setView([0, 360 / 2 ** 21], ${zoom}, { animate: false, reset: true })`);
      await page.evaluate('results.length = 0');
      await click(page, '400,300');
      expect(await lastCodes(page, 'vertex')).toEqual(['outside-limit']);
    }
  });

  test('is only reported in warn mode', async () => {
    const page = await open(`start('polygon', { mode: 'warn' })`);
    await click(page, '300,200 500,200 500,400 350,100 300,200');
    expect(await finished(page)).toEqual([sorted('300,200 500,200 500,400 350,100')]);
    expect(await lastCodes(page, 'finish')).toEqual(['self-intersection']);
  });
});

test.each(['rectangle', 'circle'])('a %s can be neither finished nor moved outside the limit', async (mode) => {
  const page = await open(`start('${mode}', { within: polygon('100,100 600,100 600,500 100,500') })`);
  await click(page, '400,300 650,350');
  expect(await lastCodes(page, 'finish')).toEqual(['outside-limit']);
  expect(await finished(page)).toEqual([]);
  await click(page, '480,360');
  await page.evaluate('select()');
  await drag(page, '440,330 520,330 760,330');
  expect(await lastCodes(page, 'edit')).toEqual(['outside-limit']);
  expect(await rightmost(page)).toBeGreaterThan(520);
  expect(await rightmost(page)).toBeLessThanOrEqual(600);
});

test('a freehand stroke that crosses itself cannot be finished, and a sound one can', async () => {
  const page = await open(`start('freehand')`);
  for (const [stroke, finishes] of [
    [ZIGZAG, 0],
    [SQUARE, 1],
  ]) {
    const [[x, y], ...others] = pixels(stroke);
    await page.mouse.click(x, y);
    for (const [x, y] of others) await page.mouse.move(x, y, { steps: 3 });
    await page.keyboard.press('Enter');
    expect(await lastCodes(page, 'finish')).toEqual(finishes ? [] : ['self-intersection']);
    expect(await page.evaluate('finishes')).toBe(finishes);
    await page.keyboard.press('Escape');
  }
  expect(await finished(page)).toHaveLength(1);
});

test('a freehand loop that runs past its start becomes a zone', async () => {
  const page = await open(`start('freehand')`);
  const drifts = [-12, -4, 4, 12];
  for (const drift of drifts) {
    const at = (turn): [number, number] => [
      400 + (120 + drift * turn) * Math.cos(2 * Math.PI * turn),
      300 + (120 + drift * turn) * Math.sin(2 * Math.PI * turn),
    ];
    await page.mouse.click(...at(0));
    for (let step = 1; step <= 28; step++) await page.mouse.move(...at(step / 24));
    await page.keyboard.press('Enter');
    await page.keyboard.press('Escape');
  }
  expect(await page.evaluate('finishes')).toBe(drifts.length);
});

describe("on a neighbour's slanting edge", () => {
  const setUp = `const other = polygon('520,60 760,60 640,560'); window.rules = { edges: 'mercator', avoid: [other] };
    start('polygon', rules, { toLine: true }); draw.addFeatures([{ ...other, id: other.id = crypto.randomUUID() }])`;
  const isValid = (page) =>
    page.evaluate(`validate(draw.getSnapshot().findLast(({ geometry }) => geometry.type === 'Polygon'), rules).valid`);

  test('corners snap and stay, the first too', async () => {
    const page = await open(setUp);
    const places = [150, 190, 230, 270, 310, 350, 390, 430].map((y) => `${Math.round(516 + (y - 60) * 0.24)},${y}`);
    await click(page, `${places.join(' ')} 300,300`);
    await page.keyboard.press('Enter');
    expect((await finished(page)).map((ring) => ring.split(' ').length)).toEqual([3, 9]);
    expect([await page.evaluate('finishes'), await isValid(page)]).toEqual([1, true]);
  });

  test('corners are inserted', async () => {
    const page = await open(`${setUp}; select(polygon('520,60 640,560 300,300'))`);
    await click(page, '580,310 550,185 610,435 535,122 565,247 595,372 625,497');
    expect([(await finished(page))[1].split(' ').length, await isValid(page)]).toEqual([10, true]);
  });
});

describe('editing', () => {
  test('stops a circle from growing past maxArea', async () => {
    const page = await open(`start('circle', { maxArea: 46e6 })`); // a radius of 100 pixels
    await click(page, '400,300 460,300');
    await page.evaluate('select()');
    await drag(page, '442,258 462,238 600,100');
    expect(await lastCodes(page, 'edit')).toEqual(['max-area']);
    expect(await rightmost(page)).toBeGreaterThan(470);
    expect(await rightmost(page)).toBeLessThanOrEqual(502);
  });

  test('refuses to insert a corner beyond maxVertices', async () => {
    const page = await open(`start('polygon', { maxVertices: 4 }); select(polygon('${SQUARE}'));
      // Terra Draw answers this refusal by throwing.
      addEventListener('error', (event) => /insert midpoint/.test(event.message) && event.preventDefault())`);
    await click(page, '400,200');
    expect(await lastCodes(page, 'edit')).toEqual(['max-vertices']);
    expect(await finished(page)).toEqual([sorted(SQUARE)]);
  });

  test.each(['select', 'polygon'])('in %s mode stops a corner at its last good place', async (mode) => {
    const page = await open(`start('polygon', { within: polygon('100,100 610,100 610,500 100,500') });
      select(polygon('${SQUARE}')); if ('${mode}' !== 'select') draw.setMode('${mode}')`);
    await drag(page, '500,400 600,400 760,400');
    expect(await finished(page)).toEqual([sorted('300,200 500,200 600,400 300,400')]);
    expect(await page.evaluate('results.some(({ phase, valid }) => phase === "edit" && !valid)')).toBe(true);
  });

  test('stops a rectangle from growing past maxArea', async () => {
    const page = await open(`start('rectangle', { maxArea: 30e6 })`);
    await click(page, '300,200 400,300');
    await page.evaluate('select()');
    await drag(page, '400,300 480,300 760,300');
    expect(await lastCodes(page, 'edit')).toEqual(['max-area']);
    expect(await rightmost(page)).toBeGreaterThan(450);
    expect(await rightmost(page)).toBeLessThan(506);
  });

  test('refuses to delete a corner if edges would then cross, and inserts one', async () => {
    const chevron = '200,400 400,100 600,400 400,250';
    const notched = '200,300 400,100 600,300 600,500 400,200 200,500';
    const page = await open(
      `start('polygon'); draw.addFeatures([polygon('${chevron}')]); select(polygon('${notched}'))`,
    );
    await click(page, '400,100', { button: 'right' });
    expect(await lastCodes(page, 'edit')).toContain('self-intersection');
    await click(page, '600,400');
    expect(await finished(page)).toEqual([sorted(chevron), sorted(`${notched} 600,400`)]);
  });

  test('lets an imported broken shape be moved and mended, but not made worse', async () => {
    const page = await open(`start('polygon', { within: polygon('100,100 610,100 610,500 100,500') });
      select(polygon('${ZIGZAG}'))`);
    expect(await lastCodes(page, 'import')).toEqual(['self-intersection']);
    await drag(page, '500,400 580,400');
    expect(await finished(page)).toEqual([sorted('300,200 500,200 300,400 580,400')]);
    await drag(page, '580,400 250,300');
    expect(await lastCodes(page, 'edit')).toEqual([]);
    await drag(page, '250,300 280,300 790,300');
    expect(await lastCodes(page, 'edit')).toContain('self-intersection');
    expect(await finished(page)).toEqual([sorted('300,200 500,200 300,400 280,300')]);
  });

  test('avoids a neighbour of the same form, and never the shape itself', async () => {
    const page = await open(`window.avoid = []; start('polygon', { avoid });
      draw.addFeatures([polygon('550,200 750,200 750,400 550,400')])`);
    await click(page, `${SQUARE} 300,200`);
    await page.evaluate(`avoid.push({ type: 'FeatureCollection', features: draw.getSnapshot() }); select()`);
    await drag(page, '400,300 320,300');
    expect(await rightmost(page)).toBeLessThan(480);
    expect(await faults(page)).toEqual([]);
    await drag(page, '340,300 560,300');
    expect(await lastCodes(page, 'edit')).toEqual(['overlaps-fence']);
    expect(await rightmost(page)).toBeLessThanOrEqual(550);
  });
});
