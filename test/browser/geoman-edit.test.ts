// @module-tag wide
import { describe, expect, test } from 'vitest';
import { click, codes, cornersOf, drag, handles, hold, open, outlines, reason, release } from './geoman-page.js';
import { SQUARE, WITHIN } from './geoman-page.js';

const HOLED = `${SQUARE} | 430,230 470,230 470,270 430,270`;
const edit = (shape, rules = '', button = 'edit', options = '') =>
  open(`guard({ ${rules} }); add(${shape}); await addTool({ ${options} })`, button);

/** The shape is as it was, and no listener of the application was ever given another. */
async function expectRefused(page, code, outline) {
  expect(await codes(page)).toEqual([code]);
  expect(await outlines(page)).toEqual([outline]);
  expect(await page.evaluate(`saved.filter((shape) => shape !== '${outline}')`)).toEqual([]);
}

describe('a vertex', () => {
  test.each([true, false])('dragged across an edge goes back (allowSelfIntersection: %s)', async (allow) => {
    const page = await edit(`polygon('${SQUARE}')`, '', 'edit', `allowSelfIntersection: ${allow}`);
    await hold(page, '300,200', '600,300');
    expect(await reason(page)).toMatch(/cross/);
    await release(page);
    await expectRefused(page, 'self-intersection', SQUARE);
    expect(await handles(page)).toEqual(cornersOf(SQUARE));

    await drag(page, '400,200', '400,450');
    await expectRefused(page, 'self-intersection', SQUARE);

    await drag(page, '300,200', '250,150');
    expect(await page.evaluate('saved.at(-1)')).toBe('250,150 500,200 500,400 300,400');
    expect(await reason(page)).toBe('');
  });

  test('of a hole stays in its shell, and one that holds the hole in cannot be deleted', async () => {
    const page = await edit(`polygon('${HOLED}')`);
    await drag(page, '470,230', '560,230');
    await expectRefused(page, 'self-intersection', HOLED);
    await click(page, '500,200', 'right');
    await expectRefused(page, 'hole-outside', HOLED);
    expect(await handles(page)).toEqual(cornersOf(HOLED));
    await click(page, '470,230', 'right');
    expect(await outlines(page)).toEqual([`${SQUARE} | 430,230 470,270 430,270`]);
    await click(page, '430,230', 'right');
    expect(await outlines(page)).toEqual([SQUARE]);
  });

  test('is inserted, by click or drag, only up to maxVertices', async () => {
    const page = await edit(`polygon('${SQUARE}')`, 'maxVertices: 5');
    const five = '300,200 400,200 500,200 500,400 300,400';
    await click(page, '400,200');
    await click(page, '400,400');
    await expectRefused(page, 'max-vertices', five);
    await drag(page, '400,400', '400,450');
    await expectRefused(page, 'max-vertices', five);
    expect(await handles(page)).toEqual(cornersOf(five));
  });

  test('of a broken shape may move while errors do not grow, and so mend it', async () => {
    const page = await edit(`polygon('300,200 500,200 300,400 500,400')`);
    await drag(page, '500,400', '550,450');
    expect(await outlines(page)).toEqual(['300,200 500,200 300,400 550,450']);
    await drag(page, '550,450', '200,300');
    expect(await outlines(page)).toEqual(['300,200 500,200 300,400 200,300']);
    expect(await codes(page)).toEqual([]);
  });

  test('of a triangle takes the shape with it when deleted, as it does without a guard', async () => {
    const page = await edit(`polygon('300,200 500,200 500,400')`, `minArea: 1, ${WITHIN}`);
    await click(page, '500,200', 'right');
    expect(await page.evaluate('map.hasLayer(layer)')).toBe(false);
    expect(await handles(page)).toEqual([]);
  });

  test('that went back is not reported as an update when editing ends', async () => {
    const page = await edit(`polygon('${SQUARE}')`);
    await page.evaluate(`window.updates = 0; void layer.on('pm:update', () => updates++)`);
    await drag(page, '300,200', '600,300');
    await page.click('.leaflet-pm-icon-edit');
    expect(await page.evaluate('updates')).toBe(0);
    await page.click('.leaflet-pm-icon-edit');
    await drag(page, '300,200', '250,150');
    await drag(page, '250,150', '600,300');
    await page.click('.leaflet-pm-icon-edit');
    expect(await page.evaluate('updates')).toBe(1);
  });

  test('stays where it is dropped in warn mode, and after the guard is removed', async () => {
    const page = await edit(`polygon('${SQUARE}')`, `mode: 'warn'`);
    await drag(page, '300,200', '600,300');
    expect(await codes(page)).toEqual(['self-intersection']);
    expect(await outlines(page)).toEqual(['600,300 500,200 500,400 300,400']);

    await drag(page, '600,300', '300,200');
    await page.evaluate('guard()');
    await hold(page, '300,200', '650,300');
    await page.evaluate('handle.remove()');
    await release(page);
    expect(await outlines(page)).toEqual(['650,300 500,200 500,400 300,400']);
    expect(await page.evaluate('Object.keys(layer.pm).filter((name) => /^_(_?fire|vertexV)/.test(name))')).toEqual([]);
    expect(await page.evaluate(`['pm:rotatestart', 'pm:enable'].some((type) => layer.listens(type))`)).toBe(false);
  });
});

