import { spawn, type ChildProcess } from 'node:child_process';
import { root } from '../../scripts/project.js';

const children = new Map<ChildProcess, Promise<unknown>>();

export async function killAll() {
  for (const child of children.keys()) child.kill('SIGKILL');
  await Promise.all(children.values());
}

export type Server = Awaited<ReturnType<typeof startServer>>;

/** Starts the example server as `npm run server` does. If it gives up, this rejects with all that it said. */
export async function startServer(env: Record<string, string>) {
  const child = spawn(process.execPath, ['--import', 'tsx', 'examples/server/main.ts'], {
    cwd: root,
    env: { ...process.env, DATABASE_URL: '', TRACKER: '', PORT: '0', CLOCK: 'off', ...env },
  });
  let output = '';
  const exited = new Promise<number | null>((resolve) => child.on('close', resolve));
  children.set(child, exited);
  const url = await new Promise<string>((resolve, reject) => {
    child.stderr.on('data', (text) => (output += text));
    child.stdout.on('data', (text) => {
      const address = /http:\S+/.exec((output += text));
      if (address) resolve(address[0]);
    });
    exited.then((code) => reject(new Error(`Exit ${code}: ${output}`)));
  });

  return {
    url,
    output: () => output,
    stop(signal: NodeJS.Signals) {
      child.kill(signal);
      return exited;
    },
    /** A body that is text or bytes goes as it is. */
    async send(method: string, path: string, body?: unknown, headers = {}) {
      const isRaw = typeof body === 'string' || body instanceof Uint8Array;
      const response = await fetch(url + path, {
        method,
        headers,
        body: isRaw ? (body as string) : JSON.stringify(body),
      });
      return { status: response.status, body: (await response.json()) as any };
    },
    /** Adds live events to a list, until `ended`. */
    async follow(events: any[], search = '', headers = {}) {
      const { body } = await fetch(`${url}/events/live${search}`, { headers });
      async function read() {
        let rest = '';
        for await (const text of body!.pipeThrough(new TextDecoderStream()) as any) {
          const lines = (rest + text).split('\n');
          rest = lines.pop()!;
          for (const line of lines) if (line.startsWith('data: ')) events.push(JSON.parse(line.slice(6)));
        }
      }
      return {
        ended: read().then(
          () => 'cleanly',
          () => 'cut off',
        ),
      };
    },
  };
}

export const brief = (events: any[]) => events.map(({ type, id, fence }) => [type, id, fence]);
