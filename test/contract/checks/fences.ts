import { area, fence, toGeoJSON } from 'ringfence';
import { check, equal, near } from '../check';
import { at, latitudeAt, mercatorY, RADIANS, square } from '../places';

export const fences = [
  check('a fence is longitude first, and does not follow later edits', (driver, ringfence) => {
    const rectangle = driver.rectangle({ west: 1, south: 40, east: 5, north: 50 });
    const copy = ringfence.toFence(rectangle);
    driver.setBox(rectangle, { west: 20, south: 0, east: 30, north: 10 });
    equal(copy.bounds, [1, 40, 5, 50]);
    equal([copy.locate([3, 45]), copy.locate([1, 45]), copy.locate([45, 3])], ['inside', 'boundary', 'outside']);
  }),

  check('rings are grouped into shells and holes by nesting', (driver, ringfence) => {
    const polygon = driver.polygon([square(0, 0, 10), square(0, 20, 5), square(3, 3, 4).reverse()]);
    const zone = (south: number, size: number) =>
      size * RADIANS * (Math.sin((south + size) * RADIANS) - Math.sin(south * RADIANS));
    const expected = zone(0, 10) + zone(0, 5) - zone(3, 4);
    near(area(ringfence.toFence(polygon, { earthRadius: 1 })), expected, 1e-9, 'the area on a unit sphere');
  }),

  check("a circle's fence measures metres from its rim", (driver, ringfence) => {
    const cap = ringfence.toFence(driver.circle(at(0, 0), 1000));
    near(cap.distance([0, 0]), -1000, 0.01, 'the distance at the centre');
    near(cap.distance([1, 0]), RADIANS * driver.earthRadius - 1000, 0.2, 'the distance 1° away');
  }),

  check('a stored fence answers as the map painted it', (driver, ringfence) => {
    const triangle = driver.polygon([[at(0, 0), at(0, 60), at(70, 60)]]);
    const stored = fence(JSON.parse(JSON.stringify(toGeoJSON(ringfence.toFence(triangle)))));
    const halfway = latitudeAt(mercatorY(70) / 2);
    equal([stored.contains([30, halfway - 1e-4]), stored.contains([30, halfway + 1e-4])], [true, false]);
  }),

  check("the caller's options win, for that call alone", (driver, ringfence) => {
    const triangle = driver.polygon([[at(0, 0), at(0, 60), at(70, 60)]]);
    equal(ringfence.toFence(triangle, { edges: 'lnglat' }).locate([30, 35]), 'boundary');
    equal(ringfence.toFence(triangle).locate([30, 35]), 'inside');
  }),

  check('the functions also take GeoJSON and fences', ({ functions }) => {
    const ring = [...square(40, 0, 10), at(40, 0)].map(({ lat, lng }) => [lng, lat]);
    for (const shape of [{ type: 'Polygon', coordinates: [ring] }, fence([0, 40, 10, 50])]) {
      equal([functions.containsLatLng(shape, at(45, 5)), functions.containsLatLng(shape, at(5, 45))], [true, false]);
    }
  }),
];
