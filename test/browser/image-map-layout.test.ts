import { expect, test } from 'vitest';
import { testMatrix, wide } from '../tiers';
import { openPicture } from './image-map-page';
import { fillHost, findBlueBox, LAYOUTS } from './image-map-layouts';

async function openLayout(name: string, width: number, leaflet = 1) {
  const picture = await openPicture({ leaflet });
  const { page, run } = picture;
  const [css] = LAYOUTS[name];
  await page.setViewportSize({ width, height: 600 });
  await page.addStyleTag({ content: css });
  await run(`host.style.width = ''; ${fillHost(name)}`);
  return {
    ...picture,
    async layoutAt(width: number) {
      await page.setViewportSize({ width, height: 600 });
      await picture.frame();
      await run(`image.decode().then(() => (host.firstChild.scrollLeft = 300))`);
      return run(`[document.documentElement.scrollWidth, host.firstChild.scrollWidth,
        ...own.map((element) => element.getBoundingClientRect().toJSON())]`);
    },
    /** The first and last pixel that the browser has painted blue. */
    async blueBox(): Promise<number[]> {
      const shot = (await page.screenshot()).toString('base64');
      return run(findBlueBox(shot));
    },
  };
}

const QUICK = ['grid', 'max-height, which squashes it'];
const ROWS = Object.keys(LAYOUTS).map((name) =>
  QUICK.includes(name) ? { name, leaflet: 1 } : wide({ name, leaflet: 1 }),
);

testMatrix([...ROWS, ...QUICK.map((name) => wide({ name, leaflet: 2 }))])(
  'the page is laid out as before, and a hot spot lies on its shape: %j',
  async ({ name, leaflet }) => {
    const { run, click, layoutAt, blueBox } = await openLayout(name, 390, leaflet);
    const widths = [1100, 700, 390];
    const before = [];
    for (const width of widths) before.push(await layoutAt(width));
    const html = await run('host.innerHTML');
    await run(`start({ effect: 'none' }, image)`);
    await run(`picture.on('click', (event) => event.originalEvent.preventDefault())`);
    for (const [i, width] of widths.entries()) {
      expect(await layoutAt(width), `at ${width}`).toEqual(before[i]);
      const [left, top, right, bottom] = await blueBox();
      const inside = `${left + 2},${top + 2} ${right - 2},${bottom - 2}`;
      const outside = `${left - 4},${top + 2} ${left + 2},${top - 4} ${right + 4},${bottom - 2} ${right - 2},${bottom + 4}`;
      expect(await click(inside), `at ${width}`).toEqual(['click blue', 'click blue']);
      expect(await click(outside), `at ${width}`).toEqual(['miss', 'miss', 'miss', 'miss']);
    }
    await run('picture.remove()');
    expect(await run('host.innerHTML')).toBe(html);
  },
);

test('the map follows an image that moves, hides or changes its file', async () => {
  const { run, box, layoutAt } = await openLayout('picture', 700);
  const imageBox = async () =>
    expect
      .poll(box)
      .toEqual(
        await run(
          `(({ x, y, width, height }) => [x, y, width, height].map(Math.round))(image.getBoundingClientRect())`,
        ),
      );
  await run('start({}, image)');
  await run(`image.parentNode.prepend(Object.assign(document.createElement('p'), { textContent: 'News' }))`);
  await imageBox();
  await run(`image.style.marginLeft = '30px'`);
  await imageBox();
  await layoutAt(390);
  await expect.poll(() => run(`host.querySelector('.ringfence-image-map img').naturalWidth`)).toBe(400);
  await run('image.hidden = true');
  await expect.poll(() => run(`host.querySelector('.ringfence-image-map').offsetWidth`)).toBe(0);
});

test('a zoomed image shows once, in the same box', async () => {
  const { page, run, layoutAt, blueBox } = await openLayout('vw', 1000);
  const before = await layoutAt(1000);
  await run(`start({ zoomable: true }, image)`);
  await run('void picture.map.setView([200, 400], picture.map.getZoom() + 1)');
  expect(await layoutAt(1000)).toEqual(before);
  expect(await blueBox()).toEqual([350, 175, 699, 349].map((side) => expect.closeTo(side, -0.7)));
  await run('void picture.map.setView([100, 200], picture.map.getZoom(), { animate: false })');
  expect((await blueBox())[0]).toBe(-1);
  await page.keyboard.press('Tab');
  expect(await run(`document.activeElement.matches('.ringfence-image-map')`)).toBe(true);
  await run('picture.remove()');
  expect((await blueBox())[0]).toBeCloseTo(350, -0.7);
});

testMatrix([
  ['img { width: 400px; height: auto } @media (max-width: 500px) { img { width: 200px } }', 400],
  wide<[string, number]>(['img { width: 25rem; height: auto; max-width: 100% }', 400]),
  wide<[string, number]>(['img { width: 100%; height: 100px }', 800]),
] as const)('coords count in a size that does not depend on the window: %s', async (content, width) => {
  const { page, run } = await openLayout('table cell', 390);
  await page.addStyleTag({ content });
  await run('start({}, image)');
  expect(await run(`picture.toAreas(picture.toShapes([{ box: [0, 0, 1, 1], units: 'fraction' }]))[0].box`)).toEqual([
    0,
    0,
    width,
    width / 2,
  ]);
});
