import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { latticePoint, mapParts, multiPolygon, nearlyValidParts, PLACES } from '../../test/arbitraries';
import { rectangle, ring, SAME_FIGURES, seeded } from '../../test/arbitraries';
import { circle, validate } from '../index';
import { vertexValidator } from './moved-vertex';
import { validateNewEdge } from './new-edge';

const SETTINGS = [
  ...SAME_FIGURES.map(([name, edges, flat, place]) => [name, edges, (point) => place(flat(point))]),
  ...['lnglat', 'mercator', 'geodesic'].flatMap((edges) =>
    ['near the origin', 'round the north pole', 'over the whole globe'].map((name) => [
      `${name}, ${edges}`,
      edges,
      PLACES[name],
    ]),
  ),
];
const anyPoint = fc.noBias(latticePoint(8));
const FIRST = { part: 0, ring: 0, vertex: 0 };

function withMoved(parts, { part, ring, vertex }, position) {
  const moved = mapParts(parts, (point) => point);
  const points = moved[part][ring];
  const last = points.length - 1;
  const isJoint = String(points[0]) === String(points[last]) && (vertex === 0 || vertex === last);
  for (const i of isJoint ? [0, last] : [vertex]) points[i] = position;
  return moved;
}

/** A result without the order of its problems or the rounding of their positions. */
const summary = ({ valid, truncated, problems }) => ({
  valid,
  truncated,
  problems: problems
    .map(({ code, edges, position }) => JSON.stringify([code, edges, position.map((x) => Math.round(x * 997))]))
    .sort(),
});

describe('one moved vertex', () => {
  const moves = fc.tuple(nearlyValidParts, fc.noBias(fc.nat()), fc.array(anyPoint, { minLength: 4, maxLength: 4 }));

  function expectSameAsValidate(place, options, runs) {
    const property = fc.property(moves, ([lattice, pick, targets]) => {
      const parts = mapParts(lattice, place);
      const all = parts.flatMap((rings, part) =>
        rings.flatMap((points, ring) => points.map((_, vertex) => ({ part, ring, vertex }))),
      );
      const at = all[pick % all.length];
      const check = vertexValidator(multiPolygon(parts), options, at);
      for (const position of targets.map(place)) {
        const expected = validate(multiPolygon(withMoved(parts, at, position)), options);
        expect(summary(check(position))).toEqual(summary(expected));
      }
    });
    fc.assert(property, seeded(runs));
  }

  test.each(SETTINGS)('gives what validate gives %s', (_, edges, place) => expectSameAsValidate(place, { edges }, 60));

  test.each([{ maxVertices: 6 }, { minArea: 9, maxArea: 40, within: [0, 0, 8, 7], avoid: [[0, 0, 2, 2]] }])(
    'gives what validate gives under %j',
    (rules) => expectSameAsValidate((point) => point, { edges: 'planar', ...rules }, 100),
  );

  test('an edge that jumps over a hole leaves it outside', () => {
    const shape = [ring(0, 0, 10, 10, 0, 20, -40, 10), ring(2, 9, 2, 11, 4, 10)];
    const check = vertexValidator(shape, {}, { ...FIRST, vertex: 1 });
    expect(check([9, 10]).valid).toBe(true);
    expect(check([1, 10]).problems).toMatchObject([{ code: 'hole-outside' }]);
  });

  test('a move off the map is a problem, and a move back onto it a cure', () => {
    expect(vertexValidator(rectangle(0, 0, 8, 8), {}, FIRST)([0, 91]).problems).toMatchObject([
      { code: 'invalid-coordinate', edges: [{ edge: 0 }] },
    ]);
    expect(vertexValidator(ring(0, NaN, 8, 0, 8, 8), {}, FIRST)([0, 0]).valid).toBe(true);
  });

  test.each([{ part: 1 }, { ring: 1 }, { vertex: 4 }, { vertex: -1 }, { vertex: 0.5 }])(
    'there is no vertex at %j',
    (at) => {
      expect(() => vertexValidator(rectangle(0, 0, 8, 8), {}, { ...FIRST, ...at })).toThrow(/one of the shape/);
    },
  );
});

describe('a new edge', () => {
  const paths = fc.array(anyPoint, { minLength: 3, maxLength: 7 });
  const codesOf = (points, options) => validateNewEdge(points, options).map(({ code }) => code);

  test.each(SAME_FIGURES)('a ring is valid exactly if it can be drawn and closed %s', (_, edges, flat, place) => {
    const property = fc.property(paths, (lattice) => {
      // A path that returns to its start is closed there.
      fc.pre(lattice.findLastIndex((point) => String(point) === String(lattice[0])) === 0);
      fc.pre(new Set(lattice.map(String)).size > 2);
      const points = [...lattice, lattice[0]].map(flat).map(place);
      const isDrawn = points.every((_, i) => !codesOf(points.slice(0, i + 1), { edges }).length);
      expect(isDrawn).toBe(validate(points, { edges }).valid);
    });
    fc.assert(property, seeded(120));
  });

  test.each(SAME_FIGURES)('no edge of a ring that keeps the rules is refused %s', (_, edges, flat, place) => {
    const property = fc.property(paths, paths, paths, (...lattices) => {
      const [points, ...others] = lattices.map((lattice) => lattice.slice(0, 3).map(flat).map(place));
      const limit = [rectangle(0, 0, 8, 8).map(flat).map(place), others[0]];
      for (const rules of [{ within: limit }, { avoid: [others[1]] }]) {
        if (![points, rules.within ?? others[1]].every((shape) => validate(shape, { edges }).valid)) continue;
        const options = { edges, ...rules };
        const refusals = [0, 1, 2].flatMap((i) => codesOf([points[i], points[(i + 1) % 3]], options));
        expect(refusals.length > 0 && validate(points, options).valid).toBe(false);
      }
    });
    fc.assert(property, seeded(50));
  });

  test('only the last edge is judged: not the closing edge, the area or a double click', () => {
    expect(codesOf(ring(4, 1, 4, -1, 0, 1, 0, -1), { minArea: 1e15 })).toEqual([]);
    expect(codesOf(ring(0, 0, 4, 0, 4, 0), { maxVertices: 2 })).toEqual([]);
    expect(codesOf(ring(0, 0, 4, 0, 2, 0))).toEqual(['self-intersection']);
    expect(codesOf(ring(0, 0, 4, 0, 4, 4), { maxVertices: 2 })).toEqual(['max-vertices']);
  });

  test('it may follow a border, but not cross it', () => {
    const zone = [2, 2, 4, 4];
    expect(codesOf(ring(0, 2, 6, 2), { avoid: [zone] })).toEqual([]);
    expect(codesOf(ring(2, 2, 4, 4), { avoid: [zone] })).toEqual(['overlaps-fence']);
    expect(codesOf(ring(3, 3), { avoid: [zone] })).toEqual(['overlaps-fence']);
    expect(codesOf(ring(0, 3, 6, 3), { avoid: [circle([3, 3], 1000)] })).toEqual(['overlaps-fence']);
    expect(codesOf(ring(2, 2, 4, 2), { within: zone })).toEqual([]);
    expect(codesOf(ring(0, 0), { within: zone })).toEqual(['outside-limit']);
    expect(validateNewEdge(ring(2, 2, 3, 3, 5, 3), { within: zone, messages: { 'outside-limit': 'Non' } })).toEqual([
      {
        code: 'outside-limit',
        severity: 'error',
        message: 'Non',
        position: [4, 3],
        edges: [{ part: 0, ring: 0, edge: 1 }],
      },
    ]);
  });
});
