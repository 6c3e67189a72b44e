import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { geos, load } from '../../../../bench/peers/geos.js';
import { latticeParts, mapParts, rectangle, ring, seeded } from '../../test/arbitraries';
import { geosFault } from '../../test/geos';
import { circle, covers, fence, overlaps, terraDrawValidation, toGeoJSON, validate } from '../index';
import { validateNewEdge } from '../validity/new-edge';

const PLANAR = { edges: 'planar' };
const DEGREE = (6371008.8 * Math.PI) / 180;
const disc = (x, y, radius) => circle([x, y], radius, PLANAR);
const collection = (...shapes) => ({ type: 'FeatureCollection', features: shapes.map((shape) => toGeoJSON(shape)) });
const apart = (a, b, options) => {
  expect(overlaps(b, a, options)).toBe(overlaps(a, b, options));
  return !overlaps(a, b, options);
};

/** The answer turns within a share of the depth. */
function expectDepth(isFine, a, b, depth, options = {}, share = 0.02) {
  const answers = [1 - share, 1 + share].map((times) => isFine(a, b, { ...options, tolerance: depth * times }));
  expect(answers).toEqual([false, true]);
}

const square = rectangle(0, 0, 10, 10);
const threeDiscs = [0, 1, 2].map((i) =>
  disc(10 * Math.sin((i * Math.PI) / 1.5), 10 * Math.cos((i * Math.PI) / 1.5), 9),
);
const threeSpikes = [[ring(0, 5, 1, 30, -1, 30)], [ring(4, -3, 30, -22, 30, -23)], [ring(-4, -3, -30, -22, -30, -23)]];

test.each([
  ['a side', square, rectangle(1, 1, 10.5, 9), 0.5],
  ['a corner', square, rectangle(1, 1, 13, 14), 5],
  ['an edge across a bay', ring(0, 0, 10, 0, 10, 10, 8, 10, 8, 2, 5, 2, 5, 10, 0, 10), rectangle(1, 7, 9, 8), 1.5],
  [
    'an edge over the tips of teeth',
    ring(0, 0, 18, 0, 18, 9, 15, 5, 12, 9, 9, 5, 6, 9, 3, 5, 0, 9),
    rectangle(0, 1, 18, 9),
    2.4,
  ],
  ['a hole', [square, ring(1, 1, 5, 1, 1, 4)], square, 1],
  ['a long, thin gap', [[rectangle(0, 0, 1e5, 5)], [rectangle(0, 5.03, 1e5, 9)]], rectangle(1, 1, 9e4, 8), 0.015],
  ['the middle between three spikes', threeSpikes, ring(0, 4, 3.2, -2.4, -3.2, -2.4), 5],
  ['a circle over a side', square, disc(7, 5, 4), 1],
  ['corners out of a circle', disc(0, 0, 4), rectangle(-3, -4, 3, 4), 1],
  ['a circle out of a circle', disc(0, 0, 1e5), disc(0.3, 0.4, 1e5), 0.5],
  ['the gap between three circles', collection(...threeDiscs), disc(0, 0, 4), 1],
])('covers measures %s', (_, a, b, depth) => {
  expectDepth(covers, a, b, depth, PLANAR, 0.001);
  expect(covers(a, b, { ...PLANAR, tolerance: depth })).toBe(true);
});

test.each([
  ['a long sliver', ring(0, 0, 8e4, 6e4, 0, 6e4), ring(0, 0.025, 8e4, 6e4 + 0.025, 8e4, 0), 0.02],
  ['equal shapes', square, square, 5],
  ['a speck inside', square, rectangle(3, 5, 3.001, 5.001), 3.001],
  ['a plus sign', rectangle(-50, -1, 70, 1), rectangle(-2, -90, 2, 30), 2],
  ['a needle', square, ring(20, 5, 7, 5, 20, 5.001), 3],
  ['a circle', square, disc(13, 5, 4), 1],
  ['equal circles', disc(0, 0, 4), disc(0, 0, 4), 4],
  ['a collection', collection(disc(50, 0, 1), disc(13, 5, 4)), square, 1],
])('overlaps measures %s', (_, a, b, depth) => {
  expectDepth(apart, a, b, depth, PLANAR, 0.001);
  expect(apart(a, b, { ...PLANAR, tolerance: depth })).toBe(true);
});

describe.each(['lnglat', 'mercator', 'geodesic'])('under %s edges', (edges) => {
  test.each([10, 179.5])('centimetres count along 100 km at longitude %d', (x) => {
    const over = 0.05 / DEGREE;
    const box = (south, north) => rectangle(x, south, x > 179 ? x - 359 : x + 1, north);
    expectDepth(covers, box(50, 51), box(50.5, 51 + over), 0.05, { edges });
    expectDepth(apart, box(50, 51), box(51 - over, 52), 0.05, { edges });
    expectDepth(covers, [[box(50, 51)], [box(51 + 2 * over, 52)]], box(50.5, 51.5), 0.05, { edges });
  });

  test('a hole and a circle count in metres', () => {
    const holed = [rectangle(170, -9, -170, 9), rectangle(179.999, -0.002, -179.999, 0.002)];
    expectDepth(covers, holed, circle([180, 0], 5000), DEGREE / 1000, { edges });
    expectDepth(apart, rectangle(170, -9, 180, 9), circle([-179, 0], DEGREE + 0.1), 0.1, { edges });
  });
});

