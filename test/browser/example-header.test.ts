import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { pages } from '../../examples/shared/pages';
import { openPage } from './harness';

/** The titles of the links that can be hit at both ends. */
const reachable = (page: Page) =>
  page.locator('.site-header nav a').evaluateAll((links) =>
    links
      .filter((link) => {
        const { left, right, top, height } = link.getBoundingClientRect();
        return [left + 2, right - 2].every((x) => document.elementFromPoint(x, top + height / 2) === link);
      })
      .map((link) => link.textContent),
  );

test('links that do not fit the header fold into a menu', async () => {
  const titles = pages.map(({ title }) => title);
  const page = await openPage('/examples/index.html', { viewport: { width: 1600, height: 844 } });
  const menu = page.getByRole('button', { name: 'Examples' });
  await expect.poll(() => reachable(page)).toEqual(titles);
  expect(await menu.isVisible()).toBe(false);

  await page.setViewportSize({ width: 390, height: 844 });
  await menu.click();
  expect(await reachable(page)).toEqual(titles);
  await page.keyboard.press('Escape');
  expect(await reachable(page)).toEqual([]);
  await menu.click();
  await page.mouse.click(8, 100);
  expect(await reachable(page)).toEqual([]);
});
