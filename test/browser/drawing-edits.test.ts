// @module-tag wide
import { describe, expect, test } from 'vitest';
import { boxOf, corners, drag, lastCodes, lastEvent, open, reason, ringsOf } from './drawing-page.js';

const SQUARE = '300,200 500,200 500,400 300,400';

async function edit(shape, rules = '', toolOptions = '') {
  const setUp = `addTool({}, { ${toolOptions} }); shapes.addLayer((window.shape = ${shape})); guard({ ${rules} })`;
  const page = await open(setUp, '');
  await page.click('.leaflet-draw-edit-edit');
  return page;
}

describe('a vertex', () => {
  test('dragged across an edge is shown, goes back on release, and can be dragged again', async () => {
    const page = await edit(`polygon('${SQUARE}')`);
    await drag(page, [300, 200], [600, 300], async () => {
      expect(await boxOf(page, 'marks')).toEqual([493, 326, 507, 340]);
      expect(await reason(page)).toMatch(/cross/);
    });
    expect(await ringsOf(page)).toEqual([SQUARE]);
    expect(await lastCodes(page, 'edit')).toEqual(['self-intersection']);
    expect(await page.evaluate('[edits, !!shape.edited]')).toEqual([0, false]);

    await drag(page, [300, 200], [250, 150]);
    expect(await ringsOf(page)).toEqual(['250,150 500,200 500,400 300,400']);
    expect(await page.evaluate('[edits, shape.edited]')).toEqual([1, true]);
    expect(await reason(page)).toBe('');
  });

  test('can be dragged after a refusal and a new start of editing, and the reason goes by itself', async () => {
    const page = await edit(`polygon('${SQUARE}')`);
    await drag(page, [300, 200], [600, 300]);
    await page.getByText('Save', { exact: true }).click();
    await page.locator('.ringfence-reason').waitFor({ state: 'hidden' });
    await page.click('.leaflet-draw-edit-edit');
    await drag(page, [300, 200], [250, 150]);
    expect(await ringsOf(page)).toEqual(['250,150 500,200 500,400 300,400']);
  });

  test('may not be dragged into a hole, or deleted so that an edge cuts it', async () => {
    const rings = [SQUARE, '380,280 420,280 420,330 380,330'];
    const page = await edit(`polygon('${rings.join("', '")}')`);
    await drag(page, [300, 200], [400, 300]);
    expect(await ringsOf(page)).toEqual(rings);
    await page.mouse.click(300, 200);
    expect(await ringsOf(page)).toEqual(rings);
    const { problems } = await lastEvent(page, 'edit');
    expect(problems[0].edges.map(({ ring }) => ring).sort()).toEqual([0, 1]);
    expect(await page.evaluate('[edits, events.filter(({ phase }) => phase === "edit").length]')).toEqual([0, 2]);
  });

  test('is inserted, by a click or a drag, only while the rules allow', async () => {
    const page = await edit(`polygon('${SQUARE}')`, 'maxVertices: 4');
    await page.mouse.click(400, 200);
    expect(await lastCodes(page, 'edit')).toEqual(['max-vertices']);
    await drag(page, [400, 200], [400, 150]);
    expect(await ringsOf(page)).toEqual([SQUARE]);
    expect(await corners(page)).toBe(8);

    await page.mouse.click(300, 400);
    await drag(page, [400, 200], [400, 150]);
    expect(await ringsOf(page)).toEqual(['300,200 400,150 500,200 500,400']);
    expect(await page.evaluate('edits')).toBe(2);
  });

  test('stays where it was put in warn mode', async () => {
    const page = await edit(`polygon('${SQUARE}')`, `mode: 'warn'`);
    await drag(page, [300, 200], [600, 300]);
    expect(await ringsOf(page)).toEqual(['600,300 500,200 500,400 300,400']);
    expect(await lastEvent(page, 'edit')).toMatchObject({ valid: false });
  });

  test('goes back when editing is switched off in mid-drag', async () => {
    const page = await edit(`polygon('${SQUARE}')`);
    await drag(page, [300, 200], [600, 300], () => page.evaluate('void shape.editing.disable()'));
    expect(await ringsOf(page)).toEqual([SQUARE]);
  });
});

