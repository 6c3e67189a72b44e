// @module-tag wide
import { expect, test } from 'vitest';
import { describeEngines } from './harness';
import { SQUARE } from './scene';

const HOOK = '300,200 500,200 500,400';
/** Its edge from the end of HOOK crosses the first edge at 400,200. */
const ACROSS = '350,100';

describeEngines('the drawing guard', (open) => {
  test('shows and refuses a crossing in leaflet-draw', async () => {
    const { run, act, clickOn, click, hover, boxOf, textOf } = await open(
      '/test/browser/pages/drawing.html',
      'addTool',
    );
    async function place(places: string) {
      for (const at of places.split(' ')) {
        await hover(at);
        await click(at);
        // leaflet-draw ignores clicks until its 50 ms timer fires. Timers run in order, so this one comes after it.
        await run('new Promise((resolve) => setTimeout(resolve, 51))');
      }
    }
    await act('guard(); addTool()');
    await clickOn('.leaflet-draw-draw-polygon');
    await place(HOOK);
    await hover(ACROSS);
    expect(await boxOf('.ringfence-marks')).toEqual([393, 193, 407, 207]);
    expect(await textOf('.ringfence-reason')).toMatch(/cross/);
    await place(`${ACROSS} 300,400 300,200`);
    expect(await run('shapes.getLayers().map((layer) => layer.getLatLngs()[0].length)')).toEqual([4]);
  });

  test('refuses a crossing in Geoman, while drawing and while editing', async () => {
    const { run, clickOn, click, drag } = await open('/test/browser/pages/geoman.html', 'addTool');
    await run('guard(); addTool()');
    await clickOn('.leaflet-pm-icon-polygon');
    await click(`${HOOK} ${ACROSS} 300,400 300,200`);
    expect(await run('outlines()')).toEqual([SQUARE]);
    await clickOn('.leaflet-pm-icon-edit');
    await drag('300,400 280,420 250,450');
    expect(await run('outlines()')).toEqual([`${HOOK} 250,450`]);
    await drag(`250,450 ${ACROSS}`);
    expect(await run('outlines()')).toEqual([`${HOOK} 250,450`]);
    expect(await run('events.some(({ phase, valid }) => phase === "edit" && !valid)')).toBe(true);
  });

  test('refuses a crossing in Terra Draw', async () => {
    const { run, act, hover, click } = await open('/test/browser/pages/terra-draw.html', 'start');
    await act(`start('polygon')`);
    for (const at of `${HOOK} ${ACROSS} 300,400 300,200`.split(' ')) await hover(at).then(() => click(at));
    expect(await run('finished()')).toEqual([SQUARE.split(' ').sort().join(' ')]);
  });
});
