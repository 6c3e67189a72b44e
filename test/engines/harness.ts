import { afterAll, beforeAll, expect, inject, onTestFinished, vi } from 'vitest';
import { describeWith } from '../postgres';
import { isOnPath } from './display';
import { LIMIT_MS, type Engine } from './engine';
import { startFirefox } from './firefox';
import { startDeadEnd, startGateway, type Listener } from './gateway';
import { startWebKit } from './webkit';

const ENGINES = [
  { name: 'Firefox', start: startFirefox, program: 'firefox-esr', debian: 'firefox-esr' },
  { name: 'WebKit', start: startWebKit, program: 'WebKitWebDriver', debian: 'webkit2gtk-driver' },
];

export type Tab = ReturnType<typeof tabOf>;
/**
 * Opens a page, by its path from the project root, and waits for the global that `ready` names.
 * With `leaflet=2` or `version=2` in its query, the page gets Leaflet 2.
 */
export type Open = (path: string, ready: string) => Promise<Tab>;

const pixels = (text: string) => text.split(' ').map((pair) => pair.split(',').map(Number) as [number, number]);

/** Places are pixels of the page, written `'x,y x,y'`. */
function tabOf(engine: Engine) {
  /** Runs code among the members of the page's `scene`, if it has one. Returns its last value, through JSON. */
  async function run(code: string): Promise<any> {
    const source = JSON.stringify(`with (window.scene ?? {}) { ${code} }`);
    const { value, error } = JSON.parse(
      await engine.evaluate(`(async () => (0, eval)(${source}))()
        .then((value) => JSON.stringify({ value }))
        .catch((error) => JSON.stringify({ error: error + '\\n' + error.stack }))`),
    );
    if (error) throw new Error(`In the page: ${error}`);
    return value;
  }
  const painted = () => run('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');

  async function hover(places: string): Promise<void> {
    for (const at of pixels(places)) await engine.move(...at).then(painted);
  }
  async function click(places: string, count = 1): Promise<void> {
    for (const at of pixels(places)) await engine.click(...at, count).then(painted);
  }
  /** Presses at the first place and goes through the others. */
  async function hold(path: string): Promise<void> {
    const [first, ...others] = path.split(' ');
    await hover(first);
    await engine.button('down');
    await hover(others.join(' '));
  }
  const release = () => engine.button('up').then(painted);
  /** The left, top, right and bottom of an element on the page. An SVG shape counts without its stroke. */
  const boxOf = (selector: string): Promise<number[]> =>
    run(`{
      const element = document.querySelector(${JSON.stringify(selector)});
      const { x, y, width, height } = element.getBBox?.() ?? element.getBoundingClientRect();
      [new DOMPoint(x, y), new DOMPoint(x + width, y + height)]
        .map((corner) => corner.matrixTransform(element.getScreenCTM?.() ?? undefined))
        .flatMap((corner) => [Math.round(corner.x), Math.round(corner.y)]);
    }`);

  return {
    run,
    /** For code whose value stays in the page. */
    act: (code: string) => run(`${code}; undefined`).then(painted),
    hover,
    click,
    hold,
    release,
    boxOf,
    screenshot: engine.screenshot,
    upload: engine.upload,
    doubleClick: (place: string) => click(place, 2),
    drag: (path: string) => hold(path).then(release),
    wheel: (place: string, deltaY: number) => engine.wheel(...pixels(place)[0], deltaY),
    textOf: (selector: string) => run(`document.querySelector(${JSON.stringify(selector)})?.textContent`),
    async clickOn(selector: string): Promise<void> {
      const [left, top, right, bottom] = await boxOf(selector);
      await click(`${Math.round((left + right) / 2)},${Math.round((top + bottom) / 2)}`);
    },
    /** Each is a key or a chord, such as `'Control+z'`. */
    async keys(...chords: string[]): Promise<void> {
      for (const keys of chords.map((chord) => chord.split('+'))) {
        for (const key of keys) await engine.key('down', key);
        for (const key of keys.reverse()) await engine.key('up', key);
        await painted();
      }
    },
  };
}

/** Defines a suite for Firefox and one for WebKit, each with a browser of its own. An uncaught error fails a test. */
export function describeEngines(title: string, body: (open: Open) => void): void {
  vi.setConfig({ testTimeout: LIMIT_MS, hookTimeout: LIMIT_MS });
  for (const { name, start, program, debian } of ENGINES) {
    const missing = `${name} or Xvfb is not installed (on Debian: apt-get install ${debian} xvfb xauth)`;
    describeWith([program, 'xvfb-run', 'xauth'].every(isOnPath), missing)(`${title} in ${name}`, () => {
      let engine: Engine;
      let servers: Listener[] = [];
      beforeAll(async () => {
        const origin = inject('serverUrl');
        servers = await Promise.all([startDeadEnd(), startGateway(origin, 1), startGateway(origin, 2)]);
        engine = await start(servers[0].port);
      });
      afterAll(async () => {
        await engine?.stop();
        for (const server of servers) server.close();
      });

      body(async (path, ready) => {
        const tab = tabOf(engine);
        const expectNoErrors = async () => expect(await tab.run('uncaught'), 'uncaught errors in the page').toEqual([]);
        await engine.goto(`http://127.0.0.1:${servers[/(leaflet|version)=2/.test(path) ? 2 : 1].port}${path}`);
        await vi.waitUntil(() => tab.run(`'${ready}' in window || uncaught.length > 0`), { timeout: 120_000 });
        await expectNoErrors();
        onTestFinished(expectNoErrors);
        return tab;
      });
    });
  }
}
