import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seeded } from '../../../test/arbitraries';
import { circle, fence } from '../fence';

const R = 6371008.8;
const RAD = Math.PI / 180;
const DEGREE = R * RAD;
const SPHERICAL = ['lnglat', 'mercator', 'geodesic'] as const;
const MODELS = [...SPHERICAL, 'planar'] as const;
// prettier-ignore
const SQUARE = [[0, 0], [4, 0], [4, 4], [0, 4]];

const expectMetres = (actual, expected) =>
  expect(Math.abs(actual - expected), `${actual} for ${expected}`).toBeLessThan(1e-3 + 1e-6 * Math.abs(expected));

// The oracle: Vincenty's arc formula, the navigator's formulas for each line, and a search along every edge.
function arc([ax, ay], [bx, by]) {
  const [a, b, d] = [ay * RAD, by * RAD, (bx - ax) * RAD];
  const north = Math.cos(a) * Math.sin(b) - Math.sin(a) * Math.cos(b) * Math.cos(d);
  const east = Math.cos(b) * Math.sin(d);
  const angle = Math.atan2(
    Math.hypot(east, north),
    Math.sin(a) * Math.sin(b) + Math.cos(a) * Math.cos(b) * Math.cos(d),
  );
  return { angle, bearing: Math.atan2(east, north) };
}

const between = (edges, a, b) => (edges === 'planar' ? Math.hypot(a[0] - b[0], a[1] - b[1]) : R * arc(a, b).angle);

function lineOf(edges, a, b) {
  const step = edges === 'planar' ? b[0] - a[0] : ((b[0] - a[0] + 540) % 360) - 180;
  if (edges === 'geodesic') {
    const { angle, bearing } = arc(a, b);
    const [sin, cos] = [Math.sin(a[1] * RAD), Math.cos(a[1] * RAD)];
    return (t) => {
      const up = sin * Math.cos(t * angle) + cos * Math.sin(t * angle) * Math.cos(bearing);
      const turn = Math.atan2(Math.sin(bearing) * Math.sin(t * angle) * cos, Math.cos(t * angle) - sin * up);
      return [a[0] + turn / RAD, Math.asin(up) / RAD];
    };
  }
  if (edges !== 'mercator') return (t) => [a[0] + t * step, a[1] + t * (b[1] - a[1])];
  const [from, to] = [a, b].map(([, lat]) => Math.log(Math.tan(Math.PI / 4 + (lat * RAD) / 2)));
  return (t) => [a[0] + t * step, (2 * Math.atan(Math.exp(from + t * (to - from)))) / RAD - 90];
}

function toEdge(edges, ring, edge, point) {
  const line = lineOf(edges, ring[edge], ring[(edge + 1) % ring.length]);
  const at = (t) => between(edges, line(Math.min(Math.max(t, 0), 1)), point);
  const samples = Array.from({ length: 33 }, (_, i) => at(i / 32));
  const dips = samples.map((sample, i) => {
    if (sample > samples[i - 1] || sample > samples[i + 1]) return sample;
    let [low, high] = [Math.max(i - 1, 0) / 32, Math.min(i + 1, 32) / 32];
    while (high - low > 1e-13) {
      const third = (high - low) / 3;
      if (at(low + third) < at(high - third)) high -= third;
      else low += third;
    }
    return at(low);
  });
  return Math.min(...dips);
}

const share = fc.noBias(fc.integer({ min: -1e6, max: 1e6 })).map((n) => n / 1e6);
const pair = fc.tuple(share, share);
const scene = fc.record({
  center: fc.constantFrom([10, 45], [180, -20], [-179.9, 70], [0, 0], [60, -84]),
  size: fc.constantFrom(1e-4, 0.05, 3, 80),
  vertices: fc.array(pair, { minLength: 3, maxLength: 40, size: 'max' }),
  near: pair,
  anywhere: pair,
});

