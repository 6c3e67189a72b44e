import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  latticeParts,
  latticePoint,
  mapParts,
  MODELS,
  nudge,
  PLACES,
  rectangle,
  ring,
  seeded,
} from '../../test/arbitraries';
import { geosFault } from '../../test/geos';
import { area, circle, fence, overlaps, toGeoJSON, validate } from '../index';
import { buffer, checkCoverage, difference, intersection, simplify, split, union } from '../reshape';

const PLANAR = { edges: 'planar' };
const errorsOf = (shape) => validate(shape).problems.filter(({ severity }) => severity === 'error');
const corners = ({ geometry }) =>
  [...new Set(geometry.coordinates.flat(geometry.type === 'Polygon' ? 1 : 2).map(String))].sort();
const SPOTS = Array.from({ length: 120 }, (_, i) => [(((i + 1) * Math.SQRT2) % 1) * 8, (((i + 1) * Math.PI) % 1) * 8]);
const WORLD = SPOTS.map(([x, y]) => [45 * x - 180, 22.5 * y - 90]);

/** Nothing for an edge between antipodes. */
function tryFence(shape, options) {
  try {
    return fence(shape, options);
  } catch (error) {
    expect(error.code).toBe('antipodal-edge');
    fc.pre(false);
  }
}

function expectCover(result, points, wanted, inputs, margin) {
  expect(errorsOf(result)).toEqual([]);
  const got = fence(JSON.parse(JSON.stringify(result)));
  const wrong = points.filter((point) => got.contains(point) !== wanted(point));
  expect(wrong.filter((point) => inputs.every((input) => Math.abs(input.distance(point)) > margin))).toEqual([]);
}

const GROUNDS = { ...PLACES, 'from pole to pole': ([x, y]) => [-180 + x * 45, -90 + y * 22.5] };
const CASES = MODELS.flatMap((edges) => Object.keys(GROUNDS).map((name) => [edges, name]));

describe.each(CASES)('with %s edges %s', (edges, name) => {
  const place = GROUNDS[name];
  const points = [...SPOTS.map(place), ...WORLD.slice(0, 30)];
  const margin = edges === 'planar' ? 1e-9 : 0.01;
  const size = Math.abs(place([4, 5])[1] - place([4, 4])[1]) * (edges === 'planar' ? 1 : 111_195);
  const options = fc.record({
    fillRule: fc.constantFrom('evenodd', 'nonzero'),
    pole: fc.constantFrom(undefined, undefined, 'north', 'south'),
    antimeridian: fc.constantFrom('shortest', 'shortest', 'literal'),
  });
  const scribble = latticeParts(8, { minVertices: 3, maxVertices: 5, maxRings: 2, maxParts: 2 });
  const shapes = fc
    .tuple(fc.noBias(scribble), options)
    .map(([parts, own]) => [mapParts(parts, place), { ...own, edges }]);

  test('union, intersection and difference hold what their inputs say', () => {
    const check = (first, second) => {
      const [a, b] = [tryFence(...first), tryFence(...second)];
      expectCover(union([a, b]), points, (p) => a.contains(p) || b.contains(p), [a, b], margin);
      expectCover(intersection(a, b), points, (p) => a.contains(p) && b.contains(p), [a, b], margin);
      expectCover(difference(a, b), points, (p) => a.contains(p) && !b.contains(p), [a, b], margin);
    };
    fc.assert(fc.property(shapes, shapes, check), seeded(30));
  });

  test('the pieces of a split add up, and simplifying keeps to its distance', () => {
    const check = (given, path) => {
      const whole = tryFence(...given);
      tryFence(path.map(place), { edges });
      const pieces = split(whole, path.map(place));
      const fences = pieces.map((piece) => fence(piece));
      expect(pieces.flatMap(errorsOf)).toEqual([]);
      const clear = points.filter((p) => [whole, ...fences].every((each) => Math.abs(each.distance(p)) > margin));
      expect(clear.filter((p) => fences.filter((each) => each.contains(p)).length !== +whole.contains(p))).toEqual([]);
      expectCover(simplify(whole, size / 2), points, (p) => whole.contains(p), [whole], size / 2);
    };
    fc.assert(fc.property(shapes, fc.array(latticePoint(8), { minLength: 2, maxLength: 3 }), check), seeded(15));
  });

  test('a buffer holds what is near enough', () => {
    const check = (given, share) => {
      const distance = share * size;
      const tolerance = Math.max(Math.abs(distance) / 100, margin);
      // Shrinking measures from the border of the whole, and not from edges buried in it.
      const whole = share < 0 ? fence(union([tryFence(...given)])) : tryFence(...given);
      const result = buffer(whole, distance, { tolerance });
      expect(errorsOf(result)).toEqual([]);
      const got = fence(result);
      const isCut = (p) =>
        share < 0 &&
        edges !== 'planar' &&
        (([x, y]) => Math.abs(x) > 179.999 || Math.abs(y) > 89.999)(whole.nearestEdge(p)?.position ?? [0, 0]);
      const wrong = points.filter((p) => {
        const beyond = whole.distance(p) - distance;
        return Math.abs(beyond) > tolerance && got.contains(p) !== beyond < 0 && !isCut(p);
      });
      expect(wrong).toEqual([]);
    };
    fc.assert(fc.property(shapes, fc.constantFrom(0.1, 0.7, 2, -0.1, -0.4), check), seeded(5));
  });
});

