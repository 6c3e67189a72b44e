import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { testMatrix, wide } from '../tiers';
import { openPicture } from './image-map-page';

const AREAS = `areas: [
  { id: 'box', label: '<b>Box</b>', box: [0, 0, 200, 200] },
  { id: 'disc', units: 'fraction', circle: [0.5, 0.5, 0.1] },
  { id: 'roof', polygon: [[600, 0], [800, 0], [800, 200]] },
]`;
const SETUPS = [false, true].flatMap((hasTouch) => [{ leaflet: 1, hasTouch }, wide({ leaflet: 2, hasTouch })]);

testMatrix(SETUPS)('areas are hit at any size, and the page scrolls: %j', async (setup) => {
  const { page, run, start, click, box, drag, frame } = await openPicture(setup);
  expect(await start(AREAS)).toBe(true);
  expect(await box()).toEqual([0, 0, 400, 200]);
  expect(await click('200,135 235,135 390,20 310,80 50,25')).toEqual([
    'click disc',
    'miss',
    'click roof',
    'miss',
    'click box',
  ]);
  expect(await run('[last.position, last.fraction, picture.selected]')).toEqual([[100, 50], [0.125, 0.125], ['box']]);

  await run(`host.style.width = '1000px'`);
  await expect.poll(box).toEqual([0, 0, 1000, 500]);
  expect(await click('248,248 500,348 252,100')).toEqual(['click box', 'click disc', 'miss']);
  await run(`host.style.height = '200px'`);
  await expect.poll(box).toEqual([300, 0, 400, 200]);
  expect(await click('50,25 350,25')).toEqual(['miss', 'click box']);

  await frame();
  if (setup.hasTouch) await drag('500,190', '500,120', '500,20');
  else await page.mouse.wheel(0, 200);
  await page.waitForFunction('scrollY > 0');
  expect((await box())[2]).toBe(400);
});

testMatrix(SETUPS)('a zoomable picture zooms and pans, and keeps its zoom through a resize: %j', async (setup) => {
  const { page, run, start, click, box, drag } = await openPicture(setup);
  // Leaflet keeps a map within its bounds to the nearest pixel.
  const settlesAt = (...sides: number[]) => expect.poll(box).toEqual(sides.map((side) => expect.closeTo(side, -0.5)));
  await start(`zoomable: true, ${AREAS}`);
  if (setup.hasTouch) await drag('180,100 220,100', '170,100 230,100', '160,100 240,100');
  else await page.mouse.dblclick(200, 100);
  await settlesAt(-200, -100, 800, 400);
  await run('void (picture.map.options.inertia = false)');
  await drag('20,20', '100,60', '390,190');
  await settlesAt(0, 0, 800, 400);
  await run('log.length = 0');
  expect(await click('190,150')).toEqual(['click box']);
  await run(`host.style.width = '200px'`);
  await settlesAt(0, 0, 400, 200);
  // Leaflet 2 ignores keys for a moment after a zoom.
  const zoomOut = () =>
    page
      .locator('.ringfence-image-map')
      .press('Minus')
      .then(async () => (await box())[2]);
  await expect.poll(zoomOut).toBe(200);
  await settlesAt(0, 0, 200, 100);
});

const MAP = `<map id="Plan"><area alt="few" href="#few" coords="0,0,400">
  <area alt="swapped" href="#swapped" shape="RECTANGLE" coords=" 100 ;80,,20\t20 , 999">
  <p><area alt="disc" href="#disc" shape="CiRc" coords="100px,x80,4.55e1,7"></p>
  <area alt="dot" href="#dot" shape="circle" coords="200,100,-30">
  <area alt="bow" href="#bow" shape="Polygon" coords="200 11\n391,190 391,11 200,190 5">
  <area alt="line" href="#line" shape="poly" coords="0,0,400,200,9">
  <area alt="odd" href="#odd" shape="star" coords="nil,150,+60,190.5">
  <area alt="rest" href="#rest" shape="DEFAULT"></map>`;
