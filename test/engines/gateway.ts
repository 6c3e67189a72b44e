import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { connect, type AddressInfo, type Socket } from 'node:net';

// WebKit's driver can neither replace a file nor report a page's errors, so a server in front of the real one does.
const LEAFLET_2 = `import * as L from '/node_modules/leaflet2/dist/leaflet.js'; export default L;`;
const ERROR_LOG = `<script>
  window.uncaught = [];
  addEventListener('error', ({ message, target }) => {
    if (message || target.localName === 'script') uncaught.push(message ?? 'A script did not load.');
  }, true);
  addEventListener('unhandledrejection', ({ reason }) => uncaught.push(String(reason)));
</script>`;

export interface Listener {
  port: number;
  close(): void;
}

async function listen(server: Server): Promise<Listener> {
  const sockets = new Set<Socket>();
  // A browser that is stopped resets its connections.
  server.on('connection', (socket) => sockets.add(socket.on('error', () => socket.destroy())));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    port: (server.address() as AddressInfo).port,
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}

/** Passes on the pages of `origin`, with one version of Leaflet, and with their errors listed in `window.uncaught`. */
export function startGateway(origin: string, leaflet: 1 | 2): Promise<Listener> {
  async function load(path: string, accept = '*/*'): Promise<[status: number, type: string, body: string | Buffer]> {
    if (leaflet === 2 && path.includes('/deps/leaflet.js')) return [200, 'text/javascript', LEAFLET_2];
    const answer = await fetch(origin + (leaflet === 2 ? path.replace('/leaflet/dist/', '/leaflet2/dist/') : path), {
      headers: { accept },
    });
    const type = answer.headers.get('content-type') ?? 'text/plain';
    const body = Buffer.from(await answer.arrayBuffer());
    return [
      answer.status,
      type,
      type.includes('html') ? `${body}`.replace(/<!doctype html>/i, `$&${ERROR_LOG}`) : body,
    ];
  }
  const server = createServer(async ({ url, headers }, response) => {
    const [status, type, body] = await load(url!, headers.accept).catch(
      (error) => [502, 'text/plain', `${error}`] as const,
    );
    response.writeHead(status, { 'content-type': type, 'cache-control': 'max-age=3600', vary: 'accept' }).end(body);
  });
  // Vite's client throws in the page unless its socket is answered.
  server.on('upgrade', ({ url, headers }, socket) => {
    const upstream = connect(Number(new URL(origin).port), '127.0.0.1');
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
    upstream.write(`GET ${url} HTTP/1.1\r\n${lines.join('')}\r\n`);
    socket.pipe(upstream).pipe(socket);
    socket.on('close', () => upstream.destroy());
    upstream.on('error', () => socket.destroy());
  });
  server.keepAliveTimeout = 0;
  return listen(server);
}

/** A proxy that passes nothing on. */
export function startDeadEnd(): Promise<Listener> {
  const server = createServer((_, response) => response.writeHead(403).end());
  return listen(server.on('connect', (_, socket) => socket.end('HTTP/1.1 403 Forbidden\r\n\r\n')));
}
