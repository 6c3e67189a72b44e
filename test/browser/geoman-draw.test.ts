import { describe, expect, test } from 'vitest';
import { click, codes, cornersOf, handles, hover, open, outlines, reason, SQUARE, WITHIN } from './geoman-page.js';

const HOOK = '300,200 500,200 500,400';
/** Its edge from the end of HOOK crosses the first edge at 400,200. */
const ACROSS = '350,100';

/** Each places the last vertex and then finishes. */
const ROUTES = [
  ['the first vertex', '', (page, last) => click(page, `${last} 300,200`)],
  ['snapping to the first vertex', 'snappable: true', (page, last) => click(page, `${last} 288,188`)],
  ['a double click', `finishOn: 'dblclick'`, (page, last) => page.mouse.dblclick(...last.split(',').map(Number))],
  ['the toolbar', '', (page, last) => click(page, last).then(() => page.click('.active .action-finish'))],
  ['the Enter key', '', (page, last) => click(page, last).then(() => page.locator('#map').press('Enter'))],
];

describe('a polygon', () => {
  test.each(ROUTES)('is finished by %s, but not while its closing edge crosses', async (_, options, finish) => {
    const page = await open(`guard(); await addTool({ ${options} })`, 'polygon');
    await click(page, '300,200 500,200 300,400');
    await finish(page, '500,400');
    expect(await page.evaluate(`events.findLast(({ phase }) => phase === 'finish')`)).toMatchObject({ valid: false });
    expect(await outlines(page)).toEqual([]);
    expect(await handles(page)).toHaveLength(4);

    await click(page, '500,500');
    await finish(page, '200,500');
    expect(await outlines(page)).toEqual(['300,200 500,200 300,400 500,400 500,500 200,500']);
    expect(await page.evaluate('events.at(-1)')).toMatchObject({ valid: true, phase: 'finish' });
    expect(await reason(page)).toBe('');
  });

  test('shows a crossing before the click, refuses it, and clears it when drawing is cancelled', async () => {
    const page = await open('await addTool(); guard()', 'polygon');
    await click(page, HOOK);
    await hover(page, ACROSS);
    expect(await reason(page)).toMatch(/cross/);
    const mark = await page.locator('.ringfence-marks').boundingBox();
    expect(mark.x + mark.width / 2).toBeCloseTo(400, 0);
    expect(mark.y + mark.height / 2).toBeCloseTo(200, 0);
    expect(await page.locator('.ringfence-edges').getAttribute('d')).not.toBe('');

    await click(page, ACROSS);
    expect(await handles(page)).toEqual(cornersOf(HOOK));
    expect(await page.evaluate('events.at(-1)')).toMatchObject({ valid: false, phase: 'vertex' });
    await page.click('.active .action-cancel');
    expect(await reason(page)).toBe('');
  });

  test('is judged where its vertex snaps to, so it may share a border with a fence to avoid', async () => {
    const page = await open(
      `await addTool({ snappable: true }); add(polygon('${SQUARE}')); guard({ avoid: [layer] })`,
      'polygon',
    );
    await click(page, '600,300 495,205 400,300');
    expect(await codes(page)).toEqual(['overlaps-fence']);
    await click(page, '495,395 600,300');
    expect(await outlines(page)).toEqual([SQUARE, '600,300 500,200 500,400']);
  });

  test('takes no vertex and sees no fault in the second half of a double click', async () => {
    const page = await open('guard(); await addTool()', 'polygon');
    await page.mouse.dblclick(300, 200);
    await page.mouse.dblclick(500, 200);
    await click(page, '500,400 501,399 300,400 300,200');
    expect(await outlines(page)).toEqual([SQUARE]);
    expect(await page.evaluate('events.filter(({ valid }) => !valid)')).toEqual([]);
  });

  test('may grow from too small an area, but not be finished with it', async () => {
    // HOOK holds about 280,000 km², and SQUARE twice that.
    const page = await open('guard({ minArea: 4e11 }); await addTool()', 'polygon');
    await click(page, `${HOOK} 300,200`);
    expect(await codes(page)).toEqual(['min-area']);
    expect(await outlines(page)).toEqual([]);
    await click(page, '300,400 300,200');
    expect(await outlines(page)).toEqual([SQUARE]);
  });

  test('is judged as painted, where allowSelfIntersection: false would see a crossing', async () => {
    // In degrees, the first edge passes 400,300 some 15 pixels to the south.
    const page = await open('guard(); await addTool({ allowSelfIntersection: false })', 'polygon');
    await click(page, '100,550 700,50 700,550 400,306 100,550');
    expect(await outlines(page)).toEqual(['100,550 700,50 700,550 400,306']);
  });

  test('is only reported on in warn mode', async () => {
    const page = await open(`guard({ mode: 'warn' }); await addTool()`, 'polygon');
    await click(page, `${HOOK} ${ACROSS} 300,200`);
    expect(await outlines(page)).toEqual([`${HOOK} ${ACROSS}`]);
    expect(await codes(page)).toEqual(['self-intersection']);
  });

  test('is checked under a copied toolbar button too, while a line may cross itself', async () => {
    const copy = `map.pm.Toolbar.copyDrawControl('Polygon', { name: 'Zone' }); map.pm.enableDraw('Zone')`;
    const page = await open(`guard(); await addTool(); ${copy}`);
    await click(page, `${HOOK} ${ACROSS}`);
    expect(await handles(page)).toHaveLength(3);
    await page.click('.leaflet-pm-icon-polyline');
    await click(page, `${HOOK} ${ACROSS}`);
    expect(await handles(page)).toHaveLength(4);
  });
});

