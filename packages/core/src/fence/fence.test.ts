import { describe, expect, test } from 'vitest';
import { circle, fence, RingfenceError } from '../index';

const SPHERICAL = ['lnglat', 'mercator', 'geodesic'];
const ring = (...xy) => xy.flatMap((x, i) => (i % 2 ? [] : [[x, xy[i + 1]]]));
const square = (west, south, size) =>
  ring(west, south, west + size, south, west + size, south + size, west, south + size);
const locate = (shape, options, ...points) => points.map((point) => fence(shape, options).locate(point));

describe.each(SPHERICAL)('with %s edges', (edges) => {
  test('a fence across 180 holds points on both sides of it, whether wide or small', () => {
    const wide = ring(95, 5, -165, 5, -165, 35, 95, 35);
    expect(locate(wide, { edges }, [130, 20], [-170, 20], [0, 20])).toEqual(['inside', 'inside', 'outside']);
    const small = ring(179.5, -2, -179.5, -2, -179.5, 2, 179.5, 2);
    expect(locate(small, { edges }, [180, 0], [-180, 0], [540.2, 0], [179, 0])).toEqual([
      'inside',
      'inside',
      'inside',
      'outside',
    ]);
  });

  test('winding does not turn a small ring into the rest of the world', () => {
    const clockwise = square(20, 20, 2).reverse();
    expect(locate(clockwise, { edges }, [21, 21], [-100, -40])).toEqual(['inside', 'outside']);
  });

  test('corners are boundary, in holes too', () => {
    const donut = [square(3.3, -41.7, 3), square(4.1, -40.9, 1)];
    expect(new Set(locate(donut, { edges }, ...donut.flat()))).toEqual(new Set(['boundary']));
  });

  test('a ring round the globe encloses its smaller side, or the pole asked for', () => {
    for (const cap of [ring(0, -70, 120, -70, -120, -70), ring(0, -70, -120, -70, 120, -70)]) {
      expect(locate(cap, { edges }, [5, -90], [5, 0], [5, 90])).toEqual(['inside', 'outside', 'outside']);
      expect(locate(cap, { edges, pole: 'north' }, [5, -90], [5, 90])).toEqual(['outside', 'inside']);
    }
  });

  test('a hole may be written a turn away from its shell', () => {
    expect(locate([square(170, 0, 20), square(-176, 8, 4)], { edges }, [186, 10], [175, 10])).toEqual([
      'outside',
      'inside',
    ]);
  });
});

test('the edge model decides for a point near a long edge', () => {
  // Halfway from (0, 0) to (60, 60): latitude 30 in degrees, asin(tanh(asinh(√3) / 2)) = 35.26 in Mercator, and
  // atan(√3 / (2 cos 30°)) = 45 on the great circle.
  const below = ring(0, 0, 60, 60, 60, 0);
  const holds = (lat) => SPHERICAL.filter((edges) => fence(below, { edges }).contains([30, lat]));
  expect([29.9, 30.1, 35.2, 35.3, 44.9, 45.1].map((lat) => holds(lat).length)).toEqual([3, 2, 2, 1, 1, 0]);
  expect(holds(40)).toEqual(['geodesic']);
});

test('a curved edge reaches a pole along a meridian, and the pole is one point', () => {
  const tip = ring(-20, 10, 20, 10, 77, 90);
  for (const edges of ['mercator', 'geodesic']) {
    expect(locate(tip, { edges }, [19, 80], [21, 80], [20, 80], [-130, 90])).toEqual([
      'inside',
      'outside',
      'boundary',
      'boundary',
    ]);
  }
  expect(locate(ring(-20, 10, 20, 10, 0, 90), {}, [19, 80])).toEqual(['outside']);
});

test('a geodesic ring over a pole encloses its smaller side', () => {
  const half = ring(0, 60, 90, 60, 180, 60);
  expect(locate(half, { edges: 'geodesic' }, [90, 80], [-90, 80], [3, 90])).toEqual(['inside', 'outside', 'boundary']);
  const large = ring(0, 90, -150, -40, -60, -60, 60, -60, 150, -40);
  expect(locate(large, { edges: 'geodesic' }, [180, 0], [0, 0])).toEqual(['inside', 'outside']);
});

test('an edge wider than 180 degrees goes as written only if literal', () => {
  const wide = ring(-120, 0, 80, 0, 80, 40, -120, 40);
  expect(locate(wide, { antimeridian: 'literal' }, [0, 20], [170, 20])).toEqual(['inside', 'outside']);
  expect(locate(wide, {}, [0, 20], [170, 20])).toEqual(['outside', 'inside']);
});

test('only the parts wider than the world are asked at the longitude as given', () => {
  const parts = [[ring(-400, -50, 400, -50, 400, 0, -400, 0), square(0, -20, 10)], [square(0, 20, 10)]];
  expect(locate(parts, { antimeridian: 'literal' }, [5, -15], [365, -15], [725, -15], [725, 25])).toEqual([
    'outside',
    'inside',
    'outside',
    'inside',
  ]);
});

test('a world box stays one when its vertices are repeated', () => {
  const world = ring(-180, -60, 180, -60, 180, 60, -180, 60).flatMap((point) => [point, point]);
  expect(locate(world, {}, [0, 0], [0, 70])).toEqual(['inside', 'outside']);
});

