import { expect, test } from 'vitest';
import { describeMatrix } from '../tiers';
import { MAPS, openEditor, zone } from './editor-page';

const TEE = ['200,100 400,100 400,500 200,500', '400,100 600,100 600,300 400,300', '400,300 600,300 600,500 400,500'];
const OPTIONS = { shapes: TEE.map((ring, i) => zone('abc'[i], ring)), sharedBorders: true, allowOverlap: false };

describeMatrix(MAPS)('on %s', (map) => {
  test.each(['mouse', 'touch'])('a shared corner moves by %s and keyboard, or alone', async (input) => {
    const { start, click, drag, keys, button, rings, expectRings } = await openEditor(map, input === 'touch');
    await start(OPTIONS);
    await click('550,150');
    await drag('400,300 420,300 450,320');
    await keys('Shift+ArrowRight', 'Shift+ArrowRight');
    await expectRings(
      '200,100 400,100 470,320 400,500 200,500',
      '400,100 600,100 600,300 470,320',
      '470,320 600,300 600,500 400,500',
    );
    await keys('Control+z', 'Control+z', 'Control+z');
    await expectRings(...TEE);
    await button('Edit one shape alone, without its neighbours').click();
    await drag('400,300 420,280 450,250');
    expect(await rings()).toEqual([TEE[0], '450,100 600,100 600,250 450,250', TEE[2]]);
  });

  test('a drawing goes on under new shapes and options, and is measured', async () => {
    const { page, run, start, click, state } = await openEditor(map);
    const measures = () => page.locator('.ringfence-measure').allTextContents();
    await start({ measure: true });
    await run('editor.draw()');
    await click('400,300 500,300');
    // 100 of the equator's 4096 pixels. Google's earth is a little larger.
    await expect.poll(measures).toContain(map.startsWith('google') ? '978 km' : '977 km');
    await run(`editor.setShapes(${JSON.stringify(zone('a', TEE[0]))}, { keepHistory: true });
      editor.setOptions({ measure: 'imperial', maxVertices: 3, newId: () => 'mine' })`);
    await expect.poll(measures).toContain(map.startsWith('google') ? '608 mi' : '607 mi');
    await click('500,200 450,150');
    await run('editor.finish()');
    expect([(await state()).selected, (await measures()).length]).toEqual(['mine', 4]);
  });
});
