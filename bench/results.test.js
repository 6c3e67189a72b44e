import { expect, test } from 'vitest';
import { chartOf } from './chart.js';
import { growth, speedUp, verdict } from './report.js';
import { shortfallsOf, withResults } from './results.js';

const row = (Shape, theirs, target) => ({ Shape, Ringfence: '1 ms', ...speedUp(1, theirs, target) });
const table = (...rows) => [{ group: 'Group', title: 'Work', rows }];

test('the shortfalls are the rows that are slower than the peer', () => {
  const flat = { Shape: 'flat', Time: '1 ms', Growth: '0.9x' };
  const tables = table(row('wins', 12, 10), row('misses', 8, 10), row('loses', 0.5), row('both', 0.5, 1), flat);
  expect(shortfallsOf(tables).map(({ Row, Ratio }) => [Row, Ratio])).toEqual([
    ['loses', '0.5x'],
    ['both', '0.5x'],
  ]);
});

test('the page has the figures, and no targets', () => {
  const grown = { ...row('ring', 8, 10), Query: growth([1, 3], String, 2), 'Build target': verdict('a third', true) };
  const written = withResults('<!-- results:start --><!-- results:end -->', 'a machine', table(grown));
  expect(written).toContain('| ring  | 1 ms      | 8x    | 1 to 3, 3x |');
  expect(written).not.toMatch(/target|MISSED|met\b/i);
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
