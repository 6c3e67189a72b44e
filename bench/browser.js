// Runs a benchmark's browser half, a module in pages/, in Chromium. There the package's names give its source.
import { launchBrowser } from '../scripts/browser.js';
import { startServer } from '../scripts/server.js';
import { printBrowser } from './report.js';

const VIEWPORT = { width: 1280, height: 800 };

async function open(browser, origin, name) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(`${origin}/bench/pages/blank.html`);
  const exported = await page.evaluateHandle((path) => import(path), `/bench/pages/${name}.js`);
  const devtools = await page.context().newCDPSession(page);
  // The thread's own clock leaves out the time that other processes take.
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });

  async function call(method, ...args) {
    const result = await exported.evaluate((module, [method, args]) => module[method](...args), [method, args]);
    if (errors.length) throw errors[0];
    return result;
  }

  async function busyMs() {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return 1000 * metrics.find((metric) => metric.name === 'TaskDuration').value;
  }

  async function workOf(action) {
    const before = await busyMs();
    const result = await action();
    return { result, workMs: (await busyMs()) - before };
  }

  return { page, call, workOf };
}

/**
 * Loads `pages/<name>.js` in a blank page, and gives `use`:
 * - `call(method, ...args)`, which runs an export of that module, and throws if anything in the page has;
 * - `workOf(action)`, which gives the action's `result` and `workMs`, the processor time of the page's main thread
 *   meanwhile: script, style, layout and paint;
 * - Playwright's `page`, for real input.
 */
export async function inBrowser(name, use) {
  const server = await startServer();
  let browser;
  try {
    browser = await launchBrowser();
    printBrowser(`Chromium ${browser.version()}, headless, ${VIEWPORT.width} x ${VIEWPORT.height}`);
    return await use(await open(browser, server.url, name));
  } finally {
    await browser?.close();
    await server.close();
  }
}
