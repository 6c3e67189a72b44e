// Uses the example pages as a visitor would, and saves the pictures that open the manual's pages on map tools.
//   node scripts/map-pictures.js [picture ...]    such as `editor drawing`; all by default
import { join } from 'node:path';
import { launchBrowser } from './browser.js';
import { root } from './project.js';
import { startServer } from './server.js';

const VIEWPORT = { width: 1360, height: 900 };
const HIDDEN = '.toolbar, .status, .leaflet-control-container, .maplibregl-ctrl { visibility: hidden }';

/** The example that each picture shows, and what is done there. `at` takes shares of the stage's width and height. */
const pictures = {
  editor: {
    example: 'editor',
    use: (page) => page.locator('#zones li').first().click(),
  },
  drawing: {
    example: 'delivery',
    async use(page, at) {
      await page.getByLabel('Geoman').check();
      await page.click('#draw');
      for (const place of [at(0.42, 0.72), at(0.53, 0.6), at(0.46, 0.32), at(0.27, 0.33)]) {
        await page.mouse.move(...place, { steps: 2 });
        await page.mouse.click(...place);
      }
      await page.getByText('must not overlap').first().waitFor();
    },
  },
  markers: {
    example: 'tracking',
    use: (page) => page.getByText('left', { exact: true }).first().waitFor(),
  },
  tracing: {
    example: 'tracer',
    async use(page, at) {
      await page.mouse.move(...at(0.21, 0.785));
      await page.mouse.down();
      for (const place of [at(0.255, 0.365), at(0.395, 0.15), at(0.5, 0.505), at(0.57, 0.65)]) {
        await page.mouse.move(...place, { steps: 3 });
      }
    },
  },
  maplibre: {
    example: 'maplibre',
    async use(page, at) {
      await page.getByText('Click a country').waitFor();
      await page.mouse.click(...at(0.5, 0.65));
    },
  },
};

async function save(name) {
  const { example, use } = pictures[name];
  const page = await browser.newPage({ viewport: VIEWPORT });
  page.setDefaultTimeout(120_000); // the first page waits for Vite
  await page.goto(new URL(`/examples/${example}.html`, server.url).href, { waitUntil: 'networkidle' });
  const clip = await page.locator('.stage').boundingBox();
  await use(page, (across, down) => [clip.x + across * clip.width, clip.y + down * clip.height]);
  await page.waitForTimeout(800); // labels fade in
  await page.screenshot({ path: join(root, `docs/images/${name}.png`), clip, style: HIDDEN });
  await page.close();
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(pictures);
const unknown = names.find((name) => !Object.hasOwn(pictures, name));
if (unknown) throw new Error(`There is no picture "${unknown}". Choose from ${Object.keys(pictures).join(', ')}.`);

const browser = await launchBrowser();
const server = await startServer();
try {
  for (const name of names) await save(name);
} finally {
  await browser.close();
  await server.close();
}
