// @module-tag wide
import { describe, expect, test } from 'vitest';
import { click } from './drawing-page';
import { openEditor, pixels, SETTINGS } from './editor-page';

const TOOLS = [
  {
    name: 'leaflet-draw',
    script: 'leaflet-draw/dist/leaflet.draw-src.js',
    style: 'leaflet-draw/dist/leaflet.draw.css',
    start: 'new L.Draw.Polygon(map).enable()',
  },
  {
    name: 'Geoman',
    script: '@geoman-io/leaflet-geoman-free/dist/leaflet-geoman.min.js',
    style: '@geoman-io/leaflet-geoman-free/dist/leaflet-geoman.css',
    start: `L.PM.reInitLayer(map); map.pm.enableDraw('Polygon', { snappable: false })`,
  },
];

describe.each(TOOLS)('with $name', ({ script, style, start }) => {
  test.each(SETTINGS)('a refused vertex is marked and explained %s', async (_, setting, scale) => {
    const { page, run, boxOf } = await openEditor(`leaflet=1&${setting}`);
    const load = (tag: string, properties: object) =>
      run(`new Promise((onload, onerror) => home.append(
        Object.assign(document.createElement('${tag}'), ${JSON.stringify(properties)}, { onload, onerror })))`);
    const clickAt = (text: string) => click(page, ...pixels(text).map((pixel) => pixel.map((each) => each * scale)));

    await load('link', { rel: 'stylesheet', href: `/node_modules/${style}` });
    await load('script', { src: `/node_modules/${script}` });
    await run(`map.validateDrawing();
      map.on('draw:created pm:create', ({ layer }) => (scene.corners = layer.getLatLngs()[0].length));
      ${start}; 0`);

    await clickAt('300,200 500,200 500,400 300,100');
    // The refused edge crosses the first at 366.7,200.
    expect(await boxOf('marks')).toBe('360,193 374,207');
    expect(await boxOf('edges')).toBe('300,100 500,400');
    const [edges, reason] = [page.locator('.ringfence-edges'), page.locator('.ringfence-reason')];
    expect(await edges.evaluate((path) => getComputedStyle(path).stroke)).toBe('rgb(217, 45, 32)');
    expect(await reason.evaluate((element) => getComputedStyle(element).backgroundColor)).toBe('rgb(217, 45, 32)');
    expect(await page.locator('[aria-live]').textContent()).toMatch(/cross/);
    const { x, y } = (await reason.boundingBox())!;
    expect([x, y].map((value) => Math.round(value / scale))).toEqual([314, 128]);

    await clickAt('300,400 300,200');
    await expect.poll(() => run('scene.corners')).toBe(4);
    expect(await reason.isVisible()).toBe(false);
    expect(await run('violations')).toEqual([]);
  });
});
