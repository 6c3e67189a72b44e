import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mercator } from './mercator';

const height = (lat: number): number => Math.log(Math.tan(Math.PI / 4 + (lat * Math.PI) / 360));
const latitude = (y: number): number => (360 / Math.PI) * Math.atan(Math.exp(y)) - 90;

test('a point just off a rhumb line is on the right side, however far the line bends from the straight one', () => {
  const lat = fc.integer({ min: -8900, max: 8900 }).map((hundredths) => hundredths / 100);
  const property = fc.property(lat, lat, fc.integer({ min: 1, max: 99 }), fc.nat(3), (ay, far, x, shrink) => {
    const by = ay + (far - ay) / 10 ** shrink;
    const y = latitude(height(ay) + ((height(by) - height(ay)) * x) / 100);
    expect([1e-8, -1e-8].map((off) => mercator.side(0, ay, 100, by, x, y + off))).toEqual([1, -1]);
  });
  fc.assert(property, { seed: 9, numRuns: 2000 });
});
