import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Query } from './database.ts';
import { eventsAfter, lastCursor } from './events.ts';
import { liveFeed } from './feed.ts';
import type { Fleet } from './fleet.ts';
import { readBatch, readInteger, readJson, readKey, readZone, Refusal } from './input.ts';

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

interface Call {
  request: IncomingMessage;
  response: ServerResponse;
  parameters: URLSearchParams;
  key: string;
}

/** By path, then method. Each gives the body of its reply. */
type Routes = Record<string, Record<string, (call: Call) => Promise<unknown>>>;

const LOOPBACK = /^(https?:\/\/)?(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

function routesOf(fleet: Fleet, query: Query, stopping: AbortSignal): Routes {
  const follow = liveFeed(query, stopping);
  const noZone = (key: string): never => {
    throw new Refusal(404, `There is no zone ${JSON.stringify(key)}.`);
  };
  // A cursor beyond the last is from another database, and would skip events without a word.
  const cursorIn = async (text: string): Promise<number> => readInteger('The cursor', text, 0, await lastCursor(query));
  const timeIn = (parameters: URLSearchParams): number | undefined =>
    parameters.has('timeMs') ? readInteger('timeMs', parameters.get('timeMs')!, 0, Date.now()) : undefined;

  const routes: Routes = {
    '/': { GET: async () => ({ routes: listOf(routes) }) },
    '/zones': { GET: async () => ({ keys: await fleet.zoneKeys() }) },
    '/zones/:key': {
      GET: async ({ key }) => (await fleet.zone(key)) ?? noZone(key),
      async PUT({ request, key }) {
        const { shape, problems } = readZone(key, await readJson(request));
        await fleet.putZone(key, shape);
        return { key, problems };
      },
      DELETE: async ({ key, parameters }) => ({
        events: (await fleet.deleteZone(key, timeIn(parameters))) ?? noZone(key),
      }),
    },
    '/positions': { POST: async ({ request }) => fleet.update(readBatch(await readJson(request))) },
    '/advance': { POST: async ({ parameters }) => ({ dwells: await fleet.advance(timeIn(parameters) ?? Date.now()) }) },
    '/events': {
      async GET({ parameters }) {
        const limit = readInteger('limit', parameters.get('limit') ?? '1000', 1, 10_000);
        const after = await cursorIn(parameters.get('after') ?? '0');
        const events = await eventsAfter(query, after, limit);
        return { events, cursor: events.at(-1)?.cursor ?? after };
      },
    },
    '/events/live': {
      async GET({ request, response, parameters }) {
        const after = request.headers['last-event-id']?.toString() || parameters.get('after');
        await follow(response, await (after === null ? lastCursor(query) : cursorIn(after)));
      },
    },
  };
  return routes;
}

const listOf = (routes: Routes): string[] =>
  Object.entries(routes).flatMap(([path, methods]) => Object.keys(methods).map((method) => `${method} ${path}`));

function dispatch(routes: Routes, request: IncomingMessage, response: ServerResponse): Promise<unknown> {
  const { host = '', origin = host } = request.headers;
  // There is no login, so a page from elsewhere must not get in through the user's browser.
  if (!LOOPBACK.test(host) || !LOOPBACK.test(origin)) throw new Refusal(403, 'Host and Origin must be localhost.');
  const [, path, search] = /^([^?]*)(.*)$/s.exec(request.url!)!;
  const segment = /^\/zones\/([^/]*)$/.exec(path)?.[1];
  const pattern = segment === undefined ? path : '/zones/:key';
  if (!Object.hasOwn(routes, pattern)) throw new Refusal(404, `No such route. There are ${listOf(routes).join(', ')}.`);
  const route = routes[pattern][request.method!];
  if (!route) {
    const allowed = Object.keys(routes[pattern]).join(', ');
    response.setHeader('allow', allowed);
    throw new Refusal(405, `${pattern} takes ${allowed}.`);
  }
  const key = segment === undefined ? '' : readKey(segment);
  return route({ request, response, parameters: new URLSearchParams(search), key });
}

export function handlerOf(fleet: Fleet, query: Query, stopping: AbortSignal): Handler {
  const routes = routesOf(fleet, query, stopping);
  return async (request, response) => {
    const reply = (status: number, body: unknown): void => {
      if (response.headersSent) return void response.end();
      if (stopping.aborted) response.setHeader('connection', 'close');
      response.writeHead(status, { 'content-type': 'application/json', 'x-content-type-options': 'nosniff' });
      response.end(`${JSON.stringify(body)}\n`);
    };
    try {
      reply(200, await dispatch(routes, request, response));
    } catch (error) {
      if (error instanceof Refusal) return reply(error.status, { error: error.message, problems: error.problems });
      if (error !== request.errored) console.error(error);
      reply(503, { error: 'The server or its database failed; its log has the cause. It is safe to try again.' });
    }
  };
}
