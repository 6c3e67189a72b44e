import turfContains from '@turf/boolean-point-in-polygon';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { latticeParts, mapParts, MODELS, PLACES, seeded } from '../../test/arbitraries';
import { circle, fence, toGeoJSON } from '../index';

const list = (...xy) => xy.flatMap((x, i) => (i % 2 ? [] : [[x, xy[i + 1]]]));
const reopen = (shape, options?) => JSON.parse(JSON.stringify(toGeoJSON(shape, options)));
const DEFAULTS = { version: 1, edges: 'lnglat', antimeridian: 'shortest', fillRule: 'evenodd' };
const triangle = list(0, 0, 60, 0, 60, 60);
const collect = (...features) => ({ type: 'FeatureCollection', features });
const expectSameAnswers = (before, after, points) =>
  expect(points.map((point) => after.locate(point))).toEqual(points.map((point) => before.locate(point)));

test('a ring becomes a closed Feature with its options, and pole and earthRadius only when set', () => {
  expect(toGeoJSON(triangle)).toStrictEqual({
    type: 'Feature',
    properties: {},
    geometry: { type: 'Polygon', coordinates: [[...triangle, [0, 0]]] },
    ringfence: DEFAULTS,
  });
  const options = { edges: 'geodesic', pole: 'south', earthRadius: 10 };
  expect(toGeoJSON(fence(triangle, options), { tolerance: 2 }).ringfence).toStrictEqual({ ...DEFAULTS, ...options });
});

test.each([[[]], [[[]]], [{ type: 'Feature', geometry: null }]])('%j is a MultiPolygon without parts', (shape) => {
  expect(toGeoJSON(shape).geometry).toEqual({ type: 'MultiPolygon', coordinates: [] });
});

test.each(Object.keys(PLACES))('any shape answers the same once stored, %s', (place) => {
  const points = Array.from({ length: 289 }, (_, i) => PLACES[place]([(i % 17) / 2, Math.floor(i / 17) / 2]));
  const options = fc.record({
    edges: fc.constantFrom(...MODELS),
    antimeridian: fc.constantFrom('shortest', 'literal'),
    fillRule: fc.constantFrom('evenodd', 'nonzero'),
    pole: fc.constantFrom(undefined, 'north', 'south'),
  });
  const check = (parts, given) => {
    const zone = fence(mapParts(parts, PLACES[place]), given);
    expectSameAnswers(zone, fence(reopen(zone)), points);
  };
  fc.assert(fc.property(latticeParts(8), options, check), seeded(60));
});

test('a ring that changes its spelling of 180 answers the same once closed, wherever it starts', () => {
  const ring = list(170, 0, 180, 0, 180, 5, -180, 5, -180, 5, -180, 10, 170, 10);
  for (let start = 0; start < ring.length; start++) {
    const turned = [...ring.slice(start), ...ring.slice(0, start)];
    expectSameAnswers(fence(turned), fence(reopen(turned)), list(175, 5, 0, 5, 0, 50, 0, -50));
  }
});

test.each(['shortest', 'literal'])('a box of any width answers the same once stored, under %s', (antimeridian) => {
  const sides = [-400, -180, -170.1, -90, -0.1, 0, 90, 170.1, 180, 190, 360, 3600];
  const points = sides.flatMap((x) => [x - 1e-13, x, x + 1e-13, x + 33].flatMap((lng) => list(lng, 0, lng, 20)));
  for (const box of sides.flatMap((west) => sides.map((east) => [west, -10, east, 20]))) {
    const stored = reopen(box, { edges: 'geodesic', antimeridian });
    expect(stored.ringfence.edges).toBe('lnglat');
    expectSameAnswers(fence(box), fence(stored), points);
  }
});

test('a planar box keeps its four corners', () => {
  const { geometry } = toGeoJSON([0, 0, 900, 500], { edges: 'planar' });
  expect(geometry.coordinates).toEqual([list(0, 0, 900, 0, 900, 500, 0, 500, 0, 0)]);
});

