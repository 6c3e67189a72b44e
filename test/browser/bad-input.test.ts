// @module-tag wide
import { expect, test } from 'vitest';
import { openPage } from './harness';

/** Far longer than any case takes on a busy machine. */
const HANG_MS = 30_000;

/** Runs cases for a moment, and then lets their frames and timers run, where an error fails the test as well. */
const SOME_CASES = `
  for (const end = Date.now() + 100; next < cases.length && Date.now() < end; ) faults.push(scene.faultOf(cases[next++]));
  next < cases.length`;

test.each(['leaflet', 'google'])(
  'on %s, junk in any argument gives an answer or a RingfenceError',
  { timeout: 600_000 },
  async (sdk) => {
    const page = await openPage(`/test/browser/pages/robustness.html?${sdk}`);
    await page.waitForFunction('window.scene');
    await page.evaluate('scene.cases().then((cases) => void Object.assign(window, { cases, next: 0, faults: [] }))');
    const session = await page.context().newCDPSession(page);
    for (let hasMore = true; hasMore;) {
      await session.send('Runtime.evaluate', { expression: SOME_CASES, timeout: HANG_MS }).then(
        ({ result }) => (hasMore = result.value),
        () => page.evaluate('faults.push(`${cases[next - 1][0]}: hung`)'),
      );
    }
    expect(await page.evaluate('faults.filter(Boolean)')).toEqual([]);
    expect(await page.evaluate('faults.length')).toBeGreaterThan(10_000);
  },
);
