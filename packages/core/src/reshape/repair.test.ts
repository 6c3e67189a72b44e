import fc from 'fast-check';
import { expect, test } from 'vitest';
import { geos, load } from '../../../../bench/peers/geos.js';
import { circle, fence } from '../fence/fence';
import { validate } from '../validity/validate';
import { repair } from '../repair';

const ring = (text: string) => text.split(',').map((pair) => pair.trim().split(' ').map(Number));
const corners = ({ coordinates }) =>
  coordinates.map((rings) => rings.map((each) => each.slice(1).map(String).sort().join(' '))).sort();

function isValidInGeos(shape) {
  if (!shape.coordinates.length) return true;
  const geometry = load(shape);
  const isValid = geos.GEOSisValid(geometry) === 1;
  geos.GEOSGeom_destroy(geometry);
  return isValid;
}

const scribbles = (x, y) => {
  const rings = fc.array(fc.array(fc.tuple(x, y), { minLength: 3, maxLength: 8 }), { minLength: 1, maxLength: 2 });
  return fc.array(rings, { minLength: 1, maxLength: 2 });
};
const steps = (from: number, step: number, count: number) => fc.nat(count).map((i) => from + i * step);
const fillRules = fc.constantFrom('evenodd', 'nonzero');

/** Compares answers at points spread over a box, but for those within `slack` of an edge. */
function expectSameCover(shape, mended, options, [west, south, east, north], slack = 0) {
  const [before, after] = [shape, mended].map((each) => fence(each, options));
  const points = Array.from({ length: 150 }, (_, i) => [
    west + (((i + 1) * Math.SQRT2) % 1) * (east - west),
    south + (((i + 1) * Math.PI) % 1) * (north - south),
  ]);
  const changed = points.filter((point) => before.contains(point) !== after.contains(point));
  expect(changed.filter((point) => Math.abs(before.distance(point)) >= slack)).toEqual([]);
}

test('a bow tie becomes two triangles', () => {
  expect(corners(repair(ring('0 0, 2 2, 2 0, 0 2')))).toEqual([['0,0 0,2 1,1'], ['1,1 2,0 2,2']]);
});

test('a ring that touches itself becomes a shell and a hole', () => {
  const mended = repair(ring('0 0, 3 0, 2 2, 4 2, 3 0, 6 0, 6 6, 0 6'));
  expect(corners(mended)).toEqual([['0,0 0,6 3,0 6,0 6,6', '2,2 3,0 4,2']]);
});

test('an area wound twice is a hole under evenodd and filled under nonzero', () => {
  const shape = [ring('0 0, 4 0, 4 4, 0 4'), ring('1 1, 2 1, 2 2')];
  expect(corners(repair(shape))).toEqual([['0,0 0,4 4,0 4,4', '1,1 2,1 2,2']]);
  expect(corners(repair(shape, { fillRule: 'nonzero' }))).toEqual([['0,0 0,4 4,0 4,4']]);
});

test.each(['planar', 'lnglat', 'mercator', 'geodesic'])('%s: pieces without area are dropped', (edges) => {
  for (const shape of [[], [[]], ring('1 1'), ring('0 0, 3 3'), ring('0 0, 1 0, 2 0')]) {
    expect(repair(shape, { edges })).toEqual({ type: 'MultiPolygon', coordinates: [] });
  }
});

test.each(['planar', 'lnglat', 'mercator', 'geodesic'])('%s: vertices keep their coordinates', (edges) => {
  const triangle = ring('179.1 0.1, -179.3 0.7, 179.9 1.3');
  expect(corners(repair(triangle, { edges }))).toEqual([['-179.3,0.7 179.1,0.1 179.9,1.3']]);
});

test('a geodesic bow tie gains only its crossing', () => {
  const { coordinates } = repair(ring('-20 -10, 20 10, 20 -10, -20 10'), { edges: 'geodesic' });
  expect(coordinates.map(([shell]) => shell.length)).toEqual([4, 4]);
});

test('a geodesic shape larger than a hemisphere keeps its side', () => {
  const options = { edges: 'geodesic', pole: 'north' };
  const shape = ring('0 -30, 90 -30, 180 -30, -90 -30');
  expectSameCover(shape, repair(shape, options), options, [-180, -90, 180, 90], 1);
});

test.each([
  ['lnglat', 'shortest', '-180 90, 30 60, -150 60'],
  ['lnglat', 'shortest', '0 60, 150 70, -180 90, -180 80'],
  ['mercator', 'literal', '180 80, 60 60, -180 80'],
  ['geodesic', 'shortest', '180 -60, 90 -70, 0 -70'],
])('a %s, %s ring that comes to 180° from both sides becomes valid: %s', (edges, antimeridian, text) => {
  const options = { edges, antimeridian };
  const mended = repair(ring(text), options);
  expect(validate(mended, options).valid).toBe(true);
  expectSameCover(ring(text), mended, options, [-180, -90, 180, 90]);
});

test('boxes and circles keep their meaning under any edges', () => {
  const options = { edges: 'geodesic' };
  for (const shape of [[170, 40, -150, 60], circle([179, 50], 900_000)]) {
    expectSameCover(shape, repair(shape, options), options, [160, 35, 215, 65], 1);
  }
});

test('a bad coordinate is refused', () => {
  expect(() => repair(ring('0 0, 1 x, 1 1'))).toThrow(expect.objectContaining({ code: 'invalid-coordinate' }));
});

test.each([
  ['whole numbers', 0, 1],
  ['decimals, which are only nearly in line', 13.1, 0.001],
])('scribbles on %s become valid for GEOS and cover the same', (_, from, step) => {
  const axis = steps(from, step, 6);
  fc.assert(
    fc.property(scribbles(axis, axis), fillRules, (shape, fillRule) => {
      const options = { edges: 'planar', fillRule };
      const mended = repair(shape, options);
      expect(isValidInGeos(mended)).toBe(true);
      expectSameCover(shape, mended, options, [from, from, from + 6 * step, from + 6 * step]);
    }),
    { seed: 3, numRuns: 200 },
  );
});

test.each(
  ['lnglat', 'mercator', 'geodesic'].flatMap((edges) => [
    [edges, 'across 180°', scribbles(steps(176, 1, 8), steps(0, 1, 8)), [176, 0, 184, 8]],
    [edges, 'round a pole', scribbles(steps(-180, 30, 11), steps(60, 10, 3)), [-180, 55, 180, 90]],
  ]),
)('%s scribbles %s become valid and cover the same', (edges, _, shapes, box) => {
  fc.assert(
    fc.property(shapes, fillRules, (shape, fillRule) => {
      const options = { edges, fillRule };
      const mended = repair(shape, options);
      expect(validate(mended, options).valid).toBe(true);
      expectSameCover(shape, mended, options, box, 0.001);
    }),
    { seed: 3, numRuns: 60 },
  );
});
