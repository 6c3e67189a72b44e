import type { FenceTracker, TrackerState } from 'ringfence';
import type { Query } from './database.ts';

export type VehicleId = string | number;

export interface Vehicle {
  id: VehicleId;
  /** What `tracker.save([id])` gave. Null until a position is taken. */
  state: TrackerState | null;
  /** The positions taken at its last time. The tracker ignores older ones, but would take these again. */
  lastFixes: string[];
}

const COLUMNS = 'id, state, last_fixes';

async function read(query: Query, sql: string, values: unknown[]): Promise<Vehicle[]> {
  const rows = await query<{ id: string; state: string | null; last_fixes: string[] }>(sql, values);
  return rows.map((row) => ({
    id: JSON.parse(row.id),
    state: JSON.parse(row.state ?? 'null'),
    lastFixes: row.last_fixes,
  }));
}

/** One statement adds the new and locks the known, all in order of id, so that two batches cannot deadlock. */
export const lockVehicles = (query: Query, ids: VehicleId[]): Promise<Vehicle[]> =>
  read(
    query,
    `INSERT INTO ringfence_vehicles (id)
     SELECT id FROM json_array_elements_text($1::text::json) AS id ORDER BY id COLLATE "C"
     ON CONFLICT (id) DO UPDATE SET id = excluded.id RETURNING ${COLUMNS}`,
    [JSON.stringify([...new Set(ids)].map((id) => JSON.stringify(id)))],
  );

export const lockVehiclesIn = (query: Query, key: string): Promise<Vehicle[]> =>
  read(query, `SELECT ${COLUMNS} FROM ringfence_vehicles WHERE zones @> ARRAY[$1::text] ORDER BY id FOR UPDATE`, [
    JSON.stringify(key),
  ]);

/** Up to 1,000 vehicles with a dwell due. The first condition uses the index; the second rounds as the tracker does. */
export const lockVehiclesDue = (query: Query, timeMs: number, dwellMs: number): Promise<Vehicle[]> =>
  read(
    query,
    `SELECT ${COLUMNS} FROM ringfence_vehicles WHERE id = ANY (ARRAY(
       SELECT id FROM ringfence_vehicles
       WHERE waiting_since_ms <= $1::float8 - $2::float8 + 1 AND waiting_since_ms + $2 <= $1
       ORDER BY waiting_since_ms LIMIT 1000
     )) ORDER BY id FOR UPDATE`,
    [timeMs, dwellMs],
  );

/** Lends vehicles to a tracker, and takes their new states back. `work` must not wait: transactions share trackers. */
export function lend<T>(tracker: FenceTracker, vehicles: Vehicle[], work: () => T): T {
  try {
    // No stay is in a zone that is gone, so this gives no events: deleting a zone ends its stays at once.
    for (const { state } of vehicles) if (state) tracker.restore(state);
    const result = work();
    for (const vehicle of vehicles) {
      const state = tracker.save([vehicle.id]);
      vehicle.state = state.tracks.length ? state : null;
    }
    return result;
  } finally {
    for (const { id } of vehicles) tracker.forget(id);
  }
}

export async function saveVehicles(query: Query, vehicles: Vehicle[]): Promise<void> {
  if (!vehicles.length) return;
  const rows = vehicles.map(({ id, state, lastFixes }) => {
    const stays = state?.tracks[0].stays ?? [];
    const waiting = stays.filter(({ dwelt }) => !dwelt).map(({ enterMs }) => enterMs);
    return {
      id: JSON.stringify(id),
      state: state && JSON.stringify(state),
      last_fixes: lastFixes,
      zones: stays.map(({ fence }) => JSON.stringify(fence)),
      // Not the time due, which would go stale when dwellMs is changed.
      waiting_since_ms: waiting.length ? Math.min(...waiting) : null,
    };
  });
  await query(
    `UPDATE ringfence_vehicles AS stored
     SET state = given.state, last_fixes = given.last_fixes, zones = given.zones,
         waiting_since_ms = given.waiting_since_ms
     FROM json_populate_recordset(NULL::ringfence_vehicles, $1::text::json) AS given WHERE stored.id = given.id`,
    [JSON.stringify(rows)],
  );
}
