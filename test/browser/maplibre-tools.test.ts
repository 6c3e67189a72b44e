import { expect, test } from 'vitest';
import { describeMatrix, testMatrix, wide } from '../tiers';
import { pixels } from './editor-page';
import { expectAmong, openMapLibre } from './maplibre-page';

const BOX = '300,300 500,300 520,450 280,450';
const TURN = 'map.jumpTo({ bearing: map.getBearing() + 25, center: [11, 44.5] })';
const CORNERS = 'zones.getShapes().features[0].geometry.coordinates[0].slice(1).map(pixelOf)';

describeMatrix(['turned', wide('flat'), wide('globe')])('on a %s map', (view) => {
  test('the editor puts corners under the pointer, and its handles stay on them', async () => {
    const { act, run, click, drag, middlesOf } = await openMapLibre(view);
    await act(`var zones = editor(map); zones.draw('polygon')`);
    await click(`${BOX} 300,300`);
    expectAmong(await run(CORNERS), pixels(BOX));
    await act(`zones.select(zones.getShapes().features[0].id); var before = String(map.getCenter())`);
    await drag('500,300 530,280 560,260');
    expectAmong(await run(CORNERS), [[560, 260]]);
    expect(await run('[String(map.getCenter()) === before, map.dragPan.isEnabled()]')).toEqual([true, true]);
    await act(TURN);
    expectAmong(await middlesOf('.ringfence-handle'), await run(CORNERS));
  });

  test("a source's regions answer where they are painted, and a card follows its region", async () => {
    const { page, act, run, click, middlesOf } = await openMapLibre(view);
    await act(`var spot = zone('spot', '596,396 604,396 604,404 596,404'), middle = places('600,400')[0];
      var shapes = source(collection(zone('box', '${BOX}'), spot)), all = regions(map, shapes);
      all.on('click', ({ region }) => log.push(region.id)); all.on('miss', () => log.push('miss'));
      var card = Object.assign(document.createElement('p'), { id: 'card', textContent: 'Spot' })`);
    await click('303,303 296,300 600,400');
    expect(await run('log.splice(0)')).toEqual(['box', 'miss', 'spot']);
    await act(`var detach = all.attach('spot', card, 'center')`);
    await act(TURN);
    const [x, y] = await run('pixelOf(middle)');
    expectAmong(await middlesOf('#card'), [[x, y]], 2);
    await act(`detach(); shapes.setData(collection(zone('new', '100,400 200,400 200,500'), spot))`);
    await click('190,420');
    await page.mouse.click(x, y);
    expect(await run('log')).toEqual(['new', 'spot']);
  });

  test('the tracer paints its path in place, and follows a drag along it', async () => {
    const { page, act, run, drag } = await openMapLibre(view);
    await act(`var path = places('${BOX}'), trace = tracePath(map, path, { radius: 10 }); ${TURN};
      trace.on('finish', () => log.push('finish'))`);
    const expected = await run('path.map(pixelOf)');
    const painted = await page.locator('.ringfence-trace-path').getAttribute('d');
    expectAmong(pixels(painted!.slice(1, -2).replaceAll('L', ' ')), expected);
    await drag(expected.join(' '));
    expect(await run('log')).toEqual(['finish']);
  });

  test('a dragged marker stops at the border, inside it, and stays inside as the map moves', async () => {
    const { act, run, drag } = await openMapLibre(view);
    await act(`var area = source(zone('box', '${BOX}'));
      var pin = new Marker({ draggable: true }).setLngLat(places('400,400')[0]).addTo(map);
      pin.on('drag', () => log.push(containsLatLng(area, pin.getLngLat()))); keepInside(pin, area)`);
    await drag('400,380 450,380 600,370 700,360');
    expect(await run('log')).toEqual([true, true, true]);
    expect((await run('pixelOf(pin.getLngLat())'))[0]).toBeGreaterThan(495);
    await act('for (const lng of [130, 250, 370]) map.setCenter([lng, 45])');
    expect(await run('containsLatLng(area, pin)')).toBe(true);
  });

  test("a fit keeps the angles and is tight, inside the map's own padding too", async () => {
    const { page, act, run } = await openMapLibre(view);
    await act(`map.setPadding({ left: 200, top: 0, right: 0, bottom: 50 }); map.setZoomSnap(0);
      var angles = () => [map.getBearing(), map.getPitch()], before = angles();
      var pins = [[2, 49], [12, 42], [21, 52], [-3, 40]].map((at) => new Marker().setLngLat(at).addTo(map))`);
    expect(await run('fitMarkers(map, pins, { padding: 30, durationMs: 50 }).finished')).toBe('arrived');
    expect(await run('angles()')).toEqual(await run('before'));
    const boxes = await page
      .locator('.maplibregl-marker')
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
    const room = Math.min(
      ...boxes.flatMap(({ left, top, right, bottom }) => [left - 200, top, 800 - right, 550 - bottom]),
    );
    expect(Math.abs(room - 30)).toBeLessThan(1.5);
  });
});

