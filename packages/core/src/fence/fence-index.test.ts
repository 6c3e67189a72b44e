import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { latticeParts, latticePoint, mapParts, MODELS, PLACES, rectangle, seeded } from '../../test/arbitraries';
import { circle, fence } from './fence';
import { fenceIndex, SharedIndex } from './fence-index';
import { toGeoJSON } from '../geojson/to-geojson';

/** Holds every kind of query to a scan of the single fences. */
function expectScan(index, fences, points) {
  const many = index.findMany(Float64Array.from(points.flat()));
  const actual = points.map((point, i) => [point, many[i], index.find(point), index.findAll(point)].join(' '));
  const expected = points.map((point) => {
    const all = fences.flatMap((one, i) => (one.contains(point) ? [i] : []));
    return [point, all[0] ?? -1, all[0] ?? -1, all].join(' ');
  });
  expect(actual).toEqual(expected);
  for (const point of points.filter((_, i) => i % 17 === 0)) {
    const gaps = fences.map((one) => Math.max(one.distance(point), 0));
    const least = Math.min(...gaps);
    const found = index.nearest(point);
    if (least === Infinity) expect(found).toBeNull();
    else
      expect(Math.max(Math.abs(found.distance - least), gaps[found.index] - least)).toBeLessThanOrEqual(1e-6 * least);
  }
}

const halfSteps = Array.from({ length: 17 * 17 }, (_, i) => [(i % 17) / 2, Math.floor(i / 17) / 2]);
const LANDMARKS = [-540, -180, 0, 33, 180, 400].flatMap((x) => [-90, 0, 44, 90].map((y) => [x, y]));

const anyFence = (place, models) =>
  fc
    .record({
      kind: fc.constantFrom('rings', 'rings', 'rings', 'circle', 'box', 'mask', 'empty'),
      parts: latticeParts(8, { maxRings: 2, maxParts: 2 }),
      corners: fc.tuple(latticePoint(8), latticePoint(8)),
      options: fc.record({
        edges: fc.constantFrom(...models),
        fillRule: fc.constantFrom('evenodd', 'evenodd', 'nonzero'),
        antimeridian: fc.constantFrom('shortest', 'shortest', 'literal'),
        earthRadius: fc.constantFrom(6371008.8, 6378137),
      }),
    })
    .map(({ kind, parts, corners, options }) => {
      const [a, b] = corners.map(place);
      const placed = mapParts(parts, place);
      if (kind === 'circle') return circle(a, Math.abs(circle(a, 0, options).distance(b)), options);
      const sides = options.edges === 'planar' && a[0] > b[0] ? [b[0], a[0]] : [a[0], b[0]];
      if (kind === 'box') return fence([sides[0], Math.min(a[1], b[1]), sides[1], Math.max(a[1], b[1])], options);
      if (kind === 'mask') return fence([rectangle(-400, -80, 400, 80), ...placed[0]], options);
      return fence(kind === 'empty' ? [] : placed, options);
    });

describe.each(Object.keys(PLACES))('%s, an index answers as a scan of its fences does', (name) => {
  const place = PLACES[name];
  const points = [...halfSteps.map(place), ...LANDMARKS];

  test.each([[['planar']], [['lnglat', 'mercator', 'geodesic']]])('for any mix of %j fences', (models) => {
    const property = fc.property(fc.array(anyFence(place, models), { maxLength: 12, size: 'max' }), (fences) =>
      expectScan(fenceIndex(fences), fences, points),
    );
    fc.assert(property, seeded(15));
  });

  test.each(MODELS)('for overlapping rings with %s edges', (edges) => {
    const property = fc.property(fc.array(latticeParts(8), { maxLength: 8 }), (lattices) => {
      const shapes = lattices.map((parts) => mapParts(parts, place));
      const fences = shapes.map((shape) => fence(shape, { edges }));
      expectScan(fenceIndex(shapes, { edges }), fences, points);
    });
    fc.assert(property, seeded(8));
  });
});

test.each(MODELS)(
  'clustered and nested %s fences keep their answers as the grid is refined',
  { timeout: 30_000 },
  (edges) => {
    const property = fc.property(fc.infiniteStream(fc.noBias(fc.nat(1e6))), (numbers) => {
      const next = () => numbers.next().value / 1e6;
      const inCity = (_, i) => [[-74, 10, 179.99][i % 3] + 0.02 * next(), [40, -30, 60][i % 3] + 0.02 * next()];
      const blob = ([x, y], size) =>
        Array.from({ length: 9 }, (_, i) => [x + size * Math.cos(0.7 * i), y + size * Math.sin(0.7 * i)]);
      const shapes = Array.from({ length: 300 }, inCity).map((center, i) =>
        i % 10
          ? blob(center, i === 151 ? 5 : 0.004 * next() ** 2)
          : circle(center, edges === 'planar' ? 0.001 : 100, { edges }),
      );
      const fences = shapes.map((shape) => fence(shape, { edges }));
      const points = [...Array.from({ length: 400 }, inCity), ...shapes.filter(Array.isArray).map((ring) => ring[0])];
      const index = new SharedIndex(shapes, { edges });
      const xy = Float64Array.from(points.flat());
      const coarse = index.grids[0].grid;
      const first = index.findMany(xy);
      for (let pass = 0; pass < 250; pass++) expect(index.findMany(xy).join()).toBe(first.join());
      expect(index.grids[0].grid === coarse).toBe(false);
      expect(index.grids[0].grid.levels.length).toBeGreaterThan(3);
      expectScan(index, fences, points);
    });
    fc.assert(property, seeded(2));
  },
);

