import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { describe } from 'vitest';

const DEBIAN = '/usr/lib/postgresql';
const MISSING = 'PostgreSQL is not installed (on Debian: apt-get install postgresql)';

const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => Number(b) - Number(a)) : [];
const bin = [...versions.map((version) => join(DEBIAN, version, 'bin')), ...process.env.PATH!.split(delimiter)].find(
  (folder) => ['initdb', 'pg_ctl', 'postgres'].every((program) => existsSync(join(folder, program))),
);

/** Without what it needs, a suite is skipped with a message, but in CI it runs and fails. */
export const describeWith = (isInstalled: boolean, missing: string) => (title: string, body: () => void) => {
  if (isInstalled || process.env.CI) return describe(title, body);
  process.stderr.write(`Skipping "${title}": ${missing}.\n`);
  return describe.skip(title, body);
};

function hasPostGIS() {
  if (!bin) return false;
  const { stdout } = spawnSync(join(bin, 'pg_config'), ['--sharedir'], { encoding: 'utf8' });
  return existsSync(join(stdout?.trim() ?? '', 'extension', 'postgis.control'));
}

export const describeWithPostgres = describeWith(!!bin, MISSING);
export const describeWithPostGIS = describeWith(
  hasPostGIS(),
  'PostGIS is not installed (on Debian: apt-get install postgresql postgresql-postgis)',
);

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** PostgreSQL refuses to run as root. */
function owner() {
  if (process.getuid?.() !== 0) return undefined;
  const idOf = (flag: string) => Number(execFileSync('id', [flag, 'postgres'], { encoding: 'utf8' }));
  return { uid: idOf('-u'), gid: idOf('-g') };
}

export type Postgres = Awaited<ReturnType<typeof startPostgres>>;

/** Starts a throwaway cluster on loopback. `stop` also deletes it. */
export async function startPostgres() {
  if (!bin) throw new Error(`${MISSING}.`);
  const user = owner();
  const folder = mkdtempSync(join(tmpdir(), 'ringfence-postgres-'));
  if (user) chownSync(folder, user.uid, user.gid);
  const [data, log, port] = [join(folder, 'data'), join(folder, 'log'), await freePort()];
  const run = (program: string, ...args: string[]) =>
    execFileSync(join(bin, program), args, {
      ...user,
      cwd: folder,
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: Infinity,
    });
  const options = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off`;
  const control = (action: string) => run('pg_ctl', action, '-w', '-D', data, '-l', log, '-m', 'fast', '-o', options);
  const urlOf = (name: string) => `postgres://postgres@127.0.0.1:${port}/${name}`;

  function stop() {
    if (existsSync(join(data, 'postmaster.pid'))) control('stop');
    rmSync(folder, { recursive: true, force: true });
  }
  try {
    run('initdb', '-D', data, '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync');
    control('start');
  } catch (cause) {
    const said = existsSync(log) ? readFileSync(log, 'utf8') : '';
    stop();
    throw new Error(`PostgreSQL did not start. ${said}`, { cause });
  }
  return {
    /** Returns its URL. */
    createDatabase(name: string) {
      run('createdb', `--maintenance-db=${urlOf('postgres')}`, name);
      return urlOf(name);
    },
    /** Returns what the command prints. */
    psql: (url: string, command: string) => run('psql', '-X', '-c', command, url),
    restart: () => void control('restart'),
    stop,
  };
}
