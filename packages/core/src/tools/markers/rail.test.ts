import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Position } from '../../base/types';
import { railOf, snapFraction } from './rail';

const pairs = (...xy: number[]): Position[] => xy.flatMap((x, i) => (i % 2 ? [] : [[x, xy[i + 1]] as Position]));
const flat = (...xy: number[]) => railOf(pairs(...xy), { options: { edges: 'planar' } });
const hairpin = flat(0, 0, 100, 0, 100, 2, 0, 2);

test('fractions are of the length on the ground, and repeated vertices have none', () => {
  const meridian = railOf(pairs(5, 0, 5, 0, 5, 80, 5, 80), { options: { edges: 'mercator' } });
  expect(meridian.at(0.5)[1]).toBeCloseTo(40, 9);
  expect([meridian.at(0), meridian.at(1)]).toEqual(pairs(5, 0, 5, 80));
  expect(flat(0, 0, 3, 4, 3, 4, 3, 9, 3, 9).at(1)).toEqual([3, 9]);
  expect(flat(1, 2, 1, 2).at(0.5)).toEqual([1, 2]);
});

test('a Mercator line is straight on the map, and its length is even in latitude', () => {
  const northing = (lat: number): number => Math.log(Math.tan(Math.PI / 4 + (lat * Math.PI) / 360));
  const [lng, lat] = railOf(pairs(0, 0, 40, 60), { options: { edges: 'mercator' } }).at(0.5);
  expect(lat).toBeCloseTo(30, 3);
  expect(lng / 40).toBeCloseTo(northing(lat) / northing(60), 10);
});

test('a line crosses 180° the way its map paints it', () => {
  const over = (antimeridian: 'shortest' | 'literal') => railOf(pairs(170, 0, -170, 0), { options: { antimeridian } });
  expect(over('literal').at(0.5)[0]).toBeCloseTo(0, 6);
  expect(over('shortest').nearest([-175, 3])).toBeCloseTo(0.75, 9);
  expect(over('shortest').slide(0.25, [175, 0], [-175, 0])).toBeCloseTo(0.75, 9);
});

test('the nearest fraction is no further than any sample of the line', () => {
  const coordinate = fc.integer({ min: -50, max: 50 });
  fc.assert(
    fc.property(fc.array(coordinate, { minLength: 12, maxLength: 12 }), ([x, y, ...xy]) => {
      const rail = flat(...xy);
      const gap = (fraction: number): number => Math.hypot(rail.at(fraction)[0] - x, rail.at(fraction)[1] - y);
      const least = Math.min(...Array.from({ length: 201 }, (_, i) => gap(i / 200)));
      expect(gap(rail.nearest([x, y]))).toBeLessThan(least + 1e-9);
    }),
    { seed: 6 },
  );
});

test('a slider stays on its arm, however long the move along the other', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(90), fc.integer({ min: -5, max: 7 }))), (moves) => {
      let [fraction, from]: [number, Position] = [0, [0, 0]];
      for (const to of moves) {
        fraction = hairpin.slide(fraction, from, to);
        from = to;
        expect(fraction).toBeCloseTo(to[0] / 202, 9);
      }
    }),
    { seed: 6 },
  );
});

test('a slider is led round a bend, and over kinks', () => {
  expect(hairpin.slide(hairpin.slide(0, [0, 0], [103, 2]), [103, 2], [40, 2])).toBeCloseTo(162 / 202, 9);
  const jagged = flat(...Array.from({ length: 101 }, (_, i) => [i, i % 2]).flat());
  expect(jagged.slide(0, [0, 0], [90, -6])).toBeCloseTo(0.9, 9);
});

test('steps are round numbers, and the end is always one', () => {
  expect([0.04, 0.31, 0.99].map((fraction) => snapFraction(fraction, 0.1))).toEqual([0, 0.3, 1]);
  expect([0.89, 0.91, 1].map((fraction) => snapFraction(fraction, 0.4))).toEqual([0.8, 1, 1]);
  expect(snapFraction(0.9, 1 / 3)).toBe(1);
});
