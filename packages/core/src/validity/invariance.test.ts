import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { nudge, rectangle, ring, seeded } from '../../test/arbitraries';
import { area, contains, fence, toGeoJSON, validate } from '../index';

const pick = (values) => fc.noBias(fc.constantFrom(...values));
const corner = fc.tuple(pick([-180, -170, -90, -30, 0, 60, 90, 170, 180]), pick([-90, -60, -20, 0, 30, 60, 80, 90]));
const rings = fc.oneof(
  fc.array(corner, { minLength: 3, maxLength: 6 }),
  fc.tuple(corner, corner).map(([[, south], [, north]]) => rectangle(-180, south, 180, north)),
);
const POINTS = [-171.3, -121.7, -44.1, 17.9, 77.3, 122.9, 176.1].flatMap((x) =>
  [-83.3, -41.9, 11.3, 47.7, 86.1].map((y) => [x, y]),
);

function answersOf(points, options) {
  const verdict = validate(points, options);
  if (verdict.problems.some(({ code }) => code === 'antipodal-edge')) return { inside: 'antipodal' };
  const zone = fence(points, options);
  const inside = POINTS.map((point) => zone.contains(point));
  expect(POINTS.map((point) => contains(points, point, options))).toEqual(inside);
  const box = fence(zone.bounds);
  expect(POINTS.filter((point, i) => inside[i] && !box.contains(point))).toEqual([]);
  // A broken ring that halves the globe has no smaller side.
  const size = area(zone) / 5.1006588e14;
  const isHalf = Math.abs(size - 0.5) < 1e-6;
  return { valid: verdict.valid, inside: isHalf ? 'half' : inside, size: verdict.valid && size.toFixed(6) };
}

describe.each(['lnglat', 'mercator', 'geodesic'])('with %s edges, answers stay the same', (edges) => {
  const options = { edges };
  const holds = (change, keys = ['valid', 'inside', 'size']) =>
    fc.assert(
      fc.property(rings, fc.nat(1000), (points, salt) => {
        const [before, after] = [points, change(points, salt)].map((each) => answersOf(each, options));
        for (const key of keys) expect(after[key], key).toEqual(before[key]);
      }),
      seeded(600),
    );

  test('when a ring is reversed', () => holds((points) => points.toReversed()));

  test('from another starting vertex', () =>
    holds((points, salt) => points.map((_, i) => points[(i + salt) % points.length])));

  // A verdict on cut data depends on which side is written as 180.
  test('a turn further on', () => holds((points) => points.map(([x, y]) => [x + 360, y]), ['inside']));

  test('when 180° and the poles are overshot in the last digits', () =>
    holds((points, salt) =>
      points.map((point, i) =>
        point.map((value, axis) =>
          Math.abs(value) === (axis ? 90 : 180) ? nudge(value, Math.sign(value) * ((salt >> i) % 3)) : value,
        ),
      ),
    ));
});

describe('rounding at the rim of the map', () => {
  test.each([179.99999999999997, 180.00000000000006, 180.000002])('leaves a world box to %s whole', (east) => {
    const world = rectangle(-180, -85, east, 85);
    expect([contains(world, [10, 50]), fence(world).bounds]).toEqual([true, [-180, -85, 180, 85]]);
  });

  test('does not shrink a yard that really crosses 180°', () => {
    const yard = rectangle(179.999998, 0, 180.000002, 0.000004);
    expect(fence(yard).locate([-179.999999, 0.000002])).toBe('inside');
  });

  test('is forgiven in a point too, and a real overshoot is not', () => {
    const cap = fence([-180, 80, 180, 90]);
    const over = 90.00000000000001;
    expect([cap.contains([5, over]), cap.containsXY(5, over), cap.distance([5, over])]).toEqual([true, true, 0]);
    expect(() => cap.contains([5, 90.0001])).toThrow(/beyond ±90/);
  });

  test('a world that runs from 0 to 360 is whole', () => {
    expect(contains(rectangle(0, -85, 360, 85), [-100, 50])).toBe(true);
  });

  test('vertices a last digit apart do not prolong an export', () => {
    const nearly = 179.99999999999994;
    const parts = [
      [ring(178, 66, nearly, 69, 180, 69, 180, 65.0000000000001, nearly, 65)],
      [ring(-180, 65, -180, 69, -175, 66)],
    ];
    expect(area(toGeoJSON(parts, { portable: true })) / area(parts)).toBeCloseTo(1, 9);
  });

  test.each(['lnglat', 'mercator', 'geodesic'])('a %s ring along a pole has no area', (edges) => {
    expect(validate(ring(0, -90, 90, -90, -170, -90), { edges }).problems[0].code).toBe('too-few-vertices');
  });
});
