import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { vi } from 'vitest';
import { WINDOW } from './engine';

export const isOnPath = (program: string): boolean =>
  process.env.PATH!.split(delimiter).some((folder) => existsSync(join(folder, program)));

// The shell ends its whole process group once its input closes, which also happens if the test run is killed.
const UNTIL_INPUT_CLOSES = '{ "$@"; echo "It exited with status $?." >&2; kill 0; } & read _; kill 0';

/**
 * Runs a program on a virtual display of its own, with an empty home folder, and waits until `connect` succeeds.
 * `stop` ends every process that it started, and deletes the folder.
 */
export async function startOnDisplay<Connection>(
  command: (home: string) => string[],
  connect: (home: string) => Promise<Connection>,
  env: Record<string, string> = {},
): Promise<{ connection: Connection; stop(): Promise<void> }> {
  const home = mkdtempSync(join(tmpdir(), 'ringfence-engine-'));
  const screen = `--server-args=-screen 0 ${WINDOW.width}x${WINDOW.height}x24`;
  const program = command(home);
  const shell = spawn('sh', ['-c', UNTIL_INPUT_CLOSES, 'sh', 'xvfb-run', '--auto-servernum', screen, ...program], {
    detached: true,
    // Nothing of the user's desktop, locale or proxy. GTK would start a message bus that outlives the browser.
    env: { PATH: process.env.PATH, HOME: home, TMPDIR: home, DBUS_SESSION_BUS_ADDRESS: 'disabled:', ...env },
  });
  let said = '';
  for (const output of [shell.stdout, shell.stderr]) output.on('data', (text) => (said = (said + text).slice(-4000)));
  // Descendants inherit the output, so it closes when the last of them has gone.
  const closed = once(shell, 'close');

  async function stop(): Promise<void> {
    shell.stdin.destroy();
    const force = setTimeout(() => process.kill(-shell.pid!, 'SIGKILL'), 30_000);
    await closed;
    clearTimeout(force);
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }

  try {
    const hasEnded = () => shell.signalCode !== null;
    const connection = await vi.waitFor(() => (hasEnded() ? undefined : connect(home)), { timeout: 120_000 });
    if (!connection) throw new Error('It ended early.');
    return { connection, stop };
  } catch (cause) {
    await stop();
    throw new Error(`${program[0]} did not start. ${said}`, { cause });
  }
}
