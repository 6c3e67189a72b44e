import { expect, test } from 'vitest';
import { testMatrix, wide } from '../tiers';
import { openMapLibre } from './maplibre-page';

// prettier-ignore
const RINGS = {
  /** Its long edge strays by degrees from one that is straight in degrees. The hole winds with the shell. */
  holed: [[[-20, 10], [40, 10], [40, 70], [-20, 10]], [[20, 20], [30, 20], [30, 35], [20, 20]]],
  longWay: [[[170, -10], [-170, -10], [-170, 0], [170, 0], [170, -10]]],
  past180: [[[150, 20], [210, 30], [190, 60], [150, 20]]],
};
const SHAPES = JSON.stringify({ type: 'MultiPolygon', coordinates: Object.values(RINGS) });

testMatrix(['flat', wide('turned'), wide('globe')])('a source contains what a %s map paints', async (view) => {
  const { act, run } = await openMapLibre(view);
  await act(`var shapes = source(${SHAPES})`);
  for (const lng of [10, 180]) {
    const { inside, outside, wrong } = await run(`map.jumpTo({ center: [${lng}, 30], zoom: 2 }); compare(shapes)`);
    expect(wrong).toBe(0);
    expect(Math.min(inside, outside)).toBeGreaterThan(1000);
  }
  // The same data as plain GeoJSON has other edges, so the comparison can fail.
  expect((await run(`map.setCenter([10, 30]); compare(${SHAPES})`)).wrong).toBeGreaterThan(100);
});

test('showFence paints a stored fence as it answers, in a style for each feature, until it is removed', async () => {
  const { act, run } = await openMapLibre('flat');
  await act(`var stored = (id, coordinates, edges) => ({ type: 'Feature', id, properties: {}, geometry: { type: 'Polygon', coordinates }, ringfence: { version: 1, edges } });
    var fences = collection(stored(1, ${JSON.stringify(RINGS.holed)}, 'geodesic'), stored(2, [[[-50, 30], [-20, 30], [-50, 60]]], 'lnglat'));
    var shown = showFence(map, fences, { style: ({ id }) => ({ 'fill-color': id > 1 ? '#0f0' : '#f00', 'line-width': 0 }) })`);
  const { inside, wrong } = await run('map.jumpTo({ center: [0, 40], zoom: 2 }); compare(fences)');
  expect([wrong, inside > 1000]).toEqual([0, true]);
  const greenAt = (place: string) => `map.queryRenderedFeatures(map.project(${place}))[0].layer.paint['fill-color'].g`;
  expect(await run(`[${greenAt('[35, 40]')}, ${greenAt('[-45, 35]')}]`)).toEqual([0, 1]);
  await expect(run(`showFence(map, fences, { style: { color: 'red' } })`)).rejects.toThrow(/"color".*fill-color/);
  await act('shown.remove(); shown.remove()');
  expect(await run('[map.getStyle().layers, map.getStyle().sources]')).toEqual([[], {}]);
});

test('a watch follows a source from a URL through updateData and setData, by its promoted ids', async () => {
  const { act, run } = await openMapLibre('flat');
  await act(`var named = (name, ring) => ({ ...zone(undefined, ring), properties: { name } });
    var HERE = '300,200 500,200 400,400', AWAY = '0,0 50,0 0,50';
    var file = new Blob([JSON.stringify(collection(named('depot', HERE), named('yard', AWAY)))]);
    var shapes = source(URL.createObjectURL(file), { promoteId: 'name' });
    var watch = watchFences(new Marker().setLngLat(map.getCenter()), shapes);
    for (const type of ['enter', 'exit']) watch.on(type, ({ fence }) => log.push(type + ' ' + fence))`);
  await expect.poll(() => run('log')).toEqual(['enter depot']);
  await act(`shapes.updateData({ update: [{ id: 'yard', newGeometry: zone(0, HERE).geometry }] })`);
  await expect.poll(() => run('log')).toEqual(['enter depot', 'enter yard']);
  await act(`log.length = 0; shapes.setData(collection(named('yard', HERE), named('depot', AWAY)))`);
  expect(await run('log')).toEqual(['exit depot']);
});

test('likely mistakes are named', async () => {
  const { run } = await openMapLibre('flat');
  await expect(run(`containsLatLng('zones', [0, 0])`)).rejects.toThrow(/map\.getSource/);
  await expect(run(`editor(map.getContainer())`)).rejects.toThrow(/MapLibre Map/);
  await expect(run(`fitMarkers(null, [[0, 0]])`)).rejects.toThrow(/MapLibre Map/);
  await expect(run(`animateTo({}, [0, 0])`)).rejects.toThrow(/MapLibre Marker/);
});

test('a flight passes between snapped zooms and outlasts a resize, and all ends with its map', async () => {
  const { act, run } = await openMapLibre('flat');
  await act(`map.setZoomSnap(1); var pin = new Marker().setLngLat([12, 42]).addTo(map);
    var flight = fitMarkers(map, [pin], { durationMs: 60000, easing: () => 0.37 });
    flight.finished.then((outcome) => log.push(outcome))`);
  await expect.poll(() => run('map.getZoom() % 1')).not.toBe(0);
  await act(`map.getContainer().style.width = '700px'; map.resize()`);
  expect(await run('[log, map.getZoomSnap()]')).toEqual([[], 1]);
  await act(`editor(map).draw('polygon'); regions(map, source(zone(1, '0,0 50,0 0,50'))); recordStroke(map);
    validateDrawing(map); tracePath(map, places('0,0 50,0')); map.remove()`);
  expect(await run(`[log, map.getContainer().children.length]`)).toEqual([['interrupted'], 0]);
});
