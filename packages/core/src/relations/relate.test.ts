import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gnomonic, jitter, mapParts, MODELS, multiPolygon, nearlyValidParts, PLACES } from '../../test/arbitraries';
import { rectangle, rectilinearParts, ring, SAME_FIGURES, seeded } from '../../test/arbitraries';
import { geosCovers, geosFault, geosOverlaps } from '../../test/geos';
import { circle, covers, fence, overlaps } from '../index';

const SPHERICAL = MODELS.slice(1);
const RADIUS = 6371008.8;
const DEGREE = (RADIUS * Math.PI) / 180;
const relation = (a, b, options) => [
  covers(a, b, options),
  covers(b, a, options),
  overlaps(a, b, options),
  overlaps(b, a, options),
];
const geosRelation = (a, b) => [geosCovers(a, b), geosCovers(b, a), geosOverlaps(a, b), geosOverlaps(a, b)];
const [APART, CROSSING] = [false, true].map((shared) => [false, false, shared, shared]);
const HOLDS = [true, false, true, true];
const EQUAL = [true, true, true, true];
const valid = (shapes, flat) => shapes.map((parts) => mapParts(parts, flat)).filter((parts) => !geosFault(parts));
const placed = (parts, place, edges) => fence(multiPolygon(mapParts(parts, place)), { edges });

describe('beside GEOS', () => {
  test.each(SAME_FIGURES)('the answers are the same %s', (_, edges, flat, place) => {
    const shapes = valid(nearlyValidParts, flat);
    const property = fc.property(shapes, shapes, (a, other) => {
      // A shape's own rings share whole borders with it.
      for (const b of [other, [[a[0].at(-1)]]]) {
        expect(relation(placed(a, place, edges), placed(b, place, edges))).toEqual(geosRelation(a, b));
      }
    });
    fc.assert(property, seeded(edges === 'planar' ? 300 : 60));
  });

  test('parts that overlap cover what one of them covers', () => {
    const side = fc.noBias(fc.integer({ min: 0, max: 3 }));
    const boxes = (inset) =>
      fc.array(
        fc
          .tuple(side, side, side, side)
          .map(([w, s, e, n]) => [rectangle(inset + w, inset + s, 9 - inset - e, 9 - inset - n)]),
        { minLength: 1, maxLength: 6 },
      );
    const property = fc.property(boxes(0), boxes(1), (a, b) => {
      const expected = b.every((part) => a.some((holder) => geosCovers([holder], [part])));
      expect(covers(a, b, { edges: 'planar' })).toBe(expected);
    });
    fc.assert(property, seeded(200));
  });

  test.each(Object.keys(PLACES).slice(0, 4))('Mercator and lnglat shapes share meridians and parallels %s', (name) => {
    const shapes = valid(rectilinearParts, (point) => point);
    const property = fc.property(shapes, shapes, (a, b) => {
      expect(relation(placed(a, PLACES[name], 'mercator'), placed(b, PLACES[name], 'lnglat'))).toEqual(
        geosRelation(a, b),
      );
    });
    fc.assert(property, seeded(50));
  });

  test.each(SPHERICAL)(
    'a disc and a polygon with %s edges agree with polygons just inside and outside the disc',
    (edges) => {
      const disc = (radius, [x, y]) => [
        [
          Array.from({ length: 48 }, (_, i) => [
            x + radius * Math.cos((i * Math.PI) / 24),
            y + radius * Math.sin((i * Math.PI) / 24),
          ]),
        ],
      ];
      const tenths = (min, max) => fc.noBias(fc.integer({ min, max })).map((n) => n / 10);
      const places = fc.constantFrom(
        [180, -40],
        [10, 60],
        ...(edges === 'geodesic'
          ? [
              [0, 90],
              [30, -89],
            ]
          : []),
      );
      const scale = edges === 'geodesic' ? 0.1 : 1e-5;
      const discs = fc.tuple(tenths(0, 80), tenths(0, 80), tenths(1, 70));
      const property = fc.property(
        valid(nearlyValidParts, jitter(2)),
        discs,
        places,
        (parts, [x, y, radius], place) => {
          const expected = geosRelation(parts, disc(radius * 0.99, [x, y]));
          fc.pre(String(expected) === String(geosRelation(parts, disc(radius * 1.01, [x, y]))));
          const cap = circle(place, Math.atan(radius * scale) * RADIUS);
          expect(relation(placed(parts, gnomonic(place, scale, [x, y]), edges), cap)).toEqual(expected);
          expect(
            relation(multiPolygon(parts), circle([x, y], radius, { edges: 'planar' }), { edges: 'planar' }),
          ).toEqual(expected);
        },
      );
      fc.assert(property, seeded(60));
    },
  );
});