test('a broken shape can be mended in steps, but not made worse', async () => {
  const page = await edit(`polygon('300,200 500,200 300,400 500,400')`, '', 'poly: { allowIntersection: false }');
  await drag(page, [500, 400], [550, 400]);
  expect(await ringsOf(page)).toEqual(['300,200 500,200 300,400 550,400']);
  await drag(page, [400, 200], [450, 500]);
  expect(await ringsOf(page)).toEqual(['300,200 500,200 300,400 550,400']);
  await drag(page, [550, 400], [200, 300]);
  expect(await lastEvent(page, 'edit')).toMatchObject({ valid: true });
});

test('a shape in an avoided group collides with its neighbours, not with itself', async () => {
  const page = await edit(`polygon('${SQUARE}')`, 'avoid: [shapes, shape]');
  await page.evaluate(`void shapes.addLayer(box('560,100 700,500'))`);
  await drag(page, [500, 200], [530, 180]);
  expect(await lastCodes(page, 'edit')).toEqual([]);
  await drag(page, [530, 180], [600, 180]);
  expect(await ringsOf(page)).toEqual(['300,200 530,180 500,400 300,400']);
});

describe.each([
  ['rectangle', `box('350,250 450,350')`],
  ['circle', `disc('400,300 450,300')`],
])('a %s', (_, shape) => {
  const bounds = (page) => page.evaluate('shape.getBounds().toBBoxString()');
  async function handle(page, name) {
    const { x, y, width, height } = await page.locator(`.leaflet-edit-${name}`).first().boundingBox();
    return [x + width / 2, y + height / 2];
  }

  test.each(['move', 'resize'])('goes back, with its handles, from a %s out of the limit', async (name) => {
    const page = await edit(shape, `within: L.latLngBounds(at('250,150 550,450'))`);
    const [before, [x, y]] = [await bounds(page), await handle(page, name)];
    await drag(page, [x, y], [x, 100], async () => expect(await reason(page)).not.toBe(''));
    expect(await lastCodes(page, 'edit')).toEqual(['outside-limit']);
    expect([await bounds(page), await handle(page, name)]).toEqual([before, [x, y]]);

    await drag(page, [x, y], [x, y - 30]);
    expect(await lastCodes(page, 'edit')).toEqual([]);
    expect(await bounds(page)).not.toBe(before);
  });
});

test('a guard that is removed leaves the handles as they were', async () => {
  const page = await edit(`polygon('${SQUARE}')`);
  await page.evaluate('handle.remove()');
  expect(await page.evaluate(`Object.values(map._layers).some((layer) => Object.hasOwn(layer, 'fire'))`)).toBe(false);
  await drag(page, [300, 200], [600, 300]);
  expect(await ringsOf(page)).toEqual(['600,300 500,200 500,400 300,400']);
});

test('a bow tie cannot be untangled by leaving the limit', async () => {
  const bowTie = '300,200 500,200 300,400 500,400';
  const page = await edit(`polygon('${bowTie}')`, `within: box('200,100 600,500')`);
  await drag(page, [500, 400], [100, 300]);
  expect([await ringsOf(page), await lastCodes(page, 'edit')]).toEqual([[bowTie], ['outside-limit']]);
});

test("a triangle's corner is not deleted, and the reason is given", async () => {
  const page = await edit(`polygon('300,200 500,200 500,400')`);
  await page.mouse.click(500, 200);
  expect([await ringsOf(page), await reason(page)]).toEqual([
    ['300,200 500,200 500,400'],
    'A shape needs at least three corners.',
  ]);
});

test('corners are inserted on an edge that a neighbour shares', async () => {
  const page = await edit(`polygon('520,60 640,560 300,300')`, `avoid: [polygon('520,60 760,60 640,560')]`);
  for (const eighths of [4, 2, 6, 1, 3, 5, 7]) await page.mouse.click(520 + 15 * eighths, 60 + 62.5 * eighths);
  expect(await page.evaluate('events.map(({ valid }) => valid)')).toEqual(Array(7).fill(true));
  expect((await ringsOf(page))[0].split(' ')).toHaveLength(10);
});
