import { expect, test } from 'vitest';
import { openPage } from './harness.js';

async function openTracking() {
  const page = await openPage('/examples/tracking.html', { viewport: { width: 1280, height: 860 } });
  await page.getByText('The hysteresis covers the jitter').waitFor();
  const visitsOfC = page.locator('tbody tr', { has: page.getByRole('cell', { name: 'C', exact: true }) });
  return { page, visitsOfC };
}

test('zones are drawn, moved, deleted and brought back while the vans drive', async () => {
  const { page, visitsOfC } = await openTracking();
  const states = () => visitsOfC.filter({ hasText: 'Zone 1' }).locator('.tag').allTextContents();
  const expectStates = (...expected: unknown[]) => expect.poll(states, { timeout: 10_000 }).toEqual(expected);
  const staying = expect.stringMatching(/inside|lingers/);
  const { x, y } = (await page.locator('.pin', { hasText: 'C' }).boundingBox())!;
  async function drag(fromX: number, fromY: number, toX: number, toY: number): Promise<void> {
    await page.mouse.move(x + fromX, y + fromY);
    await page.mouse.down();
    await page.mouse.move(x + toX, y + toY, { steps: 4 });
    await page.mouse.up();
  }

  await page.getByRole('button', { name: /rectangle/i }).click();
  await drag(-70, -50, 70, 70);
  await expectStates(staying);
  await drag(-45, 10, -45, 210);
  await expectStates('left');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expectStates(staying, 'left');
  await page.getByRole('button', { name: 'Delete' }).click();
  await expectStates('left', 'left');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expectStates(staying, 'left', 'left');
}, 60_000);

test('jitter makes false visits only without hysteresis, and the two markers keep to their shapes', async () => {
  const { page, visitsOfC } = await openTracking();
  await visitsOfC.getByText('lingers').waitFor();
  await page.fill('#hysteresis', '45');
  const stay = visitsOfC.getByRole('cell').nth(3);
  const before = await stay.textContent();
  await expect.poll(() => stay.textContent(), { timeout: 10_000 }).not.toBe(before);
  expect(await visitsOfC.allTextContents()).toEqual([expect.stringMatching(/Depot.*lingers/)]);
  await page.fill('#hysteresis', '0');
  await visitsOfC.getByText('left').first().waitFor();

  await page.fill('#along', '100');
  const slider = page.getByTitle('On the trail');
  const end = (await slider.boundingBox())!;
  await slider.hover();
  await page.mouse.down();
  await page.mouse.move(end.x - 60, end.y + 30, { steps: 6 });
  await page.mouse.up();
  expect(Number(await page.inputValue('#along'))).toBeLessThan(100);

  // The trail lies east of the park.
  const walker = page.getByTitle('In the park');
  const start = (await walker.boundingBox())!;
  await walker.hover();
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 6 });
  await page.mouse.up();
  const { x } = (await walker.boundingBox())!;
  expect(x).toBeGreaterThan(start.x);
  expect(x).toBeLessThan((start.x + end.x) / 2);
}, 60_000);

test('a file of zones and a track give its visits, once the order of day and month is settled', async () => {
  const { page } = await openTracking();
  const choose = (input: string, name: string, text: string) =>
    page.setInputFiles(input, { name, mimeType: 'text/csv', buffer: Buffer.from(text) });
  await choose(
    '#zones-file',
    'zones.csv',
    'name,wkt\n<i>Strait</i>,"POLYGON((179.99 -1,-179.99 -1,-179.99 1,179.99 1,179.99 -1))"',
  );
  await page.getByText('Opened 1 zone from zones.csv.').waitFor();
  await page.fill('#hysteresis', '0');
  await choose('#track-file', 'trip.csv', 'time,lat,lon\n04/05/2026 10:00:00,0,179.98\n04/05/2026 10:04:00,0,-179.98');
  await page.getByLabel('Dates').selectOption({ label: 'Day first' });
  await page.getByRole('button', { name: 'Open again' }).click();

  // The middle half of the step is inside: 0.02° of the equator.
  const rows = page.locator('#recorded-visits li');
  await rows.waitFor();
  expect(await rows.allTextContents()).toEqual([
    expect.stringMatching(/^<i>Strait<\/i>4 May 2026(,| at) 10:01:00 UTC · 2 min 0 s · 2.2 km$/),
  ]);
  await page.getByRole('button', { name: 'Undo' }).click();
  await rows.waitFor({ state: 'detached' });
});
