import { check, frames, refuses } from '../check';
import { at, PARIS, ROME, samePlace, sameView, square, WORLD } from '../places';

export const errors = [
  check('a bad point is an invalid-coordinate', (driver, ringfence) => {
    const polygon = driver.polygon([square(0, 0, 10)]);
    const group = driver.group();
    for (const point of [null, undefined, {}, at(NaN, 0), at(95, 0), { lat: '51,5', lng: 0 }, { lat: '', lng: 0 }]) {
      refuses(() => ringfence.containsLatLng(polygon, point), 'invalid-coordinate');
      refuses(() => ringfence.markersInside(polygon, [point]), 'invalid-coordinate');
      refuses(() => ringfence.shapesAt(group, point), 'invalid-coordinate');
    }
  }),

  check('a line, a bare array or nothing is an unsupported-shape', ({ functions, polyline }) => {
    const bare = square(0, 0, 10).map(({ lat, lng }) => [lat, lng]);
    for (const shape of [polyline(square(0, 0, 10)), bare, null, 7]) {
      refuses(() => functions.containsLatLng(shape, at(5, 5)), 'unsupported-shape');
      refuses(() => functions.toFence(shape), 'unsupported-shape');
    }
  }),

  check('a bad option is an invalid-option that names it', (driver, ringfence) => {
    const polygon = driver.polygon([square(0, 0, 10)]);
    refuses(() => ringfence.toFence(polygon, { edges: 'curved' }), 'invalid-option', /edges/);
    refuses(() => ringfence.containsLatLng(polygon, at(5, 5), { tolerance: NaN }), 'invalid-option', /tolerance/);
    refuses(() => ringfence.validateShape(polygon, { minArea: 'big' }), 'invalid-option', /minArea/);
  }),

  check('a refused flight moves nothing', async (driver, ringfence) => {
    const map = await driver.map(WORLD);
    const marker = driver.marker(PARIS, map);
    refuses(() => ringfence.fitMarkers(map, [marker, at(NaN, 0)]), 'invalid-coordinate', /marker 1/i);
    refuses(() => ringfence.fitMarkers(map, [marker], { padding: -1 }), 'invalid-option', /padding/);
    refuses(() => ringfence.fitMarkers(map, [marker], { durationMs: -1 }), 'invalid-option', /durationMs/);
    const region = { latitude: 0, longitude: 0, latitudeDelta: -1, longitudeDelta: 1 };
    refuses(() => ringfence.animateToRegion(map, region), 'invalid-coordinate', /latitudeDelta/);
    refuses(() => ringfence.animateTo(marker, at(95, 0)), 'invalid-coordinate');
    refuses(() => ringfence.animateTo(marker, ROME, { easing: 'fast' }), 'invalid-option', /easing/);
    await frames(3);
    sameView(driver.camera(map), WORLD);
    samePlace(driver.placeOf(marker), PARIS);
  }),
];
