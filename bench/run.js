// Runs the named files of groups/, or all of them, each in a process of its own so that none warms or fills another's.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { root } from '../scripts/project.js';

const folder = join(root, 'bench/groups');
const groups = readdirSync(folder)
  .filter((file) => file.endsWith('.js'))
  .map((file) => file.slice(0, -3));
const asked = process.argv.slice(2);
const unknown = asked.find((group) => !groups.includes(group));
if (unknown) {
  console.error(`There is no benchmark group "${unknown}". Choose from: ${groups.join(', ')}.`);
  process.exit(2);
}

console.log(
  `Node ${process.versions.node}, ${process.platform} ${process.arch}, ${cpus().length} x ${cpus()[0]?.model}`,
);
for (const group of asked.length ? asked : groups) {
  console.log(`\n## ${group[0].toUpperCase()}${group.slice(1)}`);
  const { status } = spawnSync(process.execPath, ['--expose-gc', join(folder, `${group}.js`)], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
