import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { circle, fence } from '../../fence/fence';
import { paintFence } from '../../painted/painted-shape';
import { fenceTracker } from '../../tracking/fence-tracker';
import { askable } from './confine';
import type { Fence, Position } from '../../base/types';
import { toolsOf } from './marker-tools';
import { watchMarker, type WatchOptions } from './watch-fences';
import { readWatched } from './watched-fences';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A marker in the middle of the unit square, which is the one fence unless others are given. */
function scene(options?: WatchOptions, fences = [fence([0, 0, 1, 1])]) {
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
  const changing = (shapes: unknown) => ({
    read: () => readWatched<Fence>(shapes, paintFence),
    onChange: () => onMove(() => {}),
  });
  const watch = watchMarker(marker, { changing, idOf: () => undefined, toPoint: (at) => at }, fences, options);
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
  for (const key of ['kept', 'kept', 'deleted']) watch.setFence(key, fence([0, 0, 2, 2]));
  watch.deleteFence('deleted');
  watch.remove();
  watch.setFence('late', fence([0, 0, 2, 2]));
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

test('a crossing on the way has its own time and place', async () => {
  const { watch, set } = scene({ between: true }, [fence([2, 0, 3, 1], { edges: 'planar' })]);
  const [events, startMs] = [[] as unknown[], Date.now()];
  for (const name of ['enter', 'exit'] as const) {
    watch.on(name, ({ type, timeMs, position }) => events.push([type, timeMs - startMs, position]));
  }
  await vi.advanceTimersByTimeAsync(4000);
  set([4.5, 0.5]);
  expect(events).toEqual([
    ['enter', 1500, [2, 0.5]],
    ['exit', 2500, [3, 0.5]],
  ]);
});

test('the gap runs from the last position, which may be a repeat, and not from a change of fences', async () => {
  const { watch, set, log, record } = scene({ between: true, maxGapMs: 1000 }, [fence([2, 0, 3, 1])]);
  record();
  await vi.advanceTimersByTimeAsync(900);
  watch.setFence('far', fence([50, 50, 51, 51]));
  await vi.advanceTimersByTimeAsync(900);
  set([4, 0.5]);
  expect(log).toEqual([]);
  await vi.advanceTimersByTimeAsync(5000);
  set([4, 0.5]);
  set([0, 0.5]);
  expect(log).toEqual(['enter', 'exit']);
});

test('no way leads to or from a marker without a position, or beyond a pole', async () => {
  const { set, log, record } = scene({ between: true }, [fence([2, 0, 3, 89])]);
  record();
  await Promise.resolve();
  for (const position of [null, [4, 0.5], [0, 95], [4, 0.5]]) set(position as Position | null);
  expect(log).toEqual([]);
});

test('a watch tells what a tracker does, along any way', () => {
  const fences = [
    fence([171, -12, -173, 14]),
    fence(
      [
        [-61, 52],
        [63, 51],
        [2, 13],
      ],
      { edges: 'geodesic' },
    ),
    fence(
      [
        [-21, 71],
        [23, 72],
        [2, 83],
      ],
      { edges: 'geodesic' },
    ),
    fence(
      [
        [-178, -41],
        [-152, -43],
        [-166, -22],
      ],
      { edges: 'mercator' },
    ),
    circle([33, -17], 2e6),
  ];
  const place = fc.tuple(fc.integer({ min: -1790, max: 1790 }), fc.integer({ min: -850, max: 850 }));
  const property = fc.property(fc.array(place, { minLength: 4 }), fc.constantFrom(0, 5e4), (places, hysteresis) => {
    const options = { between: true, hysteresis };
    const { watch, set } = scene(options, fences);
    const tracker = fenceTracker(fences, options);
    const [told, expected] = [[] as unknown[], tracker.update('van', [0.5, 0.5])];
    for (const name of ['enter', 'exit'] as const) watch.on(name, (event) => told.push(event));
    for (const [x, y] of places) {
      vi.advanceTimersByTime(1000);
      set([x / 10, y / 10]);
      expected.push(...tracker.update('van', [x / 10, y / 10]));
    }
    expect(told).toMatchObject(
      expected.map(({ type, fence, timeMs, position }) => ({ type, fence, timeMs, position })),
    );
  });
  fc.assert(property, { seed: 15, numRuns: 200 });
});
