import { describe, expect, test } from 'vitest';
import { WIDE } from '../tiers';
import type { Suite } from './child';
import { inChild } from './in-child';

describe('in a process with a 512 MB heap', { ...WIDE, timeout: 900_000 }, () => {
  test.each<[title: string, suite: Suite, least: number]>([
    ['junk in any argument gives an answer or a RingfenceError', 'core', 100_000],
    ['so does the worst case of each algorithm', 'hard', 300],
    ['a million vertices give the right answers', 'million', 20],
  ])('%s', async (_, suite, least) => {
    const { ran, faults } = await inChild(suite);
    expect(faults).toEqual([]);
    expect(ran).toBeGreaterThanOrEqual(least);
  });
});

test('input past a limit is refused within a 64 MB heap', { timeout: 300_000 }, async () => {
  const { ran, faults } = await inChild('limits', 64);
  expect(faults).toEqual([]);
  expect(ran).toBeGreaterThan(50);
});

test('a bare error and a full heap are noticed', async () => {
  const faults = [expect.stringMatching(/^a bare error: RangeError/), 'a full heap: crashed'];
  expect(await inChild('planted', 64)).toEqual({ ran: 3, faults });
});
