import { buffer as bytesOf } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { area, toGeoJSON, validate } from '../../packages/core/src/index';
import { openPage } from './harness.js';

async function open(width: number, hasTouch = false) {
  const page = await openPage('/examples/editor.html', { viewport: { width, height: 860 }, hasTouch });
  await page.getByText('Pick a tool, or select a zone.').waitFor();
  const inPage = (expression: string): Promise<any> =>
    page.evaluate(`Promise.all([import(document.querySelector('script[src*="editor.ts"]').src),
      import('/examples/delivery.town.ts')]).then(([{ map, zones }, { at }]) => ${expression})`);
  /** Places are in kilometres from the town's centre, as `'x,y x,y'`. */
  async function pixels(places: string): Promise<[number, number][]> {
    const box = (await page.locator('#map').boundingBox())!;
    const points = await inPage(`[${places.split(' ').map((place) => `map.latLngToContainerPoint(at(${place}))`)}]`);
    return points.map(({ x, y }: { x: number; y: number }) => [box.x + x, box.y + y]);
  }
  return {
    page,
    inPage,
    press: (name: string) => page.getByRole('button', { name, exact: true }).click(),
    values: (type: string) =>
      page.locator(`#zones [type=${type}]`).evaluateAll((all) => all.map((each) => (each as HTMLInputElement).value)),
    async click(places: string) {
      for (const at of await pixels(places)) await (hasTouch ? page.touchscreen.tap(...at) : page.mouse.click(...at));
    },
    async drag(places: string) {
      const [from, to] = await pixels(places);
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 2 });
      await page.mouse.up();
    },
  };
}

test.each([1280, 390])('the town is carved into eight zones, and three borders move (%d wide)', async (width) => {
  const { page, inPage, press, values, click, drag } = await open(width, width < 400);
  await press('Draw a polygon');
  await click('-0.3,0 -0.5,3.3 -4.1,3 -4.1,-3.2 -0.2,-3.2 -0.3,0');
  await press('Fill a gap');
  await click('2,0.3');
  for (const line of ['1.3,-3.2 1.5,2', '-4.1,-2 -0.7,-0.3', '0.3,-0.5 4.1,0.9']) {
    await press('Split');
    await drag(line);
  }
  expect(new Set(await values('text')).size).toBe(8);
  expect(new Set(await values('color')).size).toBe(8);

  await click('-0.3,-0.5');
  await inPage(`void zones.on('update', ({ changed }) => (window.moved ??= []).push(changed.length > 1))`);
  for (const move of ['0.3,-1.4 0.5,-1.9', '0.9,0 0.5,-0.2', '0,0.9 -0.1,1.4']) await drag(move);
  expect(await page.evaluate('moved')).toEqual([true, true, true]);
  await press('Show gaps and overlaps');
  expect(await page.getAttribute('.ringfence-gaps', 'd')).toBe('');

  // The town's corners, and those of its two neighbours, give the area to cover.
  const [within, ...avoid] = await inPage(`Object.values(map._layers)
    .filter(({ options }) => options.dashArray || options.color === '#6b7bab')
    .sort((a, b) => !a.options.dashArray - !b.options.dashArray).map((layer) => layer.toGeoJSON(false))`).then((all) =>
    all.map((each: any) => toGeoJSON(each, { edges: 'mercator' })),
  );
  const { features } = await inPage('zones.getShapes()');
  for (const [i, zone] of features.entries()) {
    expect(validate(zone, { within, avoid: [...avoid, ...features.slice(0, i)] }).problems).toEqual([]);
  }
  const sum = (shapes: any[]) => shapes.reduce((total, shape) => total + area(shape), 0);
  // The depot's rim is followed to within half a metre.
  expect(Math.abs(area(within) - sum(avoid) - sum(features))).toBeLessThan(2200);
});

test('work lasts through a reload, a saved file, a bad file and starting again', async () => {
  const { page, inPage, press, values, drag } = await open(1280);
  await press('Split');
  await drag('-0.5,-2 -0.5,2');
  await page.getByLabel('Name').last().fill('West');
  await page.keyboard.press('Tab');
  const work = await inPage('zones.getShapes()');
  await page.reload();
  await expect.poll(() => values('text')).toEqual(['Old town', 'Depot', 'West']);

  const [download] = await Promise.all([page.waitForEvent('download'), press('Save as GeoJSON')]);
  const buffer = await bytesOf(await download.createReadStream());
  await press('Start again');
  expect(await values('text')).toEqual(['Old town', 'Depot']);
  await page.keyboard.press('Control+z');
  expect(await inPage('zones.getShapes()')).toEqual(work);

  await press('Start again');
  const choose = (buffer: Buffer) =>
    page.setInputFiles('#file', { name: 'zones.geojson', mimeType: 'text/plain', buffer });
  await choose(buffer.subarray(0, 50));
  await page.getByText('Could not open zones.geojson.').waitFor();
  await choose(buffer);
  await page.getByText('Opened 3 zones').waitFor();
  expect(await inPage('zones.getShapes()')).toEqual(work);
});

test('zones that are saved as KML or WKT open again with their areas, and KML keeps their names', async () => {
  const { page, inPage, press, values } = await open(1280);
  await page.getByLabel('Name').first().fill('<b>Inn</b> & Co');
  await page.keyboard.press('Tab');
  const areas = async () => (await inPage('zones.getShapes()')).features.map((zone: any) => area(zone));
  const before = await areas();
  for (const [format, names] of [
    ['KML', ['<b>Inn</b> & Co', 'Depot']],
    ['WKT', ['zones 1', 'zones 2']],
  ] as const) {
    const [download] = await Promise.all([page.waitForEvent('download'), press(`Save as ${format}`)]);
    const name = download.suggestedFilename();
    await press('Start again');
    await page.setInputFiles('#file', { name, mimeType: '', buffer: await bytesOf(await download.createReadStream()) });
    await page.getByText(`Opened 2 zones from zones.${format.toLowerCase()}.`).waitFor();
    expect(await values('text')).toEqual(names);
    // A rim that is followed to within a metre changes a circle of 700 m by under 0.3%.
    for (const [i, size] of (await areas()).entries()) expect(Math.abs(size / before[i] - 1)).toBeLessThan(0.003);
  }
});
