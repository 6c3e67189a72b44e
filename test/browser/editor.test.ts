import { expect, test } from 'vitest';
import { describeMatrix, testMatrix, wide } from '../tiers';
import { area, overlaps } from '../../packages/core/src/index';
import { MAPS, openEditor, positionAt, zone, type Pixel } from './editor-page';

const SQUARE = '300,200 500,200 500,400 300,400';
const sorted = (ring: string) => ring.split(' ').sort();

describeMatrix(MAPS)('the editor on %s', (query) => {
  test('draws with a mouse', async () => {
    const { page, run, start, state, click, drag, keys, button, rings, expectRings } = await openEditor(query);
    await start();
    await button('Draw a polygon').click();
    await click('300,200 500,200');
    await keys('Enter');
    await click('500,400 400,100');
    expect(await page.textContent('.ringfence-reason')).toMatch(/cross/);
    expect((await state()).points).toHaveLength(3);
    await click('400,450');
    await page.mouse.click(200, 450, { button: 'right' });
    await click('350,450');
    await keys('Backspace');
    await click('300,400');
    await page.mouse.move(250, 300);
    await expect.poll(() => page.getAttribute('.ringfence-preview', 'd')).toBe('M300,400L250,300');
    await page.mouse.move(305, 204);
    await expect.poll(state).toMatchObject({ tool: 'polygon', willClose: true });
    await click('305,204');
    await expectRings(SQUARE);
    expect(await run('log')).toEqual(['create shape-1', 'select shape-1']);

    await button('Cut a hole in the selected shape').click();
    await click('350,250 600,250 450,250 400,350');
    await keys('Enter');
    expect((await rings())[0].split(' / ').map(sorted)).toEqual([sorted(SQUARE), sorted('350,250 450,250 400,350')]);

    await start();
    await run('editor.draw()');
    await click('100,100 200,100');
    await page.mouse.dblclick(200, 200);
    await button('Draw a rectangle').click();
    await drag('300,200 400,300 500,400');
    await button('Draw freehand').click();
    await drag('600,100 650,100 700,100 700,150 700,200 650,200 600,200');
    const traced = ['100,100 200,100 200,200', SQUARE, '600,100 700,100 700,200 600,200'];
    expect((await rings()).map(sorted)).toEqual(traced.map(sorted));
    await button('Draw a circle').click();
    await click('150,300 200,300');
    const { center, radius } = await run('editor.getShapes().features[3].ringfence.circle');
    expect(center[0]).toBeCloseTo(positionAt([150, 300])[0], 6);
    expect(radius / ((50 / 4096) * 40_050_000)).toBeCloseTo(1, 2);
    await drag('200,300 220,300 250,300');
    expect((await run('editor.getShapes().features[3].ringfence.circle.radius')) / radius).toBeCloseTo(2, 2);
    expect(await run('[centre(map), map.getZoom()]')).toEqual([0, 4]);

    // Two zones that are snapped along a slanted border share no area.
    await start({ shapes: zone('a', '200,100 350,100 450,400 200,400'), allowOverlap: false });
    await run('editor.draw()');
    await click('346,102 600,250 413,301');
    await keys('Enter');
    const { features } = await run('editor.getShapes()');
    expect((await rings())[1]).toBe('350,100 600,250 417,300');
    expect([area(features[1]) > 0, overlaps(features[0], features[1])]).toEqual([true, false]);

    await run('editor.draw()');
    await click('100,100');
    await drag('700,450 650,450 600,450');
    await page.mouse.wheel(0, -120);
    await expect.poll(() => run('map.getZoom()')).toBeGreaterThan(4);
    expect([await run('centre(map) > 0'), (await state()).points.length]).toEqual([true, 1]);
    await keys('Escape');
    expect(await state()).toMatchObject({ tool: null, points: [] });
  });

  test('edits with a mouse', async () => {
    const { page, run, start, click, drag, hold, release, keys, button, expectRings } = await openEditor(query);
    const properties = { label: '<b>Yard</b>', color: 'rgb(0, 128, 0)', rate: { base: 2 } };
    await start({ shapes: [zone('a', SQUARE, properties)] });
    expect(await page.textContent('.ringfence-label')).toBe('<b>Yard</b>');
    expect(await run(`document.querySelector('.ringfence-shape').style.fill`)).toBe(properties.color);
    await click('350,350');
    await drag('302,201 280,180 252,151');
    await expectRings('250,150 500,150 500,400 250,400');
    await button('Undo').click();
    await drag('350,350 370,350 400,350');
    await expectRings('350,200 550,200 550,400 350,400');
    await drag('450,300 420,300 400,300');
    await expectRings(SQUARE);
    await drag('400,200 400,180 400,150');
    await click('501,250 350,401');
    await expectRings('300,200 400,150 500,200 500,250 500,400 350,400 300,400');
    await drag('400,150 400,250 400,450');
    expect(await page.textContent('.ringfence-reason')).toMatch(/cross/);
    await page.mouse.click(500, 250, { button: 'right' });
    await page.keyboard.down('Shift');
    await click('400,150');
    await page.keyboard.up('Shift');
    await click('350,400');
    await keys('Delete');
    await expectRings(SQUARE);

    for (const interrupt of [() => keys('Escape'), () => run(`dispatchEvent(new Event('blur'))`)]) {
      await hold('300,200 280,180 250,150');
      expect(await page.getAttribute('.ringfence-shape', 'd')).toContain('250,150');
      await interrupt();
      await release();
      await expectRings(SQUARE);
      expect(await page.getAttribute('.ringfence-shape', 'd')).toContain('300,200');
    }
    expect(await run('[centre(map), editor.getShapes().features[0].properties]')).toEqual([0, properties]);

    await run('editor.setReadOnly(true)');
    await keys('Delete', 'Control+z');
    await drag('300,200 280,200 250,200');
    await expectRings(SQUARE);
    expect([await run('centre(map) > 0'), await button('Undo').count()]).toEqual([true, 0]);

    await run(`start({ shapes: editor.getShapes(), names: { delete: 'Löschen' },
      confirmDelete: ({ shape }) => new Promise((resolve) => (scene.answer = resolve, scene.asked = shape.id)) })`);
    await run(`editor.select('a')`);
    for (const answer of [false, true]) {
      await button('Löschen').click();
      await run(`answer(${answer})`);
      expect(await run('[asked, editor.getShapes().features.length]')).toEqual(['a', +!answer]);
    }
  });

  test('draws and edits by touch', async () => {
    const { page, run, start, click, drag, hold, touch, release, button, rings, expectRings } = await openEditor(
      query,
      true,
    );
    await start();
    await button('Draw a polygon').tap();
    await click(`${SQUARE} 314,210`);
    await expectRings(SQUARE);
    expect((await button('Vertex 1').boundingBox())!.width).toBeGreaterThanOrEqual(24);
    await drag('310,210 290,190 260,160');
    const moved = '250,150 500,200 500,400 300,400';
    await expectRings(moved);

    await hold('500,400 520,420 550,450');
    await touch('touchCancel');
    await hold('500,200 520,180 550,150');
    await touch('touchStart', '550,150 100,100');
    await release();
    await expectRings(moved);
    expect(await run('centre(map)')).toBe(0);

    await hold('500,400');
    await expect.poll(rings, { timeout: 5000 }).toEqual(['250,150 500,200 300,400']);
    await release();
    await button('Draw a rectangle').tap();
    await drag('600,100 650,150 700,200');
    expect(sorted((await rings())[1])).toEqual(sorted('600,100 700,100 700,200 600,200'));
    await drag('700,450 650,450 600,450');
    expect(await run('centre(map)')).toBeGreaterThan(0);
    expect(await page.locator('.ringfence-shape').count()).toBe(2);
  });

  test('follows its options for closing, sampling and snapping, by touch too', async () => {
    const { run, start, state, click, drag, hold, release, rings, expectRings } = await openEditor(query, true);
    await start({ minPoints: 4, closeThreshold: 60, snapDistance: 0, shapes: zone('a', '100,100 200,100 200,200') });
    await run('editor.draw()');
    await click('204,200 500,200 500,400');
    expect(await run('editor.finish()')).toBe(false);
    await click('300,400 204,250');
    await expectRings('100,100 200,100 200,200', '204,200 500,200 500,400 300,400');
    await run(`editor.draw('hole')`);
    await click('320,230 460,230 460,350 320,350 330,240');
    expect(sorted((await rings())[1].split(' / ')[1])).toEqual(sorted('320,230 460,230 460,350 320,350'));

    await start({ spacing: 70 });
    await run(`editor.draw('freehand')`);
    await hold('100,100 140,100 180,100 220,100 260,100 260,140 260,180 260,200');
    expect((await state()).points).toHaveLength(4);
    await release();
    await run(`editor.draw('circle')`);
    await drag('400,300 420,300 450,300');
    expect(await run('editor.getShapes().features.map(({ ringfence }) => !!ringfence.circle)')).toEqual([false, true]);
    expect((await rings())[0]).toBe('100,100 260,100 260,200');
  });

  test('draws and edits by keyboard alone', async () => {
    const { run, start, keys, expectRings } = await openEditor(query);
    const focus = () => run('document.activeElement.ariaLabel');
    await start({ shapes: zone('a', '300,200 500,200 500,400 300,350', { label: 'Yard' }), toolbar: false });
    for (let i = 0; i < 10 && (await focus()) !== 'Shape Yard'; i++) await keys('Tab');
    await keys('Enter', 'Shift+ArrowRight', 'Tab');
    expect(await focus()).toBe('Vertex 1');
    await keys('ArrowUp', 'ArrowUp', 'Shift+ArrowLeft');
    await expectRings('300,198 510,200 510,400 310,350');
    await keys('Tab', 'Tab', 'Tab');
    expect(await focus()).toBe('Add a vertex after vertex 2');
    await keys('Enter', 'Shift+ArrowRight');
    await expectRings('300,198 510,200 520,300 510,400 310,350');
    await keys('Delete', 'Control+z', 'Control+z', 'Control+Shift+z', 'Control+y');
    await expectRings('300,198 510,200 510,400 310,350');
    expect(await run('centre(map)')).toBe(0);

    await start();
    await run('editor.draw()');
    await keys('Space');
    for (const key of ['ArrowRight', 'ArrowDown']) await keys(`Shift+${key}`, key, key, key, 'Space');
    await keys('Enter');
    await expectRings('400,300 480,300 480,380');
    // At the rim, the map pans under the aim.
    await run('editor.draw()');
    await keys(...Array(6).fill('Shift+ArrowRight'), 'ArrowRight');
    await expect.poll(() => run('centre(map)')).toBeGreaterThan(0);
  });

  test('paints curves, world copies and large shapes', async () => {
    const { page, run, start, drag, click, button } = await openEditor(query);
    const box = () =>
      run(`(({ x, y, width }) => ({ x, y, width }))(document.querySelector('.ringfence-shape').getBBox())`);
    // prettier-ignore
    await start({ shapes: zone('a', [[-30, 20], [30, 20], [0, 0]], {}, 'geodesic') });
    const peak = Math.tan(Math.PI / 9) / Math.cos(Math.PI / 6);
    expect(Math.abs((await box()).y - (300 - (Math.asinh(peak) * 2048) / Math.PI))).toBeLessThan(1);

    // prettier-ignore
    await start({ shapes: zone('a', [[170, 0], [-170, 0], [-170, 10], [170, 10]]) });
    expect(await page.locator('.ringfence-shape').count()).toBe(0);
    for (const lng of [180, -180]) {
      await run(`look(map, ${lng}, 0, 4)`);
      await expect
        .poll(async () => Object.values(await box()).map((value) => Math.round(+value!)))
        .toEqual([286, 186, 228]);
    }
    await click('400,250');
    await drag('286,300 400,330 457,330');
    expect(await run('editor.getShapes().features[0].geometry.coordinates[0][0][0]')).toBeCloseTo(-175, 1);

    const round = Array.from({ length: 20_000 }, (_, i): Pixel => {
      const angle = (i * Math.PI) / 10_000;
      return [15 * Math.cos(angle), 15 * Math.sin(angle)];
    });
    await run('look(map, 0, 0, 4)');
    await start({ shapes: zone('a', round) });
    await run(`editor.select('a')`);
    // The outline is 1,080 pixels long, and handles are 20 apart.
    const count = await page.locator('.ringfence-handle').count();
    expect(count).toBeGreaterThan(30);
    expect(count).toBeLessThan(57);
    expect((await page.getAttribute('.ringfence-shape', 'd'))!.split('L').length).toBeLessThan(1000);
    await run('look(map, 15, 0, 14)');
    await expect.poll(() => button('Vertex 2').count()).toBe(1);
    expect((await box()).width).toBeCloseTo(440, 0);
  });

  test('keeps apart from other tools, refuses bad options and leaves nothing behind', async () => {
    const { page, session, run, start, click, hold, release, drag, keys, expectRings } = await openEditor(query);
    async function footprint() {
      const counts = [await run(`document.querySelectorAll('*').length`)];
      for (const expression of ['window', 'document', 'document.querySelector("div")']) {
        const { result } = await session.send('Runtime.evaluate', { expression });
        const { listeners } = await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId! });
        counts.push(listeners.length);
      }
      return counts;
    }
    await run('scene.guard = api.validateDrawing(map); 0');
    const before = await footprint();
    const bad = [{ minPoints: 2 }, { minarea: 1 }, { toolbar: ['line'] }, { names: { x: '' } }, { maxArea: 'a' }];
    for (const options of bad) {
      expect(await run(`try { start(${JSON.stringify(options)}) } catch (error) { error.code }`)).toBe(
        'invalid-option',
      );
    }
    await start();
    await run(`scene.counts = []; editor.on('state', ({ points }) => counts.push(points.length));
      editor.on('validate', ({ phase }) => log.push(phase)); editor.draw()`);
    await click('100,100 200,100');
    await run('editor.reset()');
    expect(await run('[[...new Set(counts)], counts.at(-1), log]')).toEqual([[0, 1, 2], 0, ['vertex', 'vertex']]);
    await run('scene.other = api.editor(second); other.draw(); editor.draw()');
    await click('900,100 1000,100 300,200 500,200 500,400');
    await keys('Enter');
    await expectRings('300,200 500,200 500,400');
    expect(await run('[other.getState().points.length, other.getShapes().features.length]')).toEqual([2, 0]);

    await run(`editor.highlight('shape-1')`);
    expect(await run(`document.querySelector('.ringfence-shape').style.strokeWidth`)).toBe('4px');

    await hold('300,200 280,180 250,150');
    await run('editor.remove(); other.remove()');
    await release();
    // After a press, Leaflet 1.9 itself waits for a key, to show its focus ring again.
    await keys('Shift');
    // The focus has passed from the handle to the map, and Leaflet listens for keys as long as it is there.
    expect(await run(`document.querySelector('div').contains(document.activeElement)`)).toBe(true);
    await run('document.activeElement.blur()');
    expect(await footprint()).toEqual(before);
    await drag('300,200 280,200 250,200');
    expect(await run('centre(map)')).toBeGreaterThan(0);
    await page.mouse.dblclick(600, 300);
    await expect.poll(() => run('map.getZoom()')).toBe(5);
  });
});