const withMap = (attributes: string, map = MAP) => `
  host.innerHTML = '<img usemap="#Plan" alt="Plan" ${attributes} src="' + png(800, 400, '#888') + '">' + ${JSON.stringify(map)};
  host.firstChild.decode()`;

test.each(['width="400"', 'style="width:400px;height:220px"'])(
  "hits agree with the browser's own: %s",
  async (size) => {
    const { page, run, click } = await openPicture();
    await run(withMap(size));
    const before = await run('host.innerHTML');
    await run(`scene.grid = Array.from({ length: 57 * 28 }, (_, i) => [3 + (i % 57) * 7, 3 + Math.floor(i / 57) * 7])`);
    const native = await run('grid.map((at) => document.elementFromPoint(...at).alt)');
    expect(new Set(native)).toEqual(new Set(['swapped', 'disc', 'bow', 'odd', 'rest']));
    // The two may round an edge differently.
    const isClear: boolean[] = await run(`grid.map(([x, y]) => [[-1, 0], [1, 0], [0, -1], [0, 1]]
    .every(([dx, dy]) => document.elementFromPoint(x + dx, y + dy) === document.elementFromPoint(x, y)))`);
    expect(isClear.filter(Boolean).length).toBeGreaterThan(1450);

    await run('start({ effect: "none" }, host.firstChild)');
    await run(`picture.on('click', (event) => event.originalEvent.preventDefault())`);
    const ours = await run(`grid.map(([clientX, clientY]) => {
    document.elementFromPoint(clientX, clientY).dispatchEvent(
      new PointerEvent('pointermove', { clientX, clientY, bubbles: true, isPrimary: true, pointerType: 'mouse' }));
    return picture.hovered?.label;
  })`);
    const clear = (labels: string[]) => labels.filter((_, i) => isClear[i]);
    expect(clear(ours)).toEqual(clear(native));
    expect(await click('90,70 120,90')).toEqual(['click 1', 'click 2']);
    expect(page.url()).not.toContain('#');

    await run('picture.remove()');
    expect(await run('host.innerHTML')).toBe(before);
    await page.mouse.click(120, 90);
    await page.waitForURL(/#disc$/);
  },
);

test('a default area covers those after it, as the standard says', async () => {
  const { run, click } = await openPicture();
  await run(withMap('', '<map name="Plan"><area shape="default"><area coords="0,0,99,99"></map>'));
  await run('start()');
  expect(await click('20,20')).toEqual(['click 0']);
  await run('void picture.map.remove()');
  expect(await run('[host.children.length, host.firstChild.hasAttribute("style")]')).toEqual([2, false]);
});

test.each([false, true])('safe links are followed and scripts are not (touch: %s)', async (hasTouch) => {
  const { page, run, click } = await openPicture({ hasTouch });
  await run(
    withMap(
      'width="400"',
      `<map name="Plan"><area alt="One" href="#one" coords="0,0,99,99">
    <area alt="Script" href=" Java&#10;Script:void(window.ran=1)" coords="100,0,199,99">
    <area alt="Two" href="#two" coords="200,0,299,99"></map>`,
    ),
  );
  await run('start({}, host.firstChild)');
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await page.waitForURL(/#one$/);
  await page.getByLabel('Script').press('Enter');
  expect(await click('150,50 250,50')).toEqual(['click 0', 'click 1', 'click 1', 'click 2']);
  await page.waitForURL(/#two$/);
  expect(await run('window.ran')).toBeUndefined();
});

test('the keyboard reaches areas in order, by labels that stay text', async () => {
  const { page, run, start } = await openPicture();
  await start(AREAS);
  for (const key of ['Tab', 'Space']) await page.keyboard.press(key);
  expect(await run(`[document.activeElement.ariaLabel, picture.selected, host.querySelector('b')]`)).toEqual([
    '<b>Box</b>',
    ['box'],
    null,
  ]);
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  expect(await run('[picture.selected, last.fraction]')).toEqual([['disc'], [0.5, 0.5]]);
});

test.each([false, true])('a cut-out is hit by its opaque pixels (touch: %s)', async (hasTouch) => {
  const { run, start, click, colourAt } = await openPicture({ hasTouch });
  await start(`areas: [
    { id: 'floor', box: [0, 0, 800, 200] },
    { id: 'half', cutout: png(10, 10, 'red', [0, 0, 5, 10]), box: [0, 0, 200, 200] },
    { id: 'faint', cutout: png(10, 10, '#0006'), box: [200, 0, 400, 200] },
    { id: 'too faint', cutout: png(10, 10, '#0006'), box: [400, 0, 600, 200], alphaThreshold: 0.5 },
    { id: 'sheet', cutout: png(8, 4, 'blue', [7, 3, 1, 1]) },
  ]`);
  expect(await colourAt(20, 50)).toBe('255,0,0');
  expect(await click('48,50 150,50 52,50 380,180 250,50 300,180')).toEqual([
    'click half',
    'click faint',
    'click floor',
    'click sheet',
    'click floor',
    'miss',
  ]);
  await run(`picture.setHidden('half', true); picture.delete('sheet')`);
  expect([await colourAt(20, 50), await colourAt(380, 180)]).toEqual(['136,136,136', '136,136,136']);
});

test('a cut-out from another origin needs CORS, or else is hit by its box', async () => {
  const sofa = readFileSync('examples/floor-plan/sofa.png');
  const server = createServer(({ url }, response) =>
    response.writeHead(200, url === '/open.png' ? { 'access-control-allow-origin': '*' } : {}).end(sofa),
  );
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const { run, start, click } = await openPicture();
  await start(`areas: [{ id: 'open', cutout: '${origin}/open.png', box: [0, 0, 200, 200] },
    { id: 'closed', cutout: '${origin}/closed.png', box: [200, 0, 400, 200] }]`);
  expect(await run('last.message')).toMatch(/closed\.png.*CORS/);
  expect(await click('20,20 80,80 180,80')).toEqual(['error closed', 'click open', 'miss', 'click closed']);
});

test("effects lift the picture's own pixels, or show a highlight picture", async () => {
  const { page, run, colourAt } = await openPicture();
  await run(`start({ image: png(800, 400, 'blue', [200, 200, 200, 100]), effect: 'lift', areas: [
    { polygon: [[160, 160], [440, 160], [440, 340], [160, 340]] },
    { circle: [600, 200, 100], highlight: png(4, 4, 'lime') } ] })`);
  // Just above the blue box.
  const red = async () => parseInt(await colourAt(150, 99));
  expect(await red()).toBe(255);
  await page.mouse.move(150, 125);
  await expect.poll(red).toBeLessThan(100);
  await page.mouse.move(300, 100);
  await expect.poll(() => colourAt(300, 100)).toBe('0,255,0');
  expect(await colourAt(255, 55)).toBe('255,255,255');
});

test('a picture that does not load is reported, and bad input changes nothing', async () => {
  const { run } = await openPicture();
  for (const options of [
    '{}',
    `{ image: 'a', areas: [{}] }`,
    `{ image: 'a', selection: 1 }`,
    `{ image: 'a', width: -1 }`,
  ]) {
    await expect(run(`start(${options})`)).rejects.toThrow('RingfenceError');
    expect(await run('host.innerHTML')).toBe('');
  }
  expect(await run(`start({ image: '/missing.png', ${AREAS} })`)).toBe(false);
  expect(await run('[log, last.url]')).toEqual([['error'], '/missing.png']);
  expect(await run(`{ const ready = start({ image: png(8, 8, 'red') }); picture.remove(); ready }`)).toBe(false);
});

testMatrix(SETUPS)('the editor stays within the picture, and its shapes become areas: %j', async (setup) => {
  const { run, start, click, drag } = await openPicture(setup);
  await run(
    `start({ image: png(800, 400, '#888') }), scene.tool = editor(picture.map, { toolbar: false }), picture.ready`,
  );
  await run(`picture.pause(); tool.draw('rectangle')`);
  await drag('300,100', '350,150', '500,300');
  await run(`tool.draw('circle')`);
  await drag('50,50', '80,50', '150,50');
  const areas = (units: string) => run(`picture.toAreas(tool.getShapes(), '${units}')`);
  expect(await areas('pixels')).toMatchObject([{ box: [600, 200, 800, 400] }]);
  const drawn = await areas('fraction');
  expect(drawn).toMatchObject([{ box: [0.75, 0.5, 1, 1] }]);

  await run('tool.remove(); picture.remove(); log.length = 0');
  await start(`areas: ${JSON.stringify(drawn)}`);
  expect(await click('350,150 250,150')).toEqual([`click ${drawn[0].id}`, 'miss']);
});

test('the keyboard draws on a picture that cannot pan', async () => {
  const { page, run, start } = await openPicture();
  await start();
  await run(`scene.tool = editor(picture.map); tool.draw()`);
  for (const key of 'Space Shift+ArrowRight Space Shift+ArrowDown ArrowLeft Space Enter'.split(' '))
    await page.keyboard.press(key);
  expect(await run('picture.toAreas(tool.getShapes())[0].polygon.join(" ")')).toBe('400,200 500,200 480,300');
});

test('an area may be an instance of a class with getters', async () => {
  const { run, start, click } = await openPicture();
  await run(`scene.room = new (class {
    get id() { return 'hall'; }
    get label() { return 'Hall'; }
    get box() { return [0, 0, 200, 200]; }
  })(); 0`);
  await start('areas: [room]');
  expect(await click('50,50')).toEqual(['click hall']);
  expect(await run('[last.region.label, last.region.shape === room]')).toEqual(['Hall', true]);
  expect(await click('150,50')).toEqual(['miss']);
});

test('what is no area is named as it was given', async () => {
  const { run, start } = await openPicture();
  await start();
  for (const value of ['null', '0', 'false'])
    await expect(run(`picture.add([${value}])`)).rejects.toThrow(`The area ${value} needs`);
});

test("a hidden cut-out is not shown, whatever the page's style sheet says of images", async () => {
  const { page, run, start, colourAt } = await openPicture();
  await page.addStyleTag({ content: 'img { display: block }' });
  await start(`areas: [{ id: 'a', cutout: png(8, 4, '#f00'), hidden: true }]`);
  expect(await colourAt(50, 50)).toBe('136,136,136');
  await run(`picture.setHidden('a', false)`);
  expect(await colourAt(50, 50)).toBe('255,0,0');
  await run(`picture.setHidden('a', true)`);
  expect(await colourAt(50, 50)).toBe('136,136,136');
});

test('a broken cut-out that is deleted and added again while it loads is reported once', async () => {
  const { run, frame } = await openPicture();
  await run(`const area = { id: 'a', cutout: 'data:,' };
    const ready = start({ image: png(800, 400, '#888'), areas: [area] });
    picture.delete('a');
    picture.add(area);
    ready`);
  await frame();
  expect(await run('log')).toEqual(['error a']);
});

test('the outline of a cut-out follows its opaque pixels', async () => {
  const { run, start } = await openPicture();
  await start(`showAll: true, areas: [{ cutout: png(40, 40, 'red', [10, 0, 20, 30]), box: [200, 0, 600, 400] }]`);
  const outline = `(({ x, y, width, height }) => [x, y, width, height])(host.querySelector('.ringfence-outlines').getBBox())`;
  await expect.poll(() => run(outline)).toEqual([150, 0, 100, 150]);
});
