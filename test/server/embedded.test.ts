import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { embed } from '../../examples/server/database';
import { migrate, MIGRATIONS } from '../../examples/server/schema';
import { freePort } from '../postgres';
import { brief, killAll, startServer, type Server } from './process';

const DATA_DIR = mkdtempSync(join(tmpdir(), 'ringfence-server-'));
let server: Server;

const at = (id: unknown, lng: number, timeMs: unknown) => ({ id, lng, lat: 0.5, timeMs });
const post = async (...batch: unknown[]) => (await server.send('POST', '/positions', batch)).body;
const stored = async () => (await server.send('GET', '/events')).body;

// Every test runs on tables that version 1 wrote: a depot, a deleted zone, and "van" and 7 in the depot since 1 s.
beforeAll(async () => {
  const lite = await PGlite.create(join(DATA_DIR, 'postgres'));
  await lite.exec(readFileSync(new URL('../fixtures/server-v1.sql', import.meta.url), 'utf8'));
  await lite.close();
  server = await startServer({ DATA_DIR });
});

afterAll(async () => {
  await killAll();
  rmSync(DATA_DIR, { recursive: true });
});

test('tables of version 1 open, and tracking goes on from them', async () => {
  // A folder opens only under the major version that made it, so a newer PGlite needs a way over for users' data.
  expect(readFileSync(join(DATA_DIR, 'postgres/PG_VERSION'), 'utf8').trim()).toBe('19');
  expect((await server.send('GET', '/zones')).body).toEqual({ keys: ['depot'] });
  expect((await stored()).events).toEqual([
    { cursor: 1, type: 'enter', id: 'van', fence: 'depot', timeMs: 1000, position: [0.5, 0.5] },
    { cursor: 2, type: 'enter', id: 7, fence: 'depot', timeMs: 1000, position: [0.5, 0.5] },
  ]);
  expect(await post(at('van', 0.5, 1000))).toEqual({ taken: 0, ignored: 1, events: [] });
  expect((await post(at('van', 1.5, 3000))).events).toEqual([
    { cursor: 3, type: 'exit', id: 'van', fence: 'depot', timeMs: 2000, position: [1, 0.5] },
  ]);
  for (const [timeMs, dwells] of [
    [300_999, 0],
    [301_000, 1],
    [301_000, 0],
  ]) {
    expect((await server.send('POST', `/advance?timeMs=${timeMs}`)).body).toEqual({ dwells });
  }
  expect((await server.send('DELETE', '/zones/depot?timeMs=400000')).body.events).toEqual([
    { cursor: 5, type: 'exit', id: 7, fence: 'depot', timeMs: 400_000, position: [0.5, 0.5] },
  ]);
});

test('a batch sent again gives nothing, with equal times, a time in the future and changed zones', async () => {
  await server.send('PUT', '/zones/a', [10, 0, 11, 1]);
  const batch = [at('r', 10.5, 9e12), at('r', 10.5, 5), at('r', 12, 5), at('r', 10.5, 5)];
  expect((await post(...batch)).events.map(({ type }: any) => type)).toEqual(['enter', 'exit', 'enter']);
  await server.send('PUT', '/zones/b', [10, 0, 11, 1]);
  expect(await post(...batch)).toEqual({ taken: 0, ignored: 4, events: [] });
  expect(brief((await post(at('r', 10.6, '1970-01-01T00:00:00.005Z'))).events)).toEqual([['enter', 'r', 'b']]);
  expect(await post(...batch)).toEqual({ taken: 0, ignored: 4, events: [] });
});

test('names stay text, and 8 is not "8"', async () => {
  const key = `'); DROP TABLE ringfence_zones; -- \0 "\\{,}/<b>😀`;
  const path = `/zones/${encodeURIComponent(key)}`;
  const ids = [8, '8', key, '\ud800', '\udc00', '__proto__', 'NULL', 'a\n\ndata: b'];
  const properties = { name: `${key}\ud800` };
  const geometry = {
    type: 'Polygon',
    coordinates: [
      [
        [20, 0],
        [22, 0],
        [21, 2],
        [20, 0],
      ],
    ],
  };
  const { cursor } = await stored();
  await server.send('PUT', path, { type: 'Feature', properties, geometry });
  await post(...ids.map((id) => at(id, 21, 1)));
  expect((await server.send('GET', path)).body.properties).toEqual(properties);
  const page = (await server.send('GET', `/events?after=${cursor}`)).body;
  expect(brief(page.events)).toEqual(ids.map((id) => ['enter', id, key]));
  expect(new Set((await server.send('DELETE', path)).body.events.map(({ id }: any) => id))).toEqual(new Set(ids));
});