const feature = (geometry) => ({ type: 'Feature', properties: {}, geometry });
const square = (x) => ({ type: 'Polygon', coordinates: [rectangle(x, 0, x + 1, 1)] });

test('features without area keep their positions, and stored ones their options', () => {
  const arch = fence(rectangle(-60, 40, 60, 50), { edges: 'geodesic' });
  const features = [feature(null), feature({ type: 'Point', coordinates: [0, 0] }), feature(square(0))];
  features.push(toGeoJSON(circle([9, 9], 1000)), toGeoJSON(arch), feature(null));
  const index = fenceIndex({ type: 'FeatureCollection', features });
  expect([...index.findMany(Float64Array.of(0, 0, 9, 9, 0, 62, 0, 45))]).toEqual([2, 3, 4, -1]);
  expect(index.nearest([0, -1])).toEqual({ index: 2, distance: expect.closeTo(111_195.08, 1) });
});

test('of fences equally near, the lowest is the nearest', () => {
  const index = fenceIndex([square(9), square(3), square(0), square(3)], { edges: 'planar' });
  expect(index.nearest([2, 0.5])).toEqual({ index: 1, distance: 1 });
});

test('an index without area finds nothing', () => {
  for (const index of [fenceIndex([]), fenceIndex([[], [[]], feature(null)])]) {
    expect([index.find([0, 0]), index.findAll([0, 0]), index.nearest([0, 0])]).toEqual([-1, [], null]);
  }
});

test('a bad point throws alone, and is in no fence in a batch', () => {
  const index = fenceIndex([square(0), circle([0, 0], 3e7), [-180, -90, 180, 90]]);
  for (const ask of ['find', 'findAll', 'nearest']) expect(() => index[ask]([0, 91])).toThrow(/latitude/);
  expect([...index.findMany(Float64Array.of(NaN, 0, Infinity, 0, 0, NaN, 0, 90 + 1e-12))]).toEqual([-1, -1, -1, -1]);
  expect(index.findXY(null, 0)).toBe(-1);
});

test.each([
  ['invalid-coordinate', /^Shape 1: Vertex 2 of ring 0 of part 0/, rectangle(0, 0, 1, 95)],
  ['invalid-coordinate', /^Shape 1: The box/, [0, 5, 1, 1]],
  ['antipodal-edge', /^Shape 1: The edge from vertex 0 of ring 0 of part 0/, rectangle(0, 0, 180, 10)],
  ['unsupported-shape', /^Shape 1: null/, null],
])('%s names the shape at fault: %s', (code, message, shape) => {
  expect(() => fenceIndex([square(0), shape], { edges: 'geodesic' })).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});

test('what is no list, or mixes degrees with planar units, is refused', () => {
  expect(() => fenceIndex(square(0))).toThrow(/Put one shape in an array/);
  expect(() => fenceIndex([fence(square(0), { edges: 'planar' }), square(0)])).toThrow(/Shape 1 is in degrees/);
});

function deepFreeze(value) {
  if (Object(value) !== value || Object.isFrozen(value) || ArrayBuffer.isView(value)) return value;
  for (const key of Reflect.ownKeys(Object.freeze(value))) deepFreeze(value[key]);
  return value;
}

/** As a reactive framework does it: whatever is read through the proxy is behind one too. */
const deepProxy = (value) =>
  /Object|Array\]/.test(Object.prototype.toString.call(value)) && !ArrayBuffer.isView(value)
    ? new Proxy(value, { get: (...read) => deepProxy(Reflect.get(...read)) })
    : value;

test.each([Object.freeze, deepFreeze, deepProxy])('an index answers the same after %o', (guard) => {
  const fences = [fence(square(0)), circle([1, 1], 2e5), fence(square(3)), fence([170, 0, -170, 4])];
  expectScan(guard(fenceIndex(fences)), fences, [...halfSteps, ...LANDMARKS]);
});

test.each([10, 179.8])('among hundreds of fences on top of each other at %d°, the lowest is found', (west) => {
  const spot = (i, size) => [west + size * ((i * 0.7548776) % 1), 50 + size * ((i * 0.5698403) % 1)];
  const gon = ([x, y]) =>
    Array.from({ length: 7 }, (_, i) => [x + 0.1 * Math.cos(0.9 * i), y + 0.1 * Math.sin(0.9 * i)]);
  const points = Array.from({ length: 200 }, (_, i) => spot(7 * i + 0.5, 0.7).map((value) => value - 0.1));
  const kinds = [(i) => fence(gon(spot(i, 0.5))), (i) => circle(spot(i, 0.5), 5000 + 9 * i)];
  for (const make of [...kinds, (i) => kinds[i % 2](i)]) {
    const fences = Array.from({ length: 500 }, (_, i) => make(i));
    const index = fenceIndex(fences);
    for (let pass = 0; pass < 30; pass++) index.findMany(Float64Array.from(points.flat()));
    expectScan(index, fences, points);
  }
});
