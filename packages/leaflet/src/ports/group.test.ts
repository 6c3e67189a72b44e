// @vitest-environment jsdom
import fc from 'fast-check';
import L from 'leaflet';
import 'proj4leaflet';
import { containsLatLng, markersInside, shapesAt } from 'ringfence/leaflet';
import { describe, expect, it, vi } from 'vitest';
import { onShapeChange } from '../shapes/changes';

const { MarkerClusterGroup = L.MarkerClusterGroup } = await import('leaflet.markercluster');

const box = ([south, west, size]) => [
  [south, west],
  [south, west + size],
  [south + size / 2, west + size],
  [south + size / 4, west],
];
const mapWith = (crs = L.CRS.EPSG3857) =>
  L.map(document.body.appendChild(document.createElement('div')), { crs, renderer: new L.SVG(), maxZoom: 2 }).setView(
    [0, 0],
    1,
  );
const polar = new L.Proj.CRS('EPSG:3413', '+proj=stere +lat_0=90 +lat_ts=70 +lon_0=-45 +datum=WGS84 +units=m', {
  resolutions: [32768, 16384, 8192],
});
const row = (count) => Array.from({ length: count }, (_, i) => L.polygon(box([0, i, 1])));
const ids = (layers) => layers.map(L.stamp).sort();

const tens = (min, max) => fc.integer({ min, max }).map((n) => n * 10);
const place = fc.tuple(tens(-5, 4), tens(-40, 40), tens(1, 8));
const kind = fc.constantFrom('polygon', 'polygon', 'polygon', 'circle', 'circle', 'mask', 'empty');
const point = fc.tuple(tens(-9, 9), tens(-60, 60));
const make = ([type, at]) => {
  if (type === 'circle') return L.circle([at[0], at[1]], { radius: at[2] * 7e4 });
  return L.polygon(
    { polygon: box(at), empty: [], mask: [box([at[0], -400, 800]).map(([y, x]) => [Math.min(y, at[0] + 9), x])] }[type],
  );
};

// jsdom is slow to find styles, and no pane here has a z-index.
vi.stubGlobal('getComputedStyle', () => ({}));

