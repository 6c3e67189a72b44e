import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { build } from 'vite';
import { afterAll, beforeAll } from 'vitest';
import config from '../../vite.config.js';
import type { Suite } from './child';

/** Far longer than any case takes on a busy machine. */
const HANG_MS = 180_000;

let folder: string;

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'ringfence-robustness-'));
  await build({
    ...config,
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: {
      ssr: join(import.meta.dirname, 'child.ts'),
      outDir: folder,
      rolldownOptions: { output: { entryFileNames: 'child.mjs' } },
    },
  });
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** Runs a suite's cases in a process with a small heap, which is started again after a case that ends it. */
export async function inChild(suite: Suite, heapMB = 512): Promise<{ ran: number; faults: string[] }> {
  const result = { ran: 0, faults: [] as string[] };
  for (let first = 0; ;) {
    const flags = [`--max-old-space-size=${heapMB}`, join(folder, 'child.mjs'), suite, `${first}`];
    const child = spawn(process.execPath, flags, { stdio: ['ignore', 'pipe', 'ignore'] });
    const watchdog = setTimeout(() => child.kill('SIGKILL'), HANG_MS);
    let current = '';
    createInterface(child.stdout).on('line', (line) => {
      watchdog.refresh();
      if (line.startsWith('! ')) return void result.faults.push(line.slice(2));
      current = line;
      result.ran++;
    });
    const [code] = await once(child, 'close');
    clearTimeout(watchdog);
    if (code === 0) return result;
    if (!current) throw new Error(`The suite "${suite}" did not start.`);
    result.faults.push(`${current.replace(/^\d+ /, '')}: ${child.killed ? 'hung' : 'crashed'}`);
    first = parseInt(current) + 1;
  }
}
