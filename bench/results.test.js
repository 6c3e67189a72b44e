import { expect, test } from 'vitest';
import { chartOf } from './chart.js';
import { speedUp } from './report.js';
import { shortfallsOf, withResults } from './results.js';

const row = (Shape, theirs, target) => ({ Shape, Ringfence: '1 ms', ...speedUp(1, theirs, target) });
const table = (...rows) => [{ group: 'Group', title: 'Work', rows }];

test('the shortfalls are the rows that miss a target or are slower than the peer', () => {
  const flat = { Shape: 'flat', Time: '1 ms', Growth: '0.9x' };
  const tables = table(row('wins', 12, 10), row('misses', 8, 10), row('loses', 0.5), row('both', 0.5, 1), flat);
  expect(shortfallsOf(tables).map(({ Row, Result }) => [Row, Result])).toEqual([
    ['misses', '8x against a target of 10x'],
    ['loses', 'Ratio: 0.5x'],
    ['both', '0.5x against a target of 1x'],
  ]);
});

test('writing results replaces the marked section and nothing else', () => {
  const page = 'Before\n<!-- results:start -->\nstale\n<!-- results:end -->\nAfter';
  const written = withResults(page, 'a machine', table(row('ring', 12, 10)));
  expect(written).toMatch(/^Before\n[^]*a machine[^]*\| ring [^]*\nAfter$/);
  expect(written).not.toContain('stale');
  expect(withResults(written, 'a machine', table(row('ring', 12, 10)))).toBe(written);
  expect(() => withResults('No marks', '', [])).toThrow('results:start');
});

test('a bar is as long as the logarithm of its ratio', () => {
  const bar = (ratio) => ({ ...row('ring', ratio), headline: ['Work', 'Peer'] });
  const chart = chartOf(table(bar(10), bar(1000), row('not drawn', 5)));
  const widths = [...chart.matchAll(/width="(\d+)" height="18"/g)].map(([, width]) => +width);
  expect(widths.map((width) => width / widths[1])).toEqual([3, 1]);
});
