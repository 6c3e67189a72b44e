import { check, equal, near } from '../check';
import type { Driver } from '../driver';
import { at, latitudeAt, mercatorY, pixelsPerRadian, RADIANS, ROME, sameView, square, WORLD, wrap } from '../places';
import { fits } from './fitting';

/** The box round the rim of a map that is not north-up. */
function regionOfRim({ placeAt }: NonNullable<Driver['perspective']>, width: number, height: number, middle: number) {
  const rim = Array.from({ length: 101 }, (_, i) => i / 100).flatMap((share) =>
    [0, 1].flatMap((side) => [placeAt([share * width, side * height]), placeAt([side * width, share * height])]),
  );
  const [lats, lngs] = [rim.map(({ lat }) => lat), rim.map(({ lng }) => middle + wrap(lng - middle))];
  const [south, north, west, east] = [lats, lngs].flatMap((all) => [Math.min(...all), Math.max(...all)]);
  return {
    latitude: (south + north) / 2,
    longitude: wrap((west + east) / 2),
    latitudeDelta: north - south,
    longitudeDelta: east - west,
  };
}

export const regions = [
  check('getRegion gives the box in view, across 180° too', async (driver, ringfence) => {
    for (const center of [ROME, at(-17, 179), at(-17, 183)]) {
      const map = await driver.map({ center, zoom: 5 });
      const { clientWidth, clientHeight } = driver.container(map);
      const scale = pixelsPerRadian(5, driver.camera(map).worldSize);
      const [south, north] = [-0.5, 0.5].map((side) =>
        latitudeAt(mercatorY(center.lat) + (side * clientHeight) / scale),
      );
      const flat = {
        latitude: (south + north) / 2,
        longitude: wrap(center.lng),
        latitudeDelta: north - south,
        longitudeDelta: clientWidth / scale / RADIANS,
      };
      const { perspective } = driver;
      const expected = perspective ? regionOfRim(perspective, clientWidth, clientHeight, center.lng) : flat;
      const region = ringfence.getRegion(map);
      for (const [name, value] of Object.entries(expected)) near(region[name], value, 1 / scale / RADIANS, name);
    }
  }),

  check('animateToRegion ends on the closest view of the whole region', async (driver, ringfence) => {
    for (const longitude of [20, 180]) {
      const map = await driver.map(WORLD);
      const region = { latitude: 50, longitude, latitudeDelta: 4, longitudeDelta: 4 };
      equal(await ringfence.animateToRegion(map, region, { durationMs: 60 }).finished, 'arrived');
      fits(driver, map, square(48, longitude - 2, 4), 0);
    }
  }),

  check('a region that was read leads back to its view', async (driver, ringfence) => {
    const view = { center: ROME, zoom: 9 };
    const region = ringfence.getRegion(await driver.map(view));
    const map = await driver.map(WORLD);
    await ringfence.animateToRegion(map, region, { durationMs: 0 }).finished;
    if (!driver.perspective) return sameView(driver.camera(map), view);
    // A view that is not north-up is smaller than the box round it.
    const { latitude, longitude, latitudeDelta, longitudeDelta } = region;
    const corners = [-0.5, 0.5].flatMap((up) =>
      [-0.5, 0.5].map((right) => at(latitude + up * latitudeDelta, longitude + right * longitudeDelta)),
    );
    fits(driver, map, corners, 0);
  }),
];
