import type { Database, Query } from './database.ts';

/**
 * Entry n takes the tables from version n to n + 1. They are stored data: add an entry, and never edit one.
 *
 * Ids and keys are kept as JSON, in `text`. So 7 and "7" differ, and NUL, which `text` and `jsonb` refuse, is escaped.
 */
export const MIGRATIONS: string[][] = [
  [
    // A deleted zone keeps its row, without a shape, so that other processes learn of it.
    `CREATE TABLE ringfence_zones (
      key text COLLATE "C" PRIMARY KEY,
      shape text,
      added bigint NOT NULL,
      revision bigint NOT NULL UNIQUE
    )`,
    `CREATE TABLE ringfence_vehicles (
      id text COLLATE "C" PRIMARY KEY,
      state text,
      last_fixes text[] NOT NULL DEFAULT '{}',
      zones text[] NOT NULL DEFAULT '{}',
      waiting_since_ms float8
    )`,
    'CREATE INDEX ON ringfence_vehicles USING gin (zones)',
    'CREATE INDEX ON ringfence_vehicles (waiting_since_ms) WHERE waiting_since_ms IS NOT NULL',
    `CREATE TABLE ringfence_events (
      cursor bigint PRIMARY KEY,
      type text NOT NULL,
      vehicle text NOT NULL,
      zone text NOT NULL,
      time_ms float8 NOT NULL,
      lng float8 NOT NULL,
      lat float8 NOT NULL
    )`,
    'CREATE TABLE ringfence_cursor (last bigint NOT NULL)',
    'INSERT INTO ringfence_cursor VALUES (0)',
  ],
];

/** "Ring" in ASCII. Unlike a shared row lock, an advisory one queues fairly, so batches cannot starve a zone change. */
const ZONES_LOCK = 0x52696e67;

/** The first lock of every transaction that writes. Then come vehicles, in order of id, and last the cursor. */
export async function lockZones(query: Query, to: 'read' | 'change'): Promise<void> {
  await query(`SELECT pg_advisory_xact_lock${to === 'read' ? '_shared' : ''}(${ZONES_LOCK})`);
}

export function migrate(database: Database, migrations = MIGRATIONS): Promise<void> {
  return database.transaction(async (query) => {
    const [{ server_encoding: encoding }] = await query<{ server_encoding: string }>('SHOW server_encoding');
    if (encoding !== 'UTF8') throw new Error(`The database's encoding is ${encoding}. Create one with UTF8.`);
    await lockZones(query, 'change');
    await query('CREATE TABLE IF NOT EXISTS ringfence_versions (version integer PRIMARY KEY)');
    const [{ version }] = await query<{ version: number }>(
      'SELECT coalesce(max(version), 0) AS version FROM ringfence_versions',
    );
    if (version > migrations.length) {
      throw new Error(
        `The tables have version ${version}, and this server reads up to ${migrations.length}. Upgrade it.`,
      );
    }
    for (let from = version; from < migrations.length; from++) {
      for (const statement of migrations[from]) await query(statement);
      await query('INSERT INTO ringfence_versions VALUES ($1)', [from + 1]);
    }
  });
}
