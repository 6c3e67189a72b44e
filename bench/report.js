export const figure = (value) => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

/** Milliseconds, in the unit that suits them. */
export function duration(ms) {
  if (ms >= 1) return `${figure(ms)} ms`;
  return ms >= 1e-3 ? `${figure(ms * 1e3)} µs` : `${figure(ms * 1e6)} ns`;
}

export const verdict = (target, isMet) => `${target}: ${isMet ? 'met' : 'MISSED'}`;

/** The Ratio and Target cells of a row: how many times faster we are, and whether that is enough. */
export const speedUp = (ours, theirs, target) => ({
  Ratio: `${figure(theirs / ours)}x`,
  Target: verdict(`${target}x`, theirs / ours >= target),
});

/** Prints rows, whose keys are the column titles, as a Markdown table. */
export function printTable(title, rows) {
  const columns = Object.keys(rows[0]);
  const cells = [columns, ...rows.map((row) => columns.map((column) => String(row[column] ?? '')))];
  const widths = columns.map((_, i) => Math.max(3, ...cells.map((line) => line[i].length)));
  const rule = widths.map((width) => '-'.repeat(width));
  const lines = cells.toSpliced(1, 0, rule).map((line) => line.map((cell, i) => cell.padEnd(widths[i])).join(' | '));
  console.log(`\n### ${title}\n\n${lines.map((line) => `| ${line} |`).join('\n')}`);
}

/** A cell that shows how a cost grows from a small input to a large one, and whether that is within `limit` times. */
export const growth = ([small, large], show, limit) =>
  `${show(small)} to ${show(large)}, ${figure(large / small)}x (${verdict(`${limit}x`, large / small <= limit)})`;
