import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { geos, load } from '../../../../bench/peers/geos.js';
import { latticePoint, MODELS, PLACES, seeded } from '../../test/arbitraries';
import { area, convexHull, fence, untangle, validate } from '../index';

const RAD = Math.PI / 180;
const list = (...xy) => xy.flatMap((x, i) => (i % 2 ? [] : [[x, xy[i + 1]]]));
const places = (points) => [...new Set(points.map(String))].sort();
const lattice = fc.array(latticePoint(8), { minLength: 3, maxLength: 14, size: 'max' });
const geodesic = { edges: 'geodesic' };

const shoelace = (ring) => ring.reduce((sum, [x, y], i) => sum + ring.at(i - 1)[0] * y - x * ring.at(i - 1)[1], 0) / 2;

/** What GEOS makes of a flat ring. */
function judge(ring) {
  const polygon = load({ coordinates: [[[...ring, ring[0]]]] });
  const hull = geos.GEOSConvexHull(polygon);
  const verdict = {
    valid: geos.GEOSisValid(polygon) === 1,
    convex: geos.GEOSEquals(polygon, hull) === 1,
    corners: geos.GEOSGetNumCoordinates(hull) - 1,
  };
  for (const geometry of [polygon, hull]) geos.GEOSGeom_destroy(geometry);
  return verdict;
}

function checkBoth(points, options, flatten) {
  const [hull, ring] = [convexHull(points, options), untangle(points, options)];
  const { corners } = judge(points.map(flatten));
  if (corners < 3) return expect([hull, ring]).toEqual([null, null]);
  expect(judge(hull.map(flatten))).toEqual({ valid: true, convex: true, corners });
  expect(hull).toHaveLength(corners);
  const zone = fence(hull, options);
  for (const point of points) expect(zone.contains(point)).toBe(true);
  expect(judge(ring.map(flatten)).valid).toBe(true);
  expect(ring.map(String).sort()).toEqual(places(points));
  for (const each of [hull, ring]) expect(shoelace(each.map(flatten))).toBeGreaterThan(0);
}

const unwrap = ([x, y]) => [x < 0 ? x + 360 : x, y];
/** Maps on which a model's edges are straight. */
const mercatorMap = ([x, y]) => [unwrap([x, y])[0], Math.log(Math.tan((45 + y / 2) * RAD))];
const polarMap = ([x, y]) => [Math.cos(x * RAD) / Math.tan(y * RAD), Math.sin(x * RAD) / Math.tan(y * RAD)];
/** Moves lattice points out of line, where the rounding of those maps would decide. */
const shaken = (points) => points.map(([x, y], i) => [x + Math.sin(i + 1) / 3, y + Math.cos(7 * i + 1) / 3]);

describe('convexHull and untangle agree with GEOS', () => {
  test.each([
    ['on the plane', 'planar', (points) => points, (point) => point],
    ['in tenths', 'planar', (points) => points.map(([x, y]) => [x / 10, y / 10]), (point) => point],
    ['across 180°', 'lnglat', (points) => points.map(PLACES['across 180']), unwrap],
    ['with rhumb lines', 'mercator', (points) => shaken(points).map(PLACES['across 180']), mercatorMap],
    ['with great circles', 'geodesic', (points) => shaken(points).map(PLACES['across 180']), polarMap],
    ['round a pole', 'geodesic', (points) => shaken(points).map(([x, y]) => [x * 40 - 160, 40 + y * 5]), polarMap],
  ])('%s', (_, edges, place, flatten) => {
    fc.assert(
      fc.property(lattice, (points) => checkBoth(place(points), { edges }, flatten)),
      seeded(200),
    );
  });
});

