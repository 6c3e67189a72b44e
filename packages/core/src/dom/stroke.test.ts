import { expect, test } from 'vitest';
import type { Pixel } from '../ports/map-port';
import { samplesTo } from './stroke';

test('a long move gives a sample every spacing, and a short one none', () => {
  expect(samplesTo([10, 10], [43, 54], 25).map(({ pixel }) => pixel)).toEqual([
    [25, 30],
    [40, 50],
  ]);
  expect(samplesTo([0, 0], [19, 0], 20)).toEqual([]);
  expect(samplesTo([5, 5], [5, 5], 20)).toEqual([]);
});

test('directions run clockwise from up the screen', () => {
  const pointers: Pixel[] = [
    [0, -9],
    [9, -9],
    [9, 0],
    [0, 9],
    [-9, 0],
  ];
  expect(pointers.map((pointer) => samplesTo([0, 0], pointer, 5)[0].direction)).toEqual([0, 45, 90, 180, 270]);
});
