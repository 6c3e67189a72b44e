import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { reactive } from 'vue';
import { rectangle, ring, seeded } from '../../test/arbitraries';
import * as core from '../index';
import { repair } from '../repair';
import { fenceOf, FlatFence } from './fence';
import { FLAT_SHAPE } from '../input/flat-shape';

const { area, circle, contains, covers, fence, fenceIndex, labelPoint, overlaps, toGeoJSON, validate } = core;

const features = [
  toGeoJSON(ring(0, 0, 6, 0, 6, 4), { edges: 'mercator' }),
  toGeoJSON(circle([-9, 9], 200_000)),
  toGeoJSON(ring(170, 50, -170, 50, 180, 60), { edges: 'geodesic' }),
  toGeoJSON([rectangle(20, 20, 30, 30), rectangle(22, 22, 28, 28)], { fillRule: 'nonzero' }),
  toGeoJSON(circle([0, -89], 500_000)),
];
const zones = { type: 'FeatureCollection', features };
const each = features.map((feature) => fence(feature));
const points = fc
  .tuple(
    fc.constantFrom([3, 2], [-9, 9], [180, 52], [25, 25], [0, -86]),
    fc.integer({ min: -3e3, max: 3e3 }),
    fc.integer({ min: -3e3, max: 3e3 }),
  )
  .map(([[x, y], dx, dy]) => [x + dx / 1e3 + 1e-4, y + dy / 1e3 + 2e-4]);

describe('a collection of circles and several edge models', () => {
  test('answers as its features do, each on its own', () => {
    const all = fence(zones);
    const reopened = fence(JSON.parse(JSON.stringify(all)));
    const index = fenceIndex([[50, 50, 51, 51], zones]);
    const redrawn = new FlatFence({ ...fenceOf(zones)[FLAT_SHAPE], members: undefined });
    const repaired = fence(repair(zones));
    const check = (point) => {
      const inside = each.some((one) => one.contains(point));
      const distance = Math.min(...each.map((one) => one.distance(point)));
      for (const one of [all, reopened, redrawn, repaired]) expect(one.contains(point)).toBe(inside);
      expect([contains(zones, point), all.containsXY(...point), index.find(point) === 1]).toEqual([
        inside,
        inside,
        inside,
      ]);
      expect(all.distance(point)).toBe(distance);
      expect(all.nearestEdge(point).distance).toBe(Math.abs(distance));
      expect(all.nearestVertexMany(Float64Array.from(point)).index[0]).toBe(all.nearestVertex(point).index);
    };
    fc.assert(fc.property(points, check), seeded(200));
  });

  test('numbers parts and vertices through the collection', () => {
    expect(fence(zones).nearestVertex([180, 60])).toMatchObject({ part: 2, vertex: 2, index: 6 });
  });

  test('is measured, bounded and labelled', () => {
    expect(area(zones)).toBe(features.reduce((sum, feature) => sum + area(feature), 0));
    expect(core.perimeter(fence(zones))).toBe(features.reduce((sum, feature) => sum + core.perimeter(feature), 0));
    expect(contains(zones, labelPoint(zones))).toBe(true);
    const two = fence({ ...zones, features: [features[2], toGeoJSON(circle([160, 0], 0))] });
    expect(two.bounds).toEqual([160, 0, -170, 60]);
  });

  test('covers and overlaps each of its features exactly, also as a rule', () => {
    for (const feature of features) {
      expect([covers(zones, feature), overlaps(feature, zones), covers(feature, zones)]).toEqual([true, true, false]);
      expect(validate(feature, { within: zones }).valid).toBe(true);
      expect(validate(feature, { avoid: [fence(zones)] }).valid).toBe(false);
    }
    expect([covers(zones, circle([-9, 9], 200_000.01)), overlaps(zones, [50, 50, 51, 51])]).toEqual([false, false]);
    expect([covers(zones, zones), validate(fence(zones)).valid]).toEqual([true, true]);
  });

  test('is stored as a collection again', () => {
    expect(toGeoJSON(fence(zones)).features).toEqual(features);
  });

  test('cannot join the plane to the globe', () => {
    const mixed = { ...zones, features: [features[0], toGeoJSON([0, 0, 1, 1], { edges: 'planar' })] };
    expect(() => fence(mixed)).toThrow(/planar features and features in degrees/);
  });
});

function deepFreeze(value) {
  for (const key of Reflect.ownKeys(value))
    if (Object(value[key]) === value[key] && key !== 'prototype') deepFreeze(value[key]);
  return Object.freeze(value);
}

describe.each([
  ['a polygon', () => fence(features[0])],
  ['a collection', () => fence(zones)],
])('the fence of %s', (_, make) => {
  const ask = (zone) => [
    zone.bounds,
    zone.contains([5, 1]),
    zone.distance([5, 1]),
    zone.nearestVertex([5, 1]),
    area(zone),
  ];

  test.each([deepFreeze, reactive, (zone) => new Proxy(zone, {})])('answers alike through wrapper %#', (wrap) => {
    expect(ask(wrap(make()))).toEqual(ask(make()));
  });

  test('is its stored form in JSON, and a clone says how to send one', () => {
    expect(JSON.parse(JSON.stringify(make()))).toEqual(toGeoJSON(make()));
    expect(() => contains(structuredClone(make()), [5, 1])).toThrow(/toGeoJSON/);
  });
});