test.each(MODELS)('%s vertices that are all but the same, or all but in line, give valid results', (edges) => {
  const step = fc.constantFrom(1e-16, 1e-13, 3e-11, 2e-10, 1e-9);
  const point = fc.tuple(latticePoint(3), latticePoint(6));
  const scribble = fc.array(fc.noBias(point), { minLength: 4, maxLength: 14, size: 'max' });
  const check = (a, b, shift) => {
    const place = ([[x, y], [dx, dy]]) => [nudge(13.1 + x / 7 + dx * shift, dy), nudge(52.3 + y / 3 + dy * shift, dx)];
    const inputs = [a, b].map((points) => fence(points.map(place), { edges }));
    const points = SPOTS.map(([x, y]) => [13.1 + x / 18, 52.3 + y / 8]);
    const result = union(inputs);
    expectCover(
      result,
      points,
      (p) => inputs.some((input) => input.contains(p)),
      inputs,
      edges === 'planar' ? 1e-9 : 0.01,
    );
    const { type, coordinates } = result.geometry;
    if (edges === 'planar' && coordinates.length)
      expect(geosFault(type === 'Polygon' ? [coordinates] : coordinates)).toBeUndefined();
  };
  fc.assert(fc.property(scribble, scribble, step, check), seeded(150));
});

