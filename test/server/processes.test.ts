// @module-tag wide
import pg from 'pg';
import { fenceTracker, type Bounds, type FenceEvent } from 'ringfence';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { describeWithPostgres, startPostgres, type Postgres } from '../postgres';
import { brief, killAll, startServer, type Server } from './process';

const OPTIONS = { between: true, dwellMs: 90_000, hysteresis: 20, maxSpeed: 60 };

describeWithPostgres('two servers on one PostgreSQL', () => {
  let postgres: Postgres;
  let sql: pg.Client;
  let servers: Server[];
  let env: Record<string, string>;
  let databases = 0;

  beforeAll(async () => void (postgres = await startPostgres()));
  afterAll(() => postgres?.stop());
  beforeEach(async () => {
    env = { DATABASE_URL: postgres.createDatabase(`fleet${databases++}`), TRACKER: JSON.stringify(OPTIONS) };
    servers = await Promise.all([startServer(env), startServer(env)]);
    sql = new pg.Client(env.DATABASE_URL).on('error', () => {});
    await sql.connect();
    // While the test holds lock 1, a transaction with events stops just short of its commit.
    await sql.query(`
      CREATE FUNCTION stall() RETURNS trigger LANGUAGE plpgsql AS
        'BEGIN IF NEW.vehicle <> ''"quick"'' THEN PERFORM pg_advisory_xact_lock_shared(1); END IF; RETURN NULL; END';
      CREATE TRIGGER stall AFTER INSERT ON ringfence_events FOR EACH ROW EXECUTE FUNCTION stall()`);
  });
  afterEach(async () => {
    await killAll();
    await sql?.end();
  });

  const stall = () => sql.query('SELECT pg_advisory_lock(1)');
  const resume = () => sql.query('SELECT pg_advisory_unlock(1)');
  const waiting = (count: number) =>
    expect
      .poll(async () => (await sql.query('SELECT FROM pg_locks WHERE NOT granted')).rowCount)
      .toBeGreaterThanOrEqual(count);
  const arrive = (server: Server, id: string) => server.send('POST', '/positions', [{ id, lng: 1, lat: 1, timeMs: 1 }]);
  const stored = async () => (await servers[1].send('GET', '/events?limit=10000')).body.events;

  test('no cursor passes an event that commits late, and a zone change waits for batches', async () => {
    await servers[0].send('PUT', '/zones/z', [0, 0, 2, 2]);
    await stall();
    const calls = [arrive(servers[0], 'slow')];
    await waiting(1);
    calls.push(arrive(servers[1], 'quick'));
    await waiting(2);
    calls.push(servers[1].send('DELETE', '/zones/z'));
    await waiting(3);
    expect(await stored()).toEqual([]);
    const stopped = servers[0].stop('SIGTERM');
    await expect.poll(() => servers[0].send('GET', '/').catch(() => 'closed')).toBe('closed');
    await resume();
    expect((await Promise.all(calls)).map(({ status }) => status)).toEqual([200, 200, 200]);
    expect(await stopped).toBe(0);
    expect(brief(await stored()).join(' ')).toBe('enter,slow,z enter,quick,z exit,quick,z exit,slow,z');
  });

  test('a restart of the database loses nothing, and the servers carry on', async () => {
    await servers[0].send('PUT', '/zones/z', [0, 0, 2, 2]);
    await arrive(servers[0], 'first');
    await stall();
    const deletion = servers[0].send('DELETE', '/zones/z');
    await waiting(1);
    await sql.query('SELECT pg_terminate_backend(pid) FROM pg_locks WHERE NOT granted');
    expect((await deletion).status).toBe(503);
    postgres.restart();
    await expect.poll(async () => (await arrive(servers[0], 'second')).status).toBe(200);
    await expect.poll(async () => brief((await stored()) ?? []).join(' ')).toBe('enter,first,z enter,second,z');
  });

  test('through kill -9, repeats and zone changes, the events are those of one tracker', async () => {
    // Zone changes race with batches, so the database notes under which revision each vehicle moved.
    await sql.query(`
      CREATE TABLE moves (id text, revision int);
      CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql AS
        'BEGIN INSERT INTO moves SELECT NEW.id, coalesce(max(revision), 0) FROM ringfence_zones; RETURN NULL; END';
      CREATE TRIGGER note AFTER UPDATE ON ringfence_vehicles FOR EACH ROW
        WHEN (OLD.last_fixes <> NEW.last_fixes) EXECUTE FUNCTION note()`);
    let seed = 15;
    const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
    const vehicles = Array.from({ length: 60 }, (_, i) => ({
      id: i % 2 ? `${i - 1}` : i,
      lng: random() * 0.04,
      lat: random() * 0.04,
    }));
    const tracker = fenceTracker([], OPTIONS);
    const expected: FenceEvent[] = [];
    const zones = new Set<string>();
    const live: any[] = [];
    await servers[0].follow(live, '?after=0');

    let cutOff = 0;
    async function deliver(first: number, method: string, path: string, body?: unknown) {
      const { status } = await servers[first].send(method, path, body).catch(() => {
        cutOff++;
        return servers[1 - first].send(method, path, body);
      });
      // A deletion whose reply was lost is not found the second time.
      expect(method === 'DELETE' ? [200, 404] : [200]).toContain(status);
    }

    for (let round = 0; round < 40; round++) {
      const timeMs = 1e12 + round * 60_000;
      const fixes = vehicles.map((vehicle) =>
        [0, 20_000, 20_000].map((offset, i) => {
          for (const axis of i < 2 ? (['lng', 'lat'] as const) : []) vehicle[axis] += (random() - 0.5) * 0.006;
          const isWild = random() < 0.02;
          return { ...vehicle, lat: isWild ? 50 : vehicle.lat, accuracy: random() * 30, timeMs: timeMs + offset };
        }),
      );
      const key = `zone${Math.floor(random() * 5)}`;
      const [west, south] = random() < 0.5 ? [0.01, 0.01] : [random() * 0.02, random() * 0.02];
      const box: Bounds | undefined =
        zones.has(key) && random() < 0.5 ? undefined : [west, south, west + 0.02, south + 0.02];
      const { rows } = await sql.query('SELECT coalesce(max(revision), 0)::int AS revision FROM ringfence_zones');
      await sql.query('TRUNCATE moves');

      const victim = round % 8 === 7 ? (round >> 3) % 2 : undefined;
      const isStalled = victim !== undefined && round < 32;
      if (isStalled) await stall();
      // Each batch goes to both servers at once, with its vehicles in opposite orders.
      const batches = [0, 20, 40].flatMap((from) => {
        const group = fixes.slice(from, from + 20);
        return [
          deliver(0, 'POST', '/positions', group.flat()),
          deliver(1, 'POST', '/positions', group.reverse().flat()),
        ];
      });
      const calls = Promise.all([
        ...batches,
        deliver(round % 2, box ? 'PUT' : 'DELETE', `/zones/${key}?timeMs=${timeMs}`, box),
      ]);
      if (victim !== undefined) {
        await (isStalled ? waiting(4) : Promise.race(batches));
        await servers[victim].stop('SIGKILL');
        if (isStalled) await resume();
      }
      await calls;
      if (victim !== undefined) servers[victim] = await startServer(env);
      if (victim === 0) await servers[0].follow(live, '', { 'last-event-id': live.at(-1)?.cursor ?? 0 });
      await Promise.all([0, 1].map((server) => deliver(server, 'POST', `/advance?timeMs=${timeMs + 50_000}`)));

      const moves = await sql.query('SELECT id FROM moves WHERE revision = $1', [rows[0].revision]);
      const early = new Set(moves.rows.map(({ id }) => JSON.parse(id)));
      const drive = (isEarly: boolean) =>
        fixes.flat().flatMap((fix) => (early.has(fix.id) === isEarly ? tracker.update(fix.id, fix, fix.timeMs) : []));
      expected.push(...drive(true));
      if (box) tracker.setFence(key, box);
      else expected.push(...tracker.deleteFence(key, timeMs));
      zones[box ? 'add' : 'delete'](key);
      expected.push(...drive(false), ...tracker.advance(timeMs + 50_000));
    }

    const events = await stored();
    const byVehicle = (list: any[]) =>
      vehicles.map(({ id }) => list.filter((event) => event.id === id).map(({ cursor, index, ...event }) => event));
    expect(byVehicle(events)).toEqual(byVehicle(expected));
    expect(events.map(({ cursor }: any) => cursor)).toEqual(expected.map((_, i) => i + 1));
    await expect.poll(() => live.length).toBe(events.length);
    expect(live).toEqual(events);
    for (const type of ['enter', 'exit', 'dwell']) {
      expect(expected.filter((event) => event.type === type).length).toBeGreaterThan(100);
    }
    expect(cutOff).toBeGreaterThan(3);
  }, 180_000);
});
