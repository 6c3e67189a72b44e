import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { seeded } from '../../test/arbitraries';
import { fence } from '../index';
import { nestRings } from './nesting';

const ring = (...xy) => xy.flatMap((x, i) => (i % 2 ? [] : [[x, xy[i + 1]]]));
const square = (from, to) => ring(from, from, to, from, to, to, from, to);
const planar = { edges: 'planar' };
const nonzero = { ...planar, fillRule: 'nonzero' };

describe('nestRings', () => {
  it('finds shells, holes and islands in holes, in any order', () => {
    const rings = [square(2, 8), square(20, 30), [], square(4, 6), square(0, 10)];
    expect(nestRings(rings, planar)).toEqual([[1], [3], [4, 0]]);
  });

  it('finds a hole that touches its shell with every vertex', () => {
    expect(nestRings([ring(5, 0, 10, 5, 5, 10, 0, 5), square(0, 10)], planar)).toEqual([[1, 0]]);
  });

  it('keeps crossing rings together, and still sets other islands apart', () => {
    expect(nestRings([square(0, 10), square(20, 30), square(5, 15)], planar)).toEqual([[0, 2], [1]]);
  });

  it('keeps together rings that cross only at vertices', () => {
    expect(nestRings([square(0, 10), ring(15, 5, 10, 8, 5, 5, 10, 2)], planar)).toEqual([[0, 1]]);
  });

  it('starts an island under the nonzero rule only where the windings cancel', () => {
    expect(nestRings([square(0, 10), square(2, 8).reverse(), square(4, 6)], nonzero)).toEqual([[0, 1], [2]]);
    expect(nestRings([square(0, 10), square(2, 8), square(4, 6)], nonzero)).toEqual([[0, 1, 2]]);
  });

  it('nests across the antimeridian', () => {
    const shell = ring(170, 0, -170, 0, -170, 10, 170, 10);
    expect(nestRings([ring(-178, 2, -175, 2, -175, 5), shell], { edges: 'geodesic' })).toEqual([[1, 0]]);
  });

  it.each(['evenodd', 'nonzero'])('never changes the area painted under %s', (fillRule) => {
    const at = fc.integer({ min: 0, max: 8 });
    const scribble = fc.array(fc.tuple(at, at), { minLength: 3, maxLength: 5 });
    const nested = fc.tuple(at, fc.boolean()).map(([n, flip]) => {
      const corners = square(n / 2, 8 - n / 2);
      return flip ? corners.reverse() : corners;
    });
    const options = { ...planar, fillRule };
    const xy = Float64Array.from({ length: 2 * 33 * 33 }, (_, i) => (i % 2 ? (i >> 1) % 33 : Math.floor(i / 66)) / 4);
    const property = fc.property(fc.array(fc.oneof(scribble, nested), { minLength: 2, maxLength: 4 }), (rings) => {
      const parts = nestRings(rings, options).map((part) => part.map((i) => rings[i]));
      expect(fence(parts, options).containsMany(xy).join('')).toBe(fence(rings, options).containsMany(xy).join(''));
    });
    fc.assert(property, { ...seeded(1000), seed: 1 });
  });
});
