import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wrapLongitude } from '../../base/longitude';
import { circle, fence } from '../../fence/fence';
import { paintFence } from '../../painted/painted-shape';
import { paintProjectedRings } from '../../painted/projected-shape';
import type { Position } from '../../base/types';
import { confine } from './confine';
import { fenceOfPainted } from '../../painted/to-fence';

const asIs = (position: Position): Position => position;
const wrapped = ([x, y]: Position): Position => [wrapLongitude(x), y];
const amount = (min: number, max: number) => fc.integer({ min: min * 1e4, max: max * 1e4 }).map((n) => n / 1e4);
const point = fc.tuple(amount(150, 210), amount(-70, 70));
const edges = fc.constantFrom('lnglat', 'mercator', 'geodesic', 'planar');

test('the place found is in the shape as the marker stores it, and no further than its border', () => {
  const shape = fc.oneof(
    fc.tuple(fc.array(point, { minLength: 3, maxLength: 8 }), edges).map(([ring, edges]) => ({
      area: fence(ring, { edges }),
      edges,
    })),
    fc.tuple(point, amount(1, 20), edges).map(([center, radius, edges]) => ({
      area: circle(center, edges === 'planar' ? radius : radius * 1e4, { edges }),
      edges,
    })),
  );
  fc.assert(
    fc.property(shape, point, ({ area, edges }, from) => {
      const stored = edges === 'planar' ? asIs : wrapped;
      const to = stored(confine([paintFence(area)], stored(from), stored)!);
      expect(area.contains(to)).toBe(true);
      const moved = circle(from, 0, { edges }).distance(to);
      expect(moved).toBeLessThan(Math.max(0, area.distance(from)) * (1 + 1e-6) + 0.01);
    }),
    { seed: 6, numRuns: 500 },
  );
});

test('under a custom projection the place found is in the painted shape', () => {
  const bent = {
    project: ([x, y]: Position): Position => [x, y + (x * x) / 50],
    unproject: ([x, y]: Position): Position => [x, y - (x * x) / 50],
  };
  const ring = JSON.parse('[[10, 0], [14, 1], [11, 4]]');
  const painted = paintProjectedRings(() => [ring], { edges: 'lnglat' }, bent);
  for (let turn = 0; turn < 60; turn++) {
    const to = confine([painted], [12 + 4 * Math.cos(turn), 2 + 4 * Math.sin(turn)], asIs)!;
    expect(painted.contains(to)).toBe(true);
    expect(Math.abs(fenceOfPainted(painted).distance(to))).toBeLessThan(5);
  }
});

test('a marker is brought to the world copy that the shape is written on, unless it is dragged on another', () => {
  const paintedShapes = [paintFence(fence(JSON.parse('[[170, -5], [190, -5], [190, 5], [170, 5]]')))];
  expect(confine(paintedShapes, [-160, 0], asIs)![0]).toBeCloseTo(190, 9);
  expect(confine(paintedShapes, [-160, 0], asIs, -171)![0]).toBeCloseTo(-170, 9);
});

test('a pointer beyond the pole is brought back, and an empty shape has no place', () => {
  expect(confine([paintFence(fence([-180, -90, 180, 90]))], [10, 120], asIs)).toEqual([10, 90]);
  expect(confine([paintFence(fence([]))], [0, 0], asIs)).toBeUndefined();
});

test('a marker dragged far to the east of a meridian stays level with the pointer', () => {
  const [lng, lat] = confine([paintFence(fence([0, 20, 10, 70]))], [40, 45], asIs, 10)!;
  expect(lng).toBeCloseTo(10, 9);
  // The nearest point on the ground is at 49.1°.
  expect(Math.abs(lat - 45)).toBeLessThan(0.4);
});

test('a dragged marker ends on the border of any shape', () => {
  fc.assert(
    fc.property(fc.array(point, { minLength: 3, maxLength: 8 }), point, (ring, from) => {
      const area = fence(ring, { edges: 'mercator' });
      fc.pre(!area.contains(from));
      const to = confine([paintFence(area)], from, wrapped, 180)!;
      expect(area.contains(to)).toBe(true);
      expect(area.distance(to)).toBeGreaterThan(-0.01);
    }),
    { seed: 6 },
  );
});
