import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { latticeParts, mapParts, MODELS, multiPolygon, nearlyValidParts } from '../../test/arbitraries';
import { rectangle, ring, seeded } from '../../test/arbitraries';
import { geosFault } from '../../test/geos';
import { validate } from '../index';

const errorsOf = (shape, edges) => validate(shape, { edges }).problems.filter(({ severity }) => severity === 'error');

describe.each(MODELS.slice(1))('at 180, with %s edges', (edges) => {
  const EAST_CUT = rectangle(170, 0, 180, 10);
  const ACROSS = ring(175, 4, -180, 4, -175, 5, -180, 6, 175, 6);

  describe.each([1, -1])('east times %i', (sign) => {
    test.each([
      ['its own ring', [[ring(180, 0, 180, 10, 170, 10, 170, 5, -180, 5, -170, 5, -170, 0)]]],
      ['a hole', [[EAST_CUT, ACROSS]]],
      ['another part', [[EAST_CUT], [ACROSS]]],
      ['a part that runs along it first', [[EAST_CUT], [ring(175, 4, -180, 3, -180, 4, -175, 5, -180, 6, -180, 7)]]],
      ['the tip of its own ring', [[ring(170, 0, 180, 0, 180, 8, -175, 8, -180, 4, -170, 4, -170, 12, 170, 12)]]],
    ])('an edge along it is met by %s', (_, parts) => {
      const errors = errorsOf(multiPolygon(mapParts(parts, ([x, y]) => [sign * x, y])), edges);
      expect(errors[0]).toMatchObject({ code: 'self-intersection' });
      expect(Math.abs(errors[0].position[0])).toBe(180);
    });
  });

  test('the two sides of a cut need not match', () => {
    expect(errorsOf([[EAST_CUT], [rectangle(-180, 3, -170, 14)]], edges)).toEqual([]);
    const band = ring(-180, 0, -60, 0, 60, 0, 180, 2, 180, 5, 180, 12, 60, 10, -60, 10, -180, 10);
    expect(errorsOf(band, edges)).toEqual([]);
  });
});

describe('a lattice shape with a column on 180', () => {
  const shapes = fc.oneof(
    nearlyValidParts,
    latticeParts(3, { minVertices: 4, maxVertices: 7, maxRings: 1, maxParts: 1 }),
  );
  /** Gives every edge a vertex where it crosses a column at a whole or half latitude. */
  const withVerticesOn = (column, points) =>
    points.flatMap(([ax, ay], i) => {
      const [bx, by] = points[(i + 1) % points.length];
      const y = ay + ((by - ay) * (column - ax)) / (bx - ax);
      return (ax - column) * (bx - column) < 0 && Number.isInteger(2 * y) ? ring(ax, ay, column, y) : ring(ax, ay);
    });
  const cases = fc.tuple(shapes, fc.noBias(fc.nat(8))).map(([parts, column]) => {
    const noded = parts.map((rings) => rings.map((points) => withVerticesOn(column, points)));
    return mapParts(noded, ([x, y]) => [x - column, y]);
  });
  const placed = (parts, spell) => multiPolygon(mapParts(parts, ([x, y]) => [x ? x - 180 * Math.sign(x) : spell(), y]));

  test.each([180, -180])('written %i, has the verdict of GEOS on the plane', (spelling) => {
    const property = fc.property(cases, (parts) => {
      expect(validate(placed(parts, () => spelling)).valid).toBe(!geosFault(parts));
    });
    fc.assert(property, seeded(1500));
  });

  test('written either way, has that verdict too unless edges run together there', () => {
    const property = fc.property(cases, fc.infiniteStream(fc.noBias(fc.boolean())), (parts, coins) => {
      const spans = parts.flat().flatMap((points) =>
        points.flatMap(([ax, ay], i) => {
          const [bx, by] = points[(i + 1) % points.length];
          return ax || bx ? [] : [[Math.min(ay, by), Math.max(ay, by)]];
        }),
      );
      const meet = (a, b) => a !== b && Math.max(a[0], b[0]) <= Math.min(a[1], b[1]);
      fc.pre(!spans.some((a) => spans.some((b) => meet(a, b))));
      expect(validate(placed(parts, () => (coins.next().value ? 180 : -180))).valid).toBe(!geosFault(parts));
    });
    fc.assert(property, seeded(1500));
  });
});
