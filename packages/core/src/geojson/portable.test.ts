import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { geos, load } from '../../../../bench/peers/geos.js';
import { circle, fence } from '../fence/fence';
import { readShape } from '../input/shape';
import { validate } from '../validity/validate';
import { portableGeometry } from './portable';

const ring = (text: string) => text.split(',').map((pair) => pair.trim().split(' ').map(Number));
const polygonsOf = ({ type, coordinates }) => (type === 'Polygon' ? [coordinates] : coordinates);
const shoelace = (points) => points.slice(1).reduce((sum, [x, y], i) => sum + points[i][0] * y - x * points[i][1], 0);

/** Checks range and winding, validity by GEOS, and Turf's answers at points spread over the world and the shape. */
function expectPortable(shape, options, tolerance = 100) {
  const geometry = portableGeometry(readShape(shape, options), tolerance);
  const coordinates = polygonsOf(geometry);
  expect(coordinates.flat(2).filter(([x, y]) => !(Math.abs(x) <= 180 && Math.abs(y) <= 90))).toEqual([]);
  for (const rings of coordinates) expect(rings.map((each) => shoelace(each) > 0)).toEqual(rings.map((_, i) => !i));
  const loaded = load({ coordinates });
  expect(geos.GEOSisValid(loaded)).toBe(1);
  geos.GEOSGeom_destroy(loaded);

  const zone = fence(shape, options);
  const points = [[-180, -90, 180, 90], zone.bounds].flatMap(([west, south, east, north]) =>
    Array.from({ length: 60 }, (_, i) => [
      ((west + (((i + 1) * Math.SQRT2) % 1) * (east - west + (west > east ? 360 : 0)) + 540) % 360) - 180,
      south + (((i + 1) * Math.PI) % 1) * (north - south),
    ]),
  );
  const changed = points.filter((point) => booleanPointInPolygon(point, geometry) !== zone.contains(point));
  expect(changed.filter((point) => Math.abs(zone.distance(point)) > tolerance)).toEqual([]);
  return coordinates;
}

test('a plain polygon is only closed and wound by the right hand', () => {
  expect(portableGeometry(readShape(ring('0 0, 0 1, 1 1')), 1)).toEqual({
    type: 'Polygon',
    coordinates: [ring('0 0, 1 1, 0 1, 0 0')],
  });
});

test('an empty shape is a MultiPolygon without parts', () => {
  expect(portableGeometry(readShape([]), 1)).toEqual({ type: 'MultiPolygon', coordinates: [] });
});

test.each([
  ['a box across 180°', [170, 0, -170, 10], {}, [1, 1]],
  ['the whole world', [-180, -90, 180, 90], {}, [1]],
  ['a hole across 180°', [ring('170 0, -170 0, -170 9, 170 9'), ring('175 3, -175 3, -175 6')], {}, [1, 1]],
  ['a comb across 180°', ring('170 0, -170 0, -170 1, 175 1, 175 2, -170 2, -170 3, 170 3'), {}, [1, 1, 1]],
  ['a literal polygon beyond 180°', ring('190 0, 200 0, 200 9'), { antimeridian: 'literal' }, [1]],
  ['a mask', [ring('-400 -80, 400 -80, 400 80, -400 80'), ring('0 0, 9 0, 9 9')], { antimeridian: 'literal' }, [2]],
  ['a southern cap', ring('10 -70, 130 -75, -110 -60'), { edges: 'geodesic' }, [1]],
  ['the larger side of a ring', ring('10 -70, 130 -75, -110 -60'), { edges: 'mercator', pole: 'north' }, [1]],
  ['a band', [ring('0 60, 120 60, -120 60'), ring('5 70, 125 70, -115 70')], {}, [1]],
  ['an edge over a pole', ring('0 70, 90 60, 180 70'), { edges: 'geodesic' }, [1]],
  ['a hole that nonzero fills', [ring('0 0, 9 0, 9 9'), ring('5 1, 8 1, 8 4')], { fillRule: 'nonzero' }, [1]],
  ['a hole that touches its shell', [ring('0 0, 9 60, 9 0'), ring('9 30, 8 20, 8 30')], { edges: 'mercator' }, [2]],
  ['a circle across 180°', circle([179, 50], 500_000), {}, [1, 1]],
  ['a circle round a pole', circle([30, 85], 900_000), {}, [1]],
  ['a circle round both poles', circle([100, 0], 15_000_000), {}, [2]],
])('%s reads the same in Turf and is valid for GEOS', (_, shape, options, ringCounts) => {
  expect(expectPortable(shape, options).map((rings) => rings.length)).toEqual(ringCounts);
});

test('straightening does not carry an edge across a hole that is nearer than the tolerance', () => {
  // The great circle from 0 60 to 20 60 peaks at atan(tan 60° / cos 10°) = 60.3784°.
  const shape = [ring('0 60, 10 50, 20 60'), ring('10 60.378, 9 58, 11 58')];
  expect(expectPortable(shape, { edges: 'geodesic' }, 100_000)[0]).toHaveLength(2);
});

test('dividing a wide rhumb line does not carry it across a vertex', () => {
  const shape = ring('-41.982 76.538, 59.452 80.165, -164.726 76.559, -41.976 78.65');
  expect(expectPortable(shape, { edges: 'mercator', antimeridian: 'literal' }, 20_000)).toHaveLength(1);
});

test('a great circle over a pole from 0 to 180 leaves a valid triangle', () => {
  const shape = ring('180 -60, 90 -70, 0 -70');
  expect(validate(shape, { edges: 'geodesic' }).valid).toBe(true);
  expect(expectPortable(shape, { edges: 'geodesic' })).toHaveLength(1);
});

test.each([1, 1000])('edges stay within a tolerance of %d m, and use it', (tolerance) => {
  const triangle = ring('-60 -40, 70 55, 10 75');
  for (const shape of [
    fence(triangle, { edges: 'geodesic' }),
    fence(triangle, { edges: 'mercator' }),
    circle([9, 60], 2e6),
  ]) {
    const [shell] = portableGeometry(readShape(shape), tolerance).coordinates as number[][][];
    const gaps = shell
      .slice(1)
      .map(([x, y], i) => Math.abs(shape.distance([(x + shell[i][0]) / 2, (y + shell[i][1]) / 2])));
    expect(Math.max(...gaps)).toBeLessThan(tolerance);
    expect(Math.max(...gaps)).toBeGreaterThan(tolerance / 20);
  }
});

test.each(['lnglat', 'mercator', 'geodesic'])('valid %s shapes at 180° and at a pole stay valid', (edges) => {
  const points = [
    fc.tuple(fc.integer({ min: 176, max: 184 }), fc.nat(8)),
    fc.tuple(fc.nat(11), fc.nat(3)).map(([x, y]) => [30 * x - 180, 60 + 10 * y]),
  ];
  for (const point of points) {
    const shapes = fc.array(point, { minLength: 3, maxLength: 7 }).filter((shape) => validate(shape, { edges }).valid);
    fc.assert(
      fc.property(shapes, (shape) => void expectPortable(shape, { edges })),
      { seed: 3, numRuns: 40 },
    );
  }
});
