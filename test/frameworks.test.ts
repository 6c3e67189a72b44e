// @vitest-environment jsdom
import L from 'leaflet';
import { circle, fence, toGeoJSON } from 'ringfence';
import * as gmaps from 'ringfence/gmaps';
import * as leaflet from 'ringfence/leaflet';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { computed, reactive, readonly, ref } from 'vue';
import { createGoogleMaps, LIKELY } from './google-double/index.js';
import { WIDE } from './tiers';

const square = (lng) => [0, 1, 3, 2].map((corner) => ({ lat: corner >> 1, lng: lng + (corner & 1) / 2 }));
const inside = (lng) => ({ lat: 0.5, lng: lng + 0.25 });
const feature = (lng) => ({ ...L.polygon(square(lng)).toGeoJSON(), id: lng, properties: { tags: ['a'] } });
const collection = () => ({ type: 'FeatureCollection', features: [feature(0), toGeoJSON(circle([9, 9], 900))] });

function container() {
  const element = document.body.appendChild(document.createElement('div'));
  return Object.defineProperties(element, { clientWidth: { value: 800 }, clientHeight: { value: 600 } });
}
const leafletMap = () => L.map(container(), { renderer: new L.SVG() }).setView([0, 0], 3);

function frozen(value) {
  if (typeof value === 'object' && value && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

vi.stubGlobal(
  'ResizeObserver',
  class {
    observe() {}
    unobserve() {}
    disconnect() {}
  },
);
afterEach(() => document.body.replaceChildren());

const WRAPPERS: [string, (value) => any][] = [
  ['reactive', reactive],
  ['ref', (value) => ref(value).value],
  ['a bare proxy', (value) => new Proxy(value, {})],
];

describe.each(WRAPPERS)('Leaflet in %s', (_, wrap) => {
  test.each([3, 40])('a group of %i follows changes made through the proxy and past it', (count) => {
    const layers = Array.from({ length: count }, (_, i) => L.polygon(square(i)));
    const raw = L.featureGroup(layers).addTo(leafletMap());
    const group = wrap(raw);
    const held = (...lngs) => [raw, group].map((each) => lngs.map((lng) => each.containsLatLng(inside(lng))).join());
    for (let i = 0; i < 5; i++) held(0);
    layers[0].setLatLngs(square(100));
    wrap(layers[1]).setLatLngs(square(101));
    expect(held(0, 1, 100, 101)).toEqual(Array(2).fill('false,false,true,true'));
    raw.addLayer(L.polygon(square(102)));
    expect(held(102)).toEqual(['true', 'true']);
    group.removeLayer(layers[2]);
    expect(held(2)).toEqual(['false', 'false']);
  });

  test('a marker has one limit, and it follows the shape', async () => {
    const [marker, zone] = [L.marker(inside(0)), L.polygon(square(0))];
    marker.keepInside(L.polygon(square(0)));
    wrap(marker).keepInside(wrap(L.layerGroup([zone])));
    zone.setLatLngs(square(20));
    await Promise.resolve();
    expect(marker.getLatLng().lng).toBeCloseTo(20);
  });

  test('a map and a marker each have one flight', async () => {
    const [map, marker] = [leafletMap(), L.marker([0, 0])];
    const first = [map.fitMarkers([inside(50)]), marker.animateTo(inside(50))].map(wrap);
    wrap(map).fitMarkers([inside(9)], { durationMs: 0 });
    wrap(marker).animateTo(inside(9), { durationMs: 0 });
    expect(await Promise.all(first.map((flight) => flight.finished))).toEqual(['superseded', 'superseded']);
  });

  test('a shape does not have to avoid itself', () => {
    const zone = L.polygon(square(0));
    expect(zone.validateShape({ avoid: [wrap(L.layerGroup([wrap(zone)]))] }).problems).toEqual([]);
  });
});

test.each([1, 40])('a computed answer about %i Leaflet layers follows edits', (count) => {
  const group = reactive(L.layerGroup(Array.from({ length: count }, (_, i) => L.polygon(square(i)))));
  for (let i = 0; i < 5; i++) group.containsLatLng(inside(0));
  const isIn = computed(() => group.containsLatLng(inside(100)));
  const seen = [isIn.value];
  const [first] = group.getLayers() as L.Polygon[];
  first.setLatLngs(square(100));
  seen.push(isIn.value);
  group.removeLayer(first);
  expect([...seen, isIn.value]).toEqual([false, true, false]);
});

test('frozen and read-only Leaflet layers are asked without complaint', () => {
  const warn = vi.spyOn(console, 'warn');
  for (const lock of [frozen, readonly]) {
    const group = lock(L.layerGroup(Array.from({ length: 40 }, (_, i) => L.polygon(square(i)))));
    expect([0, 39, 5, 50].map((lng) => group.shapesAt(inside(lng)).length)).toEqual([1, 1, 1, 0]);
    expect(group.validateShape().valid).toBe(true);
  }
  const zone = frozen(L.polygon(square(0)));
  expect(leaflet.regions(leafletMap(), [zone]).all).toHaveLength(1);
  expect(warn).not.toHaveBeenCalled();
});

const maps = createGoogleMaps(LIKELY);
gmaps.install(maps);
const SDKS: Record<string, any> = {
  Leaflet: {
    api: leaflet,
    map: leafletMap,
    marker: (at) => L.marker(at),
    placeOf: (marker) => marker.getLatLng().lng,
    polygon: (ring) => L.polygon(ring),
    group: (shapes) => L.layerGroup(shapes),
  },
  Google: {
    api: gmaps,
    map: () => new maps.Map(container(), { center: { lat: 0, lng: 0 }, zoom: 3 }),
    marker: (position) => new maps.Marker({ position }),
    placeOf: (marker) => marker.getPosition().lng(),
    polygon: (paths) => new maps.Polygon({ paths }),
    group: (shapes) => shapes,
  },
};

describe.each(Object.keys(SDKS))('%s', (name) => {
  const { api, ...sdk } = SDKS[name];

  test.each([
    ['reactive', reactive, reactive],
    ['frozen', (value) => value, frozen],
  ])('every tool takes %s input, and its handle works that way too', async (_, own, data) => {
    const [map, zone, rawMarker] = [own(sdk.map()), own(sdk.polygon(square(0))), sdk.marker(inside(5))];
    const marker = own(rawMarker);
    const shown = own(api.showFence(map, data(collection()), data({ style: {} })));
    expect(api.shapesAt(shown, data(inside(0)))).toHaveLength(1);
    const row = own(sdk.group(Array.from({ length: 40 }, (_, i) => sdk.polygon(square(i)))));
    expect(api.markersInside(row, own([marker]))).toHaveLength(1);
    expect(api.validateShape(zone, own({ avoid: [row] })).valid).toBe(false);

    const editor = data(api.editor(map, data({ shapes: collection(), avoid: [feature(30)] })));
    editor.setShapes(data(editor.getShapes()));
    editor.deleteShape(0);
    editor.undo();
    expect(editor.getShapes().features[0].properties).toEqual({ tags: ['a'] });

    const regions = data(api.regions(map, own([{ id: 'zone', shape: zone }]), data({ selection: 'single' })));
    regions.add(data(collection()));
    regions.select(data(['zone']));
    expect([regions.all.length, regions.selected]).toEqual([3, ['zone']]);

    const watch = data(api.watchFences(marker, own([zone]), data({ hysteresis: 0 })));
    const entered = vi.fn();
    watch.on('enter', entered);
    const limit = data(api.keepInside(marker, zone));
    await Promise.resolve();
    expect([sdk.placeOf(rawMarker), entered.mock.calls.length]).toEqual([expect.closeTo(0.5), 1]);
    const slider = data(api.keepOnPath(marker, data([inside(0), inside(10)])));
    slider.setFraction(1);
    expect(sdk.placeOf(rawMarker)).toBeCloseTo(10.25);

    const flight = data(api.fitMarkers(map, own([marker, zone]), data({ durationMs: 0, padding: { top: 1 } })));
    expect(await flight.finished).toBe('arrived');
    const guard = api.validateDrawing(map, data({ within: feature(0) }));
    const others = [guard, api.tracePath(map, data(square(0)), data({})), api.recordStroke(map)].map(data);
    for (const handle of [editor, regions, watch, limit, slider, ...others]) handle.remove();
  });

  test('the reactive fence of a mixed collection is shown member by member', () => {
    const shown = api.showFence(sdk.map(), reactive(fence(collection())));
    const [disc] = api.shapesAt(shown, { lat: 9, lng: 9 });
    expect(toGeoJSON(api.toFence(disc))).toMatchObject({ ringfence: { circle: { radius: 900 } } });
    expect(api.containsLatLng(shown, inside(0))).toBe(true);
  });

  test('140,000 polygons make one fence, and can be watched', WIDE, () => {
    const shapes = Array.from({ length: 140_000 }, (_, i) => sdk.polygon(square(i / 1000)));
    const area = api.toFence(sdk.group(shapes));
    expect([area.contains(inside(100)), area.contains(inside(150))]).toEqual([true, false]);
    api.watchFences(sdk.marker(inside(150)), shapes).remove();
  });
});
