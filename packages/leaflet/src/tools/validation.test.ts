// @vitest-environment jsdom
import { Circle, CRS, LatLngBounds, LayerGroup, Map as LeafletMap, Marker, Polygon, Rectangle } from 'leaflet';
import { expect, test } from 'vitest';
import { circle, toGeoJSON } from '../../../core/src/index';
import { validateShape } from '../index';

const square = (south, west, size) => [
  [south, west],
  [south, west + size],
  [south + size, west + size],
  [south + size, west],
];
// prettier-ignore
const BOW = [[20, 20], [20, 24], [24, 20], [24, 24]];
const codes = ({ problems }) => problems.map(({ code }) => code);

test('islands, holes and islands in holes are valid as sibling rings, in any order and winding', () => {
  const layer = new Polygon([square(1, 1, 6), square(0, 20, 2), square(0, 0, 8), square(2, 2, 1)]);
  expect(layer.validateShape()).toEqual({ valid: true, problems: [], truncated: false });
});

test("problems keep the layer's own numbers, in messages too", () => {
  const messages = { 'self-intersection': ({ edges: [{ part, ring }] }) => `${part}/${ring}` };
  const rings = [square(1, 1, 1), square(0, 0, 8), BOW];
  expect(new Polygon(rings).validateShape({ messages }).problems).toMatchObject([
    { message: '0/2', edges: [{ ring: 2 }, { ring: 2 }] },
  ]);
  const parts = new Polygon([[rings[0]], [rings[1], BOW]]);
  expect(parts.validateShape({ messages }).problems).toMatchObject([{ message: '1/1' }]);
});

test('a hole that a nonzero layer paints filled is warned of', () => {
  const layer = new Polygon([square(0, 0, 8), square(1, 1, 1)], { fillRule: 'nonzero' });
  expect(codes(layer.validateShape())).toEqual(['hole-winding']);
});

test('edges are judged as painted, unless options say otherwise', () => {
  // Halfway from 0,0 to 80,60 a rhumb line is at 57° north, not 40°.
  // prettier-ignore
  const layer = new Polygon([[0, 0], [80, 60], [0, 60], [50, 30]]);
  expect(layer.validateShape().valid).toBe(true);
  expect(layer.validateShape({ edges: 'lnglat' }).valid).toBe(false);
});

test('a vertex off the globe is reported, and is no fault on a plane', () => {
  const layer = new Polygon([square(0, 0, 200), square(1, 1, 1)]);
  expect(codes(layer.validateShape())).toContain('invalid-coordinate');
  new LeafletMap(document.createElement('div'), { crs: CRS.Simple }).setView([0, 0], 0).addLayer(layer);
  expect(layer.validateShape({ minArea: 39_999, maxArea: 39_999 }).problems).toEqual([]);
  expect(codes(layer.validateShape({ maxArea: 39_998 }))).toEqual(['max-area']);
});

test.each([
  ['a layer', () => new Rectangle(square(0, 0, 10))],
  ['a group', () => new LayerGroup([new Marker([0, 0]), new LayerGroup([new Rectangle(square(0, 0, 10))])])],
  ['bounds', () => new LatLngBounds(square(0, 0, 10))],
  ['GeoJSON', () => new Rectangle(square(0, 0, 10)).toGeoJSON()],
  ['a fence', () => circle([5, 5], 500_000)],
])('rules take %s', (_, make) => {
  const [inner, outer] = [new Circle([5, 5], { radius: 1000 }), new Polygon(square(30, 30, 1))];
  expect(codes(inner.validateShape({ within: make(), avoid: [make()] }))).toEqual(['overlaps-fence']);
  expect(codes(outer.validateShape({ within: make(), avoid: [make()] }))).toEqual(['outside-limit']);
});

test('avoid takes a collection of stored circles', () => {
  const features = [0, 5].map((at) => toGeoJSON(circle([at, at], 1000)));
  const avoid = [{ type: 'FeatureCollection', features }];
  expect(new Polygon(square(4, 4, 2)).validateShape({ avoid }).valid).toBe(false);
  expect(new Polygon(square(2, 2, 1)).validateShape({ avoid }).valid).toBe(true);
});

test('the members of a group are judged alone, and none collides with itself', () => {
  const group = new LayerGroup([square(0, 0, 2), square(0, 2, 2), square(1, 3, 2)].map((ring) => new Polygon(ring)));
  expect(group.validateShape().valid).toBe(true);
  expect(group.validateShape({ avoid: [group] }).problems.map(({ feature }) => feature)).toEqual([1, 2]);
  expect(group.validateShape({ avoid: [group], maxProblems: 1 })).toMatchObject({ problems: [{}], truncated: true });
});

test('the function also takes GeoJSON and bounds, but no bare array', () => {
  expect(codes(validateShape(new Polygon(BOW).toGeoJSON()))).toEqual(['self-intersection']);
  expect(codes(validateShape(new LatLngBounds(square(0, 0, 1)), { maxArea: 1 }))).toEqual(['max-area']);
  expect(() => validateShape(BOW)).toThrow('bare array');
});