test.each([
  ['rectangle', '300,200', '700,400', '500,400', /^300,400 300,200 500,200 500,400$/],
  // 100 pixels at zoom 5 and latitude 40° are 100 × 40,030 km × cos 40° / 8192.
  ['circle', '400,300', '700,300', '500,300', /^400,300 r37[45]$/],
])('a %s that breaks a rule is shown, and cannot be finished until it fits', async (tool, start, bad, good, made) => {
  const page = await open(`guard({ ${WITHIN} }); await addTool()`, tool);
  await click(page, start);
  expect(await reason(page)).toBe('');
  await hover(page, bad);
  expect(await codes(page)).toEqual(['outside-limit']);
  await click(page, bad);
  await page.locator('#map').press('Enter');
  expect(await outlines(page)).toEqual([]);
  await click(page, good);
  expect(await outlines(page)).toEqual([expect.stringMatching(made)]);
});

test('a circle of fixed size is placed only where it fits', async () => {
  const page = await open(`guard({ ${WITHIN} }); await addTool({ resizeableCircle: false })`, 'circle');
  await click(page, '700,300');
  expect(await codes(page)).toEqual(['outside-limit']);
  await click(page, '400,300');
  expect(await outlines(page)).toEqual(['400,300 r0']);
});

test('the guard can come and go in mid-drawing, and leaves nothing behind', async () => {
  const page = await open('await addTool()', 'polygon');
  await click(page, '300,200 500,200 300,400 500,400');
  const traces = () =>
    page.evaluate(`({
      patched: Object.keys(map.pm.Draw.Polygon).filter((name) => map.pm.Draw.Polygon[name] instanceof Function),
      listeners: Object.entries(map._events).flatMap(([type, list]) => list.map(({ fn }) => type + fn)),
      elements: document.querySelectorAll('[class*=ringfence]').length,
    })`);
  await hover(page, '300,200');
  const before = await traces();
  await page.evaluate('guard()');
  await click(page, '300,200');
  expect(await outlines(page)).toEqual([]);
  await page.evaluate('handle.remove()');
  expect(await traces()).toEqual(before);
  await click(page, '300,200 600,500');
  expect(await outlines(page)).toEqual(['300,200 500,200 300,400 500,400']);
  expect(await handles(page)).toEqual([]);
});