describe.each(MODELS)('with %s edges', (edges) => {
  test('the nearest edge and vertex are those of a plain scan', () => {
    const property = fc.property(scene, ({ center, size, vertices, near, anywhere }) => {
      const place = ([u, v]) => [center[0] + u * size, center[1] + v * Math.min(size, 89 - Math.abs(center[1]))];
      const ring = vertices.map(place);
      const zone = fence(ring, { edges });
      const onEdge = lineOf(edges, ring[0], ring[1])(Math.abs(near[0]));
      const points = [
        place(near),
        onEdge,
        [anywhere[0] * 180, anywhere[1] * 90],
        [onEdge[0], onEdge[1] + 1e-7],
        [0, 90],
      ];
      const close = edges === 'planar' ? (a, b) => expect(a).toBeCloseTo(b, 9) : expectMetres;
      const distances = zone.distanceMany(Float64Array.from(points.flat()));
      const nearest = zone.nearestVertexMany(Float64Array.from(points.flat()));
      points.forEach((point, i) => {
        const expected = Math.min(...ring.map((_, edge) => toEdge(edges, ring, edge, point)));
        close(distances[i], zone.contains(point) ? -expected : expected);
        expect(zone.distance(point)).toBe(distances[i]);
        const found = zone.nearestEdge(point)!;
        close(between(edges, found.position, point), expected);
        close(toEdge(edges, ring, found.edge, found.position), 0);
        for (const sign of [1, -1]) {
          const tolerance = sign * (expected * (1 + near[1] / 2) + 0.01);
          expect(zone.contains(point, { tolerance })).toBe(distances[i] <= tolerance);
        }
        const toVertices = ring.map((vertex) => between(edges, vertex, point));
        close(nearest.distance[i], Math.min(...toVertices));
        close(toVertices[nearest.index[i]], nearest.distance[i]);
        expect(zone.nearestVertex(point)!.position).toEqual(ring[nearest.index[i]]);
      });
    });
    fc.assert(property, { ...seeded(60), seed: 6 });
  }, 30_000);

  test('parts, rings, edges and vertices are numbered as given, and ties go to the lowest', () => {
    // prettier-ignore
    const hole = [[1, 1], [1, 1], [1, 3], [3, 3], [3, 1], [1, 1]];
    const zone = fence([[SQUARE.map(([x, y]) => [x + 50, y])], [SQUARE, hole]], { edges });
    expect(zone.nearestEdge([1.1, 2])).toMatchObject({ part: 1, ring: 1, edge: 1 });
    expect(zone.nearestEdge([-1, 2])).toMatchObject({ part: 1, ring: 0, edge: 3 });
    expect(zone.nearestEdge([5, 5])).toMatchObject({ edge: 1, position: [4, 4] });
    expect(zone.nearestEdge([-1, -1])).toMatchObject({ edge: 0, position: [0, 0] });
    expect(zone.nearestVertex([1.1, 1.1])).toMatchObject({ part: 1, ring: 1, vertex: 0, index: 8 });
    expect(zone.nearestVertex([52, -1])!.index).toBe(0);
    expect(zone.distance([4, 4])).toBe(0);
  });

  test('a ring collapsed to a point has a distance, and an empty fence has none', () => {
    expectMetres(fence(Array(50).fill([3, 4]), { edges }).distance([0, 0]), between(edges, [3, 4], [0, 0]));
    const empty = fence([], { edges });
    expect([empty.distance([0, 0]), empty.nearestEdge([0, 0]), empty.nearestVertex([0, 0])]).toEqual([
      Infinity,
      null,
      null,
    ]);
    expect(empty.contains([0, 0], { tolerance: 1e9 })).toBe(false);
  });

  test('a bad point throws alone, and is NaN in a batch', () => {
    const zone = fence(SQUARE, { edges });
    expect(() => zone.distance([NaN, 0])).toThrow(/finite/);
    const xy = Float64Array.of(NaN, 0, 0, Infinity, 0, 0);
    expect([...zone.distanceMany(xy)]).toEqual([NaN, NaN, 0]);
    expect(zone.nearestVertexMany(xy)).toEqual({
      index: Int32Array.of(-1, -1, 0),
      distance: Float64Array.of(NaN, NaN, 0),
    });
  });
});

