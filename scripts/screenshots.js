// Uses each example page, then saves its thumbnail for the gallery.
//   node scripts/screenshots.js [page ...]                  such as `editor fleet`; all by default
//   node scripts/screenshots.js --review FOLDER [page ...]  saves whole pages there instead, desktop and phone
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchBrowser } from './browser.js';
import { root } from './project.js';
import { startServer } from './server.js';

const DESKTOP = { width: 1360, height: 900 };
const PHONE = { width: 390, height: 844 };
const THUMBNAIL = { width: 480, height: 300 };
// prettier-ignore
const MARKERS = [[46.5, 2.5], [-8, -52], [18, -42], [39, -98], [9, 8]];
// prettier-ignore
const CORNERS = [[20, -4], [27, 17], [14, 36], [-6, 27], [-3, 1]];

/** A place on the stage, in shares of its width and height. */
async function onStage(page, across, down) {
  const { x, y, width, height } = await page.locator('.stage').boundingBox();
  return [x + across * width, y + down * height];
}

async function clickPlaces(page, places) {
  for (const place of places) {
    const { x, y } = await page.evaluate(
      async (place) => (await import('/examples/index.ts')).map.latLngToContainerPoint(place),
      place,
    );
    const box = await page.locator('#map').boundingBox();
    await page.mouse.move(box.x + x, box.y + y, { steps: 2 });
    await page.mouse.click(box.x + x, box.y + y);
    // leaflet-draw ignores clicks until a timer in the page fires.
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 100)));
  }
}

/** What a visitor does first, on the pages that show little until then. */
const visits = {
  async index(page) {
    await page.getByText('Click the map to drop a marker.').waitFor();
    await page.click('#draw');
    await clickPlaces(page, CORNERS);
    await page.click('#finish');
    await clickPlaces(page, MARKERS);
  },
  counties: (page) => page.locator('#ranking li').first().waitFor(),
  async picker(page) {
    await page.getByText('Pick a county.').waitFor();
    for (const across of [0.25, 0.3, 0.36]) await page.mouse.click(...(await onStage(page, across, 0.5)));
  },
  async tracer(page) {
    // prettier-ignore
    const [first, ...rest] = [[0.21, 0.785], [0.255, 0.365], [0.395, 0.15], [0.5, 0.505], [0.57, 0.65]];
    await page.mouse.move(...(await onStage(page, ...first)));
    await page.mouse.down();
    for (const place of rest) await page.mouse.move(...(await onStage(page, ...place)), { steps: 3 });
  },
  reshape: (page) => page.getByText('Pick zones on the map.').waitFor(),
  async maplibre(page) {
    await page.getByText('Click a country').waitFor();
    await page.mouse.click(...(await onStage(page, 0.5, 0.65)));
  },
  tracking: (page) => page.getByText('left', { exact: true }).first().waitFor(),
  editor: (page) => page.locator('#zones li').first().click(),
  'floor-plan': async (page) => page.mouse.move(...(await onStage(page, 0.3, 0.3))),
};

async function visit(name, viewport, deviceScaleFactor) {
  const page = await browser.newPage({ viewport, deviceScaleFactor });
  page.on('pageerror', (error) => console.error(`${name}: ${error.message}`));
  await page.goto(new URL(`/examples/${name}.html`, server.url).href, { waitUntil: 'networkidle' });
  await visits[name]?.(page);
  await page.waitForTimeout(800); // labels fade in
  return page;
}

async function saveThumbnail(name) {
  const page = await visit(name, DESKTOP, 0.5);
  const stage = await page.locator('.stage').boundingBox();
  const scale = Math.min(stage.width / THUMBNAIL.width, stage.height / THUMBNAIL.height);
  const [width, height] = [THUMBNAIL.width * scale, THUMBNAIL.height * scale];
  await page.screenshot({
    path: join(root, `examples/thumbnails/${name}.jpg`),
    quality: 80,
    clip: { x: stage.x + (stage.width - width) / 2, y: stage.y + (stage.height - height) / 2, width, height },
    style: '.toolbar, [role=toolbar], .status, .leaflet-control-container, .maplibregl-ctrl { visibility: hidden }',
  });
  await page.close();
}

async function savePage(name, viewport, path) {
  const page = await visit(name, viewport, 1);
  await page.screenshot({ path, fullPage: true });
  await page.close();
}

const { values, positionals } = parseArgs({ options: { review: { type: 'string' } }, allowPositionals: true });
const pages = readdirSync(join(root, 'examples')).filter((file) => file.endsWith('.html'));
const names = positionals.length ? positionals : pages.map((file) => file.replace('.html', ''));
const browser = await launchBrowser();
const server = await startServer();
try {
  for (const name of names) {
    if (values.review) {
      await savePage(name, DESKTOP, join(values.review, `${name}.png`));
      await savePage(name, PHONE, join(values.review, `${name}-phone.png`));
    } else await saveThumbnail(name);
  }
} finally {
  await browser.close();
  await server.close();
}
