import { check, equal, refuses } from '../check';
import { at, RADIANS, square, WORLD } from '../places';
import { holds } from './containment';

const stored = (ring: number[][], ringfence: object) => ({
  type: 'Feature',
  properties: {},
  geometry: { type: 'Polygon', coordinates: [[...ring, ring[0]]] },
  ringfence: { version: 1, ...ringfence },
});
// prettier-ignore
const band = (west: number, east: number) => [[west, 40], [east, 40], [east, 60], [west, 60]];
const cap = (center: number[], degrees: number) => ({
  type: 'Feature',
  properties: {},
  geometry: null,
  ringfence: { version: 1, earthRadius: 6e6, circle: { center, radius: 6e6 * degrees * RADIANS } },
});
/** A tenth of a millimetre. */
const HAIR = 1e-9;

export const showing = [
  check('a mixed collection answers as it was stored, to a hair', async (driver, ringfence) => {
    // prettier-ignore
    const diagonal = stored([[-100, 0], [-60, 0], [-60, 40]], { edges: 'lnglat' });
    const features = [
      stored(band(0, 60), { edges: 'geodesic' }),
      diagonal,
      stored(band(170, -170), { edges: 'mercator' }),
      cap([100, 0], 5),
      cap([0, -90], 20),
    ];
    const shown = driver.adopt(
      driver.functions.showFence(await driver.map(WORLD), { type: 'FeatureCollection', features }),
    );
    // The top of the great circle between two points at 60° north that are 60° apart.
    const top = Math.atan(Math.tan(60 * RADIANS) / Math.cos(30 * RADIANS)) / RADIANS;
    const borders = [at(top, 30), at(13, -87), at(60, -175), at(5, 100), at(-70, 33)];
    const moved = (by: number) => borders.map(({ lat, lng }) => at(lat + by, lng));
    holds(ringfence, shown, [...moved(-HAIR), at(-90, 0)], [...moved(HAIR), at(50, 120)]);
  }),

  check('a shown circle is still a circle, until it is edited', async (driver, ringfence) => {
    const shown = driver.adopt(driver.functions.showFence(await driver.map(WORLD), cap([0, 0], 5)));
    equal(ringfence.toFence(shown).nearestVertex([0, 0]), null, 'its nearest vertex');
    const [member] = ringfence.shapesAt(shown, at(0, 0));
    driver.editMember(member, square(20, 20, 10));
    holds(ringfence, shown, [at(25, 25)], [at(0, 0)]);
  }),

  check('what cannot be shown is refused', async (driver) => {
    const map = await driver.map(WORLD);
    const features = [cap([0, 0], 5), stored(band(0, 60), { edges: 'planar' })];
    refuses(
      () => driver.functions.showFence(map, { type: 'FeatureCollection', features }),
      'unsupported-shape',
      /1.*planar/,
    );
    refuses(() => driver.functions.showFence(map, band(0, 60)), 'unsupported-shape', /bare array/);
    refuses(() => driver.functions.showFence(map, features[0], { tolerance: 0 }), 'invalid-option', /tolerance/);
  }),
];
