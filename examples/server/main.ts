import { once, setMaxListeners } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect, embed, type Database } from './database.ts';
import { Fleet } from './fleet.ts';
import { handlerOf } from './routes.ts';
import { migrate } from './schema.ts';
import { readSettings, type Settings } from './settings.ts';

const TICK_MS = 1000;
/** Dwells wait this long for a position that is on its way, and may show that the vehicle had left. */
const LATE_MS = 5000;
const STOP_MS = 10_000;

function explain(error: unknown): string {
  if (error instanceof AggregateError) return error.errors.map(explain).join('; ');
  if (!(error instanceof Error)) return JSON.stringify(error);
  return error.cause ? `${error.message}: ${explain(error.cause)}` : error.message;
}

async function listen(port: number): Promise<Server> {
  const server = createServer().listen(port, '127.0.0.1');
  await once(server, 'listening').catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'EADDRINUSE' ? new Error(`Port ${port} is taken. Set PORT to another.`) : error;
  });
  return server.on('request', (_, response) => {
    response.writeHead(503, { 'content-type': 'application/json' }).end('{"error":"The server is starting."}\n');
  });
}

async function serve(server: Server, database: Database, settings: Settings, stopping: AbortSignal): Promise<void> {
  await migrate(database);
  const fleet = new Fleet(database, settings.tracker);
  const handle = handlerOf(fleet, database.query, stopping);
  const running = new Set<Promise<unknown>>();
  server.removeAllListeners('request').on('request', (request, response) => {
    const work: Promise<unknown> = handle(request, response).finally(() => running.delete(work));
    running.add(work);
  });
  const { port } = server.address() as AddressInfo;
  console.log(
    `Ringfence server: http://127.0.0.1:${port} (data in ${settings.databaseUrl ? 'PostgreSQL' : settings.dataDir})`,
  );

  let ticking: Promise<unknown> | undefined;
  while (await sleep(TICK_MS, true, { signal: stopping }).catch(() => false)) {
    if (!settings.followsClock) continue;
    ticking ??= fleet
      .advance(Date.now() - LATE_MS)
      .catch((error: unknown) => console.error(`Dwells are delayed: ${explain(error)}`))
      .finally(() => (ticking = undefined));
  }

  setTimeout(() => server.closeAllConnections(), STOP_MS).unref();
  await new Promise((resolve) => server.close(resolve));
  await Promise.all([ticking, ...running]);
}

const stop = new AbortController();
setMaxListeners(0, stop.signal);
// Not `once`: under npm, Ctrl+C arrives twice.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => stop.abort());
stop.signal.addEventListener('abort', () => {
  const giveUp = (): never => {
    console.error('The database does not answer. Stopping without it; unfinished work is rolled back.');
    process.exit(1);
  };
  setTimeout(giveUp, 2 * STOP_MS).unref();
});

try {
  const settings = readSettings(process.env);
  const server = await listen(settings.port);
  const database = await (settings.databaseUrl ? connect(settings.databaseUrl) : embed(settings.dataDir));
  await serve(server, database, settings, stop.signal).finally(() => database.close());
  console.log('Stopped.');
} catch (error) {
  console.error(explain(error));
  process.exit(1);
}
