import { expect, test } from 'vitest';
import { countListeners, createGoogleMaps, LIKELY, OPPOSITE } from './index.js';

const box = (west: number, east: number) => [
  { lat: 0, lng: west },
  { lat: 0, lng: east },
  { lat: 10, lng: east },
  { lat: 10, lng: west },
];

test('LatLng wraps and clamps, and bounds cross 180°', () => {
  const { LatLng, LatLngBounds } = createGoogleMaps();
  expect(new LatLng(95, 190).toJSON()).toEqual({ lat: 90, lng: -170 });
  expect(new LatLngBounds().extend({ lat: 0, lng: 170 }).extend({ lat: 5, lng: -170 }).toJSON()).toEqual({
    south: 0,
    west: 170,
    north: 5,
    east: -170,
  });
});

test.each([
  [LIKELY, true],
  [OPPOSITE, false],
])('facts decide events and containment (%#)', (facts, likely) => {
  const { Polygon, geometry } = createGoogleMaps(facts);
  const polygon = new Polygon({ paths: box(0, 10) });
  const before = countListeners();
  let fired = 0;
  const listener = polygon.getPaths().addListener('set_at', () => fired++);
  polygon.setPaths(box(170, -170));
  expect([fired, countListeners()]).toEqual([likely ? 0 : 1, before + 1]);
  listener.remove();
  expect(countListeners()).toBe(before);
  const inside = (lat: number, lng: number) => geometry.poly.containsLocation({ lat, lng }, polygon);
  expect([inside(5, 179), inside(5, 0), inside(5, 170), inside(20, 179)]).toEqual([likely, !likely, likely, false]);
});

test('a geodesic edge bows towards the pole', () => {
  const { Polygon, geometry } = createGoogleMaps();
  // At its middle the edge reaches atan(tan 10° / cos 60°) = 19.43°.
  const polygon = new Polygon({ paths: box(-60, 60), geodesic: true });
  expect([19.4, 19.5].map((lat) => geometry.poly.containsLocation({ lat, lng: 0 }, polygon))).toEqual([true, false]);
  expect([0.1, 0.01].map((degrees) => geometry.poly.isLocationOnEdge({ lat: 19.5, lng: 0 }, polygon, degrees))).toEqual(
    [true, false],
  );
});

test('Data gives back the GeoJSON it was given', () => {
  const data = new (createGoogleMaps().Data)();
  const geometry = {
    type: 'MultiPolygon',
    coordinates: [
      [
        [
          [0, 0],
          [1, 0],
          [1, 1],
          [0, 0],
        ],
      ],
    ],
  };
  const json = { type: 'FeatureCollection', features: [{ type: 'Feature', id: 1, properties: { a: 1 }, geometry }] };
  data.addGeoJson(json);
  const written: object[] = [];
  data.toGeoJson((each) => written.push(each));
  expect(written).toEqual([json]);
});
