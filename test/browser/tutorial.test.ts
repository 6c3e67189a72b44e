// @module-tag wide
// Follows docs/tutorial.md step by step. It needs the build.
import fs from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { openPage } from './harness';
import { tutorialProject } from './tutorial-project';

type Pixel = [x: number, y: number];

async function middleOf(page: Page, label: string): Promise<Pixel> {
  const { x, y, width, height } = (await page.locator('#map').getByText(label, { exact: true }).boundingBox())!;
  return [x + width / 2, y + height / 2];
}

async function hold(page: Page, from: Pixel, to: Pixel): Promise<void> {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
}

const drag = (page: Page, from: Pixel, to: Pixel) => hold(page, from, to).then(() => page.mouse.up());

test('the tutorial leads from a zone file to enter and exit events', async () => {
  const project = await tutorialProject();
  // With reduced motion a flight is a jump, so a zone is in its place as soon as it shows.
  const page = await openPage('about:blank', { reducedMotion: 'reduce' });
  await page.route('https://tile.openstreetmap.org/**', (route) => route.abort());
  const expectLog = (line: string) => expect.poll(async () => (await logLines())[0]).toContain(line);
  const logLines = async () => (await page.locator('#log').textContent())!.split('\n');
  const openZones = () => page.setInputFiles('#file', join(project.folder, 'zones.csv'));
  const stored = () => JSON.parse(fs.readFileSync(join(project.folder, 'zones.json'), 'utf8')).features;
  const ask = async (path: string, options?: RequestInit) => (await fetch(`${project.api}/${path}`, options)).json();

  project.write('Set up');
  project.write('1.');
  const vite = await project.startVite();
  async function reload(): Promise<void> {
    vite.forget();
    await page.goto(vite.url);
  }
  async function drawRectangle([x, y]: Pixel, size: number): Promise<void> {
    await page.getByRole('button', { name: /rectangle/i }).click();
    await hold(page, [x, y], [x + size, y + size]);
  }
  await reload();
  await page.setInputFiles('#file', { name: 'notes.txt', mimeType: 'text/plain', buffer: Buffer.from('No zones.') });
  await expectLog('Error: ');
  await openZones();
  await middleOf(page, 'Park');

  project.write('2.');
  await reload();
  await openZones();
  await drawRectangle(await middleOf(page, 'Depot'), 100);
  await page
    .getByText(/overlap/)
    .first()
    .waitFor();
  await page.mouse.up();

  project.write('3.');
  await reload();
  await expectLog('Start server.js');
  await project.restartServer();
  await reload();
  await expectLog('Zones loaded: 0');
  await openZones();
  await expectLog('Zones saved: 2');
  await drawRectangle([1000, 70], 60);
  await page.mouse.up();
  await expectLog('Zones saved: 3');
  expect(stored()[1].ringfence.circle).toEqual({ center: [-0.135, 51.507], radius: 400 });
  const bowTie = JSON.parse('{"type":"Polygon","coordinates":[[[0,0],[1,1],[1,0],[0,1],[0,0]]]}');
  const body = JSON.stringify({ type: 'FeatureCollection', features: [{ ...stored()[0], geometry: bowTie }] });
  expect(await ask('zones', { method: 'PUT', body })).toEqual({ error: expect.stringContaining('Not saved') });

  for (const step of ['4.', '5.']) {
    project.write(step);
    await project.restartServer();
    const { replies, printed } = await project.curl(step);
    expect(replies).toEqual(printed);
  }
  expect(await ask('at?lat=north&lng=0')).toEqual({ error: expect.stringContaining('north') });

  await reload();
  await expectLog('Zones loaded: 3');
  async function driveTo(place: Pixel): Promise<void> {
    const { x, y, width, height } = (await page.getByTitle('van-2').boundingBox())!;
    await drag(page, [x + width / 2, y + height / 2], place);
  }
  const [park, depot] = [await middleOf(page, 'Park'), await middleOf(page, 'Depot')];
  await driveTo(park);
  await expectLog('van-2: enter Park');

  // An edit reaches the index and the tracker, and the van stays in the park through it.
  expect(await ask('at?lat=51.507&lng=-0.135')).toEqual(['Depot']);
  await page.mouse.click(...depot);
  await page.keyboard.press('Delete');
  await expectLog('Zones saved: 2');
  expect(await ask('at?lat=51.507&lng=-0.135')).toEqual([]);
  await driveTo(depot);
  await expectLog('van-2: exit Park');
  expect((await logLines()).filter((line) => line.startsWith('van-2'))).toHaveLength(2);
});
