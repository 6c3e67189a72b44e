import { check, equal, frames, near, ok, until } from '../check';
import type { Adapter, Driver } from '../driver';
import { PARIS, ROME, sameView, WORLD } from '../places';

/** Long enough never to arrive during a check. */
export const SLOWLY = { durationMs: 60_000, easing: (time: number) => time };
export const MOVING = { needsMotion: true };

async function underWay(driver: Driver, ringfence: Adapter) {
  const map = await driver.map(WORLD);
  const settings = driver.settings(map);
  let count = 0;
  const flight = ringfence.fitMarkers(map, [PARIS], { ...SLOWLY, onFrame: () => count++ });
  await until(() => count > 2);
  /** The flight has ended this way, moves the map no more, and has put its settings back. */
  async function ended(outcome: string): Promise<void> {
    equal(await Promise.race([flight.finished, frames(30).then(() => 'under way')]), outcome, 'the outcome');
    const [view, last] = [driver.camera(map), count];
    await frames(3);
    sameView(driver.camera(map), view);
    equal(count, last, 'the number of frames');
    equal(driver.settings(map), settings, "the map's settings");
  }
  return { map, flight, ended };
}

const pointer = (type: string, clientX: number, more?: PointerEventInit): Event =>
  new PointerEvent(type, { clientX, buttons: 1, isPrimary: true, pointerType: 'mouse', ...more });
const release = (clientX: number, more?: PointerEventInit): Event =>
  pointer('pointerup', clientX, { buttons: 0, bubbles: true, ...more });
const FINGERS = [1, 2].map((pointerId) => ({ pointerType: 'touch', pointerId, isPrimary: pointerId === 1 }));

/** Keeps events from the map itself, since its own answer to a gesture would end a flight by that alone. */
function sendPastMap(container: HTMLElement, events: Event[]): void {
  for (const event of events) {
    container.addEventListener(event.type, () => event.stopImmediatePropagation(), { capture: true, once: true });
    container.dispatchEvent(event);
  }
}

function pressOutside(tag: string, key: string): void {
  const element = document.body.appendChild(document.createElement(tag));
  element.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
  element.remove();
}

const GESTURES: Record<string, () => Event[]> = {
  drag: () => [pointer('pointerdown', 100), pointer('pointermove', 120), release(120)],
  wheel: () => [new WheelEvent('wheel')],
  pinch: () => [
    ...FINGERS.map((finger) => pointer('pointerdown', 100 * finger.pointerId, finger)),
    ...FINGERS.map((finger) => release(100 * finger.pointerId, finger)),
  ],
  'key press': () => [new KeyboardEvent('keydown', { key: 'Shift' })],
};

