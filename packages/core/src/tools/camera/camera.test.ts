// @vitest-environment jsdom
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { drivenClock } from '../../../test/driven-clock';
import { Targets } from '../../camera/targets';
import { webMercator } from '../../camera/web-mercator';
import { nearestCopy } from '../../base/longitude';
import { RingfenceError } from '../../base/errors';
import { flyToFit, flyToRegion, regionOn } from './camera';

function subjectOf(points) {
  return {
    read() {
      const targets = new Targets();
      for (const point of points) targets.add(...point);
      return targets;
    },
    gather: (middle) => points.forEach((point) => (point[0] = nearestCopy(point[0], middle))),
  };
}

const flat = { project: (p) => p, unproject: (x, y) => [x, y], scaleAt: (z) => 2 ** z, zoomAt: Math.log2 };

/** A camera on a map that logs what it is told. */
function setUp(clock = drivenClock(), plane = flat) {
  const map = { center: [0, 0], zoom: 3, width: 800, log: [], listeners: new Set(), onMove: () => {} };
  const subscribe = (listener) => {
    const entry = { listener };
    map.listeners.add(entry);
    return () => map.listeners.delete(entry);
  };
  const port = {
    container: document.createElement('div'),
    viewport: () => ({ plane, width: map.width, height: 600, minZoom: 0, maxZoom: 18, zoomSnap: 1 }),
    painting: () => ({ edges: plane === flat ? 'planar' : 'mercator' }),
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
  const camera = {
    fit: (destination, options?) => flyToFit(port, destination, options, clock),
    toRegion: (region, options?) => flyToRegion(port, region, options, clock),
    region: () => regionOn(port),
  };
  const flyTo = (x, options) => camera.fit(subjectOf([[x, 0]]), { durationMs: 1000, ...options });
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
  expect(await camera.fit(subjectOf([])).finished).toBe('empty');
  const refused = [
    { durationMs: -1 },
    { durationMs: NaN },
    { easing: 'linear' },
    { spring: { stiffness: 0 } },
    { spring: {}, easing: Math.sqrt },
    { onFrame: 1 },
    { follow: 'yes' },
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
  camera.fit(subjectOf([0, 100].map((x) => [x, 0])), { padding: 0 });
  clock.advance(100);
  map.width = 200;
  clock.advance(3000);
  expect(map).toMatchObject({ center: [50, 0], zoom: 1 });
});

test.each([
  ['the default easing', { durationMs: 1000 }],
  ['a spring', { spring: { stiffness: 100 } }],
  ['a loose spring', { spring: { stiffness: 100, damping: 8 } }],
])('under %s, a flight bends towards a marker that drives, and lands on it without a jump', async (_, timing) => {
  const { clock, map, camera } = setUp();
  const points = [[20, 0]];
  const flight = camera.fit(subjectOf(points), { maxZoom: 3, ...timing });
  const xs = [];
  map.onMove = () => xs.push(map.center[0]);
  for (let frame = 0; frame < 500 && map.log.at(-1) !== 'end'; frame++) {
    points[0][0] += 0.1;
    clock.advance(10);
  }
  expect(map.center[0]).toBeCloseTo(points[0][0]);
  expect(await flight.finished).toBe('arrived');
  // It drove 10 or more in all: 1 between two looks, and 1 while a spring catches up.
  expect(Math.abs(xs.at(-1) - xs.at(-2))).toBeLessThan(2);
});

test('a flight bends the short way when its marker drives across 180°', () => {
  const { clock, map, camera } = setUp(undefined, webMercator);
  Object.assign(map, { center: [170, 0], zoom: 6 });
  const points = [[179, 0]];
  const lngs = [];
  map.onMove = () => lngs.push(map.center[0]);
  camera.fit(subjectOf(points), { maxZoom: 6, durationMs: 1000 });
  clock.advance(20, 10);
  points[0][0] = -179;
  clock.advance(20, 40);
  expect(Math.min(...lngs.map(Math.abs))).toBeGreaterThan(169);
  expect(nearestCopy(map.center[0], 180)).toBeCloseTo(181);
});

test('Escape elsewhere in the page leaves the fit of a hidden map waiting', async () => {
  const { map, flyTo } = setUp();
  map.width = 0;
  const flight = flyTo(50);
  document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));
  flyTo(20).stop();
  expect(await flight.finished).toBe('superseded');
});

test('onFrame gets the region on screen, up to the last frame', () => {
  const { clock, camera, flyTo } = setUp();
  const pairs = [];
  flyTo(50, { maxZoom: 2, onFrame: (region) => pairs.push([region, camera.region()]) });
  clock.advance(250, 6);
  expect(pairs).toHaveLength(4);
  for (const [reported, shown] of pairs) expect(reported).toEqual(shown);
  expect(pairs[3][0]).toEqual({ latitude: 0, longitude: 50, latitudeDelta: 150, longitudeDelta: 200 });
});

