// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { NO_REACH } from '../camera/fit';
import { RingfenceError } from '../errors';
import { Camera } from './camera';

function drivenClock() {
  let nowMs = 0;
  const requests = new Set();
  const errors = [];
  return {
    requests,
    errors,
    now: () => nowMs,
    report: (error) => errors.push(error),
    requestFrame(callback) {
      const request = { callback };
      requests.add(request);
      return () => requests.delete(request);
    },
    advance(ms) {
      nowMs += ms;
      for (const request of [...requests]) if (requests.delete(request)) request.callback();
    },
  };
}

/** A camera on a flat map that logs what it is told. */
function setUp(clock = drivenClock()) {
  const map = { center: [0, 0], zoom: 3, width: 800, log: [], listeners: new Set(), onMove: () => {} };
  const subscribe = (listener) => {
    const entry = { listener };
    map.listeners.add(entry);
    return () => map.listeners.delete(entry);
  };
  const plane = { project: (p) => p, unproject: (x, y) => [x, y], scaleAt: (z) => 2 ** z, zoomAt: Math.log2 };
  const port = {
    container: document.createElement('div'),
    stage: () => ({ plane, width: map.width, height: 600, minZoom: 0, maxZoom: 18, zoomSnap: 1 }),
    getCamera: () => ({ center: map.center, zoom: map.zoom }),
    beginMove: () => map.log.push('begin'),
    moveTo(center, zoom) {
      Object.assign(map, { center, zoom }).log.push('move');
      map.onMove();
    },
    endMove: () => map.log.push('end'),
    onOtherMove: subscribe,
    onRemove: subscribe,
  };
  const camera = new Camera(port, clock);
  const flyTo = (x, options) => camera.fit({ xy: [x, 0], reaches: [NO_REACH] }, { durationMs: 1000, ...options });
  return { clock, map, port, camera, flyTo };
}

test('a flight arrives when its time is up, and leaves no listener or frame behind', async () => {
  const { clock, map, flyTo } = setUp();
  const flight = flyTo(50);
  clock.advance(999);
  expect(map.log).toEqual(['begin', 'move']);
  clock.advance(1);
  flight.stop();
  expect(await flight.finished).toBe('arrived');
  expect(map).toMatchObject({ center: [50, 0], zoom: 16, log: ['begin', 'move', 'move', 'end'] });
  expect([map.listeners.size, clock.requests.size]).toEqual([0, 0]);
});

test('easing turns time into progress', () => {
  const { clock, map, flyTo } = setUp();
  flyTo(0, { maxZoom: 11, easing: (time) => time ** 2 });
  clock.advance(500);
  expect(map.zoom).toBeCloseTo(3 + 8 / 4);
});

test('a duration of 0 jumps before the call returns', () => {
  const { map, flyTo } = setUp();
  flyTo(50, { durationMs: 0 });
  expect(map).toMatchObject({ center: [50, 0], log: ['begin', 'move', 'end'] });
});

test('a newer flight supersedes, and carries on from the same view in the same move', async () => {
  const { clock, map, flyTo } = setUp();
  const first = flyTo(50);
  clock.advance(400);
  const { center, zoom } = map;
  const second = flyTo(-20);
  clock.advance(0);
  expect([map.center[0], map.zoom]).toEqual([expect.closeTo(center[0], 9), expect.closeTo(zoom, 9)]);
  first.stop();
  clock.advance(1000);
  expect([await first.finished, await second.finished]).toEqual(['superseded', 'arrived']);
  expect(map.log).toEqual(['begin', 'move', 'move', 'move', 'end']);
});

test("stopping from one of the map's listeners ends the move once", async () => {
  const { clock, map, flyTo } = setUp();
  const flight = flyTo(50);
  map.onMove = flight.stop;
  clock.advance(100);
  clock.advance(1000);
  expect(await flight.finished).toBe('interrupted');
  expect(map.log).toEqual(['begin', 'move', 'end']);
});

test('an empty fit and a refused one leave the flight under way alone', async () => {
  const { clock, camera, flyTo } = setUp();
  const flight = flyTo(50);
  expect(await camera.fit({ xy: [], reaches: [] }).finished).toBe('empty');
  const refused = [
    { durationMs: -1 },
    { durationMs: NaN },
    { easing: 'linear' },
    { maxZoom: '12' },
    { padding: [10, 10] },
    { padding: { left: -1 } },
    { padding: { x: 1, y: 1 } },
  ];
  for (const options of refused) expect(() => flyTo(1, options)).toThrow(RingfenceError);
  clock.advance(1000);
  expect(await flight.finished).toBe('arrived');
});

test('maps share one frame request, and a broken easing stops only its own flight', async () => {
  const { clock, flyTo } = setUp();
  const broken = flyTo(50, { easing: () => NaN });
  const sound = setUp(clock).flyTo(50);
  expect(clock.requests.size).toBe(1);
  clock.advance(100);
  clock.advance(900);
  expect([await broken.finished, await sound.finished]).toEqual(['interrupted', 'arrived']);
  expect(clock.errors).toMatchObject([{ code: 'invalid-option' }]);
});

test('a map resized on the way lands on the fit for its new size', () => {
  const { clock, map, camera } = setUp();
  camera.fit({ xy: [0, 0, 100, 0], reaches: [NO_REACH, NO_REACH] }, { padding: 0 });
  clock.advance(100);
  map.width = 200;
  clock.advance(3000);
  expect(map).toMatchObject({ center: [50, 0], zoom: 1 });
});
