// Makes what a user would have: empty projects outside the checkout, and the package as npm delivers it.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify, stripVTControlCharacters } from 'node:util';
import { root } from '../../scripts/project.js';

// What `npm test`, Vitest or a git hook set would point a child back at the checkout. Registry and cache settings stay.
const INHERITED = /^(npm_(package|lifecycle)_|npm_config_local_prefix|GIT_(DIR|INDEX_FILE|WORK_TREE)|NODE_(ENV|PATH)$)/;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
  PATH: process.env.PATH!.replaceAll(join(root, 'node_modules/.bin'), ''),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
};

/** Runs a command, and gives what it printed. */
export async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  const { stdout } = await promisify(execFile)(command, args, { cwd, env }).catch((error) => {
    throw new Error(error.message + error.stdout);
  });
  return stripVTControlCharacters(stdout);
}

/** Runs one of the checkout's tools on a project, which so holds nothing but what it installed. */
export const runTool = (cwd: string, tool: string, ...args: string[]) =>
  run(cwd, join(root, 'node_modules/.bin', tool), ...args);

/** The working tree as a fresh clone has it. It is copied, since the checkout may be shallow, detached or edited. */
function copySource(folder: string): string {
  const source = join(folder, 'source');
  const filter = (path: string) => !/^(\.git|node_modules|dist|build|.*\.tgz)$/.test(relative(root, path));
  cpSync(root, source, { recursive: true, filter });
  return source;
}

export async function packTarball(folder: string): Promise<string> {
  const source = copySource(folder);
  await run(source, 'npm', 'pack');
  const [tarball] = readdirSync(source).filter((file) => file.endsWith('.tgz'));
  return join(source, tarball);
}

export async function gitUrl(folder: string): Promise<string> {
  const source = copySource(folder);
  const settings = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  await run(source, 'git', 'init', '--quiet');
  await run(source, 'git', 'add', '.');
  await run(source, 'git', ...settings.flatMap((each) => ['-c', each]), 'commit', '--quiet', '--message', 'Snapshot');
  return `git+${pathToFileURL(source)}`;
}

/** Installs one package into an empty folder. */
export async function emptyProjectWith(project: string, spec: string): Promise<void> {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  await run(project, 'npm', 'install', spec);
}

/** Does what the starter's README says: copies the folder out, and installs the package in it. */
export async function starterWith(project: string, spec: string): Promise<void> {
  cpSync(join(root, 'examples/starter'), project, { recursive: true });
  await run(project, 'npm', 'install', spec);
}

/** A copy of a project, with one of apps/ and more packages. A second install from git would build again. */
export async function addApp(base: string, project: string, app: string, ...specs: string[]): Promise<void> {
  cpSync(base, project, { recursive: true });
  cpSync(join(root, 'test/install/apps', app), project, { recursive: true });
  if (specs.length) await run(project, 'npm', 'install', ...specs);
}
