// @module-tag wide
import { describe, expect, test } from 'vitest';
import { clickAt, openExample, pixelOf, rowsOf, showPlace, statusOf, toneOf, withMap } from './example-page.js';

const MADRID = [40.4, -3.7];
const PARIS = [48.9, 2.35];
const BRASILIA = [-15.8, -47.9];

const press = (page, name) => page.getByRole('button', { name, exact: true }).first().click();
const corners = (page) => page.locator('.leaflet-editing-icon').count();

async function clickCorner(page, place) {
  await page.mouse.move(...(await pixelOf(page, place)), { steps: 3 });
  await page.mouse.down();
  await page.mouse.up();
  // leaflet-draw ignores clicks until its 50 ms timer fires. Timers run in order, so this one comes after it.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 51)));
}

describe("the visitor's three steps", () => {
  test('markers name their country, Fit flies to them, and a fence is checked as it is drawn', async () => {
    const page = await openExample();

    await clickAt(page, MADRID);
    await clickAt(page, PARIS);
    await expect.poll(() => rowsOf(page, '#markers')).toEqual([['Spain'], ['France']]);
    expect(await page.locator('.code pre').textContent()).toContain('containsLatLng');

    await withMap(page, `void ((window.zooms = []), map.on('move', () => zooms.push(map.getZoom())))`);
    const startZoom = await withMap(page, 'map.getZoom()');
    await press(page, 'Fit');
    await expect.poll(() => statusOf(page)).toBe('Every marker is in view.');
    const endZoom = await withMap(page, 'map.getZoom()');
    expect(endZoom).toBeGreaterThan(5);
    expect(await withMap(page, `map.getBounds().contains([[${MADRID}], [${PARIS}]])`)).toBe(true);
    const zooms = await page.evaluate<number[]>('zooms');
    expect(
      zooms.some((zoom) => zoom !== startZoom && zoom !== endZoom),
      'views on the way',
    ).toBe(true);
    expect(await page.locator('.code pre').textContent()).toContain('fitMarkers');

    await showPlace(page, [44, -1], 5);
    await press(page, 'Draw a fence');
    for (const corner of [
      [43, -7],
      [43, 0],
      [38, 0],
    ])
      await clickCorner(page, corner);
    expect(await corners(page)).toBe(3);

    await clickCorner(page, [46, -4]); // back through the first edge
    await expect.poll(() => toneOf(page)).toBe('error');
    expect(await statusOf(page)).toMatch(/cross/i);
    expect(await corners(page)).toBe(3);

    await clickCorner(page, [38, -7]);
    await clickCorner(page, [43, -7]);
    await expect.poll(() => statusOf(page)).toBe('Fence 1 is valid.');
    expect(await rowsOf(page, '#markers')).toEqual([['Spain', 'Fence 1'], ['France']]);
    expect(await page.locator('#fences li').last().textContent()).toBe('Fence 11 marker');
    expect(await page.locator('.steps .done').count()).toBe(3);
  });

  test('a fence whose closing edge would cross cannot be finished until the corner is undone', async () => {
    const page = await openExample();
    await showPlace(page, [44, -1], 5);
    await press(page, 'Draw a fence');
    for (const corner of [
      [46, -7],
      [46, 3],
      [40, -7],
      [40, 3],
    ])
      await clickCorner(page, corner);

    await press(page, 'Finish');
    await expect.poll(() => toneOf(page)).toBe('error');
    expect(await rowsOf(page, '#fences')).toEqual([['Atlantic ring']]);

    await press(page, 'Undo');
    await press(page, 'Finish');
    await expect.poll(() => rowsOf(page, '#fences')).toEqual([['Atlantic ring'], ['Fence 1']]);
    expect(await rowsOf(page, '#markers')).toEqual([]);
  });

  test('a dragged marker follows the fence, its hole and the coast', async () => {
    const page = await openExample();
    await clickAt(page, [30, -50]);
    await expect.poll(() => rowsOf(page, '#markers')).toEqual([['No country', 'Atlantic ring']]);

    expect(await page.textContent('#fences small')).toBe('1 marker');

    await page.mouse.down();
    await page.mouse.move(...(await pixelOf(page, [30, -36])), { steps: 4 });
    await expect.poll(() => rowsOf(page, '#markers')).toEqual([['No country']]);
    expect(await page.textContent('#fences small')).toBe('0 markers');
    await page.mouse.move(...(await pixelOf(page, BRASILIA)), { steps: 4 });
    await page.mouse.up();
    await expect.poll(() => rowsOf(page, '#markers')).toEqual([['Brazil']]);
  });
});

