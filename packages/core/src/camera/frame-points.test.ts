import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boundsOf, fitCamera, regionOf } from '../index';

const equator = (...lngs) => lngs.map((lng) => [lng, 0]);
const size = { width: 512, height: 600 };

test('no points give null, with no DOM present', () => {
  expect([typeof document, boundsOf([]), regionOf([]), fitCamera([], size)]).toEqual(['undefined', null, null, null]);
});

test.each([
  [[10, 20], 10, 20],
  [[170.3, -179.1], 170.3, -179.1],
  [[-100.1, 0, 100.1], -100.1, 100.1],
  [[370, 380], 10, 20],
  [[170, -180], 170, 180],
  [[180, -170], -180, -170],
])('the bounds of longitudes %j run from %d to %d', (lngs, west, east) => {
  expect(boundsOf(new Set(equator(...lngs)))).toEqual([west, 0, east, 0]);
});

test('bounds hold every point exactly', () => {
  const lng = fc.integer({ min: -179_999, max: 179_999 }).map((value) => value / 1000);
  const property = fc.property(fc.array(lng, { minLength: 1 }), (lngs) => {
    const [west, , east] = boundsOf(equator(...lngs));
    return lngs.every((each) => (west <= east ? each >= west && each <= east : each >= west || each <= east));
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});

test('a region is the scaled box round the points, and no smaller than minDelta', () => {
  const points = [
    { lat: 10, lng: 178 },
    { latitude: 11, longitude: -172 },
  ];
  const region = { latitude: 10.5, longitude: -177, latitudeDelta: 6, longitudeDelta: 20 };
  expect(regionOf(points, { minDelta: 3, scale: 2 })).toEqual(region);
  expect(regionOf([[1, 2]]).latitudeDelta).toBeCloseTo(0.0325, 9);
});

// 45° of the equator is 512 pixels at zoom 4.
test('fitCamera gives a fractional zoom, a centre within 180°, and maxZoom for one point', () => {
  const { center, zoom } = fitCamera(equator(165, -150), size);
  expect([...center, zoom]).toEqual([-172.5, 0, 4 + Math.log2(432 / 512)].map((value) => expect.closeTo(value, 9)));
  expect(fitCamera(equator(3), size).zoom).toBe(16);
});

test.each([
  [() => boundsOf([...equator(0), [NaN, 0]]), 'invalid-coordinate', /point 1/i],
  [() => boundsOf(null), 'unsupported-shape', /list of points/],
  [() => regionOf([], { scale: 0 }), 'invalid-option', /scale/],
  [() => fitCamera([], { width: 0, height: 1 }), 'invalid-option', /width/],
])('bad input %# is refused by name', (call, code, message) => {
  expect(call).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
});
