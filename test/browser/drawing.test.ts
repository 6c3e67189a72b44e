import { describe, expect, test } from 'vitest';
import { ACROSS, boxOf, click, corners, created, drag, HOOK, lastEvent, open, ZIGZAG } from './drawing-page.js';

const ROUTES = Object.entries({
  'the first vertex': (page, points) => click(page, points.at(-1), points[0]),
  async 'a double click'(page, points) {
    await page.mouse.move(...points.at(-1), { steps: 2 });
    await page.mouse.dblclick(...points.at(-1), { delay: 60 });
  },
  async 'the toolbar'(page, points) {
    await click(page, points.at(-1));
    await page.getByText('Finish', { exact: true }).click();
  },
  async 'the keyboard'(page, points) {
    await click(page, points.at(-1));
    await page.getByText('Finish', { exact: true }).press('Enter');
  },
});

describe('finishing', () => {
  test.each(ROUTES)('by %s makes a valid shape, with no fault on the way', async (_, finish) => {
    const page = await open();
    const square = [...HOOK, [300, 400]];
    await click(page, ...HOOK);
    await finish(page, square);
    await expect.poll(() => created(page)).toEqual([4]);
    expect(await page.evaluate('events.filter(({ valid }) => !valid)')).toEqual([]);
    expect((await lastEvent(page, 'finish')).shape.geometry.coordinates[0]).toHaveLength(5);
  });

  test.each(ROUTES)('by %s is refused while the closing edge crosses', async (_, finish) => {
    const page = await open();
    await click(page, ...ZIGZAG.slice(0, 3));
    await finish(page, ZIGZAG);
    await expect.poll(() => lastEvent(page, 'finish')).toMatchObject({ valid: false });
    expect(await created(page)).toEqual([]);
    expect(await corners(page)).toBe(4);
    expect(await page.locator('.ringfence-reason').textContent()).toMatch(/closing edge/);
    expect(await page.locator('.leaflet-error-draw-tooltip').count()).toBe(0);

    await click(page, [500, 500], [200, 500], ZIGZAG[0]);
    await expect.poll(() => created(page)).toEqual([6]);
  });

  test('at maxPoints does not happen when the last vertex is refused', async () => {
    const page = await open('guard(); addTool({ polygon: { maxPoints: 4 } })');
    await click(page, ...HOOK, ACROSS);
    expect(await created(page)).toEqual([]);
    await click(page, [300, 400]);
    await expect.poll(() => created(page)).toEqual([4]);
  });
});

describe('a crossing edge', () => {
  test('is shown before the click, follows the map, is refused, and is cleared by Escape', async () => {
    const page = await open();
    await click(page, ...HOOK);
    await page.mouse.move(...ACROSS, { steps: 2 });
    await expect.poll(() => boxOf(page, 'marks')).toEqual([393, 193, 407, 207]);
    expect(await boxOf(page, 'edges')).toEqual([300, 100, 500, 400]);
    expect(await page.locator('[aria-live]').textContent()).toMatch(/cross/);
    expect(await page.locator('.ringfence-reason').boundingBox()).toMatchObject({ x: 364, y: 128 });

    await click(page, ACROSS);
    expect(await corners(page)).toBe(3);
    expect(await lastEvent(page, 'vertex')).toMatchObject({ valid: false, problems: [{ code: 'self-intersection' }] });

    await page.evaluate('void map.panBy([50, 0], { animate: false })');
    expect(await boxOf(page, 'marks')).toEqual([343, 193, 357, 207]);

    await page.locator('#map').press('Escape');
    await page.locator('.ringfence-reason').waitFor({ state: 'hidden' });
    expect(await boxOf(page, 'edges')).toEqual([0, 0, 0, 0]);
  });

  test('takes its colour from a CSS variable', async () => {
    const page = await open();
    const stroke = () => page.locator('.ringfence-edges').evaluate((path) => getComputedStyle(path).stroke);
    expect(await stroke()).toBe('rgb(217, 45, 32)');
    await page.addStyleTag({ content: '#map { --ringfence-error-color: rgb(1, 2, 3) }' });
    expect(await stroke()).toBe('rgb(1, 2, 3)');
  });

  test('is refused without a trace on the map when feedback is off', async () => {
    const page = await open('guard({ feedback: false }); addTool()');
    await click(page, ...HOOK, ACROSS);
    expect(await corners(page)).toBe(3);
    expect(await page.locator('[class*=ringfence]').count()).toBe(0);
  });

  test('is only reported in warn mode, which replaces an earlier guard', async () => {
    const page = await open(`guard(); guard({ mode: 'warn' }); addTool()`);
    await click(page, ...HOOK, ACROSS, HOOK[0]);
    await expect.poll(() => created(page)).toEqual([4]);
    expect(await lastEvent(page, 'finish')).toMatchObject({ valid: false });
    expect(await page.locator('.ringfence-overlay').count()).toBe(1);
  });

  test('is left alone in a polyline, and on a map without a guard', async () => {
    const page = await open(undefined, 'polyline');
    await click(page, ...HOOK, ACROSS);
    expect(await corners(page)).toBe(4);

    const other = await open(`addTool(); new L.Map(document.createElement('div')).validateDrawing()`);
    await click(other, ...HOOK, ACROSS);
    expect(await corners(other)).toBe(4);
  });
});

