// @module-tag wide
import { expect, test } from 'vitest';
import {
  ACROSS,
  corners,
  created,
  HOOK,
  lastCodes,
  nextFrame,
  open,
  reason,
  ringsOf,
  tap,
  ZIGZAG,
} from './drawing-page.js';

// leaflet-draw gives its touch handler only to maps made after it has loaded, and this one is older.
const openTouch = (setUp = 'guard(); addTool()', tool = 'polygon') =>
  open(`${setUp}; map.addHandler('touchExtend', L.Map.TouchExtend)`, tool, { hasTouch: true });

async function swipe(page, [x, y], [toX, toY]) {
  const session = await page.context().newCDPSession(page);
  const send = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await send('touchStart', { x, y });
  for (const t of [0.25, 0.5, 0.75, 1]) {
    await send('touchMove', { x: x + t * (toX - x), y: y + t * (toY - y) });
    await nextFrame(page);
  }
  await send('touchEnd');
}

test('a tap whose edge crosses is refused, with a reason', async () => {
  const page = await openTouch();
  await tap(page, ...HOOK, ACROSS);
  expect(await corners(page)).toBe(3);
  expect(await reason(page)).toMatch(/cross/);
  await tap(page, [300, 400], HOOK[0]);
  await expect.poll(() => created(page)).toEqual([4]);
});

test('a tap on the first vertex does not finish while the closing edge crosses', async () => {
  const page = await openTouch();
  await tap(page, ...ZIGZAG, ZIGZAG[0]);
  expect(await lastCodes(page, 'finish')).toEqual(['self-intersection']);
  expect(await created(page)).toEqual([]);
});

test('a second tap that lands a little back along the edge is no fault and no vertex', async () => {
  const page = await openTouch();
  await tap(page, HOOK[0], HOOK[1], [497, 200]);
  expect(await corners(page)).toBe(2);
  expect(await page.evaluate('events.filter(({ valid }) => !valid)')).toEqual([]);
});

test('a rectangle that is swiped over an avoided shape is refused', async () => {
  const page = await openTouch(`guard({ avoid: [box('480,100 600,500')] }); addTool()`, 'rectangle');
  await swipe(page, [400, 300], [520, 380]);
  await expect.poll(() => lastCodes(page, 'finish')).toEqual(['overlaps-fence']);
  expect(await created(page)).toEqual([]);
  await swipe(page, [300, 300], [400, 380]);
  await expect.poll(() => created(page)).toEqual([4]);
});

test('a vertex that is swiped across an edge goes back', async () => {
  const square = '300,200 500,200 500,400 300,400';
  const page = await openTouch(`guard(); addTool(); shapes.addLayer((window.shape = polygon('${square}')))`, '');
  await page.tap('.leaflet-draw-edit-edit');
  await swipe(page, [300, 200], [600, 300]);
  await expect.poll(() => lastCodes(page, 'edit')).toEqual(['self-intersection']);
  expect(await ringsOf(page)).toEqual([square]);
  await swipe(page, [300, 200], [220, 120]);
  await expect.poll(() => ringsOf(page)).toEqual(['220,120 500,200 500,400 300,400']);
});