test('points in line with an edge, level with a vertex or between parts are not misjudged', () => {
  const arrow = ring(0, 0, 4, 0, 6, 3, 4, 6, 0, 6, 2, 3);
  const points = ring(5, 0, -1, 6, 1, 3, 3, 3, 7, 3, 8, 6, 4, 7, 2, 1, 6, 1);
  const inside = points.filter((point) => fence(arrow).contains(point));
  expect(inside).toEqual(ring(3, 3, 2, 1));
  expect(locate([[square(0, 0, 1)], [square(4, 0, 1)], [square(2, 2, 1)]], {}, [2.5, 1], [2, 0])).toEqual([
    'outside',
    'outside',
  ]);
});

describe('bounds', () => {
  test.each([
    ['a plain ring', square(1, 2, 3), {}, [1, 2, 4, 5]],
    ['a ring across 180', square(175, 0, 10), {}, [175, 0, -175, 10]],
    ['a ring that ends at 180', square(170, 0, 10), {}, [170, 0, 180, 10]],
    ['a ring that starts at -180', square(-180, 0, 10), {}, [-180, 0, -170, 10]],
    ['parts either side of 180', [[square(170, 0, 2)], [square(-175, 5, 2)]], {}, [170, 0, -173, 7]],
    ['a wide box', [-150, 0, 150, 10], {}, [-150, 0, 150, 10]],
    ['a box wider than the world', [-500, 0, 300, 10], {}, [-180, 0, 180, 10]],
    ['a cap', ring(0, 80, 120, 80, -120, 80), {}, [-180, 80, 180, 90]],
    ['a tip at the pole', ring(170, 0, 0, 90, -170, 0), { edges: 'mercator' }, [170, 0, -170, 90]],
    ['the world', ring(-180, -90, 180, -90, 180, 90, -180, 90), { edges: 'mercator' }, [-180, -90, 180, 90]],
    ['a plane', square(-500, 900, 1000), { edges: 'planar' }, [-500, 900, 500, 1900]],
    ['nothing', [[]], {}, null],
  ])('of %s', (_, shape, options, expected) => {
    expect(fence(shape, options).bounds).toEqual(expected);
  });

  test('include the bulge of a great circle', () => {
    // Napier's rule: tan(top) = tan 45° / cos 45°.
    const { bounds } = fence(ring(0, 45, 90, 45, 45, 0), { edges: 'geodesic' });
    expect(bounds[3]).toBeCloseTo((Math.atan(Math.SQRT2) * 180) / Math.PI, 10);
  });

  test('cannot be changed from outside', () => {
    const area = fence([0, 0, 1, 1]);
    area.bounds[0] = 9;
    expect(area.bounds).toEqual([0, 0, 1, 1]);
  });
});

describe('a circle', () => {
  const DEGREE = (6371008.8 * Math.PI) / 180;

  test('is a true cap, over a pole and across 180', () => {
    const cap = circle([180, 85], 10 * DEGREE);
    expect(ring(0, 85.001, 0, 84.999, -180, 75.001, 180, 74.999).map((point) => cap.contains(point))).toEqual([
      true,
      false,
      true,
      false,
    ]);
    expect(cap.locate([180, 75])).toBe('boundary');
    expect(cap.bounds).toEqual([-180, expect.closeTo(75, 9), 180, 90]);
    expect(circle([179, 0], 2 * DEGREE).bounds).toEqual([177, -2, -179, 2].map((value) => expect.closeTo(value, 9)));
  });

  test('is exact on the plane', () => {
    const disc = circle([1, 1], 5, { edges: 'planar' });
    expect(ring(4, 5, 4, 5.000000000000001, 4, 4.999999999999999).map((point) => disc.locate(point))).toEqual([
      'boundary',
      'outside',
      'inside',
    ]);
  });

  test('uses the earth radius given', () => {
    expect(circle([0, 0], Math.PI / 2, { earthRadius: 1 }).locate([90, 12])).toBe('boundary');
  });

  test.each([-1, NaN, Infinity, undefined, '5 km'])('refuses the radius %s', (radius) => {
    expect(() => circle([0, 0], radius)).toThrow(/radius is/);
  });
});

describe('bulk queries', () => {
  const areas = [fence([-180, -90, 180, 90]), circle([0, 0], 3e7), circle([0, 0], 50, { edges: 'planar' })];

  test.each(areas)('put a bad point in no fence', (area) => {
    const xy = Float64Array.of(NaN, 0, 0, NaN, Infinity, 0, 0, 91, 0, -Infinity, 1, 1);
    expect([...area.containsMany(xy)]).toEqual([0, 0, 0, 0, 0, 1]);
    expect([area.containsXY(null, null), area.containsXY(), area.containsXY('', '')]).toEqual([false, false, false]);
  });

  test('write to the array given, and refuse one that is too short', () => {
    const out = new Uint8Array([7, 7]);
    expect(areas[0].containsMany(Float64Array.of(0, 0), out)).toBe(out);
    expect([...out]).toEqual([1, 7]);
    expect(() => areas[0].containsMany(new Float64Array(6), out)).toThrow(/room for 3/);
    expect(() => areas[0].containsMany(new Float64Array(3))).toThrow(RingfenceError);
    expect(() => areas[0].containsMany(ring(0, 0, 1, 1))).toThrow(/Float64Array/);
  });
});
