import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fenceOf } from '../../fence/fence';
import { paintFence } from '../../painted/painted-shape';
import type { Position } from '../../base/types';
import { cardCorner } from './cards';
import { RegionStore } from './store';
import type { RegionsPort } from '../../ports/regions-port';

/** A plane whose units are pixels, with no shapes of its own. A marker is its position. */
const plane = {
  painting: () => ({ edges: 'planar' }),
  project: (position: Position) => position,
  shape: () => undefined,
  group: () => undefined,
  compare: () => 0,
  marker: (at: Position) => ({ anchor: () => at, isOnMap: () => true, onChange: () => () => {} }),
} as unknown as RegionsPort;

// prettier-ignore
const ring = (x: number, y: number, side: number) => [[x, y], [x + side, y], [x + side, y + side], [x, y + side]];
const square = (x: number, y: number, side: number) => ({ type: 'Polygon', coordinates: [ring(x, y, side)] });
const feature = (id?: string | number, properties = {}) => ({
  type: 'Feature',
  id,
  properties,
  geometry: square(0, 0, 1),
});

describe('the store of regions', () => {
  test('finds the last shown square that holds a point, and a marker before any shape', () => {
    const place = fc.integer({ min: 0, max: 40 });
    const item = fc.record({ x: place, y: place, hidden: fc.boolean(), isMarker: fc.boolean() });
    const points = fc.array(fc.tuple(place, place), { minLength: 30, maxLength: 30 });
    const outline = ring(0, 0, 9);
    const property = fc.property(fc.array(item, { size: 'max', maxLength: 80 }), points, (items, points) => {
      const store = new RegionStore(plane, () => {});
      store.add(
        items.map(({ x, y, hidden, isMarker }) =>
          isMarker ? { hidden, marker: [x, y], outline } : { hidden, shape: square(x, y, 9) },
        ),
      );
      for (const [px, py] of points) {
        const holding = items.filter(({ x, y, hidden }) => !hidden && px >= x && px <= x + 9 && py >= y && py <= y + 9);
        const top = holding.filter(({ isMarker }) => isMarker).pop() ?? holding.pop();
        expect(store.at([px, py], [px, py])?.region.id).toBe(top && items.indexOf(top));
      }
    });
    fc.assert(property, { seed: 8, numRuns: 40 });
  });

  test('reads a definition whose members are the getters of a class', () => {
    const shape = square(0, 0, 9);
    const members = { id: 'a', label: 'Ash', data: 5, shape, hidden: true, effect: 'glow' };
    const getters = Object.entries(members).map(([name, value]) => [name, { get: () => value }]);
    const [record] = new RegionStore(plane, () => {}).add([
      Object.create(Object.create({}, Object.fromEntries(getters))),
    ]);
    expect(record.region).toEqual({ id: 'a', label: 'Ash', data: 5, shape });
    expect(record).toMatchObject({ hidden: true, effect: 'glow' });
  });

  test('lets a point through to the region beneath when the finer test refuses it', () => {
    const cutOut = {
      painted: () => paintFence(fenceOf(square(0, 0, 9), { edges: 'planar' })),
      hits: ([x]: Position) => x < 5,
      isOnMap: () => true,
      onChange: () => () => {},
    };
    const store = new RegionStore({ ...plane, shape: (shape) => (shape === cutOut ? cutOut : undefined) }, () => {});
    store.add([square(0, 0, 9), { shape: cutOut }]);
    expect([2, 7].map((x) => store.at([x, 1], [x, 1])?.region.id)).toEqual([1, 0]);
  });

  test('takes ids and labels from features, and counts those whose id is missing or taken', () => {
    const line = { type: 'Feature', properties: {}, geometry: { type: 'LineString', coordinates: [] } };
    const features = [feature('x', { name: 'Ex' }), feature(), feature('x'), line, feature(1, { label: 'One' })];
    const added = new RegionStore(plane, () => {}).add({ type: 'FeatureCollection', features });
    expect(added.map(({ region }) => `${region.id} ${region.label}`)).toEqual(['x Ex', '2 2', '3 3', '1 One']);
  });

  test.each([
    [{ id: 'x', shape: square(0, 0, 1) }, /Shape 1: id is "x"/],
    [{ shape: square(0, 0, 1), label: 3 }, /label is 3/],
    [{ marker: [0, 0] }, /outline is undefined/],
    [{ shape: undefined }, /either a shape or a marker/],
    [{ shape: square(0, NaN, 1) }, /NaN/],
  ])('refuses %j, and keeps none of its list', (bad, message) => {
    const store = new RegionStore(plane, () => {});
    expect(() => store.add([{ id: 'x', shape: square(0, 0, 1) }, bad])).toThrow(message);
    expect(store.records.size).toBe(0);
  });
});

test('a card changes sides when only the other has room, and stays within the map', () => {
  expect(cardCorner([0, 10, 20, 30], [100, 40], [400, 300], 'top')).toEqual([0, 38]);
  expect(cardCorner([350, 100, 390, 140], [100, 40], [400, 300], 'right')).toEqual([242, 100]);
  expect(cardCorner([-40, -40, 440, 340], [100, 40], [400, 300], 'bottom')).toEqual([150, 260]);
});
