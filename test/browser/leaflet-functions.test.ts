import { expect, test } from 'vitest';
import { openPage } from './harness';

declare const kit: any;

const SETTERS = ['LayerGroup.addLayer', 'LayerGroup.removeLayer', 'Path.onAdd', 'Path.redraw', 'Path.setStyle'];

async function open() {
  const page = await openPage('/test/browser/pages/leaflet-functions.html');
  await page.waitForFunction(() => 'kit' in window);
  return page;
}

test('importing, fitting and asking about GeoJSON change nothing in Leaflet', async () => {
  const page = await open();
  const result = await page.evaluate(async () => {
    const { L, functions, map, square, changes } = kit;
    const circle = new L.Circle([0, 0], { radius: 500_000 });
    const flight = await functions.fitMarkers(map, [circle, square(2)], { durationMs: 0 }).finished;
    return { flight, isIn: functions.containsLatLng(square(0).toGeoJSON(), [0.5, 0.5]), changed: changes() };
  });
  expect(result).toEqual({ flight: 'arrived', isIn: true, changed: [] });
});

test('the first call that keeps a shape wraps the setters, once, and edits are seen', async () => {
  const page = await open();
  const result = await page.evaluate(() => {
    const { functions, square, changes } = kit;
    const zone = square(0);
    const before = functions.containsLatLng(zone, [0.5, 0.5]);
    const first = changes();
    zone.setBounds(square(5).getBounds());
    return { answers: [before, functions.containsLatLng(zone, [0.5, 0.5])], first, later: changes() };
  });
  expect(result).toEqual({ answers: [true, false], first: SETTERS, later: [] });
});

test('ringfence/leaflet has the same functions, adds the methods and wraps nothing again', async () => {
  const page = await open();
  const { isSame, changed } = await page.evaluate(async () => {
    const { functions, square, changes, importAll } = kit;
    functions.toFence(square(0));
    changes();
    const all = await importAll();
    const names = Object.keys({ ...all, ...functions });
    return { isSame: names.every((name) => all[name] === functions[name]), changed: changes() };
  });
  expect(isSame).toBe(true);
  expect(changed).toEqual(expect.arrayContaining(['Polygon.containsLatLng', 'Map.fitMarkers', 'Marker.keepInside']));
  expect(changed.filter((name: string) => SETTERS.includes(name))).toEqual([]);
});

test('a watch that is the first call hears of a shape that joins an empty group', async () => {
  const page = await open();
  const events = await page.evaluate(async () => {
    const { L, functions, square } = kit;
    const [group, seen] = [new L.LayerGroup(), [] as string[]];
    functions.watchFences(new L.Marker([0.5, 0.5]), group).on('enter', ({ type }: any) => seen.push(type));
    group.addLayer(square(0));
    await Promise.resolve();
    return seen;
  });
  expect(events).toEqual(['enter']);
});

test('a large group forgets a shape whose removal was under way at the first call', async () => {
  const page = await open();
  const counts = await page.evaluate(() => {
    const { L, functions, map, square } = kit;
    const zones = Array.from({ length: 40 }, (_, i) => square(2 * i));
    const group = new L.LayerGroup(zones).addTo(map);
    const countAt = (lng: number) => functions.shapesAt(group, [0.5, lng]).length;
    zones[0].on('remove', () => countAt(0.5));
    group.removeLayer(zones[0]);
    return [countAt(0.5), countAt(2.5)];
  });
  expect(counts).toEqual([0, 1]);
});
