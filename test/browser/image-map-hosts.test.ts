import { expect, test } from 'vitest';
import { openPicture } from './image-map-page';

const HOSTS = [
  ['under a strict Content-Security-Policy', 'csp', 1],
  ['in a shadow root', 'shadow', 1],
  ['in a container scaled by CSS', 'scale', 0.5],
] as const;

test.each(HOSTS)('a picture is hit, highlighted and reached by keys %s', async (_, query, scale) => {
  const { page, run, start, click, box, colourAt } = await openPicture({ query });
  const at = (x: number, y: number): [number, number] => [x * scale, y * scale];
  await start(`
    card: ({ id }) => Object.assign(document.createElement('p'), { textContent: 'Card of ' + id }),
    areas: [
      { id: 'room', box: [0, 0, 200, 400], highlight: png(9, 9, '#00f') },
      { id: 'sofa', box: [400, 0, 800, 400], cutout: png(10, 10, '#f00', [0, 0, 5, 10]) },
    ]`);
  expect(await box()).toEqual([0, 0, ...at(400, 200)]);
  expect(await colourAt(...at(250, 100))).toBe('255,0,0');
  const places = [at(250, 100), at(350, 100), at(50, 100)].join(' ');
  expect(await click(places)).toEqual(['click sofa', 'miss', 'click room']);
  expect(await run('last.position.map(Math.round)')).toEqual([100, 200]);
  await page.getByText('Card of room').waitFor();
  await expect.poll(() => colourAt(...at(20, 180))).not.toBe('136,136,136');

  await page.getByRole('button', { name: 'room' }).focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  expect(await run('picture.selected')).toEqual(['sofa']);
  await run('picture.remove()');
  expect(await run('[host.childElementCount, violations]')).toEqual([0, []]);
});

test.each(HOSTS)('an <img> and its <map> are taken over and given back %s', async (_, query, scale) => {
  const { run, click } = await openPicture({ query });
  await run(`
    host.innerHTML = '<img usemap="#m" width="400"><map name="m"><area id="door" coords="0,0,100,100" alt="Door"></map>';
    host.firstChild.src = png(800, 400, '#888');
    host.firstChild.style.margin = '0';
    host.firstChild.decode().then(() => start({}, host.firstChild))`);
  expect(await click(`${90 * scale},${90 * scale} ${110 * scale},${90 * scale}`)).toEqual(['click door', 'miss']);
  await run('picture.remove()');
  expect(await run('[host.firstChild.offsetWidth, host.childElementCount, violations]')).toEqual([400, 2, []]);
});

test('the strict policy of that page does refuse a style attribute', async () => {
  const { run } = await openPicture({ query: 'csp' });
  await run(`host.setAttribute('style', 'color: red')`);
  await expect.poll(() => run('violations')).toEqual(['style-src-attr']);
});
