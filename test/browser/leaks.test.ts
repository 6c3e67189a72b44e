// @module-tag wide
import { describe, expect, test } from 'vitest';
import { openPage } from './harness';

const NOTHING = { elements: 0, listeners: 0, timers: 0, maps: 0, mapsListeners: 0 };
type Counts = typeof NOTHING;

/** The browser itself counts nodes and listeners, detached ones too, once it has collected the garbage. */
async function openProbe(sdk: string, ending: string) {
  const page = await openPage(`/test/browser/pages/robustness.html?${sdk}`);
  await page.waitForFunction('window.scene');
  await page.evaluate('window.probe = scene.probe(), 0');
  const session = await page.context().newCDPSession(page);
  const repeat = (times: number, plant?: string) => page.evaluate(`probe.repeat(${times}, '${ending}', ${plant})`);
  async function count(): Promise<Counts> {
    await page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
    await session.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
    return { elements: nodes, listeners: jsEventListeners, ...(await page.evaluate<Counts>('probe.count()')) };
  }
  // The first use sets up what lasts, such as the shape that all maps share. The browser holds on to the last map.
  await repeat(2);
  await expect.poll(count).toMatchObject({ timers: 0 });
  const before = await count();
  async function growth(): Promise<Counts> {
    const now = Object.entries(await count()) as [keyof Counts, number][];
    return Object.fromEntries(now.map(([name, value]) => [name, Math.max(0, value - before[name])])) as Counts;
  }
  return { repeat, growth };
}

describe('200 maps with every tool leave nothing behind', { timeout: 300_000 }, () => {
  test.each([
    ['on Leaflet, when the handles are removed', 'leaflet', 'handles'],
    ['on Leaflet, when only the map is removed', 'leaflet', 'map'],
    ['with leaflet-draw and Geoman at work, when the guard is removed', 'drawing', 'handles'],
    ['with leaflet-draw and Geoman at work, when only the map is removed', 'drawing', 'map'],
    ['on the Google double, when the handles are removed', 'google', 'handles'],
  ])('%s', async (_, sdk, ending) => {
    const { repeat, growth } = await openProbe(sdk, ending);
    await repeat(200);
    await expect.poll(growth).toEqual(NOTHING);
  });
});

test.each([
  ['listeners', 'leaflet', `() => addEventListener('resize', () => {})`],
  ['elements', 'leaflet', `() => (window.kept ??= []).push(document.createElement('p'))`],
  ['timers', 'leaflet', `() => setInterval(() => {}, 1000)`],
  ['maps', 'leaflet', `(container, map) => (window.kept ??= []).push(map)`],
  ['mapsListeners', 'google', `(container, map) => map.addListener('click', () => {})`],
] as const)('a planted leak of %s is noticed', async (kind, sdk, plant) => {
  const { repeat, growth } = await openProbe(sdk, 'handles');
  await repeat(6, plant);
  expect((await growth())[kind]).toBeGreaterThanOrEqual(5);
});