describe.each(MODELS)('with %s edges', (edges) => {
  const options = { edges };
  const square = rectangle(0, 0, 8, 8);

  test('a shared border or corner is no overlap, and no escape', () => {
    expect(relation(square, rectangle(8, 2, 12, 5), options)).toEqual(APART);
    expect(relation(square, rectangle(8, 8, 9, 9), options)).toEqual(APART);
    expect(relation(square, rectangle(0, 0, 3, 3), options)).toEqual(HOLDS);
    expect(relation(square, square.toReversed(), options)).toEqual(EQUAL);
  });

  test('edges count, not only vertices', () => {
    expect(relation(rectangle(0, 3, 8, 5), rectangle(3, 0, 5, 8), options)).toEqual(CROSSING);
    expect(covers([square, rectangle(3, 3, 4, 4)], rectangle(1, 1, 7, 7), options)).toBe(false);
  });

  test('a part must lie within one part', () => {
    const halves = [[rectangle(0, 0, 4, 8)], [rectangle(4, 0, 8, 8)]];
    expect(covers(halves, rectangle(3, 3, 5, 5), options)).toBe(false);
    expect(covers(halves, [[rectangle(1, 1, 2, 2)], [rectangle(5, 1, 6, 2)]], options)).toBe(true);
  });

  test('of parts that overlap or repeat, any one may be that part', () => {
    const [south, north, west, east] = [
      [0, 0, 8, 4],
      [0, 2, 8, 8],
      [0, 0, 4, 8],
      [2, 0, 8, 8],
    ].map((box) => [rectangle(...box)]);
    const middle = rectangle(1, 1, 7, 7);
    for (const parts of [
      [south, north, west, east],
      [east, west, north, south],
      [north, north, south, south],
    ]) {
      expect(covers(parts, [[middle], [middle]], options)).toBe(false);
      expect(covers([...parts, [square]], [[middle], [middle]], options)).toBe(true);
      expect(covers([[square], ...parts], parts, options)).toBe(true);
    }
  });

  test('everything covers the empty shape, and nothing overlaps it', () => {
    for (const shape of [square, circle([1, 1], 5, options)]) {
      expect(relation(shape, [], options)).toEqual([true, false, false, false]);
    }
  });

  test('a shape without area overlaps nothing', () => {
    for (const shape of [square, circle([4, 4], edges === 'planar' ? 4 : 4 * DEGREE, options)]) {
      for (const flat of [ring(3, 3, 5, 5), ring(4, 4), circle([4, 4], 0, options)]) {
        expect(relation(shape, flat, options)).toEqual([true, false, false, false]);
      }
    }
  });
});

