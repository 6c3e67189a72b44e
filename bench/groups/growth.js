import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { CASES } from '../growth-cases.js';
import { duration, figure, printTable, verdict } from '../report.js';

const MAX_GROWTH = 20;
const HEAP_MB = 512;
const script = join(import.meta.dirname, '../growth-cases.js');

/** Each case has a process of its own, so that running out of heap fails the group. */
function row([work, [unit, count]]) {
  const [small, large] = JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', `--max-old-space-size=${HEAP_MB}`, script, work]),
  );
  return {
    Work: work,
    Input: `${figure(count)} to ${figure(10 * count)} ${unit}`,
    Small: duration(small),
    Large: duration(large),
    Growth: `${figure(large / small)}x`,
    Target: verdict(`at most ${MAX_GROWTH}x`, large / small <= MAX_GROWTH),
  };
}

printTable(`Ten times the input, in a heap of ${HEAP_MB} MB`, Object.entries(CASES).map(row));
