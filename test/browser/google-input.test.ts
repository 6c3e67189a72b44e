import { expect, test } from 'vitest';
import { describeMatrix, wide } from '../tiers';
import { openEditor, zone } from './editor-page';

const TRIANGLE = '200,200 400,200 300,400';

describeMatrix(['google', wide('google&opposite')])('on %s', (query) => {
  test('in fullscreen a corner is saved where it was clicked, and the toolbar comes along', async () => {
    const { page, run, start, click, button } = await openEditor(query);
    await start({ toolbar: true });
    await run(`map.setOptions({ fullscreenControl: true });
      map.addListener('mousemove', ({ latLng }) => (scene.under = [latLng.lng(), latLng.lat()]))`);
    await button('Toggle fullscreen view').click();
    await page.waitForFunction(() => document.fullscreenElement?.clientWidth === innerWidth);
    await page.mouse.move(1000, 200);
    const [lng, lat] = await run('under');
    expect(await run(`!!document.fullscreenElement.querySelector('.ringfence-toolbar')`)).toBe(true);
    await run('editor.draw()');
    await click('1000,200 1100,200 1100,300 1000,200');
    const corners = await run('editor.getShapes().features[0].geometry.coordinates[0]');
    expect(corners).toContainEqual([expect.closeTo(lng, 2), expect.closeTo(lat, 2)]);
  });

  test('an open Street View takes the clicks and drags, and hides the toolbar', async () => {
    const { page, run, start, click, drag, state, expectRings } = await openEditor(query);
    await start({ shapes: [zone('a', TRIANGLE)], toolbar: true });
    await run(`editor.select('a'); map.getStreetView().setVisible(true);
      api.regions(map, editor.getShapes()).on('click', () => log.push('region')); log.length = 0`);
    await drag('200,200 150,150 100,100');
    await click('300,250');
    await run('editor.draw()');
    await click('500,100');
    await expectRings(TRIANGLE);
    expect([(await state()).points, await run(`log.includes('region')`)]).toEqual([[], false]);
    expect(await page.locator('.ringfence-toolbar').isVisible()).toBe(false);

    await run('map.getStreetView().setVisible(false)');
    await click('600,100');
    expect((await state()).points).toHaveLength(1);
    expect(await page.locator('.ringfence-toolbar').isVisible()).toBe(true);
  });

  test('a panorama beside the map leaves the map its clicks', async () => {
    const { run, start, click, state } = await openEditor(query);
    await start();
    await run('map.setStreetView(new maps.StreetViewPanorama(second.getDiv())); editor.draw()');
    await click('500,100');
    expect((await state()).points).toHaveLength(1);
  });

  test.each(['mouse', 'touch'])('a corner placed by %s is no click on the map or its markers', async (input) => {
    const { run, start, click, drag, expectRings } = await openEditor(query, input === 'touch');
    await start();
    await run(`scene.heard = []; map.addListener('click', () => heard.push('map'));
      pin(map, 0, 0).element.addListener('click', () => heard.push('marker')); editor.draw()`);
    await click('200,200 400,290 300,400 200,200');
    await expectRings('200,200 400,290 300,400');
    expect(await run('heard')).toEqual([]);

    await click('600,100 400,290');
    expect(await run('heard')).toEqual(['map', 'marker']);

    await run('editor.draw()');
    await drag('600,400 550,400 500,400');
    expect(await run('centre(map)')).toBeCloseTo((100 / 4096) * 360);
  });

  test('a tap that is recorded as a stroke is no click on the map', async () => {
    const { run, click } = await openEditor(query);
    await run(`scene.heard = []; map.addListener('click', () => heard.push('map')); void api.recordStroke(map)`);
    await click('200,200');
    expect(await run('heard')).toEqual([]);
  });
});

test.each(['google', 'google&opposite'])('on %s an advanced marker’s drag is held, and heard once', async (query) => {
  const { run, drag } = await openEditor(query);
  await run(`scene.van = pin(map, 0, 0); scene.heard = [];
    api.keepInside(van.element, { west: -5, south: -5, east: 5, north: 5 });
    const tracer = api.tracePath(map, [[0, 0], [0, 20]], { marker: van.element });
    void tracer.on('release', () => heard.push('release'))`);
  await drag('400,290 450,290 600,290');
  expect(await run('[van.lng(), heard]')).toEqual([expect.closeTo(5), ['release']]);
});
