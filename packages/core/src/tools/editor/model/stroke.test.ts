import { expect, test } from 'vitest';
import { area, validate, type Position } from '../../../index';
import { loopOf } from './stroke';

const PLANE = { edges: 'planar' } as const;

test.each([1.03, 1.1, 1.25].flatMap((turns) => [-12, -4, 0, 4, 12].map((drift) => [turns, drift])))(
  'a loop of %d turns that drifts by %d pixels is a ring of about its size',
  (turns, drift) => {
    const stroke = Array.from({ length: Math.round(32 * turns) + 1 }, (_, i): Position => {
      const radius = 100 + (drift * i) / 32 + 2 * Math.sin(i * 1.7);
      return [radius * Math.cos((i * Math.PI) / 16), radius * Math.sin((i * Math.PI) / 16)];
    });
    const ring = loopOf(stroke);
    expect(validate(ring, PLANE).problems).toEqual([]);
    expect(area(ring, PLANE) / (Math.PI * (100 + drift / 2) ** 2)).toBeCloseTo(1, 1);
  },
);

test('tails that cross are dropped, but a figure of eight is left to be refused', () => {
  // prettier-ignore
  const [tails, eight]: Position[][] = [[[-30, 0], [100, 0], [100, 100], [0, 100], [0, -30]], [[0, 0], [100, 100], [100, 0], [0, 100]]];
  expect(area(loopOf(tails), PLANE)).toBe(10_000);
  expect(loopOf(eight)).toEqual(eight);
});
