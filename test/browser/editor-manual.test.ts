import { expect, test } from 'vitest';
import { blocksOf, readPage } from '../docs-markdown';
import { openPage } from './harness.js';

const [{ code }] = blocksOf(readPage('docs/editor.md'));

test("the manual's first editor saves new, changed and deleted zones, follows undo, and loads them again", async () => {
  const page = await openPage('/test/browser/pages/editor.html?leaflet');
  async function start(): Promise<void> {
    await page.waitForFunction('window.scene');
    await page.evaluate(`(({ map, api: { editor } }) => { ${code.replace(/^import .*/m, '')} })(scene)`);
  }
  async function drag(from: [number, number], to: [number, number]): Promise<void> {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 3 });
    await page.mouse.up();
  }
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const saved = (): Promise<unknown[]> => page.evaluate(`JSON.parse(localStorage.zones ?? '{}').features ?? []`);

  await start();
  await press('Draw a rectangle');
  await drag([200, 200], [300, 300]);
  const drawn = await saved();
  expect(drawn).toHaveLength(1);

  await page.reload();
  await start();
  await page.mouse.click(250, 250);
  await drag([300, 300], [340, 340]);
  const resized = await saved();
  expect(resized).toHaveLength(1);
  expect(resized).not.toEqual(drawn);

  await press('Delete the selected shape');
  expect(await saved()).toEqual([]);
  await press('Undo');
  expect(await saved()).toEqual(resized);
  await press('Undo');
  expect(await saved()).toEqual(drawn);
  await press('Redo');
  expect(await saved()).toEqual(resized);

  await press('Draw a circle');
  await drag([500, 250], [550, 250]);
  expect(await saved()).toMatchObject([{ id: 'shape-1' }, { id: 'shape-2' }]);
});
