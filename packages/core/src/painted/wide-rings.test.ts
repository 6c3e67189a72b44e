import fc from 'fast-check';
import { expect, test } from 'vitest';
import { paintRings } from './painted-shape';
import { fenceOfPainted } from './to-fence';

const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
];

test.each([
  ['islands more than a turn apart', [box(-175, 0, -160, 10), box(185, 20, 200, 30), box(188, 22, 192, 28)]],
  ['a mask with a hole and an island in it', [box(-400, -60, 400, 60), box(-40, -40, 40, 40), box(-20, -20, 20, 20)]],
  ['a mask and an island beside it', [box(-400, -60, 400, -10), box(170, 0, 200, 40), box(0, -50, 30, -20)]],
])('%s: contains answers as the fence of the nested rings does, on every world copy', (_, rings) => {
  const painted = paintRings(() => rings, { edges: 'mercator', antimeridian: 'literal', fillRule: 'evenodd' });
  const nested = fenceOfPainted(painted);
  const cases = [fc.integer({ min: -900, max: 900 }), fc.integer({ min: -70, max: 70 }), fc.constantFrom(0, 4e5, -4e5)];
  fc.assert(
    fc.property(...cases, (lng, lat, tolerance) => {
      expect(painted.contains([lng, lat], { tolerance })).toBe(nested.contains([lng, lat], { tolerance }));
    }),
    { seed: 1, numRuns: 3000 },
  );
});