describe('the guard', () => {
  test('can come and go in mid-drawing, and leaves nothing behind', async () => {
    const page = await open('addTool(); (window.pen = new L.Draw.Polygon(map)).enable()', '');
    await click(page, ...HOOK);
    const traces = () =>
      page.evaluate(`({
        methods: [pen, pen._poly].flatMap((owner) => Object.keys(owner).filter((key) => owner[key] instanceof Function)),
        listeners: Object.values(map._events).flat().length,
        children: map.getContainer().children.length,
      })`);
    const before = await traces();
    await page.evaluate('guard()');
    await click(page, ACROSS);
    expect(await corners(page)).toBe(3);

    await page.evaluate('handle.remove()');
    expect(await traces()).toEqual(before);
    await click(page, ACROSS);
    expect(await corners(page)).toBe(4);
  });

  test.each(['preview', 'vertex', 'finish'])('lets a listener end the drawing in the %s phase', async (phase) => {
    const page = await open('guard(); addTool(); (window.pen = new L.Draw.Polygon(map)).enable()', '');
    await page.evaluate(`void handle.on('validate', (e) => e.phase === '${phase}' && !e.valid && pen.disable())`);
    await click(page, ...ZIGZAG, ZIGZAG[0]);
    expect(await page.evaluate('pen.enabled()')).toBe(false);
    expect(await created(page)).toEqual([]);
  });

  test('goes with its map', async () => {
    const page = await open(undefined, '');
    await page.evaluate('void map.remove()');
    expect(await page.locator('.ringfence-overlay').count()).toBe(0);
  });

  test('refuses a bad option by name, and keeps the earlier guard', async () => {
    const page = await open();
    await expect(page.evaluate(`guard({ mode: 'stop' })`)).rejects.toThrow('"block" or "warn", not "stop"');
    await expect(page.evaluate(`guard({ mod: 'warn' })`)).rejects.toThrow('no option "mod"');
    await click(page, ...HOOK, ACROSS);
    expect(await corners(page)).toBe(3);
  });
});

describe('leaflet-draw in strict mode', () => {
  test('shows the area of a polygon and of a rectangle', async () => {
    const page = await open('guard(); addTool({ polygon: { showArea: true, allowIntersection: false } })');
    await expect(page.evaluate('L.GeometryUtil.readableArea(1, true)')).rejects.toThrow('type is not defined');
    await click(page, ...HOOK);
    expect(await page.locator('.leaflet-draw-tooltip').textContent()).toMatch(/\d ha/);

    await page.click('.leaflet-draw-draw-rectangle');
    await drag(page, [300, 200], [500, 400]);
    await expect.poll(() => created(page)).toEqual([4]);
    expect(await page.evaluate(`'type' in window`)).toBe(false);
  });

  test('resizes a circle', async () => {
    const page = await open('guard(); addTool(); shapes.addLayer((window.shape = new L.Circle([40, 0], 2e5)))', '');
    await page.click('.leaflet-draw-edit-edit');
    const { x, y, width, height } = await page.locator('.leaflet-edit-resize').boundingBox();
    await drag(page, [x + width / 2, y + height / 2], [600, 300]);
    await expect.poll(() => page.evaluate('shape.getRadius()')).toBeGreaterThan(6e5);
    expect(await page.evaluate(`'radius' in window`)).toBe(false);
  });
});
