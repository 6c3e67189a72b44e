import { check, equal, near } from '../check';
import { at, latitudeAt, mercatorY, pixelsPerRadian, RADIANS, ROME, sameView, square, WORLD, wrap } from '../places';
import { fits } from './fitting';

export const regions = [
  check('getRegion gives the box in view, across 180° too', async (driver, ringfence) => {
    for (const center of [ROME, at(-17, 179), at(-17, 183)]) {
      const map = await driver.map({ center, zoom: 5 });
      const { clientWidth, clientHeight } = driver.container(map);
      const scale = pixelsPerRadian(5);
      const [south, north] = [-0.5, 0.5].map((side) =>
        latitudeAt(mercatorY(center.lat) + (side * clientHeight) / scale),
      );
      const expected = {
        latitude: (south + north) / 2,
        longitude: wrap(center.lng),
        latitudeDelta: north - south,
        longitudeDelta: clientWidth / scale / RADIANS,
      };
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
    sameView(driver.camera(map), view);
  }),
];
