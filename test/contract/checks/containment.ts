import { check, equal, sameItems } from '../check';
import type { Adapter, Native, Place } from '../driver';
import { at, BOW_TIE, latitudeAt, mercatorY, RADIANS, square, WORLD } from '../places';

export function holds(ringfence: Adapter, shape: Native, inside: Place[], outside: Place[], when = ''): void {
  for (const place of [...inside, ...outside]) {
    const what = `containsLatLng(${place.lat}, ${place.lng}) ${when}`.trim();
    equal(ringfence.containsLatLng(shape, place), inside.includes(place), what);
  }
}

export const containment = [
  check('a concave polygon holds its inside and its boundary, however it winds', (driver, ringfence) => {
    const ell = [at(0, 0), at(0, 20), at(4, 20), at(4, 4), at(10, 4), at(10, 0)];
    for (const ring of [ell, [...ell].reverse(), [...ell, ell[0]]]) {
      const inside = [at(2, 18), at(8, 2), at(0, 7), at(7, 4), ...ell];
      holds(ringfence, driver.polygon([ring]), inside, [at(8, 8), at(18, 2), at(-1e-6, 7)]);
    }
  }),

  check('a hole is outside, its edge is inside, and a sibling ring is an island', (driver, ringfence) => {
    for (const hole of [square(3, 3, 4).reverse(), square(3, 3, 4)]) {
      const polygon = driver.polygon([square(0, 0, 10), hole, square(0, 20, 5)]);
      holds(ringfence, polygon, [at(1, 1), at(5, 3), at(2, 22)], [at(5, 5), at(2, 15)]);
    }
  }),

  check('an edge is straight on the screen, not in degrees', (driver, ringfence) => {
    const triangle = driver.polygon([[at(0, 0), at(0, 60), at(70, 60)]]);
    const halfway = latitudeAt(mercatorY(70) / 2);
    holds(ringfence, triangle, [at(halfway - 1e-4, 30)], [at(halfway + 1e-4, 30)]);
  }),

  check('a crossed ring and an empty one still answer', (driver, ringfence) => {
    holds(ringfence, driver.polygon([BOW_TIE]), [at(0, 1), at(0, 9)], [at(4, 5), at(-4, 5)]);
    holds(ringfence, driver.polygon([[]]), [], [at(0, 0)]);
  }),

  check('an edge from 170 to -170 goes the way its map paints it', async (driver, ringfence) => {
    const map = await driver.map(WORLD);
    const polygon = driver.polygon([[at(0, 170), at(0, -170), at(10, -170), at(10, 170)]]);
    const isShort = await driver.paints(map, polygon, at(5, 175));
    equal(await driver.paints(map, polygon, at(5, 0)), !isShort, 'whether the long way is painted');
    const [short, long] = [[at(5, 175), at(5, -175), at(5, 180)], [at(5, 0)]];
    if (isShort) holds(ringfence, polygon, short, long, 'with the short way painted');
    else holds(ringfence, polygon, long, short, 'with the long way painted');
  }),

  check('a shape holds its points on every world copy', (driver, ringfence) => {
    holds(ringfence, driver.polygon([square(0, 0, 10)]), [at(5, 365), at(5, -715)], [at(5, 375)]);
  }),

  check('a rectangle runs along parallels, across 180° too', (driver, ringfence) => {
    const wide = driver.rectangle({ west: -120, south: 50, east: 120, north: 60 });
    holds(ringfence, wide, [at(50, 0), at(60, 119)], [at(60.001, 0), at(55, 180)]);
    const across = driver.rectangle({ west: 170, south: -10, east: -170, north: 10 });
    holds(ringfence, across, [at(0, 175), at(0, -175), at(0, -180)], [at(0, 0), at(0, -169)]);
  }),

  check("a circle is a true cap on its SDK's earth", (driver, ringfence) => {
    // The two SDKs' earths differ by 0.02° here. The cap reaches 20° from 75° north, so 5° past the pole.
    const circle = driver.circle(at(75, 10), 20 * RADIANS * driver.earthRadius);
    holds(ringfence, circle, [at(55.001, 10), at(85.001, -170)], [at(54.999, 10), at(84.999, -170)]);
  }),

  check('a tolerance is in metres, and a negative one asks for clearance', (driver, ringfence) => {
    // 0.001° of latitude is 111 m.
    const polygon = driver.polygon([square(0, 0, 1)]);
    const ask = (lat: number, tolerance: number) => ringfence.containsLatLng(polygon, at(lat, 0.5), { tolerance });
    equal([ask(-0.001, 112), ask(-0.001, 110), ask(0.001, -110), ask(0.001, -112)], [true, false, true, false]);
  }),

  check('a point may come in any form', (driver, ringfence) => {
    const polygon = driver.polygon([square(40, 0, 10)]);
    const forms = (lat: number, lng: number) => [
      driver.point(at(lat, lng)),
      driver.marker(at(lat, lng)),
      { lat, lon: lng },
      { latitude: lat, longitude: lng },
      { lat: ` ${lat}`, lng: `${lng}` },
      { type: 'Point', coordinates: [lng, lat] },
      driver.sdk === 'leaflet' ? [lat, lng] : [lng, lat],
    ];
    forms(45, 5).forEach((point, i) => equal(ringfence.containsLatLng(polygon, point), true, `form ${i}`));
    forms(5, 45).forEach((point, i) => equal(ringfence.containsLatLng(polygon, point), false, `swapped form ${i}`));
  }),

  check('markersInside keeps the order given, and sees markers move', (driver, ringfence) => {
    const markers = [at(6, 6), at(30, 5), at(4, 4)].map((place) => driver.marker(place));
    const shapes = [
      driver.polygon([square(0, 0, 10)]),
      driver.rectangle({ west: 0, south: 0, east: 10, north: 10 }),
      driver.circle(at(5, 5), 500_000),
    ];
    for (const shape of shapes) sameItems(ringfence.markersInside(shape, markers), [markers[0], markers[2]]);
    driver.moveMarker(markers[1], at(5, 5));
    for (const shape of shapes) sameItems(ringfence.markersInside(shape, new Set(markers)), markers);
  }),

  check(
    'a geodesic polygon follows great circles, from when it becomes one',
    (driver, ringfence) => {
      // Midway between 60° north at 45° west and east, tan(latitude) is tan 60° / cos 45°.
      const top = Math.atan(Math.sqrt(6)) / RADIANS;
      const polygon = driver.polygon([[at(0, -45), at(0, 45), at(60, 45), at(60, -45)]]);
      holds(ringfence, polygon, [at(59.999, 0)], [at(60.001, 0)]);
      polygon.setOptions({ geodesic: true });
      holds(ringfence, polygon, [at(top - 0.001, 0)], [at(top + 0.001, 0)]);
    },
    { sdk: 'google' },
  ),

  check(
    "containsLocation and isLocationOnEdge take Google's arguments",
    ({ functions: { containsLocation, isLocationOnEdge }, ...driver }) => {
      const polygon = driver.polygon([square(0, 0, 10)]);
      const line = driver.polyline(square(0, 0, 10));
      equal([containsLocation(driver.point(at(5, 5)), polygon), containsLocation(at(5, 11), polygon)], [true, false]);
      equal([isLocationOnEdge(at(5, 0), polygon), isLocationOnEdge(at(5, 0), line)], [true, false], 'the closing edge');
      equal([isLocationOnEdge(at(0.01, 5), line, 0.011), isLocationOnEdge(at(0.01, 5), line, 0.009)], [true, false]);
    },
    { sdk: 'google' },
  ),
];