testMatrix([['steep', ''], wide(['globe', 'map.setZoom(1)'])])(
  'on a %s map a click on the sky does nothing',
  async (view, setUp) => {
    const { act, run, click } = await openMapLibre(view);
    await act(`${setUp}; var zones = editor(map); zones.draw('polygon')`);
    await click('370,330 400,20 430,330 700,30 400,380 370,330');
    const corners = await run(CORNERS);
    expect(corners).toHaveLength(3);
    expectAmong(corners, pixels('370,330 430,330 400,380'));
    await act(`zones.remove(); var world = { type: 'Polygon', coordinates: [[[-180, -85], [180, -85], [180, 85], [-180, 85]]] };
    var all = regions(map, world); for (const type of ['click', 'miss']) all.on(type, () => log.push(type))`);
    await click('400,20 400,330');
    expect(await run('log')).toEqual(['click']);
  },
);

testMatrix([
  ['padding', 'flat', 'map.setPadding({ left: 200, top: 0, right: 0, bottom: 80 })'],
  wide(['padding and a tilt', 'turned', 'map.setPadding({ left: 200, top: 0, right: 0, bottom: 80 })']),
  wide(['a roll', 'turned', 'map.setRoll(15)']),
  wide(['hills', 'turned', 'addHills()']),
  wide(['a globe that is about to turn flat', 'globe', 'map.jumpTo({ zoom: 11.5, pitch: 50 })']),
])('with %s, handles are on their corners', async (_, view, setUp) => {
  const { act, run, middlesOf } = await openMapLibre(view);
  await run(`Promise.resolve(${setUp}).then(() => {})`);
  await act(`var zones = editor(map); zones.select(zones.addShape(zone('box', '${BOX}')))`);
  expectAmong(await middlesOf('.ringfence-handle'), await run(CORNERS));
});

testMatrix(['turned', wide('flat'), wide('globe')])('Terra Draw is guarded on a %s map', async (view) => {
  const { page, act, run, click } = await openMapLibre(view);
  await act(`var taken = source(collection()), guard = validateDrawing(map, { avoid: [taken] });
    guard.on('validate', ({ phase, problems }) => phase === 'vertex' && log.push(problems[0]?.code ?? 'fine'));
    var draw = startTerraDraw(guard.validation);
    taken.setData(zone('taken', '600,350 700,350 700,450 600,450'))`);
  await click('300,300 500,300 520,450 400,250');
  await expect.poll(() => page.locator('.ringfence-reason').innerText()).toMatch(/cross/i);
  await click('650,400 280,450 300,300');
  expect(await run('log')).toEqual(['fine', 'fine', 'self-intersection', 'overlaps-fence', 'fine']);
  const [{ geometry, properties }] = await run('draw.getSnapshot()');
  expect([geometry.coordinates[0].length, properties.currentlyDrawing]).toEqual([5, undefined]);

  const tangle = `guard.validation(zone('bow', '300,300 500,450 500,300 300,450'), { updateType: 'finish' }).valid`;
  expect(await run(tangle)).toBe(false);
  await act(`var lenient = validateDrawing(map, { mode: 'warn' }); lenient.on('validate', () => log.push('newer'))`);
  expect(await run(`[${tangle}, log.at(-1)]`)).toEqual([true, 'newer']);
});