describe('a result', () => {
  const named = (shape, options) => Object.freeze({ ...toGeoJSON(shape, options), id: 'a', properties: { name: 'A' } });

  test('has the first shape’s edges, properties and id, as far as it succeeds that shape', () => {
    const [a, b] = [named(rectangle(0, 0, 2, 2), { edges: 'mercator' }), [1, -1, 3, 3]];
    const labels = ({ id, properties, ringfence }) => [id, properties.name, ringfence.edges];
    for (const kept of [intersection(a, b), difference(a, b), buffer(a, 5), simplify(a, 5)])
      expect(labels(kept)).toEqual(['a', 'A', 'mercator']);
    expect(labels(split(a, ring(1, -1, 1, 3))[1])).toEqual([undefined, 'A', 'mercator']);
    expect(labels(union([a, b]))).toEqual([undefined, undefined, 'mercator']);
  });

  test('is a Polygon of one part, and otherwise a MultiPolygon', () => {
    const types = [
      [],
      [[0, 0, 1, 1]],
      [
        [0, 0, 1, 1],
        [1, 1, 2, 2],
      ],
    ].map((shapes) => union(shapes).geometry.type);
    expect(types).toEqual(['MultiPolygon', 'Polygon', 'MultiPolygon']);
  });

  test.each(MODELS.slice(1))('keeps the coordinates of its %s vertices across 180°', (edges) => {
    const halves = [ring(179.1, 0.1, 180, 0.3, 180, 1.3), ring(-180, 0.3, -179.3, 0.7, -180, 1.3)];
    const whole = union(halves, { edges });
    expect([whole.geometry.type, corners(whole)]).toEqual([
      'Polygon',
      ['-179.3,0.7', '179.1,0.1', '180,0.3', '180,1.3'],
    ]);
    expect(corners(union([ring(179.1, 0.1, 181.3, 0.7, 179.9, 1.3)], { edges }))).toEqual([
      '179.1,0.1',
      '179.9,1.3',
      '181.3,0.7',
    ]);
  });

  test.each(MODELS.slice(1))('round a pole has no false %s border', (edges) => {
    const cap = (lat) => fence(ring(0, lat, 90, lat, 179, lat, -90, lat), { edges, pole: 'north' });
    expect(fence(union([cap(60), cap(70)])).locate([180, 85])).toBe('inside');
    const band = fence(difference(cap(-30), cap(70)));
    expect(
      [
        [180, 0],
        [0, 90],
        [0, -90],
      ].map((point) => band.locate(point)),
    ).toEqual(['inside', 'outside', 'outside']);
  });

  test('of vast or tiny planar shapes is as right as any', () => {
    for (const unit of [1e-200, 1e150]) {
      const box = (...sides) => sides.map((side) => side * unit);
      expect(fence(intersection(box(0, 0, 2, 2), box(1, 1, 4, 4), PLANAR)).bounds).toEqual(box(1, 1, 2, 2));
    }
  });

  test('of a circle and another model is within a metre', () => {
    const inputs = [
      fence(rectangle(0, 50, 9, 55)),
      circle([9, 52], 90_000),
      fence(ring(-3, 52, 4, 58, 3, 49), { edges: 'geodesic' }),
    ];
    const [[shell]] = [union(inputs).geometry.coordinates];
    const middles = shell.slice(1).map(([x, y], i) => [(x + shell[i][0]) / 2, (y + shell[i][1]) / 2]);
    expect(
      Math.max(...middles.map((point) => Math.abs(Math.min(...inputs.map((input) => input.distance(point)))))),
    ).toBeLessThan(1);
    expect(overlaps(difference(inputs[0], inputs[1]), inputs[1])).toBe(false);
  });
});

describe('split', () => {
  const donut = [rectangle(0, 0, 6, 6), rectangle(2, 2, 4, 4)];
  const sizes = (shape, path) =>
    split(shape, path, PLANAR)
      .map((piece) => area(piece))
      .sort((a, b) => a - b);

  test.each([
    ['right across', donut, ring(-1, 3, 7, 3), [16, 16]],
    ['only as far as the hole', donut, ring(-1, 3, 3, 3), [32]],
    ['along an edge', donut, ring(-1, 0, 7, 0), [32]],
    ['in a loop', [rectangle(0, 0, 6, 6)], ring(1, 1, 3, 1, 3, 3, 1, 3, 1, 1), [4, 32]],
    ['beside an island', [donut, [rectangle(8, 0, 9, 1)]], ring(1, -1, 1, 7), [1, 6, 26]],
    ['past two islands', [donut, [rectangle(8, 0, 9, 1)]], ring(7, -1, 7, 7), [33]],
  ])('%s', (_, shape, path, expected) => expect(sizes(shape, path)).toEqual(expected));
});

