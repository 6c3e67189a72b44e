import { expect, test } from 'vitest';
import { describeMatrix, testMatrix, wide, WIDE } from '../tiers';
import { click as clickSlowly, open as openLeafletDraw } from './drawing-page';
import { MAPS, zone } from './editor-page';
import { openPage } from './harness';
import { openRegions, WOODS } from './regions-page';

const CARD_WITH_BUTTON = `(region) => {
  const element = card(region);
  const button = Object.assign(document.createElement('button'), { onclick: () => log.push('button') });
  Object.assign(button.style, { position: 'absolute', right: 0, top: 0, width: '20px', height: '20px' });
  element.append(button);
  return element;
}`;
/** Twice the time for which a click on nothing waits. Timers run in order. */
const AFTER_DOUBLE_CLICK = 'new Promise((resolve) => setTimeout(resolve, 800))';

describeMatrix([...MAPS, wide('maplibre')])('regions on %s', (query) => {
  test('get a tap through a card, except on its controls', async () => {
    const { run, act, click, heard, boxOf } = await openRegions(query, true);
    await act(`make(${WOODS}, { selected: ['b'], card: ${CARD_WITH_BUTTON} })`);
    // Its left end lies over Ash.
    expect(await boxOf('#card')).toEqual([375, 202, 475, 242]);
    await click('425,235');
    await act(`set.setOptions({ placement: 'left' })`);
    expect(await boxOf('#card')).toEqual([242, 280, 342, 320]);
    await click('332,290');
    await expect.poll(() => run('log.length')).toBe(1);
    await click('255,310');
    await expect.poll(() => run('set.selected')).toEqual(['a']);
    await heard('button; click a; select a');
  });

  test('put a card and an effect on one world copy each', async () => {
    const { page, act, hover, click, boxOf } = await openRegions(query);
    const ring = [160, 200, 200, 160, 160].map((lng, i) => [lng, i === 2 || i === 3 ? 10 : -10]);
    await act(`look(map, 0, 0, 1); make([${JSON.stringify(zone('far', ring))}], { card, placement: 'center' })`);
    // A world is 512 pixels wide, unless the map zooms in to fill its height.
    const half = query === 'maplibre' ? 300 : 256;
    for (const x of [400 - half, 400 + half]) {
      await hover(`${x},300`);
      expect(await boxOf('#card')).toEqual([x - 50, 280, x + 50, 320]);
    }
    await click(`${400 - half},300`);
    await hover('400,100');
    expect((await boxOf('#card'))[0]).toBe(350 - half);
    await act(`set.setOptions({ effect: 'elevate' }); document.getAnimations().forEach((each) => each.finish())`);
    const middles = await page
      .locator('.ringfence-area')
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect()).map(({ x, width }) => x + width / 2));
    expect(middles.map(Math.round)).toEqual([400 - half, 400 + half]);
  });

  test('keep their selection through a double click on nothing', async () => {
    const { page, run, act, click } = await openRegions(query);
    await act(`map.doubleClickZoom?.disable(); map.setOptions?.({ disableDoubleClickZoom: true });
      make(${WOODS}, { selection: 'multiple', selected: ['a', 'b'] })`);
    await page.mouse.dblclick(700, 100);
    await run(AFTER_DOUBLE_CLICK);
    expect(await run('set.selected')).toEqual(['a', 'b']);
    await act('log.length = 0');
    await click('100,100 650,500');
    expect(await run('log.filter((entry) => entry !== "enter c")')).toEqual(['miss', 'select', 'click c', 'select c']);
    await act(`set.setOptions({ selection: 'single' })`);
    await page.mouse.dblclick(100, 500);
    expect(await run('set.selected')).toEqual(['c']);
  });

  test('keep their selection through a double tap on nothing', WIDE, async () => {
    const { session, run, act } = await openRegions(query, true);
    await act(`make(${WOODS}, { selection: 'multiple', selected: ['a', 'b'] })`);
    const start = Date.now() / 1000;
    for (const [i, type] of (['touchStart', 'touchEnd', 'touchStart', 'touchEnd'] as const).entries()) {
      const touchPoints = i % 2 ? [] : [{ x: 700 + 3 * i, y: 100 }];
      await session.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: start + 0.06 * i });
    }
    await run(AFTER_DOUBLE_CLICK);
    expect(await run('[log[0], set.selected]')).toEqual(['miss', ['a', 'b']]);
  });

  test('leave the clicks of a drawing alone, whether paused for it or not', async () => {
    const { run, act, click, keys } = await openRegions(query);
    await act(`make(${WOODS}, { selected: ['c'] }); scene.editor = api.editor(map); editor.draw('polygon')`);
    await click('220,220 320,220 320,300 220,220');
    await act(`set.pause(); editor.on('create', set.resume); editor.draw('polygon')`);
    await click('420,270 480,270 480,330 420,270');
    await act(`editor.draw('polygon')`);
    await keys('Escape');
    expect(await run('[editor.getShapes().features.length, set.selected]')).toEqual([2, ['c']]);
    // As a drawing tool of the page's own would end.
    await act(`editor.remove(); set.pause(); addEventListener('pointerup', set.resume, { once: true })`);
    await click('300,380');
    expect(await run('log.filter((entry) => /click|select|miss/.test(entry))')).toEqual([]);
    await click('450,300');
    expect(await run('set.selected')).toEqual(['b']);
  });

  test('clear on Escape after a mouse pick, and zoom on + and - round the one with the focus', async () => {
    const { page, run, act, click, keys, button, heard, boxOf } = await openRegions(query);
    await act(`make(${WOODS})`);
    await click('450,300');
    await keys('Escape');
    await heard('enter b; click b; select b; select');
    // As on a map that takes no focus.
    await act(
      `document.activeElement.blur(); for (const each of document.querySelectorAll('[tabindex]:not([class*=ringfence])')) each.removeAttribute('tabindex')`,
    );
    await click('300,250');
    await keys('Escape');
    await heard('leave b; enter a; click a; select a; select');

    await page.mouse.move(900, 700);
    await button('Birch').focus();
    const isAt = (sides: number[]) => () =>
      boxOf('.ringfence-area').then((found) => found.every((side, i) => Math.abs(side - sides[i]) < 30));
    const zoom = await run('map.getZoom()');
    await keys('+');
    await expect.poll(() => run('map.getZoom()')).toBe(zoom + 1);
    await expect.poll(isAt([275, 200, 575, 400])).toBe(true);
    await expect.poll(() => run('!!(map._animatingZoom || map.isMoving?.())')).toBe(false);
    await keys('-');
    await expect.poll(() => run('map.getZoom()')).toBe(zoom);
    expect(await run('document.activeElement.ariaLabel')).toBe('Birch');
  });
});

testMatrix([wide('leaflet-draw'), wide('Geoman')])('regions leave the clicks of %s alone', async (tool) => {
  const page = await (tool === 'Geoman' ? openPage('/test/browser/pages/geoman.html') : openLeafletDraw('addTool()'));
  await page.waitForFunction('window.map');
  await page.evaluate(`import('/test/browser/pages/regions.js').then(({ regionsOnAll }) => regionsOnAll(map))`);
  if (tool === 'Geoman') await page.evaluate(`addTool().then(() => void map.pm.enableDraw('Polygon'))`);
  await clickSlowly(page, [300, 200], [500, 200], [500, 400], [300, 200]);
  expect(await page.evaluate('picked')).toEqual([]);
  await clickSlowly(page, [200, 500]);
  expect(await page.evaluate('picked')).toEqual([0]);
});