describe('long edges and poles', () => {
  test('a box follows its parallels the whole way round, and its cut is an edge', () => {
    const band = fence([-180, -60, 180, 60]);
    expectMetres(band.distance([20, 50]), -10 * DEGREE);
    expectMetres(band.distance([20, 90]), 30 * DEGREE);
    expectMetres(band.distance([179, 0]), -DEGREE);
    expectMetres(fence([-180, -90, 180, 90]).distance([0, 80]), -10 * DEGREE);
  });

  test.each(SPHERICAL)('a %s wedge to the pole is measured along its meridians', (edges) => {
    // prettier-ignore
    const wedge = fence([[0, 0], [40, 0], [40, 90], [0, 90]], { edges });
    expectMetres(wedge.distance([-160, 89]), DEGREE);
    expectMetres(wedge.distance([-10, 60]), R * Math.asin(Math.sin(10 * RAD) / 2));
    expect(wedge.nearestEdge([-10, 60])!.position[0]).toBe(0);
    expectMetres(wedge.distance([77, 90]), 0);
  });

  test('a position beyond the antimeridian is wrapped', () => {
    expect(fence([170, 0, -170, 10]).nearestEdge([-175, -1])!.position[0]).toBeCloseTo(-175, 3);
  });

  test('a mask wider than the world has no edge on another world copy', () => {
    // prettier-ignore
    const mask = fence([[[-360, -80], [360, -80], [360, 80], [-360, 80]], [[20, -5], [30, -5], [30, 5], [20, 5]]], {
      antimeridian: 'literal',
    });
    expectMetres(mask.distance([1, 0]), -19 * DEGREE);
    expectMetres(mask.distance([359, 0]), -DEGREE);
    expect(mask.nearestEdge([359, 0])!.position[0]).toBe(360);
  });

  test.each([1e-200, 1e200])('the plane may be scaled by %d', (scale) => {
    const zone = fence(
      SQUARE.map(([x, y]) => [x * scale, y * scale]),
      { edges: 'planar' },
    );
    expect(zone.distance([7 * scale, 8 * scale]) / scale).toBeCloseTo(5, 12);
    expect(zone.distance([3e300, 4e300]) / 1e300).toBeCloseTo(5, 12);
  });
});

describe('a circle', () => {
  test('is measured to its rim, from its centre too', () => {
    const property = fc.property(pair, pair, share, ([u, v], [p, q], size) => {
      const [center, radius] = [[180 * u, 90 * v] as [number, number], Math.abs(size) * 2e7];
      for (const point of [[180 * p, 90 * q], center]) {
        const expected = between('geodesic', center, point) - radius;
        const { position } = circle(center, radius).nearestEdge(point)!;
        expectMetres(circle(center, radius).distance(point), expected);
        expectMetres(between('geodesic', center, position), radius);
        expectMetres(between('geodesic', point, position), Math.abs(expected));
      }
    });
    fc.assert(property, { seed: 6 });
  });

  test('on the plane has one edge and no vertex', () => {
    const disc = circle([1, 1], 2, { edges: 'planar' });
    expect(disc.nearestEdge([6, 1])).toEqual({ position: [3, 1], distance: 3, part: 0, ring: 0, edge: 0 });
    expect(disc.nearestVertex([6, 1])).toBeNull();
    expect([3, 2.9].map((tolerance) => disc.contains([6, 1], { tolerance }))).toEqual([true, false]);
    expect([-2, -2.1].map((tolerance) => disc.contains([1, 1], { tolerance }))).toEqual([true, false]);
  });
});

test('a tolerance must be a finite number', () => {
  expect(() => fence(SQUARE).contains([1, 1], { tolerance: NaN })).toThrow(/tolerance is NaN/);
});
