import { check, equal, frames, ok, until } from '../check';
import type { Native } from '../driver';
import { at, PARIS, ROME, samePlace, WORLD } from '../places';
import { MOVING, SLOWLY } from './flights';

export const gliding = [
  check("a marker arrives, on a map or off it, and frames are in the map's own type", async (driver, ringfence) => {
    for (const marker of [driver.marker(PARIS, await driver.map(WORLD)), driver.marker(PARIS)]) {
      let last: Native;
      const flight = ringfence.animateTo(marker, ROME, { durationMs: 40, onFrame: (point: Native) => (last = point) });
      equal(await flight.finished, 'arrived');
      samePlace(driver.placeOf(marker), ROME);
      samePlace(driver.readPoint(last), ROME);
    }
  }),

  check(
    'a marker follows its easing, the short way round the globe',
    async (driver, ringfence) => {
      const marker = driver.marker(at(0, 170), await driver.map(WORLD));
      let count = 0;
      const flight = ringfence.animateTo(marker, at(0, -170), {
        ...SLOWLY,
        easing: () => 0.75,
        onFrame: () => count++,
      });
      await until(() => count > 1);
      flight.stop();
      equal(await flight.finished, 'interrupted');
      samePlace(driver.placeOf(marker), at(0, -175));
    },
    MOVING,
  ),

  check(
    'a newer glide supersedes, and placing the marker interrupts',
    async (driver, ringfence) => {
      const marker = driver.marker(PARIS, await driver.map(WORLD));
      const first = ringfence.animateTo(marker, at(60, 0), SLOWLY);
      const second = ringfence.animateTo(marker, at(0, 0), SLOWLY);
      equal(await first.finished, 'superseded');
      await until(() => driver.placeOf(marker).lat < PARIS.lat);
      ok(driver.placeOf(marker).lat > 20, 'the marker is still on its way');
      driver.moveMarker(marker, ROME);
      equal(await second.finished, 'interrupted');
      await frames(2);
      samePlace(driver.placeOf(marker), ROME);
    },
    MOVING,
  ),
];
