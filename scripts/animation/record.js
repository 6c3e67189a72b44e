// Records docs/images/demo.gif for the README, by using scene.html with a real mouse:  node scripts/animation/record.js
import fs from 'node:fs';
import { join } from 'node:path';
import gifenc from 'gifenc';
import { PNG } from 'pngjs';
import { launchBrowser } from '../browser.js';
import { root } from '../project.js';
import { startServer } from '../server.js';

const SIZE = { width: 720, height: 320 };
const FRAME_MS = 70;
const MAX_BYTES = 700_000;

/** Plays the story, and returns its frames. The page's clock moves only between frames, however slow the machine. */
async function record(page) {
  const frames = [];
  const run = (code) => page.evaluate(`with (scene) { ${code} }`);
  const say = (text) => page.locator('#caption').evaluate((caption, text) => (caption.textContent = text), text);
  async function shoot(delay = FRAME_MS) {
    await page.clock.runFor(FRAME_MS);
    frames.push({ pixels: PNG.sync.read(await page.screenshot({ animations: 'disabled' })).data, delay });
  }
  async function play(code, durationMs) {
    await run(`void ${code}`);
    for (let time = 0; time <= durationMs; time += FRAME_MS) await shoot();
  }

  let pointer = { x: 400, y: 250 };
  /** Moves to the place so many kilometres east and north of the town's centre. */
  async function moveTo(east, north, steps = 5) {
    const [from, to] = [pointer, await run(`map.latLngToContainerPoint(at(${east}, ${north}))`)];
    for (let step = 1; step <= steps; step++) {
      const share = (1 - Math.cos((Math.PI * step) / steps)) / 2;
      pointer = { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
      await page.mouse.move(pointer.x, pointer.y);
      await shoot();
    }
  }
  async function clickAt(east, north) {
    await moveTo(east, north);
    await page.mouse.click(pointer.x, pointer.y);
    await shoot(150);
  }

  await say('Draw a zone');
  await run(`zones.draw('polygon')`);
  await clickAt(-1.2, -1.7);
  await clickAt(-1, 0.7);
  await clickAt(1.2, 0.5);
  await say('Mistakes are refused as you draw');
  await moveTo(-1.9, -1, 7);
  await shoot(1400);
  await clickAt(2.5, -0.6);
  await say('Draw a zone');
  await clickAt(1.6, -2);
  await clickAt(-1.2, -1.7);
  await shoot(900);
  const positions = await run('zones.getShapes().features[0]?.geometry.coordinates[0].length');
  if (positions !== 6) throw new Error('The clicks did not draw a zone with five corners.');

  await say('Get enter and exit events');
  await page.locator('#cursor').evaluate((cursor) => (cursor.style.display = 'none'));
  await run('watch()');
  await play('van.animateTo(at(0.4, -0.8), { durationMs: 1100 })', 1100);
  await shoot(800);
  await play('van.animateTo(at(3.3, -1.3), { durationMs: 800 })', 800);
  await shoot(800);

  await say('Fly the map to what matters');
  await play('map.fitMarkers([van, at(-1.2, -2), at(-1, 0.7)], { padding: 50, durationMs: 500 })', 500);
  await shoot(1500);
  return frames;
}

/** gifenc's own `applyPalette` lumps near colours together anew in each frame, which flickers. */
function indexesOf(pixels, palette, known) {
  return new Uint8Array(pixels.length / 4).map((_, i) => {
    const colour = pixels.readUInt32LE(4 * i);
    if (!known.has(colour)) known.set(colour, gifenc.nearestColorIndex(palette, pixels.subarray(4 * i, 4 * i + 3)));
    return known.get(colour);
  });
}

/** All frames share a palette, and each stores only the pixels that changed. */
function encode(frames) {
  const samples = frames.filter(({ delay }) => delay > FRAME_MS).map(({ pixels }) => pixels);
  const palette = gifenc.quantize(new Uint8Array(Buffer.concat(samples)), 127);
  const transparentIndex = palette.length;
  const gif = gifenc.GIFEncoder();
  const known = new Map();
  let previous;
  for (const { pixels, delay } of frames) {
    const indexes = indexesOf(pixels, palette, known);
    const changes = indexes.map((index, i) => (index === previous?.[i] ? transparentIndex : index));
    const options = previous ? { transparent: true, transparentIndex } : { palette: [...palette, [0, 0, 0]] };
    gif.writeFrame(changes, SIZE.width, SIZE.height, { ...options, delay, dispose: 1 });
    previous = indexes;
  }
  gif.finish();
  return gif.bytes();
}

const browser = await launchBrowser({ args: ['--disable-lcd-text'] });
const server = await startServer();
try {
  const page = await browser.newPage({ viewport: SIZE });
  page.on('pageerror', (error) => console.error(error.message));
  await page.clock.install({ time: 0 });
  await page.goto(`${server.url}/scripts/animation/scene.html`, { waitUntil: 'networkidle', timeout: 120_000 });
  await page.clock.pauseAt(600_000);
  const frames = await record(page);
  const bytes = encode(frames);
  if (bytes.length > MAX_BYTES) throw new Error(`The animation takes ${bytes.length} bytes: shorten the story.`);
  fs.writeFileSync(join(root, 'docs/images/demo.gif'), bytes);
  console.log(`${frames.length} frames, ${bytes.length} bytes`);
} finally {
  await browser.close();
  await server.close();
}