describe('checkCoverage', () => {
  const frame = [
    [0, 0, 3, 1],
    [0, 2, 3, 3],
    [0, 1, 1, 2],
    [2, 1, 3, 2],
  ];
  const brief = (shapes, options) => {
    const { gaps, overlaps } = checkCoverage(shapes, { ...PLANAR, ...options });
    return [
      gaps.map((gap) => +area(gap).toFixed(6)).sort(),
      overlaps.map(({ indexes, shape }) => `${indexes} ${+area(shape).toFixed(6)}`),
    ];
  };

  test('finds enclosed gaps, or all within a limit, and each pair that overlaps', () => {
    expect(brief([...frame, [1.25, 1.25, 1.75, 1.75]])).toEqual([[0.75], []]);
    expect(brief(frame, { within: [0, 0, 5, 3] })).toEqual([[1, 6], []]);
    expect(brief([frame[0], frame[0], [2, 0, 4, 4]])).toEqual([[], ['0,1 3', '0,2 1', '1,2 1']]);
  });

  test('leaves out what is small or narrow', () => {
    const shapes = [...frame, [1, 0.9, 2, 1.7]];
    expect(
      [{}, { minArea: 0.2 }, { tolerance: 0.09 }, { tolerance: 0.11 }, { tolerance: 0.31 }].map((options) =>
        brief(shapes, options).flat(),
      ),
    ).toEqual([[0.3, '0,4 0.1'], [0.3], [0.3, '0,4 0.1'], [0.3], []]);
  });
});

test('simplify passes over no island, and keeps every ring and feature', () => {
  const bay = ring(0, 0, 10, 0, 10, 10, 6, 10, 5, 9, 4, 10, 0, 10);
  const pin = { type: 'Feature', properties: {}, geometry: { type: 'Point', coordinates: [1, 1] } };
  const features = [toGeoJSON(bay, PLANAR), pin, toGeoJSON(rectangle(4.9, 9.5, 5.1, 9.7), PLANAR)];
  const after = simplify({ type: 'FeatureCollection', features }, 2).features;
  expect([overlaps(after[0], after[2]), after[1], corners(after[2]).length]).toEqual([false, pin, 3]);
  expect(corners(simplify(features[0], 2))).toHaveLength(4);
});

test.each([
  [() => union([0, 0, 1, 1]), /Shape 0/],
  [() => union(toGeoJSON([0, 0, 1, 1])), /Put one shape in an array/],
  [() => difference([0, 0, 1, 1], fence([0, 0, 1, 1], PLANAR)), /planar/],
  [() => buffer([0, 0, 1, 1], '5'), /metres is "5"/],
  [() => buffer([0, 0, 1, 1], 5, { tolerance: 0 }), /tolerance/],
  [() => buffer([0, 0, 1, 1], 5e5, { tolerance: 1e-9 }), /more tolerance/],
  [() => buffer([0, 0, 1, 1], 2, { units: 'kilometers' }), /metres/],
  [() => union([[0, 0, 1, 1]], toGeoJSON([1, 1, 2, 2])), /union\(\[a, b\]\)/],
  [
    () =>
      difference(
        [0, 0, 1, 1],
        [
          [0, 0, 1, 1],
          [1, 1, 2, 2],
        ],
      ),
    /list of boxes/,
  ],
  [() => simplify([0, 0, 1, 1], -1), /metres is -1/],
  [() => split([0, 0, 1, 1], [[0, 0]]), /two points/],
  [() => checkCoverage([], { within: 'POLYGON ((0 0))' }), /within.*WKT/],
])('a bad argument is named: %#', (call, message) => expect(call).toThrow(message));

test('edges that cross on 180° get their vertex on it, and not a rounding error beside it', () => {
  // Both diagonals of each bow tie pass 180° at -16.8°, but for the rounding of decimals.
  const at = (east, north) =>
    [(east > 0 ? -180 : 180) + east / 1000, -16.8 + north / 1000].map((each) => +each.toFixed(3));
  const ties = Array.from({ length: 81 }, (_, i) => {
    const [a, b, c, d] = [1, 3, 9, 27].map((unit) => 1 + (Math.floor(i / unit) % 3));
    return [at(-a, -6 * a), at(b, 6 * b), at(c, 7 * c), at(-d, -7 * d)];
  });
  const longitudes = ties.flatMap((tie) => corners(union([tie])).map(parseFloat));
  expect(new Set(longitudes.map(Math.abs).filter((x) => x > 179.99999))).toEqual(new Set([180]));
});
