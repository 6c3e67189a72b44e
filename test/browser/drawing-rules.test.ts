import { describe, expect, test } from 'vitest';
import { boxOf, click, corners, created, drag, HOOK, lastCodes, lastEvent, open, reason } from './drawing-page.js';

const count = (page) => page.evaluate('shapes.getLayers().length');

describe('drawing a polygon', () => {
  test('refuses a vertex outside the limit, the first one too, and follows the limit as it changes', async () => {
    const page = await open(`guard({ within: (window.limit = box('250,150 550,350')) }); addTool()`);
    await click(page, [100, 300]);
    expect(await corners(page)).toBe(0);
    await click(page, ...HOOK);
    expect(await corners(page)).toBe(2);
    expect(await lastCodes(page, 'vertex')).toEqual(['outside-limit']);

    await page.evaluate(`void limit.setBounds(at('250,150 550,450'))`);
    await click(page, HOOK[2], HOOK[0]);
    await expect.poll(() => created(page)).toEqual([3]);
  });

  test('refuses an edge through a shape that has joined an avoided group, in the wording given', async () => {
    const page = await open(`
      guard({ avoid: [shapes], messages: { 'overlaps-fence': '<b>Taken</b>' } });
      addTool();
      shapes.addLayer(disc('400,200 430,200'))`);
    await click(page, HOOK[0]);
    await page.mouse.move(...HOOK[1], { steps: 2 });
    await expect.poll(() => boxOf(page, 'edges')).toEqual([300, 200, 500, 200]);
    expect(await reason(page)).toBe('<b>Taken</b>');
    await click(page, HOOK[1]);
    expect(await corners(page)).toBe(1);
  });

  test('lets a small area grow, but not be finished', async () => {
    // A pixel is about 3.7 km here, so the triangle has some 280,000 km² and the square twice that.
    const page = await open('guard({ minArea: 4e11 }); addTool()');
    await click(page, ...HOOK, HOOK[0]);
    expect(await lastCodes(page, 'finish')).toEqual(['min-area']);
    await page.getByText('Finish', { exact: true }).press('Enter');
    expect(await created(page)).toEqual([]);
    await click(page, [300, 400]);
    await page.getByText('Finish', { exact: true }).press('Enter');
    await expect.poll(() => created(page)).toEqual([4]);
  });

  test.each([0, 5, 18])('finds a crossing of a few centimetres at zoom %i', async (zoom) => {
    const page = await open(
      `map.setZoom(${zoom}, { animate: false }); guard(); addTool();
      (window.pen = new L.Draw.Polygon(map, { allowIntersection: false })).enable()`,
      '',
    );
    const add = (lat, lng) => page.evaluate(`pen.addVertex(new L.LatLng(${40 + lat * 1e-7}, ${lng * 1e-7}))`);
    for (const vertex of [
      [0, 0],
      [0, 4],
      [4, 4],
      [-4, 1],
    ])
      await add(...vertex);
    expect(await corners(page)).toBe(3);
    await add(4, 0);
    expect(await corners(page)).toBe(4);
  });
});

describe.each(['rectangle', 'circle'])('drawing a %s', (tool) => {
  const AVOID = `avoid: [box('480,100 600,500')]`;

  test('shows a fault while it is stretched, refuses it on release, and allows another try', async () => {
    const page = await open(`guard({ ${AVOID} }); addTool()`, tool);
    await drag(page, [400, 300], [500, 350], async () => {
      expect(await lastCodes(page, 'preview')).toEqual(['overlaps-fence']);
    });
    expect(await count(page)).toBe(0);
    expect(await lastCodes(page, 'finish')).toEqual(['overlaps-fence']);
    expect(await reason(page)).not.toBe('');

    await drag(page, [300, 300], [350, 350]);
    expect(await count(page)).toBe(1);
    expect(await reason(page)).toBe('');
    expect('circle' in (await lastEvent(page, 'finish')).shape.ringfence).toBe(tool === 'circle');
  });

  test('is only reported in warn mode', async () => {
    const page = await open(`guard({ ${AVOID}, mode: 'warn' }); addTool()`, tool);
    await drag(page, [400, 300], [500, 350]);
    expect(await count(page)).toBe(1);
    expect(await lastCodes(page, 'finish')).toEqual(['overlaps-fence']);
  });
});

test('a bad rule is refused at once', async () => {
  const page = await open('addTool()', '');
  await expect(page.evaluate(`guard({ minArea: 'big' })`)).rejects.toThrow('minArea');
  await expect(page.evaluate(`guard({ avoid: shapes })`)).rejects.toThrow('a list of shapes');
  await expect(page.evaluate(`guard({ within: [[0, 0], [1, 1], [1, 0]] })`)).rejects.toThrow('bare array');
});
