import { check, equal, frames, near, ok, refuses } from '../check';
import type { Native, Place } from '../driver';
import { at, RADIANS, samePlace, square, WORLD } from '../places';

/** Events as "enter 0", with the position of their shape in `shapes`, if given, after a slash. */
function logOf(watch: Native, shapes?: Native[]): () => string[] {
  const log: string[] = [];
  for (const name of ['enter', 'exit', 'dwell']) {
    watch.on(name, ({ type, index, shape, timeMs }: Native) => {
      near(timeMs, Date.now(), 60_000, 'the time');
      log.push(`${type} ${index}${shapes ? `/${shapes.indexOf(shape)}` : ''}`);
    });
  }
  return () => log.splice(0);
}

const feature = (south: number, west: number, size: number) => ({
  type: 'Feature',
  geometry: { type: 'Polygon', coordinates: [square(south, west, size).map(({ lat, lng }) => [lng, lat])] },
});

/** Where it meets the equator. */
function onMeridian({ lat, lng }: Place, expected: number): void {
  near(lng, expected, 1e-9, 'the longitude');
  near(lat, 0, 1e-6, 'the latitude');
}

export const markers = [
  check('a watch reports where a marker starts, and each crossing until it is removed', async (driver, ringfence) => {
    const shapes = [driver.polygon([square(0, 0, 10)]), driver.circle(at(5, 20), 200_000), feature(0, 15, 10)];
    const marker = driver.marker(at(5, 5), await driver.map(WORLD));
    const watch = ringfence.watchFences(marker, shapes);
    const news = logOf(watch, shapes);
    let isTold = false;
    watch.on('enter', () => (isTold = true))();
    await frames(1);
    equal(news(), ['enter 0/0']);
    ok(!isTold, 'a listener that was taken off hears nothing');
    driver.moveMarker(marker, at(5, 20));
    equal(news(), ['exit 0/0', 'enter 1/1', 'enter 2/2']);
    await ringfence.animateTo(marker, at(5, 40), { durationMs: 30 }).finished;
    equal(news(), ['exit 1/1', 'exit 2/2']);
    watch.remove();
    driver.moveMarker(marker, at(5, 5));
    equal(news(), []);
    samePlace(driver.placeOf(marker), at(5, 5));
  }),

  check('a watch follows shapes as they come, change and go', async (driver, ringfence) => {
    const group = driver.group(await driver.map(WORLD));
    const members = [driver.addMember(group, square(20, 20, 5))];
    const watch = ringfence.watchFences(driver.marker(at(5, 5)), group);
    const news = logOf(watch, members);
    for (const [edit, expected] of [
      [() => members.push(driver.addMember(group, square(0, 0, 10))), 'enter 1/1'],
      [() => driver.editMember(members[0], square(4, 4, 2)), 'enter 0/0'],
      [() => driver.removeMember(group, members[0]), 'exit 0/0'],
      [() => driver.editMember(members[1], square(6, 6, 2)), 'exit 0/1'],
    ] as const) {
      edit();
      await frames(1);
      equal(news(), [expected]);
    }
    watch.remove();
  }),

  check('the steps of one edit are no crossings', async (driver, ringfence) => {
    for (const [name, edit] of Object.entries(driver.ringEdits)) {
      const polygon = driver.polygon([square(0, 0, 10)]);
      const news = logOf(ringfence.watchFences(driver.marker(at(5, 5)), polygon));
      edit(polygon, square(4, 4, 10));
      await frames(1);
      edit(polygon, square(6, 6, 10));
      await frames(1);
      equal(news(), ['enter 0', 'exit 0'], `the events of ${name}`);
    }
  }),

  check('hysteresis delays an exit, and a marker at rest dwells once', async (driver, ringfence) => {
    const features = [{ type: 'Feature', geometry: null }, feature(0, 0, 1)];
    const marker = driver.marker(at(0.5, 0.5));
    const collection = { type: 'FeatureCollection', features };
    const watch = ringfence.watchFences(marker, collection, { hysteresis: 1000, dwellMs: 20 });
    const news = logOf(watch, features);
    await new Promise((resolve) => watch.on('dwell', resolve));
    // A hundredth of a degree is 1,112 m.
    driver.moveMarker(marker, at(0.5, 1.008));
    equal(news(), ['enter 1/1', 'dwell 1/1']);
    driver.moveMarker(marker, at(0.5, 1.01));
    equal(news(), ['exit 1/1']);
  }),

  check('a marker is brought to the nearest border, and out of a hole', async (driver, ringfence) => {
    const polygon = driver.polygon([square(-10, 0, 20), square(-2, 8, 4).reverse()]);
    const marker = driver.marker(at(0, 30), await driver.map(WORLD));
    const limit = ringfence.keepInside(marker, polygon);
    onMeridian(driver.placeOf(marker), 20);
    const stops: Native[] = [];
    limit.on('limit', ({ position }: Native) => stops.push(driver.readPoint(position)));
    driver.moveMarker(marker, at(3, 3));
    driver.moveMarker(marker, at(0, 9));
    equal(stops, [driver.placeOf(marker)]);
    onMeridian(stops[0], 8);
    limit.remove();
    driver.moveMarker(marker, at(50, 50));
    samePlace(driver.placeOf(marker), at(50, 50));
  }),

  check('a marker is carried along by a shape that changes', async (driver, ringfence) => {
    const circle = driver.circle(at(0, 0), 500_000);
    const marker = driver.marker(at(0, 4));
    ringfence.keepInside(marker, circle);
    driver.setRadius(circle, driver.earthRadius * RADIANS);
    await frames(1);
    samePlace(driver.placeOf(marker), at(0, 1));
  }),

  check('every shape contains the marker that it stopped', async (driver, ringfence) => {
    const group = driver.group();
    driver.addMember(group, [at(1, 2), at(7, 3), at(4, 9)]);
    driver.addMember(group, [at(-1, -2), at(-7, -3), at(-4, -9)]);
    const shapes = [
      group,
      driver.polygon([[at(40.1, -3.3), at(61.7, 9.1), at(40.2, -3.2)]]),
      driver.circle(at(60, 179.9), 345_678),
      driver.rectangle({ west: 170.1, south: -20.3, east: -170.7, north: 10.9 }),
    ];
    const marker = driver.marker(at(0, 0));
    for (const [index, shape] of shapes.entries()) {
      ringfence.keepInside(marker, shape);
      for (let i = 0; i < 100; i++) {
        driver.moveMarker(marker, at(80 * Math.sin(i), 180 * Math.sin(i * 7.3)));
        ok(ringfence.containsLatLng(shape, marker), `shape ${index} holds the marker after move ${i}`);
      }
    }
  }),

  check('a watch never sees a place that the limit refuses', async (driver, ringfence) => {
    const polygon = driver.polygon([square(0, 0, 10)]);
    const marker = driver.marker(at(5, 5));
    const news = logOf(ringfence.watchFences(marker, [polygon]));
    ringfence.keepInside(marker, polygon);
    driver.moveMarker(marker, at(5, 50));
    await frames(1);
    equal(news(), ['enter 0']);
  }),

  check('a slider reads, sets and reports its fraction, in steps', async (driver, ringfence) => {
    const marker = driver.marker(at(1, 2.6), await driver.map(WORLD));
    const slider = ringfence.keepOnPath(marker, driver.polyline([at(0, 0), at(0, 10), at(10, 10)]), { step: 0.1 });
    const fractions: number[] = [];
    slider.on('change', ({ fraction }: Native) => fractions.push(fraction));
    equal(slider.getFraction(), 0.1);
    samePlace(driver.placeOf(marker), at(0, 2));
    slider.setFraction(0.72);
    samePlace(driver.placeOf(marker), at(4, 10));
    slider.setFraction(0.68);
    driver.moveMarker(marker, at(-3, 6.1));
    slider.setFraction(7);
    equal(fractions, [0.7, 0.3, 1]);
    slider.remove();
    slider.setFraction(0);
    samePlace(driver.placeOf(marker), at(10, 10));
  }),

  check('a slider keeps its fraction when its line changes', async (driver, ringfence) => {
    const line = driver.polyline([at(0, 0), at(0, 10)]);
    const marker = driver.marker(at(0, 5));
    const slider = ringfence.keepOnPath(marker, line);
    driver.setLine(line, [at(60, 0), at(60, 40)]);
    await frames(1);
    near(slider.getFraction(), 0.5, 1e-9, 'the fraction');
    samePlace(driver.placeOf(marker), at(60, 20));
  }),

  check(
    'a slider follows a geodesic line over 180°',
    (driver, ringfence) => {
      const line = driver.polyline([at(45, 135), at(45, -135)]);
      line.setOptions({ geodesic: true });
      const marker = driver.marker(at(0, 0));
      ringfence.keepOnPath(marker, line).setFraction(0.5);
      samePlace(driver.placeOf(marker), at(Math.atan(Math.SQRT2) / RADIANS, 180));
    },
    { sdk: 'google' },
  ),

  check('a newer limit ends the earlier one', (driver, ringfence) => {
    const marker = driver.marker(at(0, 0));
    const slider = ringfence.keepOnPath(marker, driver.polyline([at(0, 0), at(0, 10)]));
    ringfence.keepInside(marker, driver.polygon([square(-5, -5, 20)]));
    slider.setFraction(1);
    equal(slider.getFraction(), 0, "the earlier slider's fraction");
    driver.moveMarker(marker, at(3, 3));
    samePlace(driver.placeOf(marker), at(3, 3));
  }),

  check('a refused call leaves the earlier limit in force', (driver, ringfence) => {
    const marker = driver.marker(at(0, 0));
    const [line, polygon] = [driver.polyline([at(0, 0), at(0, 10)]), driver.polygon([square(0, 0, 1)])];
    const slider = ringfence.keepOnPath(marker, line);
    refuses(() => ringfence.keepInside(marker, line), 'unsupported-shape');
    refuses(() => ringfence.keepOnPath(marker, polygon), 'unsupported-shape');
    refuses(() => ringfence.keepOnPath(marker, [at(0, 0), at(NaN, 0)]), 'invalid-coordinate', /Vertex 1/);
    refuses(() => ringfence.keepOnPath(marker, line, { step: 5 }), 'invalid-option', /step/);
    refuses(() => ringfence.watchFences(marker, [line]), 'unsupported-shape');
    refuses(() => ringfence.watchFences(marker, polygon, { dwellMs: -1 }), 'invalid-option', /dwellMs/);
    refuses(() => driver.functions.keepInside(polygon, polygon), 'invalid-option', /marker/);
    refuses(() => slider.setFraction(NaN), 'invalid-option', /fraction/);
    driver.moveMarker(marker, at(5, 5));
    samePlace(driver.placeOf(marker), at(0, 5));
  }),
];
