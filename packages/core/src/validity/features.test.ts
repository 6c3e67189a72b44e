import { describe, expect, test } from 'vitest';
import { rectangle } from '../../test/arbitraries';
import { circle, contains, fence, fenceIndex, toGeoJSON, validate } from '../index';

const square = [...rectangle(0, 0, 60, 60), [0, 0]];
const polygon = { type: 'Polygon', coordinates: [square] };
const feature = (geometry, properties = {}) => ({ type: 'Feature', properties, geometry });
const collection = (...features) => ({ type: 'FeatureCollection', features });
const codes = (...args) => validate(...args).problems.map(({ code, feature }) => [code, feature].join(' ').trim());

describe('a stored circle', () => {
  test.each([
    [[13, 52], 500, {}],
    [[180, -17], 90_000, { earthRadius: 6378137 }],
    [[10, 89], 500_000, {}],
    [[10, 0], 15e6, {}],
    [[10, 0], 30e6, {}],
    [[400, 300], 20, { edges: 'planar' }],
  ])('at %j with radius %d is fresh as written', (center, radius, options) => {
    const stored = toGeoJSON(circle(center, radius, options));
    expect(codes(stored, { earthRadius: 6371000 })).toEqual([]);
  });

  test('is stale once a vertex is over 2 m from the rim, and still answers as the circle', () => {
    const stored = toGeoJSON(circle([0, 0], 100));
    const movedBy = (metres) => {
      const copy = structuredClone(stored);
      copy.geometry.coordinates[0][5] = [0, (100 + metres) / 111_195];
      return copy;
    };
    expect([1.9, -1.9, 2.1, -2.1].map((metres) => codes(movedBy(metres)).join())).toEqual([
      '',
      '',
      'stale-circle',
      'stale-circle',
    ]);
    expect(codes(collection(stored, { ...stored, geometry: polygon }))).toEqual(['stale-circle 1']);
    expect(contains({ ...stored, geometry: polygon }, [30, 30])).toBe(false);
    for (const geometry of [null, { type: 'Point', coordinates: [0, 0] }])
      expect(codes({ ...stored, geometry })).toEqual([]);
  });
});

test('zones that a collection skips are named, and plain points and lines are not', () => {
  const pin = { type: 'Point', coordinates: [1, 2] };
  const members = [
    feature(polygon),
    feature(pin),
    feature({ type: 'LineString', coordinates: square.slice(1) }),
    feature(null),
    feature({ type: 'MultiLineString', coordinates: [square] }),
    feature(pin, { Radius_m: '500' }),
    { type: 'Feature', geom: polygon },
    feature({ type: 'GeometryCollection', geometries: [polygon, { type: 'LineString', coordinates: square }] }),
  ];
  expect(codes(collection(...members))).toEqual(['no-area 4', 'no-area 5', 'no-area 6', 'no-area 7']);
  expect([codes(collection(feature(pin))), codes(collection())]).toEqual([['no-area'], []]);
});

describe('options', () => {
  test.each([
    [{ max_area: 1 }, 'maxArea'],
    [{ minAera: 1 }, 'minArea'],
    [{ Within: polygon }, 'within'],
    [{ edge: 'geodesic' }, 'edges'],
    [{ fillrule: 'nonzero' }, 'fillRule'],
  ])('%j is taken for a slip', (options, name) => {
    expect(() => validate(polygon, options)).toThrow(`Did you mean ${name}?`);
  });

  test('that are unrelated pass', () => {
    const extra = {
      mapArea: 1,
      maxAreas: 1,
      void: [],
      edge: 3,
      message: 'Hi',
      role: 'north',
      maxarea: 'large',
      color: 'red',
    };
    expect(validate(polygon, extra).valid).toBe(true);
  });

  test('that are null are left out', () => {
    expect(
      codes(
        [
          [0, 0],
          [4, 4],
          [4, 0],
          [0, 4],
        ],
        { maxProblems: null },
      ),
    ).toEqual(['self-intersection']);
  });
});

describe('a declared crs', () => {
  const withCrs = (name) => ({ ...collection(feature(polygon)), crs: { type: 'name', properties: { name } } });

  test('in metres is refused by every reader', () => {
    const file = withCrs('EPSG:27700');
    const readers = [fence, fenceIndex, toGeoJSON, (shape) => contains(shape, [1, 1]), (shape) => fenceIndex([shape])];
    for (const read of readers) expect(() => read(file)).toThrow(/27700/);
    expect(() => contains({ ...polygon, crs: file.crs }, [1, 1])).toThrow(/27700/);
    expect([codes(file), codes(file, { edges: 'planar' })]).toEqual([['invalid-coordinate'], []]);
  });

  test.each(['urn:ogc:def:crs:OGC:1.3:CRS84', 'EPSG:4326', 'urn:ogc:def:crs:EPSG::4269', 'EPSG:7844'])(
    '%s is read',
    (name) => {
      expect(contains(withCrs(name), [1, 1])).toBe(true);
    },
  );
});

test('a portable circle keeps to a fine tolerance, or is refused', () => {
  const disc = circle([0, 0], 1e6, { edges: 'planar' });
  const [[a, b]] = toGeoJSON(disc, { portable: true, tolerance: 0.01 }).geometry.coordinates;
  expect(1e6 - Math.hypot((a[0] + b[0]) / 2, (a[1] + b[1]) / 2)).toBeLessThan(0.01);
  expect(() => toGeoJSON(disc, { portable: true, tolerance: 1e-9 })).toThrow(/tolerance/);
});