test('a bad request gets a 4xx with its cause, and stores nothing', async () => {
  await server.send('PUT', '/zones/c', [30, 0, 31, 1]);
  const good = at('fresh', 30.5, 1);
  const bowTie = [
    [0, 0],
    [4, 4],
    [4, 0],
    [0, 4],
  ];
  const geometry = {
    type: 'Polygon',
    coordinates: [
      [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 0],
      ],
    ],
  };
  const planar = { type: 'Feature', properties: {}, geometry, ringfence: { version: 1, edges: 'planar' } };
  const before = [await stored(), await server.send('GET', '/zones')];
  const cases: [string, unknown, number, RegExp][] = [
    ['POST /positions', '[{', 400, /not JSON/],
    ['POST /positions', Uint8Array.of(34, 255, 34), 400, /UTF-8/],
    ['POST /positions', good, 422, /a list/],
    ['POST /positions', [good, { ...good, lat: 91 }], 422, /Position 1.*91/],
    ['POST /positions', [good, null], 422, /Position 1: id/],
    ['POST /positions', [good, at(2 ** 53, 0, 1)], 422, /2\^53/],
    ['POST /positions', [good, at('x'.repeat(201), 0, 1)], 422, /200 characters/],
    ['POST /positions', [good, at('x', 0, undefined)], 422, /timeMs is missing/],
    ['POST /positions', [good, at('x', 0, 'noon')], 422, /noon/],
    ['POST /positions', Array(10_001).fill(good), 413, /10001 positions/],
    ['POST /positions', ' '.repeat(5_000_001), 413, /5000001 bytes/],
    ['PUT /zones/z', '['.repeat(9999) + ']'.repeat(9999), 413, /nested/],
    ['PUT /zones/z', bowTie, 422, /"code":"self-intersection".*"position":\[2,2\]/],
    ['PUT /zones/z', planar, 422, /planar/],
    ['PUT /zones/z', { type: 'MultiPolygon', coordinates: [] }, 422, /no area/],
    ['PUT /zones/50%', [0, 0, 1, 1], 400, /%25/],
    ['DELETE /zones/z', undefined, 404, /no zone/],
    ['GET /events?after=-1', undefined, 400, /cursor/],
    ['GET /events/live?after=9999', undefined, 400, /cursor/],
    ['GET /positions', undefined, 405, /takes POST/],
  ];
  for (const [call, body, status, cause] of cases) {
    const [method, path] = call.split(' ');
    const reply = await server.send(method, path, body);
    expect([reply.status, JSON.stringify(reply.body)]).toEqual([status, expect.stringMatching(cause)]);
  }
  expect((await server.send('POST', '/positions', [good], { origin: 'https://example.com' })).status).toBe(403);
  expect([await stored(), await server.send('GET', '/zones')]).toEqual(before);
  expect((await post(good)).taken).toBe(1);
});

test('a server that cannot start says why', async () => {
  const PORT = new URL(server.url).port;
  await expect(startServer({ DATA_DIR, PORT })).rejects.toThrow(`Exit 1: Port ${PORT} is taken`);
  await expect(startServer({ DATA_DIR })).rejects.toThrow(/Process \d+ is using it/);
  const DATABASE_URL = `postgres://me:secret@127.0.0.1:${await freePort()}/fleet`;
  await expect(startServer({ DATABASE_URL })).rejects.toThrow(/^Exit 1: Cannot reach .* ECONNREFUSED [\d.:]+\n$/);
});

test('after kill -9 the feed resumes by cursor, the clock brings dwells, and SIGTERM ends it cleanly', async () => {
  await server.send('PUT', '/zones/d', [40, 0, 41, 1]);
  const [enter] = (await post(at('parked', 40.5, Date.now() - 600_000))).events;
  await server.stop('SIGKILL');
  server = await startServer({ DATA_DIR, CLOCK: 'on' });
  const live: any[] = [];
  const { ended } = await server.follow(live, '?after=0', { 'last-event-id': enter.cursor - 1 });
  await expect
    .poll(() => live.filter(({ id }) => id === 'parked').map(({ type, timeMs }) => [type, timeMs]))
    .toEqual([
      ['enter', enter.timeMs],
      ['dwell', enter.timeMs + 300_000],
    ]);
  expect(live[0]).toEqual(enter);
  expect([await server.stop('SIGTERM'), await ended]).toEqual([0, 'cleanly']);
});

test('a migration runs once, whole or not at all, and later tables are refused', async () => {
  await server.stop('SIGTERM');
  const database = await embed(DATA_DIR);
  const layout = async () => [
    await database.query(`SELECT table_name, column_name, udt_name, is_nullable, column_default, collation_name
      FROM information_schema.columns WHERE table_schema = 'public' ORDER BY 1, 2`),
    await database.query("SELECT indexdef FROM pg_indexes WHERE schemaname = 'public' ORDER BY 1"),
  ];
  // New tables must match migrated ones, which they would not if an old migration were edited.
  const migrated = await layout();
  await database.query('DROP SCHEMA public CASCADE');
  await database.query('CREATE SCHEMA public');
  await migrate(database);
  expect(await layout()).toEqual(migrated);

  const step = 'ALTER TABLE ringfence_zones ADD note text';
  await expect(migrate(database, [...MIGRATIONS, [step, 'nonsense']])).rejects.toThrow('nonsense');
  for (let i = 0; i < 2; i++) await migrate(database, [...MIGRATIONS, [step]]);
  await expect(migrate(database)).rejects.toThrow(`The tables have version ${MIGRATIONS.length + 1}`);
  await database.close();
});