test('a circle is stored as itself, with a polygon within a metre for other tools', () => {
  const stored = reopen(circle([10, 0], 500));
  const north = (metres) => [10, ((metres / 6371008.8) * 180) / Math.PI];
  expect(stored.ringfence).toEqual({ ...DEFAULTS, circle: { center: [10, 0], radius: 500 } });
  expect([499.999, 500.001].map((metres) => fence(stored).contains(north(metres)))).toEqual([true, false]);
  expect([499, 501].map((metres) => turfContains(north(metres), stored))).toEqual([true, false]);
});

test('id and properties are kept, and nothing is shared with the input', () => {
  const given = { ...toGeoJSON(triangle), id: 0, properties: { tags: ['a'], since: new Date(0) } };
  const before = structuredClone(given);
  const stored = toGeoJSON(given);
  expect(stored).toEqual(before);
  stored.properties.tags.push('b');
  stored.geometry.coordinates[0][0][0] = 7;
  stored.ringfence.edges = 'planar';
  expect(given).toEqual(before);
  expect(stored.geometry.coordinates[0].at(-1)).toEqual([0, 0]);

  const zone = circle([1, 2], 3);
  toGeoJSON(zone).ringfence.circle.center[0] = 9;
  expect(toGeoJSON(zone).ringfence.circle.center).toEqual([1, 2]);
});

test('properties behind a proxy are copied as JSON', () => {
  expect(toGeoJSON({ ...toGeoJSON(triangle), properties: new Proxy({ a: 1 }, {}) }).properties).toEqual({ a: 1 });
});

test('a collection keeps the options of each feature, and is one fence', () => {
  const differing = collect(toGeoJSON(triangle, { edges: 'mercator' }), toGeoJSON(triangle));
  const round = collect(toGeoJSON(circle([0, 0], 5)));
  for (const shape of [differing, round]) {
    expect(toGeoJSON(shape)).toEqual(shape);
  }
  expect([fence(reopen(differing)).contains([30, 35]), fence(reopen(round)).contains([0, 0])]).toEqual([true, true]);
  expect(fence(reopen(differing, { edges: 'mercator' })).contains([30, 35])).toBe(true);
});

test('points and null geometries keep their places in a collection, and it stays one fence', () => {
  const pin = { type: 'Feature', id: 'pin', properties: {}, geometry: { type: 'Point', coordinates: [1, 2] } };
  const shape = collect(pin, { ...pin, geometry: null }, toGeoJSON(triangle, { edges: 'mercator' }));
  expect(toGeoJSON(shape)).toEqual(shape);
  expect(toGeoJSON(shape).features[0].geometry).not.toBe(pin.geometry);
  expect(fence(reopen(shape)).contains([30, 35])).toBe(true);
});

test("the caller's options win over stored ones, and a newer version is refused", () => {
  const stored = reopen(triangle, { edges: 'mercator' });
  expect([fence(stored).contains([30, 35]), fence(stored, { edges: 'lnglat' }).contains([30, 35])]).toEqual([
    true,
    false,
  ]);
  expect(() => toGeoJSON({ ...stored, ringfence: { version: 2 } })).toThrow(/upgrade/);
});

test('the portable form keeps id and properties and has no foreign member', () => {
  const [feature] = toGeoJSON(collect({ ...toGeoJSON(triangle), id: 4, properties: { a: 1 } }), {
    portable: true,
  }).features;
  expect(feature).toEqual({ type: 'Feature', id: 4, properties: { a: 1 }, geometry: expect.anything() });
});

test('what could not be read back is refused, with its place', () => {
  const bad = { type: 'Feature', geometry: { type: 'Polygon', coordinates: [list(0, 0, 1, 99, 2, 2)] } };
  expect(() => toGeoJSON(collect(toGeoJSON(triangle), bad))).toThrow(/^Feature 1: Vertex 1/);
  expect(() => toGeoJSON(list(0, 0, 180, 0, 9, 9), { edges: 'geodesic' })).toThrow(/antipode/);
  expect(() => toGeoJSON(triangle, { portable: 'yes' })).toThrow(/portable/);
  for (const tolerance of [0, -1, NaN, '1']) expect(() => toGeoJSON(triangle, { tolerance })).toThrow(/tolerance/);
});
