import { expect, test } from 'vitest';
import type { Bounds } from './types';
import { widthOf } from './longitude';

test.each<[Bounds, number]>([
  [[10, 0, 30, 1], 20],
  [[170, 0, -170, 1], 20],
  [[170, 0, 190, 1], 20],
  [[-180, 0, 180, 1], 360],
  [[180, 0, -180, 1], 0],
  [[5, 0, 5, 1], 0],
])('the box %j is %d° wide', (box, width) => {
  expect(widthOf(box)).toBe(width);
});
