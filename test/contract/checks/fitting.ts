import { check, equal, near, ok } from '../check';
import type { Driver, Native, Place } from '../driver';
import { at, offsetIn, PARIS, ROME, square, WORLD, wrap } from '../places';

/** The pixels between the outermost places and each side of the map. */
export function margins(driver: Driver, map: Native, places: Place[]) {
  const { clientWidth, clientHeight } = driver.container(map);
  const offsets = places.map((place) => {
    const pixel = driver.perspective?.pixelOf(place);
    return pixel ? [pixel[0] - clientWidth / 2, pixel[1] - clientHeight / 2] : offsetIn(driver.camera(map), place);
  });
  const [xs, ys] = [offsets.map(([x]) => x), offsets.map(([, y]) => y)];
  return {
    top: clientHeight / 2 + Math.min(...ys),
    right: clientWidth / 2 - Math.max(...xs),
    bottom: clientHeight / 2 - Math.max(...ys),
    left: clientWidth / 2 + Math.min(...xs),
  };
}

/** The places are inside the padding, and one zoom level closer they would not be. Icons may take `icon` pixels. */
export function fits(driver: Driver, map: Native, places: Place[], padding: number, icon = 0): void {
  const { clientWidth, clientHeight } = driver.container(map);
  const sides = margins(driver, map, places);
  for (const [side, pixels] of Object.entries(sides)) {
    ok(pixels >= padding - 1.5, `the ${side} margin of ${pixels} px is at least ${padding}`);
  }
  const share = (size: number, free: number) => (size - free) / (size - 2 * padding - icon);
  const filled = Math.max(share(clientWidth, sides.left + sides.right), share(clientHeight, sides.top + sides.bottom));
  ok(filled > 0.49, `the places fill half of the room or more (${filled})`);
}

export const fitting = [
  check('a fit ends on the closest view with every icon inside the padding', async (driver, ringfence) => {
    const map = await driver.map(WORLD);
    const markers = [PARIS, ROME].map((place) => driver.marker(place, map));
    equal(await ringfence.fitMarkers(map, markers, { durationMs: 60 }).finished, 'arrived');
    fits(driver, map, [PARIS, ROME], 40, 50);
    const { top, bottom } = margins(driver, map, [PARIS, ROME]);
    ok(top - bottom > 20, `pins get room above them (${top} px above, ${bottom} below)`);
  }),

  check('each side has its own padding', async (driver, ringfence) => {
    const map = await driver.map(WORLD);
    const padding = { top: 10, right: 20, bottom: 90, left: 150 };
    await ringfence.fitMarkers(map, [PARIS, ROME], { padding, durationMs: 0 }).finished;
    const { top, right, bottom, left } = margins(driver, map, [PARIS, ROME]);
    near(left - right, 130, 2.5, 'the left margin less the right');
    near(bottom - top, 80, 2.5, 'the bottom margin less the top');
    ok(left >= 148.5 && bottom >= 88.5, 'the padding is clear');
  }),

  check('markers either side of 180° get the narrow view', async (driver, ringfence) => {
    const map = await driver.map(WORLD);
    const places = [at(-17, 179), at(-16.5, -179)];
    const markers = places.map((place) => driver.marker(place, map));
    await ringfence.fitMarkers(map, markers, { durationMs: 0 }).finished;
    fits(driver, map, places, 40, 50);
    // A view of the whole world between them would pass as a fit too.
    near(Math.abs(wrap(driver.camera(map).center.lng)), 180, 1, "the centre's longitude");
  }),

  check(
    'markers are brought to the world copy in view',
    async (driver, ringfence) => {
      const map = await driver.map(WORLD);
      const markers = [at(-17, 179), at(-16.5, -179)].map((place) => driver.marker(place, map));
      await ringfence.fitMarkers(map, markers, { durationMs: 0 }).finished;
      for (const marker of markers) near(driver.placeOf(marker).lng, driver.camera(map).center.lng, 2, 'a longitude');
    },
    { sdk: 'leaflet' },
  ),

  check('a limit that a map reports as Infinity or null is taken', async (driver, ringfence) => {
    const map = await driver.map(WORLD);
    const zoomFor = async (places: unknown[], maxZoom: unknown): Promise<number> => {
      equal(await ringfence.fitMarkers(map, places, { maxZoom, durationMs: 0 }).finished, 'arrived');
      return driver.camera(map).zoom;
    };
    equal(await zoomFor([ROME], null), 16, 'the default zoom');
    ok((await zoomFor([ROME], Infinity)) >= 16, 'one point is shown close up');
    // 17 m apart.
    ok((await zoomFor([ROME, { ...ROME, lng: ROME.lng + 0.0002 }], Infinity)) > 18, 'Infinity sets no limit');
    const region = ringfence.getRegion(map);
    equal(await ringfence.animateToRegion(map, region, { maxZoom: Infinity, durationMs: 0 }).finished, 'arrived');
  }),

  check('one marker is shown at maxZoom, 16 unless given', async (driver, ringfence) => {
    const map = await driver.map(WORLD);
    for (const maxZoom of [undefined, 11]) {
      await ringfence.fitMarkers(map, [driver.marker(ROME, map)], { maxZoom, durationMs: 0 }).finished;
      equal(driver.camera(map).zoom, maxZoom ?? 16, 'the zoom');
      near(Math.hypot(...offsetIn(driver.camera(map), ROME)), 0, 30, 'the way to the marker in pixels');
    }
  }),

  check('polygons, lines and groups can be fitted', async (driver, ringfence) => {
    const ring = square(10, 20, 3);
    const group = driver.group();
    driver.addMember(group, ring);
    for (const shape of [driver.polygon([ring]), driver.polyline(ring), group]) {
      const map = await driver.map(WORLD);
      await ringfence.fitMarkers(map, shape, { durationMs: 0 }).finished;
      fits(driver, map, ring, 40);
    }
  }),
];
