import { expect, test } from 'vitest';
import { describeMatrix } from '../tiers';
import { MAPS, openEditor, zone } from './editor-page';

const SQUARE = '300,200 500,200 500,400 300,400';
const RED = 'rgb(217, 45, 32)';

async function open(map: string, hasTouch = false) {
  const editor = await openEditor(map, hasTouch);
  const reason = editor.page.locator('.ringfence-reason');
  return {
    ...editor,
    addTools: () =>
      editor.run(
        `import('/packages/core/src/reshape.ts').then(({ reshapeTools }) => editor.setOptions({ reshape: reshapeTools }))`,
      ),
    corners: async () => (await editor.rings()).map((shape) => shape.split(' ').sort().join(' ')),
    reason: () => reason.evaluate((element) => [element.textContent, getComputedStyle(element).backgroundColor]),
  };
}

describeMatrix(MAPS)('on %s', (map) => {
  test.each(['mouse', 'touch'])('shapes are split, trimmed, cut, filled, merged and repaired by %s', async (input) => {
    const { run, start, addTools, click, drag, button, corners, boxOf } = await open(map, input === 'touch');
    await start({ shapes: zone('a', SQUARE), allowOverlap: false });
    await addTools();
    await button('Split').click();
    await drag('350,150 350,300 350,450');
    const halves = ['350,200 350,400 500,200 500,400', '300,200 300,400 350,200 350,400'];
    expect(await corners()).toEqual(halves);

    await button('Draw a polygon').click();
    await click('450,250 600,250 600,350 450,350 450,250');
    expect((await corners())[2]).toBe('500,250 500,350 600,250 600,350');
    await button('Undo').click();

    await button('Cut out').click();
    await click('325,250 400,250 400,300 325,300 325,250');
    await button('Fill a gap').click();
    expect(await boxOf('gaps')).toBe('325,250 400,300');
    await click('380,275');
    await button('Merge').click();
    await click('450,350 380,275 320,350');
    await button('Finish the shape').click();
    expect(await corners()).toEqual(['300,200 300,400 350,200 350,400 500,200 500,400']);

    await run(`editor.addShape(${JSON.stringify(zone('b', '450,250 600,250 600,350 450,350'))})`);
    await button('Show gaps and overlaps').click();
    expect(await boxOf('overlaps')).toBe('450,250 500,350');
    await button('Repair').click();
    expect((await corners())[0]).toContain('450,250 450,350');
  });

  test('the keyboard has a cross and a hint, draws freehand, splits and merges', async () => {
    const { page, start, addTools, keys, button, corners, boxOf } = await open(map);
    await start();
    await addTools();
    await button('Draw freehand').press('Enter');
    expect(await boxOf('aim')).toBe('386,286 414,314');
    expect(await page.textContent('.ringfence-keys')).toMatch(/Space/);
    const [right, down, left, up] = ['Right', 'Down', 'Left', 'Up'].map((way) => `Shift+Arrow${way}`);
    await keys('Space', right, right, down, down, left, left, 'Enter');
    expect(await corners()).toEqual(['400,300 400,400 500,300 500,400']);
    await button('Split').press('Enter');
    await keys('ArrowRight', 'ArrowRight', 'Space', up, up, up, 'Space', 'Enter');
    expect((await corners())[1]).toBe('400,300 400,400 420,300 420,400');
    await button('Merge').press('Enter');
    await keys(down, down, 'ArrowLeft', 'Space', right, 'Space', 'Enter');
    expect(await corners()).toHaveLength(1);
  });

  test('a refusal says why in red, and a fault that may stay is not red', async () => {
    const { page, run, start, click, keys, reason } = await open(map);
    await start();
    await run('editor.draw()');
    await click('300,200 500,200');
    await keys('Enter');
    await page.mouse.move(480, 260);
    expect(await reason()).toEqual(['A shape needs at least three corners.', RED]);
    expect(await page.textContent('.ringfence-live')).toMatch(/three corners/);
    await click('300,400 500,400');
    expect(await reason()).toEqual(['The closing edge would cross another edge.', 'rgb(255, 255, 255)']);
    await keys('Backspace', 'Enter');
    await page.mouse.click(300, 200, { button: 'right' });
    expect(await reason()).toEqual(['A shape needs at least three corners.', RED]);
  });

  test('Delete and Ctrl+Z work wherever in the map the focus was left, but not in a field', async () => {
    const { page, run, start, click, keys, rings } = await open(map);
    await start({ shapes: zone('a', SQUARE) });
    const leaveFocus = [
      'document.activeElement.blur()',
      `home.querySelector('.ringfence-toolbar').parentNode.appendChild(document.createElement('button')).focus()`,
    ];
    for (const code of leaveFocus) {
      await click('350,250');
      await run(code);
      await keys('Delete');
      expect(await rings()).toEqual([]);
      await keys('Control+z');
      expect(await rings()).toEqual([SQUARE]);
      await click('700,100');
    }
    await click('350,250');
    await page.evaluate(() => document.body.appendChild(document.createElement('input')).focus());
    await keys('Delete');
    expect(await rings()).toEqual([SQUARE]);
  });
});
