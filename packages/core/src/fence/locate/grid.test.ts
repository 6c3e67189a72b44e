import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { latticeParts, mapParts, MODELS, nudge, PLACES, seeded } from '../../../test/arbitraries';
import { wrapLongitude } from '../../base/longitude';
import { sampleEdge } from '../../edges/along-edge';
import { fence, fenceOf } from '../fence';
import { scan } from './scan';

const NAMES = ['outside', 'inside', 'boundary'];

/** Asks the index and the plain scan, and gives the first point on which they differ. */
function disagreement(shape, options, points, passes = 0) {
  const area = fenceOf(shape, options);
  area.locator.expect(Infinity);
  expect(area.locator.grid).not.toBeNull();
  for (let pass = 0; pass < passes; pass++) area.containsMany(Float64Array.from(points.flat()));
  if (passes) expect(area.locator.grid.levels.length).toBeGreaterThan(5);
  const [outline] = area.outlines;
  return points.find(([x, y]) => {
    if (outline.wraps && Math.abs(y) > 90) return false;
    return area.locator.locate(x, y) !== scan(outline, outline.wraps ? wrapLongitude(x) : x, y);
  });
}

/** Points on, and one double away from, every vertex and the quarters of every edge. */
function pointsAtEdges(parts, options) {
  return parts
    .flat()
    .flatMap((ring) =>
      ring
        .flatMap((a, i) => sampleEdge(a, ring[(i + 1) % ring.length], options, 4))
        .flatMap(([x, y]) => [-1, 0, 1].flatMap((i) => [-1, 0, 1].map((j) => [nudge(x, i), nudge(y, j)]))),
    );
}

const halfSteps = Array.from({ length: 19 * 19 }, (_, i) => [(i % 19) / 2 - 0.5, Math.floor(i / 19) / 2 - 0.5]);
const fillRule = fc.constantFrom('evenodd', 'nonzero');

describe.each(MODELS)('with %s edges, the index answers as a scan does', (edges) => {
  test.each(Object.keys(PLACES))('on a lattice %s', (place) => {
    const property = fc.property(latticeParts(8), fillRule, (lattice, fillRule) => {
      const parts = mapParts(lattice, PLACES[place]);
      const options = { edges, fillRule };
      const points = [...halfSteps.map(PLACES[place]), ...pointsAtEdges(parts, options)];
      expect(disagreement(parts, options, points)).toBeUndefined();
    });
    fc.assert(property, seeded(25));
  });

  test('on clusters within clusters, which need grids within the grid', () => {
    const property = fc.property(fc.infiniteStream(fc.noBias(fc.nat(1e6))), fillRule, (numbers, fillRule) => {
      const next = () => numbers.next().value / 1e6;
      const cloud = (x, y, size) => Array.from({ length: 150 }, () => [x + size * next(), y + size * next()]);
      const blob = (x, y, size) =>
        Array.from({ length: 150 }, (_, i) => {
          const reach = size * (0.9 + next() / 10);
          return [x + reach * Math.cos(i / 24), y + reach * Math.sin(i / 24)];
        });
      const parts = [[blob(10, 10, 40), blob(10, 10, 1e-2)], [blob(10.001, 10, 1e-6)], [cloud(179.9999, 60, 1e-3)]];
      const options = { edges, fillRule };
      const points = [...pointsAtEdges(parts, options), ...cloud(9.99, 9.99, 0.02), ...cloud(10.001, 10, 1e-6)];
      expect(disagreement(parts, options, points, 1)).toBeUndefined();
    });
    fc.assert(property, seeded(3));
  });
});

/** The textbook rule in whole numbers, with a ray to the east where ours goes north. */
function textbook(parts, [x, y], fillRule) {
  const answers = parts.map((rings) => {
    let winding = 0;
    for (const ring of rings) {
      for (const [i, [ax, ay]] of ring.entries()) {
        const [bx, by] = ring[(i + 1) % ring.length];
        const turn = (bx - ax) * (y - ay) - (by - ay) * (x - ax);
        if (turn === 0 && (x - ax) * (x - bx) <= 0 && (y - ay) * (y - by) <= 0) return 'boundary';
        if (ay <= y && by > y && turn > 0) winding++;
        if (by <= y && ay > y && turn < 0) winding--;
      }
    }
    return (fillRule === 'nonzero' ? winding : winding % 2) ? 'inside' : 'outside';
  });
  return ['inside', 'boundary', 'outside'].find((answer) => answers.includes(answer));
}

test.each([
  ['planar', 'near the origin', PLACES['near the origin']],
  ['lnglat', 'across 180', PLACES['across 180']],
  ['planar', 'too large to multiply', ([x, y]) => [x * 2 ** 900, y * 2 ** 900]],
  ['planar', 'too small to multiply', ([x, y]) => [x * 2 ** -900, y * 2 ** -900]],
])('%s answers on a lattice %s are those of the textbook rule', (edges, _, place) => {
  const property = fc.property(latticeParts(8), fillRule, (lattice, fillRule) => {
    const area = fence(mapParts(lattice, place), { edges, fillRule });
    expect(halfSteps.map((point) => area.locate(place(point)))).toEqual(
      halfSteps.map((point) => textbook(lattice, point, fillRule)),
    );
  });
  fc.assert(property, seeded(40));
});

test('an edge across 180 is exact although its far end cannot be written a turn further east', () => {
  // -30.1 + 360 rounds, so the expected side comes from whole numbers.
  const whole = (value) => BigInt(value * 2 ** 60);
  const area = fenceOf([
    [170, 0],
    [-30.1, 64],
    [170, 64],
  ]);
  const width = whole(-30.1) + whole(360) - whole(170);
  for (let x = 171; x < 180; x++) {
    for (let steps = -4; steps <= 4; steps++) {
      const y = nudge((64 * (x - 170)) / 159.9, steps);
      const isAbove = whole(y) * width > whole(64) * whole(x - 170);
      expect(NAMES[area.locator.locate(x, y)]).toBe(isAbove ? 'inside' : 'outside');
    }
  }
});

test('a few queries build no index, and many do', () => {
  const area = fenceOf([0, 0, 1, 1]);
  for (let i = 0; i < 10; i++) area.containsXY(0.5, 0.5);
  expect(area.locator.grid).toBeNull();
  for (let i = 0; i < 1000; i++) area.containsXY(0.5, 0.5);
  expect(area.locator.grid).not.toBeNull();
});

test('long edges that cross every cell leave the index small', () => {
  const ring = Array.from({ length: 20_000 }, (_, i) => [(i * 7919) % 1000, i % 2 ? 1000 : 0].sort(() => (i % 3) - 1));
  const { locator } = fenceOf(ring, { edges: 'planar' });
  locator.expect(Infinity);
  for (let i = 0; i < 5000; i++) locator.locate((i * 31) % 1000, (i * 17) % 997);
  expect(locator.grid.words.byteLength / ring.length).toBeLessThan(55);
});
