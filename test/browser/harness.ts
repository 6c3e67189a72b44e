import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser } from '../../scripts/browser.js';
import { startServer } from '../../scripts/server.js';

export { launchBrowser, startServer };

const LOOPBACK_ONLY = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1';

let browser: Browser;
let server: Awaited<ReturnType<typeof startServer>>;

beforeAll(async () => {
  browser = await launchBrowser({ args: [LOOPBACK_ONLY] });
  server = await startServer();
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

/**
 * Opens a page, by its path from the project root, in a fresh browser context that lasts until the test ends.
 * An uncaught error in the page fails the test.
 */
export async function openPage(path: string, contextOptions: BrowserContextOptions = {}): Promise<Page> {
  const context = await browser.newContext({ baseURL: server.url, ...contextOptions });
  const errors: string[] = [];
  context.on('weberror', (event) => errors.push(event.error().stack || String(event.error())));
  onTestFinished(async () => {
    await context.close();
    expect(errors, 'uncaught errors in the page').toEqual([]);
  });

  const page = await context.newPage();
  // A module that fails to load raises no error in the page, which then just never starts.
  const failed: string[] = [];
  page.on('response', (response) => {
    const isCode = ['document', 'script'].includes(response.request().resourceType());
    if (isCode && response.status() >= 400) failed.push(`${response.status()} ${response.url()}`);
  });
  await page.goto(path);
  expect(failed, 'files that did not load').toEqual([]);
  return page;
}
