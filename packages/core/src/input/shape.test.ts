import { expect, test } from 'vitest';
import { fence, RingfenceError } from '../index';

const corners = [
  [4, 40],
  [6, 40],
  [6, 42],
  [4, 42],
];
const polygon = { type: 'Polygon', coordinates: [corners] };
const feature = (geometry, ringfence) => ({ type: 'Feature', properties: {}, geometry, ringfence });
const collection = (...features) => ({ type: 'FeatureCollection', features });
const nested = (depth) => (depth ? { type: 'GeometryCollection', geometries: [nested(depth - 1)] } : polygon);

const POINT_FORMS = {
  array: ([x, y]) => [x, y, 100],
  'typed array': (point) => Float64Array.from(point),
  strings: ([x, y]) => [` ${x}`, `${y}e0 `],
  'lat, lng': ([lng, lat]) => ({ lat, lng }),
  'lat, lon': ([lon, lat]) => ({ lat, lon }),
  'latitude, longitude': ([longitude, latitude]) => ({ latitude, longitude }),
  'x, y': ([x, y]) => ({ x, y }),
  methods: ([x, y]) => ({ lat: () => y, lng: () => x }),
  'GeoJSON Point': (coordinates) => ({ type: 'Point', coordinates }),
  'GeoJSON Feature': (coordinates) => feature({ type: 'Point', coordinates }),
};

test.each(Object.keys(POINT_FORMS))('points as %s serve as vertices and as queries', (name) => {
  const form = POINT_FORMS[name];
  const area = fence(corners.map(form));
  expect([area.contains(form([5, 41])), area.contains(form([41, 5]))]).toEqual([true, false]);
});

test.each([
  ['a box', [4, 40, 6, 42]],
  ['rings after an empty one', [[], corners]],
  ['parts after an empty one', [[[]], [corners]]],
  ['a MultiPolygon', { type: 'MultiPolygon', coordinates: [[corners]] }],
  ['a collection with other things', collection(feature(null), feature({ type: 'LineString' }), feature(polygon))],
  ['collections 32 deep', nested(32)],
  ['a fence', fence(corners)],
])('%s is a shape', (_, shape) => {
  expect(fence(shape).bounds).toEqual([4, 40, 6, 42]);
});

test('input is copied', () => {
  const ring = structuredClone(corners);
  const area = fence(ring);
  expect(ring).toEqual(corners);
  ring[1][0] = 90;
  expect(area.contains([20, 40.5])).toBe(false);
});

test("a fence keeps its options, unless the caller's say otherwise", () => {
  const wide = [
    [-100, 0],
    [100, 0],
    [100, 10],
    [-100, 10],
  ];
  const literal = fence(wide, { antimeridian: 'literal' });
  expect(fence(literal, { fillRule: 'nonzero' }).contains([0, 5])).toBe(true);
  expect(fence(literal, { antimeridian: 'shortest' }).contains([0, 5])).toBe(false);
});

const cycle = [];
cycle.push(cycle);
const stored = (edges) => feature(polygon, { version: 1, edges });

test.each([
  ['swapped axes', [...corners, [40, -120]], 'invalid-coordinate', /vertex 4 of ring 0 of part 0.*-120.*swapped/i],
  ['projected metres', [[corners, [[5e5, 4e6]]]], 'invalid-coordinate', /vertex 0 of ring 1.*planar/i],
  ['a longitude past the limit', [...corners, [3601, 0]], 'invalid-coordinate', /3600/],
  ['a decimal comma', [['4,5', '40'], ...corners], 'invalid-coordinate', /"4,5".*comma/],
  ['a hexadecimal string', [['0x10', '40'], ...corners], 'invalid-coordinate', /finite numbers/],
  ['a gap in a ring', [undefined, ...corners], 'invalid-coordinate', /not a point/],
  ['a box upside down', [0, 5, 1, 4], 'invalid-coordinate', /west, south, east, north/],
  ['a point', [4, 40], 'unsupported-shape', /box/],
  ['a list of polygons in GeoJSON', [polygon], 'unsupported-shape', /FeatureCollection/],
  ['a line', feature({ type: 'LineString', coordinates: corners }), 'unsupported-shape', /LineString/],
  ['TopoJSON', { type: 'Topology' }, 'unsupported-shape', /is TopoJSON. Open it with readZones/],
  ['unparsed text', JSON.stringify(polygon), 'unsupported-shape', /JSON.parse/],
  ['a list that holds itself', cycle, 'unsupported-shape', /nested/],
  ['a newer stored format', feature(polygon, { version: 2 }), 'unsupported-shape', /upgrade/],
  ['the plane beside the globe', collection(stored('mercator'), stored('planar')), 'unsupported-shape', /planar/],
  ['collections 33 deep', nested(33), 'too-large', /32/],
  ['too many vertices', [new Array(5_000_001).fill(corners[0], 0, 1)], 'too-large', /5,000,000/],
])('%s is refused with the cause', (_, shape, code, message) => {
  expect(() => fence(shape)).toThrow(RingfenceError);
  expect(() => fence(shape)).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
});

test.each([{ edges: 'rhumb' }, { fillRule: 1 }, { pole: null }, { earthRadius: 0 }, 'geodesic'])(
  'the options %j are refused',
  (options) => {
    expect(() => fence(corners, options)).toThrow(expect.objectContaining({ code: 'invalid-option' }));
  },
);

test('a geodesic edge between antipodes is refused', () => {
  const ring = [[30, 20], [-150, -20], corners[0]];
  expect(() => fence(ring, { edges: 'geodesic' })).toThrow(expect.objectContaining({ code: 'antipodal-edge' }));
});