testMatrix(['leaflet=1', wide('leaflet=2')])(
  'on a flat map of %s the pointer can be kept to a picture',
  async (query) => {
    const { run, click, drag, keys } = await openEditor(`${query}&flat`);
    await run(`import('/packages/leaflet/src/ports/picture-limits.ts').then(({ limits }) => {
      limits.set(map, [-300, -200, 300, 200]);
      scene.editor = api.editor(map);
      editor.draw();
    })`);
    await click('150,300 780,300 400,150');
    await keys('Enter');
    await drag('400,150 400,100 420,20');
    const ring = await run('editor.getShapes().features[0].geometry.coordinates[0].join(" ")');
    expect(ring).toBe('-250,0 300,0 20,200 -250,0');
  },
);

testMatrix(['leaflet=1', wide('leaflet=2')])('%s shows no shape out of place during a CSS zoom', async (query) => {
  const { page, run, start } = await openEditor(query);
  await start({ shapes: zone('a', SQUARE) });
  const opacities = await run(`new Promise((resolve) => {
    const read = () => getComputedStyle(document.querySelector('.ringfence-overlay')).opacity;
    let during;
    map.on('zoomanim', () => (during = read())).on('zoomend', () => resolve([during, read()])).zoomIn();
  })`);
  expect(opacities).toEqual(['0', '1']);
  expect(await page.getAttribute('.ringfence-shape', 'd')).toContain('200,100');
  await run('map.remove(); 0');
  expect(await page.locator('[class*=ringfence]').count()).toBe(0);
});
