import { check, equal, frames, until } from '../check';
import type { Adapter, Driver, Native } from '../driver';
import { at, PARIS, ROME, WORLD } from '../places';
import { fits } from './fitting';
import { MOVING } from './flights';

/** Far wider than tall, so that the map's width decides the zoom. */
const ROW = [-9, -2, 5, 12, 19].map((lng) => at(45, lng));

/** Fits markers, and makes a change just after the first frame. The flight hangs between two zooms until it lands. */
async function fitDuring(driver: Driver, ringfence: Adapter, map: Native, markers: Native[], change: () => void) {
  const start = driver.camera(map);
  let count = 0;
  function easing(): number {
    if (!count++) queueMicrotask(change);
    return 0.07;
  }
  // On a slow machine, a short flight may land on its first frame.
  for (let durationMs = 300; ; durationMs *= 2) {
    const outcome: string = await ringfence.fitMarkers(map, markers, { durationMs, easing }).finished;
    if (count) return outcome;
    driver.jump(map, start);
  }
}

/** Lends `run` the function that sets the map's width, as a sidebar would. */
async function withWidth(driver: Driver, map: Native, run: (setWidth: (pixels: number) => void) => Promise<void>) {
  const { style } = driver.container(map);
  const before = style.width;
  try {
    await run((pixels) => (style.width = `${pixels}px`));
  } finally {
    style.width = before;
    map.invalidateSize?.();
    map.resize?.();
    await frames(2);
  }
}

/** By where the page has them, since a map may be wrong about its own size. */
function areShown(driver: Driver, map: Native, markers: Native[]): boolean {
  const frame = driver.container(map).getBoundingClientRect();
  return markers.every((marker) => {
    // Google's older markers have no element.
    const { left, right } = (marker.getElement?.() ?? marker).getBoundingClientRect?.() ?? frame;
    return left >= frame.left && right <= frame.right;
  });
}

export const arriving = [
  check(
    'a map that is narrowed in mid-flight lands with its markers in view',
    async (driver, ringfence) => {
      const map = await driver.map(WORLD);
      const markers = ROW.map((place) => driver.marker(place, map));
      await withWidth(driver, map, async (setWidth) => {
        equal(await fitDuring(driver, ringfence, map, markers, () => setWidth(300)), 'arrived');
        fits(driver, map, ROW, 40, 50);
        await until(() => areShown(driver, map, markers));
      });
    },
    MOVING,
  ),

  check('a following camera keeps its markers in view when the map is narrowed', async (driver, ringfence) => {
    const map = await driver.map(WORLD);
    const markers = [driver.marker(ROME, map)];
    const flight = ringfence.fitMarkers(map, markers, { follow: true, durationMs: 0 });
    await withWidth(driver, map, async (setWidth) => {
      setWidth(200);
      await until(() => areShown(driver, map, markers)).finally(flight.stop);
    });
  }),

  check(
    'a flight lands on where its markers are by then',
    async (driver, ringfence) => {
      const map = await driver.map(WORLD);
      const markers = [PARIS, ROME].map((place) => driver.marker(place, map));
      const athens = at(37.98, 23.73);
      equal(await fitDuring(driver, ringfence, map, markers, () => driver.moveMarker(markers[1], athens)), 'arrived');
      fits(driver, map, [PARIS, athens], 40, 50);
    },
    MOVING,
  ),

  check(
    'an animated invalidateSize lets a flight go on',
    async (driver, ringfence) => {
      const map = await driver.map(WORLD);
      const markers = ROW.map((place) => driver.marker(place, map));
      await withWidth(driver, map, async (setWidth) => {
        function narrow(): void {
          setWidth(300);
          map.invalidateSize({ animate: true });
        }
        equal(await fitDuring(driver, ringfence, map, markers, narrow), 'arrived');
        fits(driver, map, ROW, 40, 50);
      });
    },
    { ...MOVING, sdk: 'leaflet' },
  ),

  ...(['leaflet', 'maplibre'] as const).map((sdk) =>
    check(
      'a map that grows past its maxBounds lets a flight go on',
      async (driver, ringfence) => {
        const map = await driver.map({ center: at(0, -12), zoom: 5 });
        const markers = [driver.marker(at(0, 10), map)];
        await withWidth(driver, map, async (setWidth) => {
          function resize(pixels: number): void {
            setWidth(pixels);
            (map.invalidateSize ?? map.resize).call(map);
          }
          resize(200);
          // The same box whichever axis comes first.
          map.setMaxBounds([-20, 20].map((degrees) => [degrees, degrees]));
          const outcome = await fitDuring(driver, ringfence, map, markers, () => resize(800));
          map.setMaxBounds(null);
          equal(outcome, 'arrived');
        });
      },
      { ...MOVING, sdk },
    ),
  ),
];
