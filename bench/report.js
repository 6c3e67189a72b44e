import { appendFileSync } from 'node:fs';

export const figure = (value) => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

/** Milliseconds, in the unit that suits them. */
export function duration(ms) {
  if (ms >= 1) return `${figure(ms)} ms`;
  return ms >= 1e-3 ? `${figure(ms * 1e3)} µs` : `${figure(ms * 1e6)} ns`;
}

export const verdict = (target, isMet) => `${target}: ${isMet ? 'met' : 'MISSED'}`;

/** The Ratio and Target cells of a row: how many times faster we are, and whether that meets a target, if any. */
export const speedUp = (ours, theirs, target) => ({
  Ratio: `${figure(theirs / ours)}x`,
  Target: target ? verdict(`${target}x`, theirs / ours >= target) : '',
});

/** Rows, whose keys are the column titles, as a Markdown table. A row's `headline` is not a column. */
export function markdownTable(rows) {
  const columns = Object.keys(rows[0]).filter((key) => key !== 'headline');
  const cells = [columns, ...rows.map((row) => columns.map((column) => String(row[column] ?? '')))];
  const widths = columns.map((_, i) => Math.max(3, ...cells.map((line) => line[i].length)));
  const rule = widths.map((width) => '-'.repeat(width));
  const lines = cells.toSpliced(1, 0, rule).map((line) => line.map((cell, i) => cell.padEnd(widths[i])).join(' | '));
  return lines.map((line) => `| ${line} |`).join('\n');
}

/** Hands a result to run.js, if that is collecting them. */
function record(result) {
  if (process.env.BENCH_RESULTS) appendFileSync(process.env.BENCH_RESULTS, `${JSON.stringify(result)}\n`);
}

export function printBrowser(browser) {
  console.log(`\n${browser}`);
  record({ browser });
}

/** A row with `headline: [work, peer]` has its ratio drawn in the chart. */
export function printTable(title, rows) {
  console.log(`\n### ${title}\n\n${markdownTable(rows)}`);
  record({ title, rows });
}

/** A cell that shows how a cost grows from a small input to a large one, and whether that is within `limit` times. */
export const growth = ([small, large], show, limit) =>
  `${show(small)} to ${show(large)}, ${figure(large / small)}x (${verdict(`${limit}x`, large / small <= limit)})`;
