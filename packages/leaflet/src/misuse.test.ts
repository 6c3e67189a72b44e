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

test('what is no point gets advice in the order that Leaflet takes', () => {
  const map = L.map(document.createElement('div')).setView([0, 0], 1);
  const edited = square();
  edited.getLatLngs()[0][1] = '1,2';
  for (const action of [
    () => square().containsLatLng('1,2'),
    () => square().containsLatLng(L.popup()),
    () => square().markersInside([{}]),
    () => L.layerGroup().containsLatLng(null),
    () => L.layerGroup().shapesAt(5),
    () => L.layerGroup([square()]).shapesAt(5),
    () => edited.toFence(),
    () => map.fitMarkers(['1,2']),
  ]) {
    expect(action).toThrow(/is not a point\. Pass \[lat, lng\],/);
  }
});

test('markersInside and fitMarkers refuse what is no list alike', () => {
  const map = L.map(document.createElement('div')).setView([0, 0], 1);
  const refusal = expect.objectContaining({ code: 'unsupported-shape' });
  for (const markers of [L.latLng(1, 1), 'markers', null, undefined, 5, {}]) {
    expect(() => square().markersInside(markers)).toThrow(refusal);
    expect(() => map.fitMarkers(markers)).toThrow(refusal);
  }
  // A fit takes one layer of any kind, but a filter needs a list.
  expect(() => square().markersInside(L.marker([1, 1]))).toThrow(refusal);
});
