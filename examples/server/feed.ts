import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Query } from './database.ts';
import { eventsAfter, lastCursor } from './events.ts';

const POLL_MS = 200;
const HEARTBEAT_MS = 15_000;

export type Follow = (response: ServerResponse, cursor: number) => Promise<void>;

/** Server-sent events. They are read from the table, so those of other processes come too, and none is missed. */
export function liveFeed(query: Query, stopping: AbortSignal): Follow {
  // All followers share one poll.
  let poll: Promise<number> | undefined;
  const nextLast = (): Promise<number> =>
    (poll ??= sleep(POLL_MS)
      .then(() => lastCursor(query))
      .finally(() => (poll = undefined)));

  return async (response, cursor) => {
    const ended = new AbortController();
    const end = (): void => ended.abort();
    const { signal } = ended;
    stopping.addEventListener('abort', end, { signal });
    response.on('close', end);
    if (stopping.aborted || response.destroyed) end();

    let sentAt = 0;
    const send = async (text: string): Promise<void> => {
      sentAt = Date.now();
      // A slow reader falls behind in the table, and not in memory.
      if (!response.write(text)) await once(response, 'drain', { signal }).catch(end);
    };
    response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store', connection: 'close' });
    // With this id, a client that is cut off before its first event still resumes from here.
    await send(`retry: 1000\nid: ${cursor}\n\n`);
    while (!signal.aborted) {
      const last = await nextLast();
      while (cursor < last && !signal.aborted) {
        const events = await eventsAfter(query, cursor, 1000);
        cursor = events.at(-1)?.cursor ?? last;
        await send(events.map((event) => `id: ${event.cursor}\ndata: ${JSON.stringify(event)}\n\n`).join(''));
      }
      if (Date.now() - sentAt > HEARTBEAT_MS) await send(':\n\n');
    }
    response.end();
  };
}
