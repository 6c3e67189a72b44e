// @module-tag wide
import { describe, expect, test } from 'vitest';
import { describeMatrix } from '../tiers';
import { click as clickSlowly, created, HOOK, open } from './drawing-page';
import { MAPS, openEditor, pixels, positionAt, SETTINGS, zone } from './editor-page';

const SQUARE = '300,200 500,200 500,400 300,400';

describeMatrix(MAPS)('on %s', (map) => {
  test.each(SETTINGS)('the editor, its feedback and the tracer work %s', async (_, setting, scale) => {
    const { page, run, start, click, drag, keys, button, boxOf, expectRings } = await openEditor(`${map}&${setting}`);

    await start();
    await button('Draw a polygon').click();
    await click('300,200 500,200 500,400 300,100');
    // The refused edge crosses the first at 366.7,200.
    expect(await boxOf('marks')).toBe('360,193 374,207');
    const reason = page.locator('.ringfence-reason');
    expect(await reason.textContent()).toMatch(/cross/);
    expect(await reason.evaluate((element) => getComputedStyle(element).backgroundColor)).toBe('rgb(217, 45, 32)');
    const { x, y } = (await reason.boundingBox())!;
    expect([x, y].map((value) => Math.round(value / scale))).toEqual([314, 128]);
    await click('300,400');
    await keys('Enter');
    await expectRings(SQUARE);
    await drag('300,200 280,180 250,150');
    await keys('Shift+ArrowLeft');
    await expectRings('240,150 500,200 500,400 300,400');
    expect(await boxOf('shape')).toBe('240,150 500,400');
    await keys('Tab');
    expect(await run('(home.activeElement ?? document.activeElement).ariaLabel')).toBe('Add a vertex after vertex 1');

    const coordinates = pixels('200,100 400,100 400,300').map(positionAt);
    await run(`editor.remove();
      scene.tracer = api.tracePath(map, ${JSON.stringify({ type: 'LineString', coordinates })}, { radius: 20 })`);
    await drag('200,100 300,100 400,100 400,270');
    expect(await boxOf('trace-done')).toBe('200,100 400,100');
    await drag('400,100 400,200 400,290');
    expect(await run('[tracer.getProgress().finished, centre(map), violations]')).toEqual([true, 0, []]);

    // The page does notice what its policy forbids.
    if (setting !== 'csp') return;
    await run(`document.body.setAttribute('style', 'color: red')`);
    await expect.poll(() => run('violations')).toEqual(['style-src-attr']);
  });

  test('an outline keeps fractions of a pixel', async () => {
    const { page, start } = await openEditor(map);
    await start({ shapes: zone('a', '300.4,200.3 500,200 500,400') });
    expect(await page.getAttribute('.ringfence-shape', 'd')).toContain('300.4,200.3');
  });

  test('a shape that is in view twice has all its handles on one copy', async () => {
    const { page, run, start } = await openEditor(map);
    await start({ shapes: zone('a', pixels('100,-30 170,-30 170,30 100,30 100,-30')) });
    await run(`look(map, 0, 0, 1); editor.select('a'); new Promise(requestAnimationFrame)`);
    const xs = await page
      .locator('.ringfence-handle')
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().x));
    expect(xs).toHaveLength(9);
    expect(Math.max(...xs) - Math.min(...xs)).toBeLessThan(110);
  });

  test('handles lie above markers and under popups', async () => {
    const { run, start } = await openEditor(map);
    await start({ shapes: zone('a', SQUARE) });
    await run(`editor.select('a'); scene.marker = pin(map, ${positionAt([300, 205])}); 0`);
    await run(`Promise.resolve(popupPane(map)).then((pane) => {
      scene.popup = pane.appendChild(document.createElement('div'));
      popup.style.cssText = 'position: absolute; left: -999px; top: -999px; width: 3000px; height: 3000px; pointer-events: auto';
    })`);
    const stack = `home.querySelectorAll('.ringfence-handle').forEach(({ style }) => (style.pointerEvents = 'auto'));
      const nameOf = (each) =>
        each === popup ? 'popup' : each.matches('.ringfence-handle') ? 'handle' : marker.element.contains(each) && 'marker';
      [...new Set(document.elementsFromPoint(300, 200).map(nameOf))].filter(Boolean)`;
    await expect.poll(() => run(stack)).toEqual(['popup', 'handle', 'marker']);
  });

  test('shapes lie under markers, which stay usable, and follow the map', async () => {
    const { page, run, start, drag, state, expectRings } = await openEditor(map);
    await start({ shapes: zone('a', SQUARE) });
    await run(`editor.select('a'); scene.marker = pin(map, ${positionAt([350, 350])}); 0`);
    const stack = `home.querySelector('.ringfence-shape').style.pointerEvents = 'all';
      const all = document.elementsFromPoint(350, 345);
      home.querySelector('.ringfence-shape').style.pointerEvents = '';
      [marker.element.contains(all[0]), all.some((each) => each.matches('.ringfence-shape'))]`;
    await expect.poll(() => run(stack)).toEqual([true, true]);
    await drag('350,345 370,345 400,345');
    expect(await run('marker.lng()')).toBeCloseTo(0, 1);
    await expectRings(SQUARE);

    await drag('700,100 650,120 600,140');
    const corner = () =>
      page.locator('.ringfence-shape').evaluate((path) => {
        const { x, y, width, height } = path.getBoundingClientRect();
        return [x + width / 2, y + height / 2].map(Math.round);
      });
    await expect.poll(corner).toEqual([300, 340]);

    // The shape now fills the view.
    await run('look(map, 4, 4, 9)');
    await drag('600,100 550,100 500,100');
    await expectRings(SQUARE);
    expect([await run('centre(map) > 4'), (await state()).selected]).toEqual([true, 'a']);
  });
});

