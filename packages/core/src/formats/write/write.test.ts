import { JSDOM } from 'jsdom';
import { describe, expect, test } from 'vitest';
import { rectangle, ring } from '../../../test/arbitraries';
import { geosFault } from '../../../test/geos';
import { area, circle, fence, toGeoJSON } from '../../index';
import { toKML } from './kml';
import { toWKT } from './wkt';

const GEOMETRY = { as: 'geometry' } as const;
const GEOGRAPHY = { as: 'geography' } as const;

const square = { type: 'Polygon', coordinates: [rectangle(0, 0, 4, 4)] };
const feature = (properties, geometry: unknown = square, more = {}) => ({
  type: 'Feature',
  properties,
  geometry,
  ...more,
});
const collection = (...features) => ({ type: 'FeatureCollection', features });
const refusal = (code: string, message: RegExp) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

function partsOf(wkt: string): number[][][][] {
  const json = wkt.replace(/^\w+/, '').replace(/([-\d.]+) ([-\d.]+)/g, '[$1,$2]');
  const lists = JSON.parse(json.replaceAll('(', '[').replaceAll(')', ']'));
  return wkt.startsWith('MULTI') ? lists : [lists];
}
const shapeOf = (wkt: string) => ({ type: 'MultiPolygon', coordinates: partsOf(wkt) });

describe('toWKT', () => {
  test('closes rings, and winds shells anticlockwise and holes clockwise', () => {
    expect(toWKT([ring(0, 0, 0, 4, 4, 4, 4, 0), rectangle(1, 1, 2, 2)], GEOMETRY)).toBe(
      'POLYGON((0 0,4 0,4 4,0 4,0 0),(1 1,1 2,2 2,2 1,1 1))',
    );
  });

  test('keeps every digit, with no exponent', () => {
    expect(toWKT(ring(-1.5e-7, 0, 0.1 + 0.2, 0, 0, 1e-9), GEOMETRY)).toBe(
      'POLYGON((-0.00000015 0,0.30000000000000004 0,0 0.000000001,-0.00000015 0))',
    );
  });

  test.each([GEOMETRY, GEOGRAPHY])('writes a shape without area as empty, for $as', (options) => {
    for (const shape of [[], collection(), circle([1, 2], 0), ring(0, 0, 0, 1, 0, 2)]) {
      expect(toWKT(shape, options)).toBe('MULTIPOLYGON EMPTY');
    }
  });

  test('cuts a geometry at 180°, but not a geography', () => {
    const fiji = fence(rectangle(176, -21, 182, -12), { edges: 'geodesic' });
    expect(partsOf(toWKT(fiji, GEOMETRY))).toHaveLength(2);
    const [[shell], ...others] = partsOf(toWKT(fiji, GEOGRAPHY));
    expect(others).toEqual([]);
    expect(shell.slice(1).sort()).toEqual(rectangle(176, -21, -178, -12).sort());
  });

  test('follows a parallel with great circles, within the tolerance', () => {
    const strayAt = (tolerance?: number) => {
      const written = fence(shapeOf(toWKT([0, 50, 40, 60], { ...GEOGRAPHY, tolerance })), { edges: 'geodesic' });
      return Math.max(...Array.from({ length: 397 }, (_, i) => Math.abs(written.distance([(i * 40) / 397, 60]))));
    };
    expect(strayAt()).toBeLessThan(1);
    expect(strayAt(1000)).toBeLessThan(1000);
    expect(strayAt(1000)).toBeGreaterThan(10);
  });

  test('divides the whole world into six equal geographies', () => {
    const faces = partsOf(toWKT([-180, -90, 180, 90], GEOGRAPHY));
    const shares = faces.map((rings) => area(rings, { edges: 'geodesic', earthRadius: 1 }) / (4 * Math.PI));
    expect(shares).toEqual(Array(6).fill(expect.closeTo(1 / 6, 6)));
  });

  test.each([
    ['a bow tie', ring(0, 0, 4, 4, 4, 0, 0, 4), 8],
    [
      'features that overlap',
      collection(feature({}), feature({}, { ...square, coordinates: [rectangle(2, 2, 6, 6)] })),
      28,
    ],
  ])('writes %s as valid polygons', (_, shape, size) => {
    const wkt = toWKT(shape, { ...GEOMETRY, edges: 'planar' });
    expect(geosFault(partsOf(wkt))).toBeFalsy();
    expect(area(shapeOf(wkt), { edges: 'planar' })).toBeCloseTo(size, 9);
  });

  test('refuses a missing type, a bad tolerance, and a planar geography', () => {
    expect(() => toWKT(square, undefined)).toThrow(refusal('invalid-option', /as is undefined.*'geography'/));
    expect(() => toWKT(square, { ...GEOMETRY, tolerance: 0 })).toThrow(refusal('invalid-option', /tolerance/));
    expect(() => toWKT(square, { ...GEOGRAPHY, edges: 'planar' })).toThrow(refusal('unsupported-shape', /planar/));
  });
});

