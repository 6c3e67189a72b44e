// @module-tag wide
import { describe, expect, test } from 'vitest';
import { click, codes, drag, hover, open, outlines, reason, WITHIN } from './geoman-page.js';

const TRIANGLE = '300,200 500,200 500,400';
const edit = (shape, rules = '', options = '') =>
  open(`guard({ ${rules} }); add(polygon('${shape}')); await addTool({ ${options} })`, 'edit');

test('a bow tie cannot be untangled by leaving the limit', async () => {
  const bowTie = '300,200 500,200 300,400 500,400';
  const page = await edit(bowTie, WITHIN);
  await drag(page, '500,400', '100,300');
  expect([await outlines(page), await codes(page)]).toEqual([[bowTie], ['outside-limit']]);
});

describe("deleting a triangle's corner", () => {
  test('removes the zone from its group, and tells of a removal instead of an edit', async () => {
    const page = await edit(TRIANGLE);
    await page.evaluate(
      `window.removed = []; void map.on('pm:remove', (event) => removed.push(event.layer === layer))`,
    );
    await click(page, '500,200', 'right');
    expect(await page.evaluate('[outlines(), saved, removed]')).toEqual([[], [], [true]]);
  });

  test.each([
    ['its hole would become the zone', `${TRIANGLE} | 430,230 470,230 470,270`, ''],
    ['Geoman keeps triangles', TRIANGLE, 'removeLayerBelowMinVertexCount: false'],
    ['zones may not be removed', TRIANGLE, 'allowRemoval: false'],
  ])('is refused with a reason where %s', async (_, shape, options) => {
    const page = await edit(shape, '', options);
    await click(page, '500,200', 'right');
    expect([await outlines(page), await reason(page)]).toEqual([[shape], 'A shape needs at least three corners.']);
  });
});

describe.each([
  ['a neighbour', `avoid: [other]`, '520,60 760,60 760,560 640,560'],
  ['a neighbour in GeoJSON', `avoid: [other.toFence().toJSON()]`, '520,60 760,60 760,560 640,560'],
  ['the limit', `within: other`, '520,60 100,60 100,560 640,560'],
])('on the slanting edge of %s', (_, rules, other) => {
  const places = [150, 190, 230, 270, 310, 350, 390, 430].map((y) => `${Math.round(520 + (y - 60) * 0.24) - 4},${y}`);
  const start = (shape, button) =>
    open(
      `await addTool({ snappable: true }); window.other = polygon('${other}').addTo(map);
      other.pm.setOptions = () => {}; other.pm.options.allowEditing = false;
      ${shape ? `add(polygon('${shape}'));` : ''} window.rules = { ${rules} }; guard(rules)`,
      button,
    );
  const refusals = (page) => page.evaluate(`events.filter(({ phase, valid }) => phase !== 'preview' && !valid).length`);
  const isValid = (page) => page.evaluate('shapes.getLayers().map((zone) => zone.validateShape(rules).valid)');

  test('a dragged corner snaps and stays', async () => {
    const page = await start('300,200 450,300 300,400', 'edit');
    for (const place of places) await drag(page, (await outlines(page))[0].split(' ')[1], place);
    expect([await refusals(page), await isValid(page)]).toEqual([0, [true]]);
    expect(await outlines(page)).toEqual(['300,200 609,429 300,400']);
  });

  test('new corners snap and stay', async () => {
    const page = await start('', 'polygon');
    await click(page, `300,300 ${places.join(' ')} 300,300`);
    expect([await refusals(page), await isValid(page)]).toEqual([0, [true]]);
  });

  test('corners are inserted', async () => {
    const page = await start('520,60 640,560 300,300', 'edit');
    await click(page, '580,310 550,185 610,435 535,122 565,247 595,372 625,497');
    expect([await refusals(page), await isValid(page)]).toEqual([0, [true]]);
    expect((await outlines(page))[0].split(' ')).toHaveLength(10);
  });
});

test('a refusal keeps its reason as the pointer moves on, and looks unlike a corner that was accepted', async () => {
  const page = await open('guard(); await addTool()', 'polygon');
  const look = () => page.locator('.ringfence-reason').evaluate((label) => getComputedStyle(label).backgroundColor);
  await click(page, '300,200 500,200 300,200');
  await hover(page, '320,260');
  expect(await reason(page)).toMatch(/three corners/);
  const refused = await look();
  await click(page, '300,400 500,400');
  expect(await reason(page)).toMatch(/closing edge/);
  expect(await look()).not.toBe(refused);
  await click(page, '300,200');
  expect(await look()).toBe(refused);
});
