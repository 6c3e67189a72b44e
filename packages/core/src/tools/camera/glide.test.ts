import { expect, test } from 'vitest';
import { drivenClock } from '../../../test/driven-clock';
import { glide } from './glide';
import { webMercator } from '../../camera/web-mercator';

const linear = { durationMs: 1000, easing: (time) => time };

function setUp(lng = 0, clock = drivenClock()) {
  const marker = { at: [lng, 0], listeners: new Set() };
  const port = {
    marker,
    plane: webMercator,
    zoom: 8,
    toPoint: (at) => at,
    get: () => marker.at,
    set: (at) => (marker.at = at),
    onLost: (listener) => (marker.listeners.add(listener), () => marker.listeners.delete(listener)),
  };
  const glider = { to: (goal, options?) => glide(port, clock, goal, options) };
  const step = (ms) => {
    const [before] = marker.at;
    clock.advance(ms);
    return marker.at[0] - before;
  };
  return { clock, marker, glider, step };
}

test('a glide goes the short way, reports each frame and leaves nothing behind', async () => {
  const { clock, marker, glider } = setUp(170);
  const lngs = [];
  const flight = glider.to([-170, 0], { ...linear, onFrame: ([lng]) => lngs.push(lng) });
  clock.advance(250, 5);
  expect(lngs).toEqual([175, 180, 185, 190].map((lng) => expect.closeTo(lng, 9)));
  expect([await flight.finished, marker.listeners.size, clock.requests.size]).toEqual(['arrived', 0, 0]);
});

test.each([
  ['a duration of 0', { durationMs: 0 }, false],
  ['reduced motion', { spring: {} }, true],
])('%s jumps', async (_, options, still) => {
  const { marker, glider } = setUp(0, { ...drivenClock(), prefersStill: () => still });
  const flight = glider.to([5, 6], options);
  expect([marker.at, await flight.finished]).toEqual([[5, 6], 'arrived']);
});

const carrying = [
  ['a spring', { spring: { stiffness: 20 } }],
  ['the default easing', { durationMs: 1000 }],
];

test.each(carrying)('%s keeps its velocity when retargeted', async (_, options) => {
  const { clock, marker, glider, step } = setUp();
  const first = glider.to([10, 0], options);
  clock.advance(1, 300);
  const before = step(1);
  const second = glider.to([-5, 0], options);
  expect(step(1) / before).toBeCloseTo(1, 1);
  clock.advance(16, 400);
  expect([await first.finished, await second.finished, marker.at]).toEqual(['superseded', 'arrived', [-5, 0]]);
});

test.each([...carrying, ['no options', {}]])(
  'with %s, a goal on every frame is followed at its speed',
  (_, options) => {
    const { glider, step } = setUp();
    const steps = Array.from({ length: 400 }, (_, frame) => (glider.to([frame / 100, 0], options), step(16)));
    expect(Math.min(...steps)).toBeGreaterThanOrEqual(0);
    expect(steps.at(-1)).toBeCloseTo(0.01, 3);
  },
);

test('another move interrupts a glide, unless it is by a whole turn', async () => {
  const { clock, marker, glider } = setUp();
  const flight = glider.to([10, 0], linear);
  clock.advance(100);
  marker.at = [marker.at[0] + 360, 0];
  clock.advance(100);
  expect(marker.at[0]).toBeCloseTo(362);
  marker.at = [50, 0];
  clock.advance(100);
  expect([await flight.finished, marker.at]).toEqual(['interrupted', [50, 0]]);
});

test('all glides share one frame request', () => {
  const clock = drivenClock();
  for (const lng of [1, 2, 3]) setUp(lng, clock).glider.to([10, 0]);
  clock.advance(16);
  expect(clock.requests.size).toBe(1);
});
