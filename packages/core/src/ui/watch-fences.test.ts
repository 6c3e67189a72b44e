import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { fence } from '../fence';
import { fenceFigure } from '../shapes/figure';
import type { StayOptions } from '../tracking/stays';
import type { Bounds, Position } from '../types';
import { toolsOf } from './marker-port';
import { readWatched, watchMarker } from './watch-fences';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A marker in the one fence, which is the unit square. */
function scene(options?: StayOptions) {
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
  const read = () => readWatched([[0, 0, 1, 1]], (box: Bounds) => fenceFigure(fence(box)));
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