describe('beside validateDrawing, each keeps its own rules and events', () => {
  test('with leaflet-draw', async () => {
    const page = await open(`guard({ maxArea: 1 }); addTool(); window.phases = []`, '');
    await page.evaluate(`import('/packages/leaflet/src/index.ts').then(({ editor }) => {
      window.zones = editor(map);
      zones.on('validate', ({ phase }) => phases.push(phase));
      zones.draw();
    })`);
    await clickSlowly(page, ...pixels('600,100 700,100 700,200 600,100'));
    expect(await page.evaluate('[zones.getShapes().features.length, events, phases.splice(0).at(-1)]')).toEqual([
      1,
      [],
      'finish',
    ]);

    await page.click('.leaflet-draw-draw-polygon');
    await clickSlowly(page, ...HOOK, HOOK[0]);
    expect(await page.evaluate('[events.at(-1).problems[0].code, phases]')).toEqual(['max-area', []]);
    expect(await created(page)).toEqual([]);
    await page.evaluate('zones.remove(); guard()');
    await clickSlowly(page, HOOK[0]);
    expect(await created(page)).toEqual([3]);
  });

  test('with an editable Google polygon', async () => {
    const { run, start, click, drag, expectRings } = await openEditor('google');
    const paths = pixels('100,100 200,100 200,200')
      .map(positionAt)
      .map(([lng, lat]) => ({ lng, lat }));
    await run(`scene.native = new maps.Polygon({ map, editable: true, paths: ${JSON.stringify(paths)} });
      scene.verdicts = [];
      api.validateDrawing(map, { shapes: [native], within: { west: -30, south: 5, east: -15, north: 20 } })
        .on('validate', ({ valid }) => verdicts.push(valid))`);
    await start({ shapes: zone('a', '300,200 500,200 500,400') });
    await click('450,250');
    await drag('500,400 550,420 600,450');
    await expectRings('300,200 500,200 600,450');
    expect(await run('verdicts')).toEqual([]);

    await drag('200,200 200,300 200,400');
    await expect.poll(() => run('verdicts.at(-1)')).toBe(false);
    // The verdict may be a preview's, which comes before the release puts the corner back.
    await expect.poll(() => run('native.getPath().getAt(2).lat()')).toBeCloseTo(paths[2].lat, 9);
    await expectRings('300,200 500,200 600,450');
  });
});
