import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { circle, fence } from '../../fence/fence';
import { paintFence } from '../../painted/painted-shape';
import { askable } from './confine';
import type { StayOptions } from '../../tracking/stays';
import type { Fence, Position } from '../../base/types';
import { toolsOf } from './marker-tools';
import { readWatched, watchMarker } from './watch-fences';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A marker in the middle of the unit square, which is the one fence unless others are given. */
function scene(options?: StayOptions, fences = [fence([0, 0, 1, 1])]) {
  const listeners = new Set<(isDragged: boolean) => void>();
  let position: Position | null = [0.5, 0.5];
  function set(to: Position | null): void {
    position = to;
    listeners.forEach((listener) => listener(false));
  }
  function onMove(listener: (isDragged: boolean) => void) {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }
  const marker = toolsOf({}, { get: () => position, set, stored: (at) => at, onMove });
  const read = () => readWatched<Fence>(fences, paintFence);
  const watch = watchMarker(marker, { read, onChange: () => onMove(() => {}) }, options);
  const log: string[] = [];
  const record = (): void =>
    (['enter', 'exit', 'dwell'] as const).forEach((type) => watch.on(type, () => log.push(type)));
  return { watch, set, listeners, log, record };
}

test('crossings made before the first listener is added still reach it', async () => {
  const { set, log, record } = scene();
  set(null);
  record();
  await Promise.resolve();
  expect(log).toEqual(['enter', 'exit']);
});

test('events stay in order when a listener moves the marker', async () => {
  const { watch, set, log, record } = scene();
  watch.on('enter', () => set([5, 5]));
  record();
  await Promise.resolve();
  expect(log).toEqual(['enter', 'exit']);
});

test('a dwell longer than a timer can wait comes on time', async () => {
  const { log, record } = scene({ dwellMs: 2 ** 32 });
  record();
  await vi.advanceTimersByTimeAsync(2 ** 32 - 1);
  expect(log).toEqual(['enter']);
  await vi.advanceTimersByTimeAsync(1);
  expect(log).toEqual(['enter', 'dwell']);
});

test('removing leaves no timer, listener or pending event', async () => {
  const { watch, listeners, log, record } = scene({ dwellMs: 10 });
  record();
  watch.remove();
  await Promise.resolve();
  expect([vi.getTimerCount(), listeners.size, log]).toEqual([0, 0, []]);
});

test('a move asks only the shapes whose bounds hold the marker', () => {
  const fences = Array.from({ length: 100 }, (_, i) => fence([i % 10, (i / 10) | 0, (i % 10) + 1, ((i / 10) | 0) + 1]));
  const { set } = scene({}, fences);
  const spies = fences.map((each) => vi.spyOn(each, 'contains'));
  set([3.5, 7.5]);
  // The first is the one that it leaves.
  expect(spies.flatMap((spy, i) => (spy.mock.calls.length ? i : []))).toEqual([0, 73]);
});

test('the marker is in exactly the shapes that contain it: across 180°, at the poles, on any copy and on the plane', async () => {
  const triangle = (...xy: number[]) => [0, 2, 4].map((i) => xy.slice(i, i + 2));
  const fences = [
    fence([170, -10, -170, 10]),
    fence([170, -30, 180, 0]),
    fence([-180, -90, 180, -60]),
    fence(triangle(0, 60, 30, 60, 20, 90)),
    fence(triangle(-60, 50, 60, 50, 0, 10), { edges: 'geodesic' }),
    fence(triangle(0, 70, 120, 70, -120, 70), { edges: 'geodesic' }),
    fence(triangle(-400, -80, 400, -80, 0, 80), { antimeridian: 'literal' }),
    fence(triangle(380, 0, 420, 0, 400, 40), { edges: 'mercator' }),
    circle([-175, 80], 2e6),
    fence([300, 50, 500, 120], { edges: 'planar' }),
    fence([-900, -120, 900, 90], { edges: 'planar' }),
    circle([-200, 0], 100, { edges: 'planar' }),
    fence([]),
  ];
  const { watch, set } = scene({}, fences);
  const inside = new Set<Fence>();
  watch.on('enter', ({ shape }) => inside.add(shape));
  watch.on('exit', ({ shape }) => inside.delete(shape));
  await Promise.resolve();
  // Steps of 10 fall on many borders.
  const tens = (max: number) => fc.integer({ min: -max, max }).map((value) => 10 * value);
  const property = fc.property(fc.tuple(tens(60), tens(12)), (position) => {
    set(position);
    const expected = fences.map((each) => each.contains(askable(paintFence(each), position)));
    expect(fences.map((each) => inside.has(each))).toEqual(expected);
  });
  fc.assert(property, { seed: 6, numRuns: 3000 });
});
