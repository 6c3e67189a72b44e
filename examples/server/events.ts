import type { FenceEvent } from 'ringfence';
import type { Query } from './database.ts';

/** The tracker's `index` is left out, because it differs between processes. */
export type StoredEvent = { cursor: number } & Omit<FenceEvent, 'index'>;

interface EventRow {
  cursor: number | string;
  type: FenceEvent['type'];
  vehicle: string;
  zone: string;
  time_ms: number;
  lng: number;
  lat: number;
}

const eventOf = ({ cursor, type, vehicle, zone, time_ms, lng, lat }: EventRow): StoredEvent => ({
  cursor: Number(cursor),
  type,
  id: JSON.parse(vehicle),
  fence: JSON.parse(zone),
  timeMs: time_ms,
  position: [lng, lat],
});

/**
 * Call it last in a transaction. The counter's row stays locked until the commit, so events become visible in the
 * order of their cursors. With a sequence, a reader could pass a number whose row commits later.
 */
export async function appendEvents(query: Query, events: FenceEvent[]): Promise<StoredEvent[]> {
  if (!events.length) return [];
  const [{ last }] = await query<{ last: string }>('UPDATE ringfence_cursor SET last = last + $1 RETURNING last', [
    events.length,
  ]);
  const rows = events.map(({ type, id, fence, timeMs, position: [lng, lat] }, i): EventRow => {
    const cursor = Number(last) - events.length + 1 + i;
    return { cursor, type, vehicle: JSON.stringify(id), zone: JSON.stringify(fence), time_ms: timeMs, lng, lat };
  });
  await query(
    'INSERT INTO ringfence_events SELECT * FROM json_populate_recordset(NULL::ringfence_events, $1::text::json)',
    [JSON.stringify(rows)],
  );
  return rows.map(eventOf);
}

export async function eventsAfter(query: Query, cursor: number, limit: number): Promise<StoredEvent[]> {
  const sql = 'SELECT * FROM ringfence_events WHERE cursor > $1 ORDER BY cursor LIMIT $2';
  return (await query<EventRow>(sql, [cursor, limit])).map(eventOf);
}

export async function lastCursor(query: Query): Promise<number> {
  const [{ last }] = await query<{ last: string }>('SELECT last FROM ringfence_cursor');
  return Number(last);
}
