import { openPage } from './harness';

const LEAFLET_2 = `import * as L from '/node_modules/leaflet2/dist/leaflet.js'; export default L;`;

export async function openPicture({ leaflet = 1, hasTouch = false, query = '' } = {}) {
  const page = await openPage('about:blank', { hasTouch });
  if (leaflet === 2) {
    await page.route(/\/deps\/leaflet\.js/, (route) =>
      route.fulfill({ contentType: 'text/javascript', body: LEAFLET_2 }),
    );
  }
  await page.goto(`/test/browser/pages/image-map.html?${query}`);
  await page.waitForFunction(() => 'scene' in window);
  const run = (code: string): Promise<any> => page.evaluate(`with (scene) { ${code} }`);
  const frame = () => run('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
  const pixels = (text: string) => text.split(' ').map((pair) => pair.split(',').map(Number) as [number, number]);
  const session = await page.context().newCDPSession(page);
  return {
    page,
    run,
    frame,
    /** A picture of 800 by 400 pixels, shown at half that size. */
    start: (options = '') => run(`start({ image: png(800, 400, '#888'), ${options} })`),
    /** Gives the events that came of it. */
    async click(places: string): Promise<string[]> {
      for (const at of pixels(places)) await (hasTouch ? page.touchscreen.tap(...at) : page.mouse.click(...at));
      await frame();
      return run('log.splice(0)');
    },
    /** Each step has a place for each finger. */
    async drag(...steps: string[]) {
      for (const [i, step] of steps.entries()) {
        const touchPoints = pixels(step).map(([x, y], id) => ({ x, y, id }));
        if (hasTouch)
          await session.send('Input.dispatchTouchEvent', { type: i ? 'touchMove' : 'touchStart', touchPoints });
        else await page.mouse.move(...pixels(step)[0]).then(() => (i ? undefined : page.mouse.down()));
        await frame();
      }
      await (hasTouch
        ? session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
        : page.mouse.up());
    },
    /** Where the picture is painted. */
    box: async () =>
      Object.values((await page.locator('.ringfence-image-map img').first().boundingBox())!).map(Math.round),
    async colourAt(x: number, y: number): Promise<string> {
      const shot = await page.screenshot({ clip: { x, y, width: 1, height: 1 }, animations: 'disabled' });
      return run(`(async () => {
        const image = Object.assign(new Image(), { src: 'data:image/png;base64,${shot.toString('base64')}' });
        const context = new OffscreenCanvas(1, 1).getContext('2d');
        await image.decode();
        context.drawImage(image, 0, 0);
        return context.getImageData(0, 0, 1, 1).data.slice(0, 3).join();
      })()`);
    },
  };
}
