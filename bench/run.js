// Runs the named files of groups/, or all of them, each in a process of its own so that none warms or fills another's.
// With --write, it puts the results of all into the documentation.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from '../scripts/project.js';
import { chartOf } from './chart.js';
import { withResults } from './results.js';

const folder = join(root, 'bench/groups');
const groups = readdirSync(folder)
  .filter((file) => file.endsWith('.js'))
  .map((file) => file.slice(0, -3));
const shouldWrite = process.argv.includes('--write');
const asked = process.argv.slice(2).filter((argument) => argument !== '--write');

function stop(message, status) {
  console.error(message);
  process.exit(status);
}

/** What the group printed, as data, or nothing if it failed. */
function run(group) {
  const name = group[0].toUpperCase() + group.slice(1);
  console.log(`\n## ${name}`);
  const scratch = mkdtempSync(join(tmpdir(), 'ringfence-bench-'));
  const file = join(scratch, 'results.jsonl');
  const { status } = spawnSync(process.execPath, ['--expose-gc', join(folder, `${group}.js`)], {
    stdio: 'inherit',
    env: { ...process.env, BENCH_RESULTS: file },
  });
  const lines = status === 0 ? readFileSync(file, 'utf8').trim().split('\n') : undefined;
  rmSync(scratch, { recursive: true });
  return lines?.map((line) => ({ group: name, ...JSON.parse(line) }));
}

async function write(machine, results) {
  const tables = results.filter(({ rows }) => rows);
  const browser = results.find(({ browser }) => browser).browser;
  const page = join(root, 'docs/performance.md');
  const text = withResults(readFileSync(page, 'utf8'), `${machine}; ${browser}`, tables);
  writeFileSync(page, await format(text, { ...(await resolveConfig(page)), filepath: page }));
  mkdirSync(join(root, 'docs/images'), { recursive: true });
  writeFileSync(join(root, 'docs/images/performance.svg'), chartOf(tables));
  console.log('\nWrote docs/performance.md and docs/images/performance.svg.');
}

const unknown = asked.find((group) => !groups.includes(group));
if (unknown) stop(`There is no benchmark group "${unknown}". Choose from: ${groups.join(', ')}.`, 2);
if (shouldWrite && asked.length) stop('--write runs every group, so that the page shows one run. Name none.', 2);

const machine = `Node ${process.versions.node}, ${process.platform} ${process.arch}, ${cpus().length} x ${cpus()[0]?.model}`;
console.log(machine);
const chosen = asked.length ? asked : groups;
const results = chosen.map(run);
const failed = chosen.filter((_, i) => !results[i]);
if (failed.length) stop(`\nFailed: ${failed.join(', ')}.${shouldWrite ? ' Nothing was written.' : ''}`, 1);
if (shouldWrite) await write(machine, results.flat());