describe('toKML', () => {
  const parsed = (shape) => new JSDOM(toKML(shape), { contentType: 'text/xml' }).window.document;
  const texts = (document: Document, selector: string) =>
    [...document.querySelectorAll(selector)].map((node) => node.textContent);

  test('writes a boundary for each ring, longitude first', () => {
    const document = parsed([rectangle(0, 10, 9, 14), rectangle(1, 11, 2, 12), rectangle(3, 11, 4, 12)]);
    expect(document.documentElement.namespaceURI).toBe('http://www.opengis.net/kml/2.2');
    expect(texts(document, 'Placemark > Polygon > outerBoundaryIs')).toEqual(['0,10 9,10 9,14 0,14 0,10']);
    expect(texts(document, 'innerBoundaryIs')).toEqual(['1,11 1,12 2,12 2,11 1,11', '3,11 3,12 4,12 4,11 3,11']);
  });

  test.each(['<b>Tom</b> & "Jerry"', ']]></name><Point/>', '&amp; $& <!--', 'Zürich 東京 🚲', 'a\r\n\tb'])(
    'keeps %j as text, wherever it stands',
    (text) => {
      const document = parsed(feature({ name: text, description: text, [text]: text }, square, { id: text }));
      expect(texts(document, 'name, description, value')).toEqual([text, text, text]);
      expect(document.querySelector('Data').getAttribute('name')).toBe(text);
      expect(document.querySelector('Placemark').getAttribute('id')).toBe(text);
    },
  );

  test('replaces what XML cannot hold', () => {
    expect(texts(parsed(feature({ name: 'a\0b\x1B\uD800' })), 'name')).toEqual(['a\uFFFDb\uFFFD\uFFFD']);
  });

  test("takes the editor's label and colour, and writes other values as text", () => {
    const document = parsed(feature({ label: 'Yard', color: '#f80', fee: 0, open: false, days: [1, 2], none: null }));
    expect(texts(document, 'name, color')).toEqual(['Yard', 'ff0088ff', '400088ff']);
    expect(texts(document, 'value')).toEqual(['Yard', '#f80', '0', 'false', '[1,2]']);
  });

  test('gives each feature a Placemark, points and lines too', () => {
    const document = parsed(
      collection(
        toGeoJSON([170, 0, -170, 10]),
        feature(null, { type: 'Point', coordinates: [1, 2] }),
        feature({}, { type: 'LineString', coordinates: ring(1, 2, 3, 4) }),
        feature({ name: 'Nowhere' }, null),
      ),
    );
    const last = [...document.querySelectorAll('Placemark')].map((node) => node.lastElementChild.tagName);
    expect(last).toEqual(['MultiGeometry', 'Point', 'LineString', 'name']);
    expect(texts(document, 'Point > coordinates, LineString > coordinates')).toEqual(['1,2', '1,2 3,4']);
  });

  test('refuses a planar shape, a point that is none, and a property that holds itself', () => {
    expect(() => toKML(square, { edges: 'planar' })).toThrow(refusal('unsupported-shape', /KML.*planar/));
    const broken = collection(feature({}), feature({}, { type: 'Point', coordinates: ['<a>', 2] }));
    expect(() => toKML(broken)).toThrow(refusal('invalid-coordinate', /Shape 1/));
    const loop = { loop: {} };
    loop.loop = loop;
    expect(() => toKML(feature(loop))).toThrow(refusal('unsupported-shape', /JSON/));
  });
});