describe('an impatient visitor', () => {
  test('is not told of a flight after Clear, while drawing, or once the map has moved on', async () => {
    const page = await openExample();
    // Both in one task, so that the flight is still under way however slow the machine.
    const fitThen = (button: string) =>
      page.evaluate(async (button) => {
        for (const id of ['fit', button]) document.getElementById(id)!.click();
        await new Promise(requestAnimationFrame);
      }, button);
    const isStill = () =>
      withMap(
        page,
        `(async (zoom) => { for (let i = 0; i < 4; i++) await new Promise(requestAnimationFrame); return map.getZoom() === zoom })(map.getZoom())`,
      );

    await clickAt(page, MADRID);
    await fitThen('clear');
    expect([await isStill(), await statusOf(page)]).toEqual([true, 'Click the map to drop a marker.']);
    await clickAt(page, MADRID);
    await fitThen('draw');
    expect([await isStill(), await statusOf(page)]).toEqual([true, expect.stringContaining('add corners')]);

    await press(page, 'Cancel');
    await press(page, 'Fit');
    await expect.poll(() => statusOf(page)).toBe('Every marker is in view.');
    await showPlace(page, BRASILIA, 6);
    expect(await statusOf(page)).not.toContain('in view');
  });

  test('drops one marker by a double click, and none by a click on a marker', async () => {
    const page = await openExample();
    await clickAt(page, BRASILIA);
    await clickAt(page, BRASILIA);
    expect(await rowsOf(page, '#markers')).toEqual([['Brazil']]);
    await page.mouse.dblclick(...(await pixelOf(page, MADRID)));
    expect(await rowsOf(page, '#markers')).toEqual([['Brazil'], ['Spain']]);
  });
});

describe('the countries', () => {
  test('are painted and answered rightly at 180°, at the pole and in an enclave', async () => {
    const page = await openExample();
    const places = [
      ['Russia', [67, -177]], // Chukotka, on both copies of the world
      ['Russia', [67, 183]],
      ['Russia', [71.2, -179]], // Wrangel Island
      ['Fiji', [-17.8, 178]],
      ['Antarctica', [-80, 60]],
      ['Lesotho', [-29.5, 28.3]],
      ['No country', [67, -5]], // where a band from Chukotka would lie
      ['No country', [71.2, 0]], // from Wrangel Island
      ['No country', [-16.51, -20]], // from Fiji
      ['No country', [-60, 60]],
    ];

    for (const [index, [name, place]] of places.entries()) {
      await showPlace(page, place, 7);
      const isPainted = `{
        const canvas = document.querySelector('.leaflet-countries-pane canvas');
        const { data } = canvas.getContext('2d').getImageData(canvas.width / 2 - 4, canvas.height / 2 - 4, 8, 8);
        return data.some(Boolean);
      }`;
      expect(await withMap(page, isPainted), `paint at ${place}`).toBe(name !== 'No country');
      await clickAt(page, place);
      await expect.poll(async () => (await rowsOf(page, '#markers'))[index], { message: `${place}` }).toEqual([name]);
    }
  });
});

describe('the page', () => {
  test('paints countries and fences on a far copy of the world, until they are cleared', async () => {
    const page = await openExample();
    const turns = 3 * 360;
    await showPlace(page, [-15.8, -47.9 + turns], 7);
    const landAtCentre = `{
      const canvas = document.querySelector('.leaflet-countries-pane canvas');
      return [...canvas.getContext('2d').getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data];
    }`;
    await expect.poll(() => withMap(page, landAtCentre)).toEqual([0xfb, 0xfa, 0xf5, 255]);
    await clickAt(page, [-15.8, -47.9 + turns]);
    await expect.poll(() => withMap(page, landAtCentre), { message: 'tinted' }).toEqual([0xff, 0xe2, 0xc7, 255]);

    await showPlace(page, [30, -50 + turns], 4);
    const fencesAtCentre = `[...document.querySelectorAll('.leaflet-overlay-pane path')]
      .filter((path) => path.isPointInFill(map.latLngToLayerPoint(map.getCenter()))).length`;
    expect(await withMap(page, fencesAtCentre)).toBe(1);
    await press(page, 'Clear');
    expect(await withMap(page, fencesAtCentre)).toBe(0);
  });

  test('loads nothing from another host, and offers street tiles switched off', async () => {
    const page = await openExample();
    const hosts = new Set();
    page.on('request', (request) => hosts.add(new URL(request.url()).host));
    await page.reload();
    await page.getByText('Click the map to drop a marker.').waitFor();
    expect([...hosts]).toEqual([new URL(page.url()).host]);
    expect(await page.getByLabel('Street tiles').isChecked()).toBe(false);
  });

  test('fits a phone, where a tap drops a marker, and Fit keeps markers clear of the controls', async () => {
    const page = await openExample({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });
    await page.touchscreen.tap(...(await pixelOf(page, BRASILIA)));
    await expect.poll(() => rowsOf(page, '#markers')).toEqual([['Brazil']]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

    await page.touchscreen.tap(...(await pixelOf(page, [60, -45])));
    await expect.poll(() => page.locator('.pin').count()).toBe(2);
    await press(page, 'Fit');
    await expect.poll(() => statusOf(page)).toBe('Every marker is in view.');
    const [south, north, status, tools] = await Promise.all(
      ['.pin >> nth=0', '.pin >> nth=1', '.status', '#tools'].map(
        async (part) => (await page.locator(part).boundingBox())!,
      ),
    );
    expect(south.y + south.height).toBeLessThan(status.y);
    expect(north.y).toBeGreaterThan(tools.y + tools.height);
  });
});
