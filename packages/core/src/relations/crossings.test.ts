import fc from 'fast-check';
import geographiclib from 'geographiclib-geodesic';
import { describe, expect, test } from 'vitest';
import { latticeParts, latticePoint, mapParts, PLACES, rectangle, ring, seeded } from '../../test/arbitraries';
import { circle, crossings, fence, toGeoJSON } from '../index';

const sphere = new geographiclib.Geodesic.Geodesic(6371008.8, 0);
const PLANAR = { edges: 'planar' };
const brief = (shape, path, options = PLANAR) =>
  crossings(shape, path, options).map(({ type, position }) => `${type} ${position}`);
const square = rectangle(0, 0, 4, 4);

test('a crossing has its place, segment, fraction and distance', () => {
  const path = { type: 'LineString', coordinates: ring(-4, 5, -4, 2, 4, 2, 12, 2) };
  expect(crossings([square, rectangle(1, 1, 2, 3)], path, PLANAR)).toEqual([
    { type: 'enter', position: [0, 2], segment: 1, fraction: 0.5, distance: 7 },
    { type: 'exit', position: [1, 2], segment: 1, fraction: 0.625, distance: 8 },
    { type: 'enter', position: [2, 2], segment: 1, fraction: 0.75, distance: 9 },
    { type: 'exit', position: [4, 2], segment: 2, fraction: 0, distance: 11 },
  ]);
});

test.each([
  ['a touch at a corner', square, ring(-1, 3, 1, 5), []],
  ['a bounce off an edge', square, ring(-1, 1, 0, 2, 0, 2, -1, 3), []],
  ['a bounce from inside', square, ring(1, 1, 0, 2, 1, 3), []],
  ['a buried edge', [[square], [rectangle(4, 0, 8, 4)], [rectangle(3, 1, 5, 3)]], ring(1, 2, 7, 2), []],
  ['a tangent', circle([0, 0], 5, PLANAR), ring(-9, 5, 9, 5), []],
  ['an end on the border', square, ring(-1, 1, 0, 1), ['enter 0,1']],
  ['a start on the border', square, ring(0, 1, -1, 1), ['exit 0,1']],
  ['a run along an edge', ring(0, 0, 3, 1, 0, 5), ring(-3, -1, 6, 2), ['enter 0,0', 'exit 3,1']],
  ['one point', square, ring(1, 1), []],
])('%s', (_, shape, path, expected) => expect(brief(shape, path)).toEqual(expected));

test('adjoining members of a mixed collection are one area', () => {
  const features = [
    toGeoJSON(square, { edges: 'mercator' }),
    toGeoJSON([4, 0, 8, 4]),
    toGeoJSON(circle([8, 0], 111_195)),
  ];
  const found = crossings({ type: 'FeatureCollection', features }, ring(-2, 0.01, 12, 0.01));
  expect(found.map(({ type, position }) => `${type} ${position[0].toFixed(2)}`)).toEqual(['enter 0.00', 'exit 9.00']);
});

test('a bad path is named', () => {
  expect(() =>
    crossings(square, [
      [0, 0],
      [1, NaN],
    ]),
  ).toThrow(/Vertex 1/);
  expect(() => crossings(square, ring(0, 0, 180, 0), { edges: 'geodesic' })).toThrow(/Segment 0.*antipode/);
});

describe.each(['across 180', 'in a yard', 'round the north pole', 'over the whole globe'])(
  'great-circle paths %s',
  (name) => {
    const place = PLACES[name];
    const stop = fc
      .tuple(latticePoint(7), fc.constantFrom(0, 0.37))
      .map(([[x, y], shift]) => place([x + shift, y + shift]));
    const size = sphere.Inverse(...place([3, 3]).toReversed(), ...place([4, 4]).toReversed()).s12;
    const shapes = fc.oneof(
      latticeParts(8, { minVertices: 3, maxVertices: 5 }).map((parts) => mapParts(parts, place)),
      fc.tuple(stop, fc.integer({ min: 1, max: 3 })).map(([center, radius]) => circle(center, radius * size)),
    );

    test('are inside where GeographicLib’s points on them are', () => {
      const check = (shape, path) => {
        let zone, found;
        try {
          zone = fence(shape, { edges: 'geodesic' });
          found = crossings(zone, path);
        } catch (error) {
          return expect(error.code).toBe('antipodal-edge');
        }
        let [isInside, travelled] = [zone.contains(path[0]), 0];
        path.slice(1).forEach((end, segment) => {
          const line = sphere.InverseLine(path[segment][1], path[segment][0], end[1], end[0]);
          const at = (fraction) => (({ lon2, lat2 }) => [lon2, lat2])(line.Position(fraction * line.s13));
          const own = found.filter((crossing) => crossing.segment === segment);
          for (const { fraction, distance, position } of own) {
            expect(Math.abs(zone.distance(at(fraction)))).toBeLessThan(size * 1e-6 + 1e-5);
            expect(circle(at(fraction), size * 1e-6 + 1e-5).contains(position)).toBe(true);
            expect(distance).toBeCloseTo(travelled + fraction * line.s13, 4);
          }
          for (let fraction = 0.013; fraction < 1; fraction += 0.05) {
            const flips = own.filter((crossing) => crossing.fraction < fraction).length;
            const distance = zone.distance(at(fraction));
            if (Math.abs(distance) > 1e-5) expect(isInside !== (flips % 2 === 1)).toBe(distance < 0);
          }
          if (own.length % 2) isInside = !isInside;
          travelled += line.s13;
        });
        expect(isInside).toBe(zone.contains(path.at(-1)));
      };
      fc.assert(fc.property(shapes, fc.array(stop, { minLength: 2, maxLength: 4 }), check), seeded(250));
    });
  },
);