describe('between edge models', () => {
  const wide = rectangle(0, 20, 60, 50);

  test('each shape keeps its own edges', () => {
    // The great circle from 0°E to 60°E at 50°N reaches 54°N, and the one at 20°N reaches 22.8°N.
    const arched = fence(wide, { edges: 'geodesic' });
    expect(relation(arched, [29, 51, 31, 53])).toEqual(HOLDS);
    expect(relation(arched, [29, 20, 31, 22])).toEqual(APART);
    expect(relation(arched, fence(wide, { edges: 'mercator' }))).toEqual(CROSSING);
  });

  test.each(SPHERICAL.flatMap((a) => SPHERICAL.map((b) => [a, b])))(
    '%s and %s share meridians, the equator and poles',
    (a, b) => {
      const [first, second] = [a, b].map((edges) => (shape) => fence(shape, { edges }));
      expect(relation(first(rectangle(170, 0, 180, 40)), second(rectangle(-180, 10, -170, 30)))).toEqual(APART);
      expect(relation(first(rectangle(100, 0, -130, 40)), second(rectangle(110, -30, -140, 0)))).toEqual(APART);
      expect(relation(first(rectangle(0, 0, 120, 40)), second(rectangle(0, 0, 110, 10)))).toEqual(HOLDS);
      expect(relation(first(ring(0, 60, 120, 60, -120, 60)), second(ring(10, 80, 130, 80, -110, 80)))).toEqual(HOLDS);
      expect(relation([-180, -90, 180, 90], second(ring(10, 80, 130, 80, -110, 80)))).toEqual(HOLDS);
      expect(relation(first(rectangle(0, 0, 40, 90)), second(rectangle(40, 0, 80, 90)))).toEqual(APART);
    },
  );

  test.each([33.3, 47.1, -61.7])('a long parallel at %d° is one line in degrees and on a web map', (lat) => {
    const above = fence(rectangle(-80, lat, 85, 80), { edges: 'mercator' });
    expect(relation(above, [-70, -80, 80, lat])).toEqual(APART);
    expect(relation(above, [-70, lat, 80, 70])).toEqual(HOLDS);
  });

  test('the plane and the globe do not mix', () => {
    expect(() => covers(fence(wide, { edges: 'planar' }), wide)).toThrow(/planar/);
    expect(() => overlaps(wide, wide, { edges: 'flat' })).toThrow(expect.objectContaining({ code: 'invalid-option' }));
  });
});

describe('circles', () => {
  test('tangent circles touch', () => {
    const at = (lng, degrees) => circle([lng, 0], degrees * DEGREE);
    expect(relation(at(179, 1), at(-178, 2))).toEqual(APART);
    expect(relation(at(179, 1.001), at(-178, 2))).toEqual(CROSSING);
    expect(relation(at(179, 3), at(-179, 1))).toEqual(HOLDS);
    expect(relation(at(179, 3), at(-179, 1.001))).toEqual(CROSSING);
    expect(relation(at(5, 3), at(5, 3))).toEqual(EQUAL);
  });

  test('a circle round a pole is a band of latitudes', () => {
    const cap = circle([0, 90], 10 * DEGREE);
    expect(relation([-180, 79, 180, 90], cap)).toEqual(HOLDS);
    expect(relation(cap, [-180, 81, 180, 90])).toEqual(HOLDS);
    expect(relation(cap, [-180, 0, 180, 80])).toEqual(APART);
    expect(relation(cap, [-180, 80, 180, 90])).toEqual(EQUAL);
  });

  test('a circle larger than a hemisphere leaves out only the far side', () => {
    const most = circle([0, 0], 170 * DEGREE);
    expect(relation(most, [-160, -80, 160, 80])).toEqual(HOLDS);
    expect(relation(most, [160, -20, -160, 20])).toEqual(CROSSING);
    expect(relation(most, [179, -1, -179, 1])).toEqual(APART);
    expect(relation([-180, -90, 180, 90], most)).toEqual(HOLDS);
    expect(relation(most, circle([90, 0], 85 * DEGREE))).toEqual(CROSSING);
  });

  test('a cut along 180 is no border', () => {
    expect(covers([-180, -10, 180, 10], circle([179.9, 0], DEGREE))).toBe(true);
    expect(covers([-180, -10, 180, 10], circle([179.9, 9.5], DEGREE))).toBe(false);
    expect(covers([-180, 0, 180, 10], circle([179.9, 1], DEGREE))).toBe(true);
  });
});