describe.each(MODELS)('under %s', (edges) => {
  test.each([[[]], [list(1, 1)], [list(1, 1, 1, 1, 4, 5)], [list(0, 0, 9, 0, 4, 0)], [list(3, 0, 3, 9, 3, 4)]])(
    '%j encloses no area',
    (points) => expect([convexHull(points, { edges }), untangle(points, { edges })]).toEqual([null, null]),
  );

  test.each(Object.keys(PLACES).slice(0, 5))('the hull holds the points and the ring uses them, %s', (place) => {
    const check = (cells) => {
      const points = cells.map(PLACES[place]);
      const [hull, ring] = [convexHull(points, { edges }), untangle(points, { edges })];
      if (!hull) return;
      const [outer, inner] = [fence(hull, { edges }), fence(ring, { edges })];
      for (const point of points) expect([outer.contains(point), inner.locate(point)]).toEqual([true, 'boundary']);
    };
    fc.assert(fc.property(lattice, check), seeded(100));
  });
});

test('points that span exactly 180° untangle although they mix 180 and -180', () => {
  for (const side of [1, -1]) {
    const ring = untangle(list(180, -60, -180, -80, 45 * side, -60, 0, -80));
    expect(ring).toHaveLength(4);
    expect(validate(ring).valid).toBe(true);
  }
});

test('the edge model decides whether a point is a corner', () => {
  const points = list(0, 0, 90, 0, 90, 45, 0, 45, 45, 50);
  expect(convexHull(points)).toContainEqual([45, 50]);
  expect(convexHull(points, geodesic)).toEqual(points.slice(0, 4));
});

test('three points on a slanting great circle enclose no area', () => {
  const points = list(0, 0, 45, Math.atan(Math.SQRT1_2) / RAD, 90, 45);
  expect([convexHull(points, geodesic), untangle(points, geodesic)]).toEqual([null, null]);
});

test("'literal' longitudes are taken as written", () => {
  const points = list(170, 0, -170, 0, 170, 10);
  expect(convexHull(points)).toEqual(points);
  expect(convexHull(points, { antimeridian: 'literal' })).toEqual(list(-170, 0, 170, 0, 170, 10));
});

test('a hull edge wider than 180° gets a vertex, so that it is read as meant', () => {
  expect(convexHull(list(-100, 0, 100, 0, 0, 40))).toEqual(list(-100, 0, 0, 0, 100, 0, 0, 40));
});

test('points along a parallel right round a pole untangle into its cap, anticlockwise', () => {
  expect(untangle(list(120, 60, -120, 60, 0, 60))).toEqual(list(-120, 60, 0, 60, 120, 60));
  expect(untangle(list(120, -60, -120, -60, 0, -60))).toEqual(list(120, -60, 0, -60, -120, -60));
});

test.each(['mercator', 'geodesic'])('a pole is one corner under %s', (edges) => {
  const points = list(0, 0, 90, 0, 10, 90, 50, 90, 0, 30);
  expect(convexHull(points, { edges })).toEqual(list(0, 0, 90, 0, 10, 90));
  expect(area(untangle(points, { edges }), { edges, earthRadius: 1 })).toBeCloseTo(Math.PI / 2, 12);
});

test('a run of points on the antimeridian may mix 180 and -180', () => {
  const ring = untangle(list(170, 0, 180, 0, 180, 1, -180, 2, -180, 3));
  expect(fence(ring).bounds).toEqual([170, 0, 180, 3]);
});

test('points that fit in no hemisphere have no geodesic hull', () => {
  expect(() => convexHull(list(0, -20, 120, -20, -120, -20, 5, 80), geodesic)).toThrow(/hemisphere/);
});

test.each([convexHull, untangle])('%o names bad input and shares nothing with good input', (order) => {
  expect(() => order(list(0, 0, 1, 100, 2, 2))).toThrow(/Point 1.*swapped/);
  expect(() => order('0,0')).toThrow(/not a list of points/);
  const points = Object.freeze([Object.freeze([1, 0]), { lat: 0, lng: 0 }, ['0', '1']]);
  expect(order(points)).toEqual(list(0, 0, 1, 0, 0, 1));
  expect(order(points)[1]).not.toBe(points[0]);
});
