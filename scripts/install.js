// Installs the locked dependencies unless they are all there, so that each npm script works on a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, root } from './project.js';

function isMissing([folder, { version, optional }]) {
  if (!folder) return false;
  const file = join(folder, 'package.json');
  return existsSync(join(root, file)) ? readJson(file).version !== version : !optional;
}

if (Object.entries(readJson('package-lock.json').packages).some(isMissing)) {
  console.log('Installing dependencies...');
  const { status } = spawnSync('npm install --no-save --include=dev --ignore-scripts --no-audit --no-fund', {
    cwd: root,
    shell: true,
    stdio: 'inherit',
  });
  process.exitCode = status ?? 1;
}