test('an edge bulges out between its vertices', () => {
  const corners = rectangle(0, 40, 20, 50);
  const top = (Math.atan(Math.tan((50 * Math.PI) / 180) / Math.cos((10 * Math.PI) / 180)) * 180) / Math.PI;
  expectDepth(covers, fence(corners), fence(corners, { edges: 'geodesic' }), (top - 50) * DEGREE, {}, 0.001);
});

test('a pole is as deep as the cap round it', () => {
  const cap = ring(0, 89, 120, 89, -120, 89);
  expectDepth(apart, cap, cap, DEGREE);
  expectDepth(covers, [-180, 0, 180, 89], circle([0, 90], 3 * DEGREE), DEGREE);
});

test('agrees with the buffers of GEOS, on the plane and across 180°', () => {
  const valid = latticeParts(8, { minVertices: 3, maxVertices: 5 }).filter((parts) => !geosFault(parts));
  const read = (parts) => load({ coordinates: parts.map((rings) => rings.map((points) => [...points, points[0]])) });
  const check = (a, b, tolerance, edges) => {
    const [p, q] = [a, b].map(read);
    const grown = (shape, by) => geos.GEOSBuffer(shape, by, 32);
    const expected = (depth) => [
      !!geos.GEOSCovers(grown(p, depth), q),
      !!(geos.GEOSIntersects(grown(p, -depth), q) || geos.GEOSIntersects(p, grown(q, -depth))),
    ];
    fc.pre(String(expected(tolerance * 0.98)) === String(expected(tolerance * 1.02)));
    const place = edges === 'planar' ? (point) => point : ([x, y]) => [179.9965 + x / 1000, (y - 3) / 1000];
    const options = { edges, tolerance: tolerance * (edges === 'planar' ? 1 : DEGREE / 1000) };
    const answers = [covers, overlaps].map((ask) => ask(mapParts(a, place), mapParts(b, place), options));
    expect(answers).toEqual(expected(tolerance));
  };
  const tolerances = fc.constantFrom(0.07, 0.3, 0.55, 0.9, 1.3, 2.1, 3.3);
  const models = fc.constantFrom('planar', 'lnglat', 'mercator', 'geodesic');
  fc.assert(fc.property(valid, valid, tolerances, models, check), seeded(400));
});

describe('the rules', () => {
  const rules = { ...PLANAR, within: square, avoid: [rectangle(0, 0, 2, 10)], tolerance: 0.5 };

  test('blame only the edges that go too deep', () => {
    expect(validate(rectangle(1.6, 1, 10.4, 9), rules).problems).toEqual([]);
    const { problems } = validate(ring(1.6, 1, 10.4, 1, 10.4, 5, 12, 9, 1, 9, 1.6, 5), rules);
    expect(
      problems.map(({ code, position, edges }) => `${code} ${position[0] > 10.5} ${edges.map(({ edge }) => edge)}`),
    ).toEqual(['outside-limit true 2,3', 'overlaps-fence false 3,4']);
  });

  test('hold while a shape is drawn', () => {
    const paths = [ring(10.4, 5), ring(10.6, 5), ring(5, 5, 1.6, 5), ring(5, 5, 1.4, 5)];
    expect(paths.map((path) => validateNewEdge(path, rules).length)).toEqual([0, 1, 0, 1]);
    const finishes = (east) =>
      terraDrawValidation(rules)(toGeoJSON(rectangle(3, 1, east, 9), PLANAR), { updateType: 'finish' }).valid;
    expect([10.4, 10.6].map(finishes)).toEqual([true, false]);
  });
});

test('a bad tolerance is named, and a negative one is none', () => {
  for (const ask of [covers, overlaps, (a, within, options) => validate(a, { within, ...options }).valid]) {
    for (const tolerance of ['2 cm', NaN, Infinity]) {
      expect(() => ask(square, square, { tolerance })).toThrow(/tolerance is .* a finite number/);
    }
    for (const tolerance of [-5, 0, null]) expect(ask(square, square, { tolerance })).toBe(true);
  }
});

test('a tolerance below rounding still gives an answer', () => {
  const [a, b] = [ring(0, 0, 9, 3, 0, 7), ring(0, 0, 3, 1 - 1e-15, 0, 7)];
  for (const edges of ['planar', 'lnglat']) expect(covers(a, b, { edges, tolerance: 1e-300 })).toBe(true);
});

test('a spike that has width only by rounding reaches into nothing', () => {
  const spiked = ring(13.405, 52.505, 13.405, 52.502, 13.401, 52.504, 13.403, 52.503);
  const beside = rectangle(13.4, 52.502, 13.4029, 52.506);
  expect([0, 0.02].map((tolerance) => apart(spiked, beside, { tolerance }))).toEqual([false, true]);
});
