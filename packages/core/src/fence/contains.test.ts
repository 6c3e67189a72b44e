import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  latticeParts,
  latticePoint,
  mapParts,
  MODELS,
  multiPolygon,
  PLACES,
  rectangle,
  seeded,
} from '../../test/arbitraries';
import { circle, contains, fence, toGeoJSON } from '../index';

function outcome(ask) {
  try {
    return ask();
  } catch ({ name, code, message }) {
    return { name, code, message };
  }
}

const expectSame = (shape, point, options?) =>
  expect(outcome(() => contains(shape, point, options))).toEqual(outcome(() => fence(shape, options).contains(point)));

const square = rectangle(0, 0, 4, 4);
const polygon = (...rings) => ({ type: 'Polygon', coordinates: rings });

test('a donut contains its ring and both its borders, and not its hole', () => {
  const donut = polygon(square, rectangle(1, 1, 3, 3));
  const answers = [0.5, 0, 1, 2, 5].map((x) => contains(donut, [x, 2]));
  expect(answers).toEqual([true, true, true, false, false]);
});

describe.each(MODELS)('with %s edges', (edges) => {
  test.each(Object.entries(PLACES))('the answers and errors are those of a fence %s', (_, place) => {
    const options = fc.record({
      edges: fc.constant(edges),
      fillRule: fc.constantFrom('evenodd', 'nonzero'),
      antimeridian: fc.constantFrom('shortest', 'literal'),
    });
    const points = fc.array(latticePoint(16), { minLength: 12, maxLength: 12 });
    const property = fc.property(latticeParts(8), points, options, (lattice, halves, given) => {
      const shape = multiPolygon(mapParts(lattice, place));
      for (const [x, y] of halves) expectSame(shape, place([x / 2, y / 2]), given);
    });
    fc.assert(property, seeded(25));
  });
});

test('every form of shape and point, good or bad, has the outcome that it has with a fence', () => {
  const stored = toGeoJSON(rectangle(0, 0, 60, 60), { edges: 'geodesic' });
  const shapes = [
    square,
    square.map(([lng, lat]) => ({ lat, lng })),
    square.map((point) => point.map(String)),
    [0, 0, 4, 4],
    [170, -5, -170, 5],
    polygon(rectangle(170, -5, 180, 5)),
    polygon(rectangle(-180, -5, -170, 5)),
    stored,
    { ...stored, ringfence: { version: 2 } },
    { type: 'FeatureCollection', features: [stored, stored] },
    { type: 'Feature', geometry: null },
    { type: 'Feature', geometry: { type: 'Point', coordinates: [1, 1] } },
    circle([1, 1], 5000),
    toGeoJSON(circle([1, 1], 5000)),
    fence(square),
    polygon([]),
    polygon(square, null),
    multiPolygon([[square], [[...square, [9, NaN]]]]),
    multiPolygon([
      [square],
      [
        [
          [1, 0],
          [1, 2],
          [1, Infinity],
        ],
      ],
    ]),
    multiPolygon([[square], [[[9, 91], ...square]]]),
    multiPolygon([square]),
    polygon(new Array(6e6)),
    'text',
    null,
  ];
  const points = [[1, 1], [361, 1], [180, 0], [-180, 0], [30, 62], { lat: '1', lng: 1 }, [1, 91], [NaN, 0], null];
  for (const options of [undefined, null, {}, { edges: 'planar' }, { edges: 'lnglat' }, { edges: 'round' }, 3]) {
    for (const shape of shapes) for (const point of points) expectSame(shape, point, options);
  }
});

test('it keeps nothing, so a shape that was changed in place is read again', () => {
  const shape = polygon(rectangle(0, 0, 4, 4));
  expect(contains(shape, [1, 2])).toBe(true);
  shape.coordinates[0][0][0] = shape.coordinates[0][3][0] = 2;
  expect(contains(shape, [1, 2])).toBe(false);
});

test('a tolerance is refused, with the name of the function that takes one', () => {
  expect(() => contains(square, [1, 1], { tolerance: 5 })).toThrow(/fence\(shape\)/);
});
