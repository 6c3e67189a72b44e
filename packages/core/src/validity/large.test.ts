import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gnomonic, mapParts, multiPolygon, rectangle, seeded } from '../../test/arbitraries';
import { geosFault } from '../../test/geos';
import { validate } from '../index';

const upTo = (max) => fc.noBias(fc.nat(max));

/** A ragged ring round the origin with a few vertices pushed aside, on whole numbers so that some only touch. */
const coast = fc
  .tuple(
    fc.array(upTo(12), { minLength: 300, maxLength: 300 }),
    fc.array(fc.tuple(upTo(299), upTo(16), upTo(16)), { maxLength: 3 }),
  )
  .map(([depths, pushes]) => {
    const points = depths.map((depth, i) =>
      [Math.cos, Math.sin].map((f) => Math.round((200 + depth) * f((i * Math.PI) / 150))),
    );
    for (const [i, dx, dy] of pushes) points[i] = [points[i][0] + dx - 8, points[i][1] + dy - 8];
    return [[points]];
  });

const shake = ([x, y]) => [x + Math.sin(x * x + 3 * y) / 9, y + Math.sin(y * y + 5 * x) / 9];

test.each([
  ['planar', (point) => point, (point) => point],
  ['geodesic', shake, gnomonic([175, 60], 0.002, [0, 0])],
])('a long ragged ring has the verdict of GEOS with %s edges', (edges, flat, place) => {
  const verdicts = new Set();
  const property = fc.property(coast, (lattice) => {
    const parts = mapParts(lattice, flat);
    const { valid } = validate(multiPolygon(mapParts(parts, place)), { edges });
    expect(valid).toBe(!geosFault(parts));
    verdicts.add(valid);
  });
  fc.assert(property, seeded(150));
  expect(verdicts.size).toBe(2);
});

test('among hundreds of islands, just those on the mainland and not in its lake are named, in order', () => {
  const corners = Array.from({ length: 900 }, (_, i) => [4 * ((7 * i) % 30), 4 * Math.floor(i / 30)]);
  const mainland = [rectangle(19, 11, 99, 103), rectangle(39, 31, 79, 83).reverse()];
  const islands = corners.map(([x, y]) => [rectangle(x, y, x + 2, y + 2)]);
  const isIn = ([x, y], west, south, east, north) => x > west && x < east && y > south && y < north;
  const expected = corners.flatMap((corner, part) =>
    isIn(corner, 19, 11, 99, 103) && !isIn(corner, 39, 31, 79, 83)
      ? { code: 'overlapping-parts', edges: [{ part }] }
      : [],
  );
  const shape = multiPolygon([...islands, mainland]);
  expect(validate(shape, { edges: 'planar', maxProblems: Infinity }).problems).toMatchObject(expected);
  expect(validate(shape, { edges: 'planar', maxProblems: 3 })).toMatchObject({
    problems: { length: 3 },
    truncated: true,
  });
});

test('in a fan of parts on one vertex, holes and islands are told from parts that overlap', () => {
  // The rays from these rings all pass through the others, which leaves their nesting to the sweep.
  const wedge = (i, from, to, reach) => [[0, 0], ...[from, to].map((at) => [reach, reach * (10 * i + at)])];
  const blades = Array.from({ length: 150 }, (_, i) => [wedge(i, 0, 8, 8)]);
  const addition = fc.tuple(upTo(149), fc.constantFrom('hole', 'island', 'part', 'stray hole', 'hole in a hole'));
  const verdicts = new Set();
  const property = fc.property(fc.uniqueArray(addition, { selector: ([i]) => i, maxLength: 3 }), (additions) => {
    const parts = structuredClone(blades);
    const expected = [];
    for (const [i, kind] of additions) {
      const [outer, inner] = [wedge(i, 6, 2, 4), wedge(i, 3, 5, 2)];
      if (kind === 'stray hole') parts[i].push(wedge(i, 9.5, 8.5, 4));
      else if (kind !== 'part') parts[i].push(outer);
      if (kind === 'hole in a hole') parts[i].push(inner);
      if (kind === 'island' || kind === 'part') parts.push([inner]);
      expected.push(
        { part: 'overlapping-parts', 'stray hole': 'hole-outside', 'hole in a hole': 'nested-holes' }[kind],
      );
    }
    const { valid, problems } = validate(multiPolygon(parts), { edges: 'planar' });
    expect(problems.map(({ code }) => code).sort()).toEqual(expected.filter(Boolean).sort());
    expect(valid).toBe(!geosFault(parts));
    verdicts.add(valid);
  });
  fc.assert(property, seeded(30));
  expect(verdicts.size).toBe(2);
});
