// The folder that a reader of docs/tutorial.md has after each step, written from the page's own code blocks.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer as createSocketServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from 'vite';
import { onTestFinished } from 'vitest';
import { fileOf, readPage, root, tokensOf } from '../docs-markdown';

async function freePort(): Promise<number> {
  const server = createSocketServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** What `npm install` would bring, from the checkout and its build. */
function install(folder: string): void {
  const copy = (from: string, to: string) => fs.cpSync(join(root, from), join(folder, to), { recursive: true });
  for (const file of ['package.json', 'dist']) {
    copy(file, `node_modules/ringfence/${file}`);
    copy(`node_modules/leaflet/${file}`, `node_modules/leaflet/${file}`);
  }
  fs.writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
}

/** The project lasts until the test ends. Its code differs from the page's only in the server's port. */
export async function tutorialProject() {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'ringfence-tutorial-')));
  const port = String(await freePort());
  const sections = readPage('docs/tutorial.md').text.replaceAll('8080', port).split(/^## /m);
  let server: ChildProcess | undefined;

  async function stopServer(): Promise<void> {
    if (server?.kill()) await once(server, 'exit');
    server = undefined;
  }
  onTestFinished(async () => {
    await stopServer();
    fs.rmSync(folder, { recursive: true, force: true });
  });
  install(folder);

  const codeOf = (heading: string) =>
    tokensOf({ path: '', text: sections.find((section) => section.startsWith(heading))! }).filter(
      (token) => token.type === 'code',
    );

  return {
    folder,
    api: `http://127.0.0.1:${port}/api`,
    stopServer,

    /** Creates or continues the files of the section whose heading starts so. */
    write(heading: string): void {
      for (const { lang, text } of codeOf(heading).filter(({ lang }) => lang !== 'sh')) {
        const { name, isContinued } = lang === 'csv' ? { name: 'zones.csv', isContinued: false } : fileOf(text)!;
        fs.writeFileSync(join(folder, name), `${text}\n`, { flag: isContinued ? 'a' : 'wx' });
      }
    },

    /** Sends a section's `curl` requests in turn. Returns their replies, and those that the page prints. */
    async curl(heading: string) {
      const { text } = codeOf(heading).find(({ lang }) => lang === 'sh')!;
      const replies: string[] = [];
      for (const [, url, body] of text.matchAll(/^curl '?([^' ]+)'?(?: -d '(.*)')?$/gm)) {
        replies.push((await (await fetch(url, { method: body ? 'POST' : 'GET', body })).text()).trim());
      }
      return { replies, printed: text.match(/(?<=^# ).*/gm)! };
    },

    async restartServer(): Promise<void> {
      await stopServer();
      server = spawn(process.execPath, ['server.js'], { cwd: folder, stdio: ['ignore', 'pipe', 'inherit'] });
      const [first] = await Promise.race([once(server.stdout!, 'data'), once(server, 'exit')]);
      if (!String(first).startsWith('Listening')) throw new Error(`server.js did not start: ${first}`);
    },

    /** Starts Vite with the page's configuration. Returns its address, and how to make it read the files again. */
    async startVite() {
      const vite = await createServer({
        root: folder,
        logLevel: 'silent',
        server: { host: '127.0.0.1', port: await freePort(), watch: { ignored: ['**'] } },
      });
      onTestFinished(() => vite.close());
      await vite.listen();
      return { url: vite.resolvedUrls!.local[0], forget: () => vite.environments.client.moduleGraph.invalidateAll() };
    },
  };
}
