// @vitest-environment jsdom
import fc from 'fast-check';
import { containsLatLng, install, markersInside, shapesAt } from 'ringfence/gmaps';
import { describe, expect, it, vi } from 'vitest';
import { createGoogleMaps, LIKELY, OPPOSITE } from '../../../../test/google-double/index.js';
import { onShapeChange } from '../shapes/changes';

const ring = ([lat, lng, size]) => [
  { lat, lng },
  { lat, lng: lng + size },
  { lat: lat + size / 2, lng: lng + size },
];
const fives = (min, max) => fc.integer({ min, max }).map((n) => n * 5);
const place = fc.tuple(fives(-12, 8), fives(-36, 36), fives(2, 18));
const points = fc.array(fc.record({ lat: fives(-16, 16), lng: fives(-50, 50) }), { minLength: 12 });
const many = { minLength: 40, maxLength: 50 };
const script = [fc.array(place, many), fc.array(fc.tuple(fc.nat(5), fc.nat(), place, points), many)];

function agrees(group, members, asked) {
  const scan = (at) => members.filter((member) => containsLatLng(member, at)).reverse();
  const numbered = (shapes) => shapes.map((shape) => members.indexOf(shape));
  for (const at of asked) expect(numbered(shapesAt(group, at))).toEqual(numbered(scan(at)));
  expect(markersInside(group, asked)).toEqual(asked.filter((at) => scan(at).length));
}

describe.each([
  ['likely', LIKELY],
  ['opposite', OPPOSITE],
])('under the %s facts', (_, facts) => {
  const maps = createGoogleMaps(facts);
  const geometry = (at) => new maps.Data.Polygon([ring(at)]);

  it('a large Data layer answers as its features do one by one, whatever changes', () => {
    install(maps);
    const property = fc.property(...script, (first, steps) => {
      const data = new maps.Data();
      const features = first.map((at) => data.add({ geometry: geometry(at) }));
      for (const [action, n, at, asked] of steps) {
        const i = n % features.length;
        if (action < 2) features.push(data.add({ geometry: geometry(at) }));
        else if (action === 2) data.remove(features.splice(i, 1)[0]);
        else features[i].setGeometry(action === 3 ? ring(at)[0] : geometry(at));
        agrees(data, features, asked);
      }
    });
    fc.assert(property, { seed: 1, endOnFailure: true, numRuns: 6 });
  }, 30_000);

  it('a large list answers as its shapes do one by one, whatever changes', () => {
    install(maps);
    const property = fc.property(...script, (first, steps) => {
      const list = first.map((at) => new maps.Polygon({ paths: ring(at) }));
      for (const [action, n, at, asked] of steps) {
        const shape = list[n % list.length];
        if (action === 0) list[n % list.length] = new maps.Circle({ center: ring(at)[0], radius: at[2] * 5e4 });
        else if (action === 1) list.reverse().push(new maps.Polygon({ paths: ring(at) }));
        else if (shape instanceof maps.Circle) shape.setCenter(ring(at)[0]);
        else if (action === 2) shape.setPaths(ring(at));
        else if (action === 3) shape.set('geodesic', true);
        else shape.getPath().setAt(0, new maps.LatLng(at[0], at[1] + 0.5));
        agrees(list, list, asked);
      }
    });
    fc.assert(property, { seed: 1, endOnFailure: true, numRuns: 6 });
  }, 30_000);

  it("an application's earlier listener gets the new answer", () => {
    install(maps);
    const data = new maps.Data();
    const counts = [];
    const ask = () => counts.push(shapesAt(data, { lat: 41, lng: 9 }).length);
    for (let i = 0; i < 40; i++) data.add({ geometry: geometry([0, i, 1]) });
    for (const type of ['addfeature', 'setgeometry', 'removefeature']) data.addListener(type, ask);
    ask();
    ask();
    const feature = data.add({ geometry: geometry([0, 0, 1]) });
    for (let i = 0; i < 1000; i++) shapesAt(data, { lat: 0, lng: 0 });
    feature.setGeometry(geometry([40, 0, 10]));
    data.add({ geometry: geometry([40, 0, 10]) });
    data.remove(feature);
    expect(counts).toEqual([0, 0, 0, 1, 2, 1]);
  });

  it('onShapeChange hears each kind of shape until it is stopped', () => {
    install(maps);
    const [polygon, line, circle, box] = ['Polygon', 'Polyline', 'Circle', 'Rectangle'].map((type) => new maps[type]());
    const [data, list] = [new maps.Data(), new maps.MVCArray()];
    const feature = data.add({});
    for (const [shape, change] of [
      [polygon, (n) => polygon.setPaths(ring([n, 0, 5]))],
      [[line], (n) => line.getPath().push(new maps.LatLng(n, 0))],
      [circle, (n) => circle.setRadius(n)],
      [box, (n) => box.setBounds({ west: 0, south: 0, east: n, north: n })],
      [feature, (n) => feature.setGeometry(geometry([n, 0, 5]))],
      [data, () => data.add({})],
      [list, () => list.push(circle)],
    ]) {
      const heard = vi.fn();
      const stop = onShapeChange(shape, heard);
      change(1);
      expect(heard).toHaveBeenCalled();
      stop();
      heard.mockClear();
      change(2);
      expect(heard).not.toHaveBeenCalled();
    }
  });
});