export const flights = [
  check(
    "a flight reports each frame, passes between whole zooms, and leaves the map's settings",
    async (driver, ringfence) => {
      const map = await driver.map(WORLD);
      const settings = driver.settings(map);
      const zooms: number[] = [];
      let last: Record<string, number> = {};
      function onFrame(region: typeof last): void {
        last = region;
        zooms.push(driver.camera(map).zoom);
      }
      // Holds one share of the way, so that it is seen however slow the machine is.
      const easing = () => 0.37;
      const slow = ringfence.fitMarkers(map, [ROME], { ...SLOWLY, easing, onFrame });
      await until(() => zooms.some((zoom) => !Number.isInteger(zoom)));
      slow.stop();
      equal(await ringfence.fitMarkers(map, [ROME], { durationMs: 60, onFrame }).finished, 'arrived');
      sameView(driver.camera(map), { center: ROME, zoom: 16 });
      for (const [name, value] of Object.entries<number>(ringfence.getRegion(map))) {
        near(last[name], value, 1e-9, `the last frame's ${name}`);
      }
      equal(driver.settings(map), settings, "the map's settings");
    },
    MOVING,
  ),

  check('a spring arrives', async (driver, ringfence) => {
    const map = await driver.map({ center: ROME, zoom: 14 });
    equal(await ringfence.fitMarkers(map, [ROME], { spring: { stiffness: 4000 } }).finished, 'arrived');
    sameView(driver.camera(map), { center: ROME, zoom: 16 });
  }),

  check(
    'a loose spring swings past its goal',
    async (driver, ringfence) => {
      const map = await driver.map({ center: ROME, zoom: 10 });
      const flight = ringfence.fitMarkers(map, [ROME], { maxZoom: 12, spring: { stiffness: 900, damping: 1 } });
      await until(() => driver.camera(map).zoom > 12.2).finally(flight.stop);
    },
    MOVING,
  ),

  check('a following camera goes after its marker until it is stopped', async (driver, ringfence) => {
    const map = await driver.map(WORLD);
    const marker = driver.marker(PARIS, map);
    const flight = ringfence.fitMarkers(map, [marker], { follow: true, durationMs: 0 });
    driver.moveMarker(marker, ROME);
    await until(() => Math.abs(driver.camera(map).center.lng - ROME.lng) < 0.1).finally(flight.stop);
    equal(await flight.finished, 'interrupted');
  }),

  check(
    "a flight is one move to the map's listeners",
    async (driver, ringfence) => {
      const map = await driver.map(WORLD);
      const heard: string[] = [];
      const listener = ({ type }: { type: string }) => heard.push(type);
      map.on('movestart moveend', listener);
      await ringfence.fitMarkers(map, [ROME], { durationMs: 60 }).finished;
      map.off('movestart moveend', listener);
      equal(heard, ['movestart', 'moveend'], 'the events');
    },
    { sdk: 'leaflet' },
  ),

  check('without markers a flight is empty, and nothing moves', async (driver, ringfence) => {
    const map = await driver.map(WORLD);
    equal(await ringfence.fitMarkers(map, []).finished, 'empty');
    sameView(driver.camera(map), WORLD);
  }),

  check(
    'stop() interrupts a flight where it is',
    async (driver, ringfence) => {
      const { map, flight, ended } = await underWay(driver, ringfence);
      flight.stop();
      flight.stop();
      await ended('interrupted');
      ok(driver.camera(map).zoom < 10, 'the camera is short of its goal');
    },
    MOVING,
  ),

  ...Object.entries(GESTURES).map(([name, events]) =>
    check(
      `a user's ${name} interrupts a flight`,
      async (driver, ringfence) => {
        const { map, ended } = await underWay(driver, ringfence);
        sendPastMap(driver.container(map), events());
        await ended('interrupted');
      },
      MOVING,
    ),
  ),

  check(
    'Escape interrupts a flight from anywhere in the page',
    async (driver, ringfence) => {
      const { ended } = await underWay(driver, ringfence);
      pressOutside('button', 'Escape');
      await ended('interrupted');
    },
    MOVING,
  ),

  check(
    'other keys outside the map, and the Escape that closes a dialog, let a flight go on',
    async (driver, ringfence) => {
      const { map, ended } = await underWay(driver, ringfence);
      pressOutside('button', 'Tab');
      pressOutside('dialog', 'Escape');
      await ringfence.fitMarkers(map, [ROME], { durationMs: 0 }).finished;
      await ended('superseded');
    },
    MOVING,
  ),

  check(
    'a click, or a pointer that only passes, lets a flight go on',
    async (driver, ringfence) => {
      const { map, ended } = await underWay(driver, ringfence);
      const click = [pointer('pointerdown', 100), pointer('pointermove', 101), release(101)];
      const passing = [150, 200].map((x) => pointer('pointermove', x, { buttons: 0 }));
      for (const event of [...click, ...passing]) driver.container(map).dispatchEvent(event);
      await frames(2);
      await ringfence.fitMarkers(map, [ROME], { durationMs: 0 }).finished;
      await ended('superseded');
    },
    MOVING,
  ),

  check(
    "the application's own move interrupts a flight, and stands",
    async (driver, ringfence) => {
      const { map, ended } = await underWay(driver, ringfence);
      driver.jump(map, { center: ROME, zoom: 7 });
      await ended('interrupted');
      sameView(driver.camera(map), { center: ROME, zoom: 7 });
    },
    MOVING,
  ),

  check(
    'a newer flight supersedes the one under way',
    async (driver, ringfence) => {
      const { map, flight, ended } = await underWay(driver, ringfence);
      const newer = ringfence.fitMarkers(map, [ROME], { durationMs: 60 });
      flight.stop();
      equal(await newer.finished, 'arrived');
      await ended('superseded');
      sameView(driver.camera(map), { center: ROME, zoom: 16 });
    },
    MOVING,
  ),
];
