import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { freePort } from '../postgres';
import { startOnDisplay } from './display';
import { LIMIT_MS, WINDOW, type StartEngine } from './engine';

/** WebDriver's codes for keys that type nothing. */
const KEYS: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  ' ': '\uE00D',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
};
const BUTTON = { down: { type: 'pointerDown', button: 0 }, up: { type: 'pointerUp', button: 0 } };

/** Sends a command of W3C WebDriver. `fetch` would give up on a slow one after five minutes. */
async function send(port: number, method: string, path: string, body?: object, limitMs = LIMIT_MS): Promise<any> {
  const { value } = await new Promise<any>((resolve, reject) => {
    const signal = AbortSignal.timeout(limitMs);
    request({ host: '127.0.0.1', port, method, path, agent: false, signal }, (response) => resolve(json(response)))
      .on('error', (cause) => reject(new Error(`WebKit did not answer ${path}.`, { cause })))
      .end(body && JSON.stringify(body));
  });
  if (value?.error) throw new Error(`WebKit answered ${path} with "${value.error}". ${value.message}`);
  return value;
}

const START_LIMIT_MS = 30_000;
const LAUNCHES = 6;

const launch: StartEngine = async (proxyPort) => {
  const port = await freePort();
  const { stop } = await startOnDisplay(
    () => ['WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`],
    () => send(port, 'GET', '/status'),
  );
  try {
    const proxy = `127.0.0.1:${proxyPort}`;
    const alwaysMatch = {
      proxy: { proxyType: 'manual', httpProxy: proxy, sslProxy: proxy, noProxy: ['127.0.0.1'] },
      timeouts: { script: LIMIT_MS, pageLoad: LIMIT_MS },
    };
    const { sessionId } = await send(port, 'POST', '/session', { capabilities: { alwaysMatch } }, START_LIMIT_MS);
    const post = (command: string, body: object, limitMs?: number) =>
      send(port, 'POST', `/session/${sessionId}/${command}`, body, limitMs);
    const act = (type: string, ...actions: object[]) => post('actions', { actions: [{ type, id: type, actions }] });
    const moveTo = (x: number, y: number) => ({ type: 'pointerMove', x, y, duration: 0 });
    await post('window/rect', { x: 0, y: 0, ...WINDOW }, START_LIMIT_MS);
    return {
      async goto(url) {
        await send(port, 'DELETE', `/session/${sessionId}/actions`);
        await post('url', { url });
      },
      evaluate: (expression) => post('execute/sync', { script: `return ${expression}`, args: [] }),
      move: (x, y) => act('pointer', moveTo(x, y)),
      button: (action) => act('pointer', BUTTON[action]),
      click(x, y, count) {
        const clicks = Array.from({ length: count }, () => [BUTTON.down, BUTTON.up]);
        return act('pointer', moveTo(x, y), ...clicks.flat());
      },
      wheel: (x, y, deltaY) => act('wheel', { type: 'scroll', x, y, deltaX: 0, deltaY }),
      key: (action, key) => act('key', { type: action === 'down' ? 'keyDown' : 'keyUp', value: KEYS[key] ?? key }),
      async upload(selector, path) {
        const element = await post('element', { using: 'css selector', value: selector });
        await post(`element/${Object.values(element)[0]}/value`, { text: path });
      },
      screenshot: () => send(port, 'GET', `/session/${sessionId}/screenshot`),
      stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
};

/** The driver now and then hangs while it opens its window, before any page of ours is loaded. */
export const startWebKit: StartEngine = async (proxyPort) => {
  for (let attempt = 1; ; attempt++) {
    try {
      return await launch(proxyPort);
    } catch (error) {
      if (attempt === LAUNCHES) throw error;
      console.warn(`${(error as Error).message} Starting it again.`);
    }
  }
};
