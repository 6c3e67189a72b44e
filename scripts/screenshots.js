// Plays the example page's marker and drawing steps and saves the README's picture.
// With a folder as its argument it saves there instead, and adds a phone's view.
import { join } from 'node:path';
import { launchBrowser } from './browser.js';
import { root } from './project.js';
import { startServer } from './server.js';

// prettier-ignore
const MARKERS = [[46.5, 2.5], [-8, -52], [18, -42], [39, -98], [9, 8]];
// prettier-ignore
const CORNERS = [[20, -4], [27, 17], [14, 36], [-6, 27], [-3, 1]];

const folder = process.argv[2];
const browser = await launchBrowser();
const server = await startServer();

async function shoot(path, viewport) {
  const page = await browser.newPage({ viewport, deviceScaleFactor: 1.5 });
  await page.goto(new URL('/examples/index.html', server.url).href);
  await page.getByText('Click the map to drop a marker.').waitFor();

  async function clickAll(places) {
    for (const place of places) {
      const { x, y } = await page.evaluate(
        async (place) => (await import('/examples/index.js')).map.latLngToContainerPoint(place),
        place,
      );
      const box = await page.locator('#map').boundingBox();
      await page.mouse.move(box.x + x, box.y + y, { steps: 2 });
      await page.mouse.click(box.x + x, box.y + y);
      // leaflet-draw ignores clicks until a timer in the page fires.
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 100)));
    }
  }

  await page.click('#draw');
  await clickAll(CORNERS);
  if (folder) await page.screenshot({ path: path.replace('.png', '-drawing.png') });
  await page.click('#finish');
  await clickAll(MARKERS);
  await page.waitForTimeout(400); // labels fade in
  await page.screenshot({ path, fullPage: true });
}

try {
  await shoot(join(folder ?? join(root, 'docs/images'), 'example.png'), { width: 1360, height: 860 });
  if (folder) await shoot(join(folder, 'phone.png'), { width: 390, height: 844 });
} finally {
  await browser.close();
  await server.close();
}
