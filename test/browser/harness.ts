import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, inject, onTestFinished } from 'vitest';

let browser: Browser;

beforeAll(async () => void (browser = await chromium.connect(inject('browserEndpoint'))));
// This only disconnects: the browser belongs to global-setup.ts.
afterAll(() => browser?.close());

/**
 * Opens a page, by its path from the project root, in a fresh browser context that lasts until the test ends.
 * An uncaught error in the page fails the test.
 */
export async function openPage(path: string, contextOptions: BrowserContextOptions = {}): Promise<Page> {
  const context = await browser.newContext({ baseURL: inject('serverUrl'), ...contextOptions });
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