test.each([
  ['a spring', { durationMs: undefined, spring: { stiffness: 20 } }],
  ['the default easing', {}],
])('%s keeps its velocity when the camera is retargeted', async (_, timing) => {
  const { clock, map, flyTo } = setUp();
  const stepOfOneMs = () => {
    const [x] = map.center;
    clock.advance(1);
    return map.center[0] - x;
  };
  flyTo(50, { maxZoom: 3, ...timing });
  clock.advance(1, 300);
  const before = stepOfOneMs();
  const flight = flyTo(-20, { maxZoom: 3, ...timing });
  expect(stepOfOneMs() / before).toBeCloseTo(1, 1);
  clock.advance(16, 400);
  expect([await flight.finished, map.center]).toEqual(['arrived', [-20, 0]]);
});

test('a flight across 180° shows nothing of the far side of the globe', () => {
  const { clock, map, flyTo } = setUp(undefined, webMercator);
  Object.assign(map, { center: [170, 0], zoom: 6 });
  const lngs = [];
  map.onMove = () => lngs.push(map.center[0]);
  flyTo(-170, { maxZoom: 6 });
  clock.advance(20, 50);
  expect(Math.min(...lngs.map(Math.abs))).toBeCloseTo(170);
  expect(map.center[0]).toBeCloseTo(-170);
});

describe('a region', () => {
  test('is shown whole, without padding', () => {
    const { map, camera } = setUp();
    camera.toRegion({ latitude: 10, longitude: 20, latitudeDelta: 1, longitudeDelta: 25 }, { durationMs: 0 });
    expect(map).toMatchObject({ center: [20, 10], zoom: 5 });
  });

  test('that is in view already moves nothing, at any place and zoom', () => {
    const views = [fc.integer({ min: -500, max: 500 }), fc.integer({ min: -84, max: 84 }), fc.nat(18)];
    const property = fc.property(...views, (lng, lat, zoom) => {
      const { map, camera } = setUp(undefined, webMercator);
      Object.assign(map, { center: [lng, lat], zoom });
      camera.toRegion(camera.region(), { durationMs: 0 });
      expect([...map.center, map.zoom]).toEqual([expect.closeTo(lng, 6), expect.closeTo(lat, 6), zoom]);
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });

  test.each([null, {}, { latitudeDelta: -1 }, { longitudeDelta: NaN }, { latitude: 91 }])('%j is refused', (bad) => {
    const { map, camera } = setUp(undefined, webMercator);
    const sound = { latitude: 0, longitude: 0, latitudeDelta: 1, longitudeDelta: 1 };
    const region = bad && Object.keys(bad).length ? { ...sound, ...bad } : bad;
    expect(() => camera.toRegion(region)).toThrow(expect.objectContaining({ code: 'invalid-coordinate' }));
    expect(map.log).toEqual([]);
  });
});

describe('following', () => {
  // On the flat map, 0 and 80 are 80 pixels from the edges at zoom 3.
  function follow(lngs, plane?) {
    const scene = setUp(undefined, plane);
    const points = lngs.map((lng) => [lng, 0]);
    const flight = scene.camera.fit(subjectOf(points), { follow: true, durationMs: 200 });
    scene.clock.advance(50, 10);
    scene.map.log.length = 0;
    const moveTo = (lng) => {
      points[1][0] = lng;
      scene.clock.advance(50, 10);
    };
    return { ...scene, points, flight, moveTo };
  }

  test('rests until a marker is within half the padding of an edge', () => {
    const { map, moveTo } = follow([0, 80]);
    moveTo(87);
    expect(map.log).toEqual([]);
    moveTo(88);
    expect(map).toMatchObject({ center: [44, 0], zoom: 3 });
    expect(map.log.filter((entry) => entry !== 'move')).toEqual(['begin', 'end']);
  });

  test('zooms in once the markers have bunched up with room to spare', () => {
    const { map, moveTo } = follow([0, 80]);
    moveTo(44);
    expect(map.log).toEqual([]);
    moveTo(30);
    expect(map).toMatchObject({ center: [15, 0], zoom: 4 });
  });

  test('refits when the map is resized', () => {
    const { map, clock } = follow([0, 80]);
    // As `invalidateSize({ pan: false })` leaves it.
    Object.assign(map, { width: 900, center: [46.25, 0] });
    clock.advance(50, 10);
    expect(map.center).toEqual([40, 0]);
  });

  test('stays on its world copy when a feed wraps a longitude', () => {
    const { map, points, clock } = follow([178, 179], webMercator);
    [points[0][0], points[1][0]] = [-179, -178];
    clock.advance(50, 10);
    expect([points[0][0], points[1][0], map.center[0]]).toEqual([181, 182, expect.closeTo(181.5, 6)]);
  });

  test('ends with stop(), and leaves nothing behind', async () => {
    const { map, clock, flight, moveTo } = follow([0, 80]);
    flight.stop();
    moveTo(500);
    expect([await flight.finished, map.log, map.listeners.size, clock.requests.size]).toEqual([
      'interrupted',
      [],
      0,
      0,
    ]);
  });
});
