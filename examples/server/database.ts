import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import pg from 'pg';

export type Query = <Row = never>(sql: string, values?: unknown[]) => Promise<Row[]>;

export interface Database {
  query: Query;
  transaction<T>(work: (query: Query) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

interface Driver {
  query(sql: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
}

const queryOf =
  (driver: Driver): Query =>
  async (sql, values) =>
    (await driver.query(sql, values)).rows as never[];

// Each statement must see what was committed while it waited for a lock, and a frozen process must lose its locks.
const BEGIN = "BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL idle_in_transaction_session_timeout = '60s'";

export async function connect(connectionString: string): Promise<Database> {
  const pool = new pg.Pool({ connectionString, connectionTimeoutMillis: 10_000, keepAlive: true });
  // A lost connection fails its query and is replaced. Without listeners it would also end the process.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  await pool.query('SELECT 1').catch((cause: unknown) => {
    throw new Error('Cannot reach the database at DATABASE_URL', { cause });
  });
  return {
    query: queryOf(pool),
    async transaction(work) {
      const client = await pool.connect();
      let isBroken = false;
      try {
        await client.query(BEGIN);
        const result = await work(queryOf(client));
        await client.query('COMMIT');
        return result;
      } catch (error) {
        await client.query('ROLLBACK').catch(() => (isBroken = true));
        throw error;
      } finally {
        client.release(isBroken);
      }
    },
    close: () => pool.end(),
  };
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** PGlite does not notice a second process in its folder, which would corrupt it. Returns the way to let go. */
function claim(folder: string): () => void {
  // Each process signs before it looks for others, so two that start together cannot both miss each other.
  const own = join(folder, `${process.pid}.lock`);
  writeFileSync(own, '');
  for (const name of readdirSync(folder).filter((name) => /^\d+\.lock$/.test(name))) {
    const [file, pid] = [join(folder, name), parseInt(name)];
    if (isRunning(pid)) {
      rmSync(own);
      throw new Error(`Process ${pid} is using it (see ${name}). Several servers need DATABASE_URL.`);
    }
    if (file !== own) rmSync(file, { force: true });
  }
  return () => rmSync(own, { force: true });
}

export async function embed(dataDir: string): Promise<Database> {
  const { PGlite } = await import('@electric-sql/pglite');
  const folder = resolve(dataDir);
  let release: (() => void) | undefined;
  try {
    mkdirSync(folder, { recursive: true });
    release = claim(folder);
    const lite = await PGlite.create(join(folder, 'postgres'));
    return {
      query: queryOf(lite),
      transaction: (work) => lite.transaction((transaction) => work(queryOf(transaction))),
      close: () => lite.close().finally(release),
    };
  } catch (cause) {
    release?.();
    throw new Error(`Cannot open the database in ${folder}`, { cause });
  }
}
