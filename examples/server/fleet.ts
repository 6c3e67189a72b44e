import { fenceTracker, type FenceEvent, type FenceTracker, type Shape, type TrackerOptions } from 'ringfence';
import type { Database, Query } from './database.ts';
import { appendEvents, type StoredEvent } from './events.ts';
import type { Fix } from './input.ts';
import { lockZones } from './schema.ts';
import { lend, lockVehicles, lockVehiclesDue, lockVehiclesIn, saveVehicles, type Vehicle } from './vehicles.ts';

/** Bounds the row of a vehicle whose clock has stopped. */
const MAX_FIXES_AT_ONE_TIME = 100;
const NEXT_REVISION = '(SELECT coalesce(max(revision), 0) + 1 FROM ringfence_zones)';

const markOf = ({ timeMs, position, accuracy = 0 }: Fix): string => `${timeMs} ${position.join(' ')} ${accuracy}`;

/** Gives the tracker each position that an earlier batch has not. */
function drive(tracker: FenceTracker, vehicles: Vehicle[], fixes: Fix[]): { taken: number; events: FenceEvent[] } {
  const byId = new Map(vehicles.map((vehicle) => [vehicle.id, { vehicle, sentBefore: vehicle.lastFixes }]));
  let taken = 0;
  const events = fixes.flatMap((fix) => {
    const { id, timeMs, position, accuracy } = fix;
    const { vehicle, sentBefore } = byId.get(id)!;
    const mark = markOf(fix);
    const atThisTime = vehicle.lastFixes[0]?.startsWith(`${timeMs} `) ? vehicle.lastFixes : [];
    if (sentBefore.includes(mark) || atThisTime.length >= MAX_FIXES_AT_ONE_TIME) return [];

    const happened = tracker.update(id, { lng: position[0], lat: position[1], accuracy }, timeMs);
    const [last] = tracker.save([id]).tracks;
    if (last && markOf(last) === mark) {
      vehicle.lastFixes = [...atThisTime, mark];
      taken++;
    }
    return happened;
  });
  return { taken, events };
}

async function store(query: Query, vehicles: Vehicle[], events: FenceEvent[]): Promise<StoredEvent[]> {
  await saveVehicles(query, vehicles);
  return appendEvents(query, events);
}

/** One tracker, kept in a database. Between transactions a process holds only a copy of the committed zones. */
export class Fleet {
  private readonly database: Database;
  private readonly dwellMs: number | undefined;
  private readonly tracker: FenceTracker;
  private revision = 0;

  constructor(database: Database, options: TrackerOptions) {
    this.database = database;
    this.dwellMs = options.dwellMs;
    this.tracker = fenceTracker([], options);
  }

  putZone(key: string, shape: Shape): Promise<void> {
    return this.database.transaction(async (query) => {
      await lockZones(query, 'change');
      await query(
        `INSERT INTO ringfence_zones AS zone (key, shape, added, revision)
         VALUES ($1, $2, ${NEXT_REVISION}, ${NEXT_REVISION})
         ON CONFLICT (key) DO UPDATE SET shape = excluded.shape, revision = excluded.revision,
           added = CASE WHEN zone.shape IS NULL THEN excluded.added ELSE zone.added END`,
        [JSON.stringify(key), JSON.stringify(shape)],
      );
    });
  }

  async zone(key: string): Promise<Shape | null> {
    const sql = 'SELECT shape FROM ringfence_zones WHERE key = $1';
    const [row] = await this.database.query<{ shape: string | null }>(sql, [JSON.stringify(key)]);
    return JSON.parse(row?.shape ?? 'null');
  }

  async zoneKeys(): Promise<string[]> {
    const sql = 'SELECT key FROM ringfence_zones WHERE shape IS NOT NULL ORDER BY added';
    return (await this.database.query<{ key: string }>(sql)).map(({ key }) => JSON.parse(key));
  }

  /** Returns the exits, or null if there is no such zone. */
  deleteZone(key: string, timeMs?: number): Promise<StoredEvent[] | null> {
    return this.database.transaction(async (query) => {
      await lockZones(query, 'change');
      const deleted = await query(
        `UPDATE ringfence_zones SET shape = NULL, revision = ${NEXT_REVISION}
         WHERE key = $1 AND shape IS NOT NULL RETURNING key`,
        [JSON.stringify(key)],
      );
      if (!deleted.length) return null;
      const vehicles = await lockVehiclesIn(query, key);
      // The shared tracker must not lose the zone before the commit. For exits, one that knows only the keys will do.
      const keys = new Set(vehicles.flatMap(({ state }) => state!.tracks[0].stays.map(({ fence }) => fence)));
      const tracker = fenceTracker([]);
      for (const each of keys) tracker.setFence(each, { type: 'MultiPolygon', coordinates: [] });
      const exits = lend(tracker, vehicles, () => tracker.deleteFence(key, timeMs));
      return store(query, vehicles, exits);
    });
  }

  update(fixes: Fix[]): Promise<{ taken: number; ignored: number; events: StoredEvent[] }> {
    return this.database.transaction(async (query) => {
      await this.holdZones(query);
      const ids = fixes.map(({ id }) => id);
      const vehicles = await lockVehicles(query, ids);
      const { taken, events } = lend(this.tracker, vehicles, () => drive(this.tracker, vehicles, fixes));
      return { taken, ignored: fixes.length - taken, events: await store(query, vehicles, events) };
    });
  }

  /** Stores the dwells due by then, and returns their number. */
  async advance(timeMs: number): Promise<number> {
    const { tracker, dwellMs } = this;
    let count = 0;
    for (let isDone = dwellMs === undefined; !isDone;) {
      await this.database.transaction(async (query) => {
        await this.holdZones(query);
        const vehicles = await lockVehiclesDue(query, timeMs, dwellMs!);
        const dwells = lend(tracker, vehicles, () => tracker.advance(timeMs));
        count += (await store(query, vehicles, dwells)).length;
        isDone = !vehicles.length;
      });
    }
    return count;
  }

  /** Keeps the zones from changing until the transaction ends, and brings the tracker's copy up to date. */
  private async holdZones(query: Query): Promise<void> {
    await lockZones(query, 'read');
    // The order in which zones were added is the order of events at one time.
    const changes = await query<{ key: string; shape: string | null; added: string; revision: string }>(
      'SELECT * FROM ringfence_zones WHERE revision > $1 ORDER BY added',
      [this.revision],
    );
    // Another transaction may have applied them meanwhile.
    const known = this.revision;
    let latest = known;
    for (const { key, shape, added, revision } of changes) {
      if (Number(revision) <= known) continue;
      if (!shape || Number(added) > known) this.tracker.deleteFence(JSON.parse(key));
      if (shape) this.tracker.setFence(JSON.parse(key), JSON.parse(shape));
      latest = Math.max(latest, Number(revision));
    }
    this.revision = latest;
  }
}