describe('a whole shape', () => {
  test('that is a rectangle is resized only within the limit', async () => {
    const page = await edit(`rectangle('300,200 500,400')`, WITHIN);
    await drag(page, '500,400', '700,450');
    await expectRefused(page, 'outside-limit', '300,400 300,200 500,200 500,400');
    expect(await handles(page)).toEqual(cornersOf(SQUARE));
    await drag(page, '500,400', '550,450');
    expect(cornersOf((await outlines(page))[0])).toEqual(cornersOf('300,200 550,200 550,450 300,450'));
  });

  test('that is a circle is resized and moved by its handles only within the limit', async () => {
    const page = await edit(`circle('400,300', 300)`, WITHIN);
    const [center, rim] = await handles(page);
    for (const handle of [rim, center]) {
      await drag(page, handle, '700,300');
      await expectRefused(page, 'outside-limit', '400,300 r300');
      expect(await handles(page)).toEqual([center, rim]);
    }
    await drag(page, center, '450,300');
    expect(await outlines(page)).toEqual([expect.stringMatching(/^450,30\d r300$/)]);
  });

  test.each([`polygon('${SQUARE}')`, `circle('400,300', 300)`])('%s is moved only within the limit', async (shape) => {
    const page = await edit(shape, WITHIN, 'drag');
    const [before] = await outlines(page);
    await hold(page, '400,300', '650,300');
    expect(await codes(page)).toEqual(['outside-limit']);
    await release(page);
    await expectRefused(page, 'outside-limit', before);
    await drag(page, '400,300', '450,300');
    expect(await outlines(page)).toEqual([before.replace(/\d+(?=,)/g, (x) => Number(x) + 50)]);
  });

  test('does not collide with itself in avoid, but does with its neighbour', async () => {
    const setUp = `await addTool(); add(polygon('${SQUARE}')); add(rectangle('600,200 700,400'))`;
    const page = await open(`${setUp}; guard({ avoid: shapes.getLayers() })`, 'drag');
    await drag(page, '400,300', '450,300');
    await drag(page, '450,300', '550,300');
    expect(await codes(page)).toEqual(['overlaps-fence']);
    expect((await outlines(page))[0]).toBe('350,200 550,200 550,400 350,400');
  });

  test('is rotated only within the limit, and the next turn starts from where it went back to', async () => {
    const page = await edit(`polygon('${SQUARE}')`, `within: polygon('280,180 520,180 520,420 280,420')`, 'rotate');
    await drag(page, '500,200', '540,300');
    await expectRefused(page, 'outside-limit', SQUARE);
    expect(await handles(page)).toEqual(cornersOf(SQUARE));
    expect(await page.evaluate('layer.pm.getAngle()')).toBe(0);
    await drag(page, '500,200', '500,400');
    expect(await codes(page)).toEqual([]);
    expect(Math.abs((await page.evaluate('layer.pm.getAngle()')) - 90)).toBeLessThan(3);
  });

  test('is cut only if what is left keeps the rules, which do not bind the cutting line', async () => {
    // The square holds about 560,000 km².
    const page = await edit(`polygon('${SQUARE}')`, `minArea: 4e11, ${WITHIN}`, 'cut');
    await click(page, '350,50 700,50 700,550 350,550 350,50');
    await expectRefused(page, 'min-area', SQUARE);
    expect(await reason(page)).not.toBe('');
    expect(await page.evaluate('map.pm.getGeomanLayers().includes(layer)')).toBe(true);

    await page.evaluate('map.pm.enableGlobalCutMode()');
    await click(page, '380,280 420,280 420,320 380,320 380,280');
    const [cut, ...others] = await outlines(page);
    expect(others).toEqual([]);
    expect(cornersOf(cut)).toEqual(cornersOf(`${SQUARE} 380,280 420,280 420,320 380,320`));
  });
});
