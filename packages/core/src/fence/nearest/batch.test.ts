import { expect, test } from 'vitest';
import { fence } from '../fence';

const square = fence([0, 0, 10, 10], { edges: 'planar' });
const spread = (count) => Float64Array.from({ length: 2 * count }, (_, i) => 5 + 20 * Math.sin(i * i));

/** The signed distance to that square, by formula. */
function expectedAt(x, y) {
  const [dx, dy] = [Math.abs(x - 5) - 5, Math.abs(y - 5) - 5];
  return Math.hypot(Math.max(dx, 0), Math.max(dy, 0)) + Math.min(Math.max(dx, dy), 0);
}

const wrongIn = (distances, xy) =>
  [...distances.keys()].filter((i) => !(Math.abs(distances[i] - expectedAt(xy[2 * i], xy[2 * i + 1])) < 1e-9));

test.each([255, 256, 65_536, 65_600, 70_000])('each of %d points gets its own distance and vertex', (count) => {
  const xy = spread(count);
  expect(wrongIn(square.distanceMany(xy), xy)).toEqual([]);
  const cornerOf = (i) => (xy[2 * i + 1] > 5 ? (xy[2 * i] >= 5 ? 2 : 3) : +(xy[2 * i] > 5));
  expect(square.nearestVertexMany(xy).index.filter((index, i) => index !== cornerOf(i))).toHaveLength(0);
});

test('distances may be written over their points', () => {
  const xy = spread(70_000);
  expect(wrongIn(square.distanceMany(xy, xy).subarray(0, 70_000), spread(70_000))).toEqual([]);
});

test.each([NaN, Infinity, -Infinity])('a coordinate of %d costs no other point its answer', (bad) => {
  const xy = spread(1000);
  xy[14] = xy[201] = bad;
  const distances = square.distanceMany(xy);
  expect([wrongIn(distances, xy), distances[7], distances[100]]).toEqual([[7, 100], NaN, NaN]);
});

test('points that are all one place, or far apart, are all answered', () => {
  expect(new Set(square.distanceMany(new Float64Array(2000).fill(4)))).toEqual(new Set([-4]));
  const xy = spread(1000);
  xy.set([-1.7e308, 0, 1.7e308, 0]);
  const distances = square.distanceMany(xy);
  expect([distances[0], distances[1], wrongIn(distances, xy)]).toEqual([1.7e308, 1.7e308, []]);
});

test('a query made while a batch reads its points leaves the batch undisturbed', () => {
  const [near, far] = [
    [0, 0, 4, 4],
    [10, 10, 20, 20],
  ].map((box) => fence(box, { edges: 'planar' }));
  const xy = new Proxy([2, 1], { get: (list, key) => (far.distance([50, 50]), list[key]) });
  expect(near.distanceMany(xy)[0]).toBe(-1);
  expect(near.nearestVertexMany(xy).distance[0]).toBe(Math.sqrt(5));
});