describe('a large group', () => {
  it.each(Object.entries({ mercator: L.CRS.EPSG3857, plain: L.CRS.EPSG4326, flat: L.CRS.Simple }))(
    'answers as its members do one by one, whatever changes, on a %s map or off it',
    (_, crs) => {
      const step = fc.tuple(
        fc.nat(7),
        fc.nat(),
        fc.tuple(kind, place),
        fc.array(point, { minLength: 8, size: 'small' }),
      );
      const many = { minLength: 40, maxLength: 50 };
      const property = fc.property(fc.array(fc.tuple(kind, place), many), fc.array(step, many), (first, steps) => {
        const map = mapWith(crs);
        const layers = first.map(make);
        const inner = L.featureGroup(layers.slice(20));
        const group = L.layerGroup([...layers.slice(0, 20), inner]).addTo(map);
        for (const [action, n, shape, points] of steps) {
          const [layer, at] = [layers[n % layers.length], shape[1]];
          if (action < 2) [group, inner][action].addLayer(layers[layers.push(make(shape)) - 1]);
          else if (action === 2)
            [group, inner].forEach((each) => each.removeLayer(each.hasLayer(layer) ? L.stamp(layer) : layer));
          else if (action === 3) inner.addLayer(layer);
          else if (action === 4) map[map.hasLayer(group) ? 'removeLayer' : 'addLayer'](group);
          else if (layer instanceof L.Circle) layer.setLatLng([at[0], at[1]]);
          else layer.setLatLngs(box(at));
          const members = layers.filter((each) => group.hasLayer(each) || inner.hasLayer(each));
          const scan = (at) => members.filter((member) => containsLatLng(member, at));
          for (const at of points) expect(ids(shapesAt(group, at))).toEqual(ids(scan(at)));
          expect(markersInside(group, points)).toEqual(points.filter((at) => scan(at).length));
        }
        map.remove();
      });
      fc.assert(property, { seed: 1, endOnFailure: true, numRuns: 8 });
    },
    30_000,
  );

  it('leaves distant members alone, also after one has changed', () => {
    const layers = row(100);
    const group = L.layerGroup(layers);
    for (let i = 0; i < 2; i++) shapesAt(group, [0.1, 0.5]);
    const [{ options }, touched] = [layers[70], vi.fn()];
    Object.defineProperty(layers[70], 'options', { get: () => (touched(), options) });
    const walked = vi.spyOn(L.LayerGroup.prototype, 'eachLayer');
    layers[5].setLatLngs(box([0, 0, 1]));
    expect(shapesAt(group, [0.1, 0.5])).toEqual([layers[5], layers[0]]);
    expect([touched.mock.calls.length, walked.mock.calls.length]).toEqual([0, 0]);
    walked.mockRestore();
  });

  it('is right after more changes than are logged, with a tolerance, and for a bad point', () => {
    const layers = row(40);
    const group = L.layerGroup(layers);
    expect(
      markersInside(group, [
        [30.1, 0.5],
        [0.1, 0.5],
      ]),
    ).toHaveLength(1);
    layers[0].setLatLngs(box([30, 0, 1]));
    for (let i = 0; i < 3000; i++) layers[1].redraw();
    expect(shapesAt(group, [30.1, 0.5])).toEqual([layers[0]]);
    expect(containsLatLng(group, [-0.01, 9.5], { tolerance: 2000 })).toBe(true);
    expect(() => shapesAt(group, [100, 0])).toThrow(/latitude/i);
    expect(() => shapesAt(group.clearLayers(), [100, 0])).toThrow(/latitude/i);
  });

  it('follows edges that a custom projection bends, also when only its members are on that map', () => {
    const wedge = L.polygon([
      [60, -60],
      [60, 60],
      [50, 0],
    ]);
    const group = L.layerGroup([...row(40), wedge]);
    const ask = () => [1, 2, 3].map(() => shapesAt(group, [70, 0]).length);
    expect(ask()).toEqual([0, 0, 0]);
    const map = mapWith(polar).addLayer(wedge);
    expect(ask()).toEqual([1, 1, 1]);
    map.addLayer(group);
    expect(ask()).toEqual([1, 1, 1]);
    group.remove();
    expect(ask()).toEqual([0, 0, 0]);
  });

  it('follows a cluster group within it', () => {
    vi.stubGlobal('matchMedia', () => ({ matches: false }));
    const cluster = new MarkerClusterGroup().addLayers(row(40));
    const group = L.layerGroup([cluster]).addTo(mapWith());
    const circle = L.circle([20, 20], { radius: 1000 });
    const ask = () =>
      markersInside(group, [
        [0.1, 3.5],
        [20, 20],
      ]).length;
    const heard = vi.fn();
    onShapeChange(group, heard);
    expect(ask()).toBe(1);
    cluster.addLayer(circle);
    expect([ask(), heard.mock.calls.length > 0]).toEqual([2, true]);
    heard.mockClear();
    cluster.clearLayers();
    expect([ask(), heard.mock.calls.length > 0]).toEqual([0, true]);
  });
});

it('onShapeChange hears members of nested groups until they leave, or it is stopped', () => {
  const [polygon, line, inner] = [row(1)[0], L.polyline([]), L.layerGroup()];
  const heard = vi.fn();
  const stop = onShapeChange(L.layerGroup([inner, line]), heard);
  const hears = (action) => (heard.mockClear(), action(), heard.mock.calls.length);
  expect(hears(() => inner.addLayer(polygon))).toBe(1);
  expect(hears(() => inner.addLayer(L.marker([0, 0])))).toBe(0);
  expect(hears(() => polygon.addLatLng([5, 5]))).toBe(1);
  expect(hears(() => polygon.setStyle({ color: 'red' }))).toBe(0);
  expect(hears(() => polygon.setStyle({ fillRule: 'nonzero' }))).toBe(1);
  expect(hears(() => line.addLatLng([5, 5]))).toBe(1);
  expect(hears(() => inner.clearLayers())).toBe(1);
  expect(hears(() => polygon.addLatLng([6, 5]))).toBe(0);
  stop();
  expect(hears(() => inner.addLayer(line.addLatLng([6, 6])))).toBe(0);
});
