import fc from 'fast-check';
import geographiclib from 'geographiclib-geodesic';
import { describe, expect, test } from 'vitest';
import { pathMatcher } from './path-matcher';

const sphere = new geographiclib.Geodesic.Geodesic(6371008.8, 0);
const reachedBy = (path, options, ...points) => {
  const matcher = pathMatcher(path, options);
  return points.map((point) => matcher.update(point).reached);
};
const ROW = [
  [0, 0],
  [1, 0],
  [2, 0],
];

describe.each(['lnglat', 'mercator', 'geodesic', 'planar'] as const)('with %s edges', (edges) => {
  const options = { edges, radius: edges === 'planar' ? 0.01 : 1000 };

  test('one fast step passes several checkpoints, but only in order', () => {
    expect(reachedBy(ROW, options, [-1, 0], [3, 0])).toEqual([0, 3]);
    expect(reachedBy(ROW, options, [3, 0], [-1, 0], [1.5, 0])).toEqual([0, 1, 2]);
    expect(
      reachedBy(
        [
          [0, 0],
          [2, 0],
          [1, 0],
        ],
        options,
        [-1, 0],
        [3, 0],
        [0, 0],
      ),
    ).toEqual([0, 2, 3]);
  });

  test('a loop is not finished at its start, and reset forgets the last position', () => {
    const matcher = pathMatcher(
      [
        [0, 0],
        [1, 0],
        [0, 0],
      ],
      options,
    );
    expect(matcher.update([0, 0])).toEqual({ reached: 1, total: 3, finished: false });
    matcher.update([1, 0]);
    expect(matcher.update([-1, 0])).toEqual({ reached: 3, total: 3, finished: true });
    matcher.reset();
    expect(matcher.update([1, 0]).reached).toBe(0);
  });
});

test('a step goes the short way over 180°, unless it is literal', () => {
  for (const edges of ['lnglat', 'mercator', 'geodesic'] as const) {
    expect(
      reachedBy(
        [
          [179.5, 0],
          [-180, 0],
          [-179.5, 0],
        ],
        { edges, radius: 9 },
        [179, 0],
        [-179, 0],
      ),
    ).toEqual([0, 3]);
    expect(reachedBy(ROW, { edges, radius: 9 }, [-179, 0], [179, 0])).toEqual([0, 0]);
  }
  expect(reachedBy(ROW, { antimeridian: 'literal', radius: 9 }, [-179, 0], [179, 0])).toEqual([0, 3]);
});

test('each model takes its own way', () => {
  // Half the Mercator height of 60° is that of asin(1 / √3).
  const { lon2, lat2 } = sphere.InverseLine(0, 0, 60, 80).Position(4e6);
  const ways = { lnglat: [40, 30], mercator: [40, 35.26438968], geodesic: [lon2, lat2] };
  for (const edges of Object.keys(ways))
    for (const [way, point] of Object.entries(ways))
      expect(reachedBy([point], { edges, radius: 1 }, [0, 0], [80, 60])[1], `${edges} by ${way}`).toBe(
        +(edges === way),
      );
});

test('steps over, to and round a pole', () => {
  expect(reachedBy([[7, 90]], { edges: 'geodesic', radius: 1 }, [0, 80], [180, 85])).toEqual([0, 1]);
  expect(reachedBy([[10, 85]], { edges: 'mercator', radius: 1 }, [10, 80], [99, 90])).toEqual([0, 1]);
  expect(reachedBy([[0, 90]], { radius: 11 }, [0, 89.9999], [180, 89.9999])).toEqual([0, 0]);
});

test('a great circle reaches a checkpoint just within the radius, and not one just beyond', () => {
  const int = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
  const scene = fc.tuple(int(-180, 180), int(-89, 89), int(0, 359), int(1, 9e6), int(1, 9e6), int(1, 1e5));
  const property = fc.property(scene, ([lng, lat, azimuth, back, on, radius]) => {
    const go = (way: number, metres: number) => {
      const { lon2, lat2 } = sphere.Direct(lat, lng, azimuth + way, metres);
      return [lon2, lat2];
    };
    const reached = (share: number) =>
      reachedBy([go(90, share * radius)], { edges: 'geodesic', radius }, go(180, back), go(0, on))[1];
    expect([reached(0.99999), reached(1.00001)]).toEqual([1, 0]);
  });
  fc.assert(property, { seed: 7, numRuns: 100 });
});

test('on the plane, progress is that of solving for where each step meets each circle', () => {
  const coordinate = fc.noBias(fc.integer({ min: 0, max: 100 }));
  const points = fc.array(fc.tuple(coordinate, coordinate), { minLength: 2, maxLength: 12 });
  const radius = 21.37;
  const property = fc.property(points, points, (path, walk) => {
    let reached = 0;
    const expected = walk.map(([bx, by], i) => {
      const [ax, ay] = walk[i - 1] ?? walk[0];
      const length = Math.hypot(bx - ax, by - ay);
      const [ux, uy] = length ? [(bx - ax) / length, (by - ay) / length] : [1, 0];
      for (let gone = 0; reached < path.length; reached++) {
        const [x, y] = [path[reached][0] - ax, path[reached][1] - ay];
        const [foot, half] = [x * ux + y * uy, Math.sqrt(radius ** 2 - (x * uy - y * ux) ** 2)];
        gone = Math.max(gone, foot - half);
        if (!(gone <= Math.min(length, foot + half))) break;
      }
      return reached;
    });
    expect(reachedBy(path, { edges: 'planar', radius }, ...walk)).toEqual(expected);
  });
  fc.assert(property, { seed: 7, numRuns: 300 });
});

test('takes GeoJSON and an empty path, and refuses bad input without losing its place', () => {
  const matcher = pathMatcher({ type: 'Feature', geometry: { type: 'LineString', coordinates: ROW } }, { radius: 5 });
  matcher.update({ lat: 0, lng: -1 });
  expect(() => matcher.update([0, 91])).toThrow(expect.objectContaining({ code: 'invalid-coordinate' }));
  expect(matcher.update([3, 0]).finished).toBe(true);
  expect(pathMatcher([], { radius: 1 }).update([0, 0])).toEqual({ reached: 0, total: 0, finished: true });
  for (const radius of [undefined, 0, -1, NaN, Infinity, '5'])
    expect(() => reachedBy(ROW, { radius })).toThrow(/radius is .* a positive number/);
  expect(() => reachedBy('road', { radius: 1 })).toThrow(expect.objectContaining({ code: 'unsupported-shape' }));
});
