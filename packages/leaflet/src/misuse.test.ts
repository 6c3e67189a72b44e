// @vitest-environment jsdom
import L from 'leaflet';
import { fitMarkers } from 'ringfence/leaflet';
import { expect, test } from 'vitest';

const square = () =>
  L.rectangle([
    [0, 0],
    [2, 2],
  ]);
const invalidOption = (message) =>
  expect.objectContaining({ code: 'invalid-option', message: expect.stringMatching(message) });

test('options that are not an object are refused, on layers and groups', () => {
  for (const shape of [square(), L.layerGroup([square()])]) {
    expect(() => shape.containsLatLng([1, 1], 'geodesic')).toThrow(invalidOption(/"geodesic"/));
    expect(() => shape.toFence('geodesic')).toThrow(invalidOption(/"geodesic"/));
    expect(shape.containsLatLng([1, 1], null)).toBe(true);
  }
});

test('the popups and tooltips in a group are not among its markers', () => {
  const marker = L.marker([1, 1]);
  const group = L.layerGroup([marker, L.popup(), L.tooltip().setLatLng([1, 1])]);
  expect(square().markersInside(group)).toEqual([marker]);
});

test('fitMarkers says so when its first argument is no map', () => {
  expect(() => fitMarkers([L.marker([1, 1])])).toThrow(invalidOption(/a Leaflet Map/));
});
