import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { describeMatrix } from '../tiers';
import { openGoogle, PRESETS } from './google-setup';

type Place = [lng: number, lat: number];

const PIXELS_PER_RADIAN = (256 * 2 ** 4) / (2 * Math.PI);
const radians = (degrees: number) => (degrees * Math.PI) / 180;
const pixel = ([lng, lat]: Place): [number, number] => [
  400 + PIXELS_PER_RADIAN * radians(lng),
  300 - PIXELS_PER_RADIAN * Math.asinh(Math.tan(radians(lat))),
];

const painted = (page: Page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));

/** The verdicts since the last call, once there is one. */
async function verdicts(page: Page): Promise<string[]> {
  await page.waitForFunction(() => kit.events.some(({ phase }) => phase !== 'preview'));
  return page.evaluate(() =>
    kit.events
      .splice(0)
      .filter(({ phase }) => phase !== 'preview')
      .map(({ phase, valid, problems }) => [phase, valid, ...new Set(problems.map(({ code }) => code))].join(' ')),
  );
}

async function drag(page: Page, from: Place, ...stops: Place[]): Promise<void> {
  await painted(page);
  await page.mouse.move(...pixel(from));
  await page.mouse.down();
  for (const stop of stops) await page.mouse.move(...pixel(stop), { steps: 3 });
  await page.mouse.up();
}

/** A guarded square from 0 to 10, which must stay within 20° of the origin. */
async function guardSquare(page: Page, kind: 'polygon' | 'rectangle' | 'circle' | 'data', mode?: 'warn') {
  const scene = await page.evaluateHandle(
    ({ kind, mode }) => {
      const [{ Polygon, Rectangle, Circle, Data }, { map }] = [google.maps, kit];
      const style = { editable: true, draggable: true };
      map.data.setStyle(style);
      const shape = {
        polygon: () => new Polygon({ map, ...style, paths: kit.box(0, 0, 10, 10) }),
        rectangle: () => new Rectangle({ map, ...style, bounds: { west: 0, south: 0, east: 10, north: 10 } }),
        circle: () => new Circle({ map, ...style, center: { lat: 5, lng: 5 }, radius: 556_000 }),
        data: () => map.data.add({ geometry: new Data.Polygon([kit.box(0, 0, 10, 10)]) }),
      }[kind]();
      const listeners = countMapsListeners();
      const shapes = shape instanceof Data.Feature ? [] : [shape];
      const guard = map.validateDrawing({ mode, shapes, within: { west: -20, south: -20, east: 20, north: 20 } });
      guard.on('validate', (event) => kit.events.push(event));
      return { shape, guard, listeners };
    },
    { kind, mode },
  );
  const bounds = () => scene.evaluate(({ shape }) => shape.toFence().bounds!.map((value) => Math.round(value) + 0));
  return { scene, bounds };
}

describeMatrix(PRESETS)('with the facts %s', (preset) => {
  test.each(['polygon', 'data'] as const)('a %s handle is put back only if it ends on a crossing', async (kind) => {
    const page = await openGoogle(preset);
    const { bounds } = await guardSquare(page, kind);
    await drag(page, [10, 10], [-5, 5]);
    expect([await verdicts(page), await bounds()]).toEqual([['edit false self-intersection'], [0, 0, 10, 10]]);
    // The middle of an edge, which inserts a vertex.
    await drag(page, [5, 0], [5, 15]);
    expect([await verdicts(page), await bounds()]).toEqual([['edit false self-intersection'], [0, 0, 10, 10]]);
    await drag(page, [10, 10], [-5, 5], [14, 12]);
    expect([await verdicts(page), await bounds()]).toEqual([['edit true'], [0, 0, 14, 12]]);
  });

  test.each(['polygon', 'rectangle', 'circle', 'data'] as const)('a dragged %s is judged once, whole', async (kind) => {
    const page = await openGoogle(preset);
    const { bounds } = await guardSquare(page, kind);
    await drag(page, [3, 3], [-12, 3]);
    expect([await verdicts(page), await bounds()]).toEqual([['edit true'], [-15, 0, -5, 10]]);
    await drag(page, [-12, 3], [-22, 3]);
    expect([await verdicts(page), await bounds()]).toEqual([['edit false outside-limit'], [-15, 0, -5, 10]]);
  });

  test('two edits with no task between them are judged apart', async () => {
    const page = await openGoogle(preset);
    const { scene, bounds } = await guardSquare(page, 'polygon');
    await scene.evaluate(({ shape }) => {
      const send = (type: string) => kit.map.getDiv().firstChild!.dispatchEvent(new PointerEvent(type));
      for (const [lat, lng] of [
        [12, 14],
        [5, -5],
      ]) {
        send('pointerdown');
        (shape as google.maps.Polygon).getPath().setAt(2, new google.maps.LatLng(lat, lng));
        send('pointerup');
      }
    });
    await page.waitForFunction(() => kit.events.some(({ phase, valid }) => phase === 'edit' && !valid));
    expect([await verdicts(page), await bounds()]).toEqual([
      ['edit true', 'edit false self-intersection'],
      [0, 0, 14, 12],
    ]);
  });

  test('a bow tie is held to the limit, and a triangle keeps its corners', async () => {
    const page = await openGoogle(preset);
    const { scene, bounds } = await guardSquare(page, 'polygon');
    const setPaths = (...ring: Place[]) =>
      scene.evaluate(
        ({ shape }, ring) => (shape as google.maps.Polygon).setPaths(ring.map(([lng, lat]) => ({ lng, lat }))),
        ring,
      );
    await setPaths([0, 0], [10, 0], [0, 10], [10, 10]);
    await drag(page, [10, 10], [-25, 5]);
    expect([await verdicts(page), await bounds()]).toEqual([['edit false outside-limit'], [0, 0, 10, 10]]);
    await setPaths([0, 0], [10, 0], [0, 10]);
    await scene.evaluate(({ shape }) => void (shape as google.maps.Polygon).getPath().removeAt(1));
    expect([await verdicts(page), await bounds()]).toEqual([['edit false too-few-vertices'], [0, 0, 10, 10]]);
  });

  test.each(['polygon', 'data'] as const)('a corner inserted a hair over the limit of a %s moves in', async (kind) => {
    const page = await openGoogle(preset);
    const { scene } = await guardSquare(page, kind);
    await scene.evaluate(({ shape }) => {
      const corner = new google.maps.LatLng(5, 20 + 1e-12);
      if (shape instanceof google.maps.Polygon) return shape.getPath().insertAt(2, corner);
      const [a, b, ...others] = kit.box(0, 0, 10, 10);
      (shape as google.maps.Data.Feature).setGeometry(new google.maps.Data.Polygon([[a, b, corner, ...others]]));
    });
    expect(await verdicts(page)).toEqual(['edit true']);
    const east = await scene.evaluate(({ shape }) => shape.toFence().bounds![2]);
    expect(east).toBeLessThanOrEqual(20);
    expect(east).toBeCloseTo(20, 5);
  });

  test('warn mode reports a crossing and keeps it', async () => {
    const page = await openGoogle(preset);
    const { bounds } = await guardSquare(page, 'polygon', 'warn');
    await drag(page, [10, 10], [-5, 5]);
    expect([await verdicts(page), await bounds()]).toEqual([['edit false self-intersection'], [-5, 0, 10, 10]]);
  });

  test('paths that the application sets are taken and guarded, and a hole that winds like its shell warns', async () => {
    const page = await openGoogle(preset);
    const { scene, bounds } = await guardSquare(page, 'polygon');
    await scene.evaluate(({ shape }) =>
      (shape as google.maps.Polygon).setPaths([kit.box(-10, -10, 10, 10), kit.box(-3, -3, 3, 3)]),
    );
    await drag(page, [10, 10], [12, 12]);
    expect([await verdicts(page), await bounds()]).toEqual([['edit true hole-winding'], [-10, -10, 12, 12]]);
    await drag(page, [3, 3], [16, 3]);
    expect(await verdicts(page)).toEqual([expect.stringMatching(/^edit false .*self-intersection/)]);
    expect(await bounds()).toEqual([-10, -10, 12, 12]);
  });

  test('a crossed polygon drawn on the Data layer is removed, and a sound one stays', async () => {
    const page = await openGoogle(preset);
    await guardSquare(page, 'polygon');
    await page.evaluate(() => kit.map.data.setDrawingMode('Polygon'));
    async function draw(...ring: Place[]) {
      await painted(page);
      for (const place of [...ring, ring[0]]) await page.mouse.click(...pixel(place));
      return [await verdicts(page), await page.evaluate(() => kit.map.data.shapesAt([-14, -10]).length)];
    }
    expect(await draw([-15, -15], [-5, -5], [-5, -15], [-15, -5])).toEqual([['finish false self-intersection'], 0]);
    expect(await draw([-15, -15], [-5, -15], [-5, -5], [-15, -5])).toEqual([['finish true'], 1]);
  });

  test('remove leaves no listener or element, and lets any edit through', async () => {
    const page = await openGoogle(preset);
    const session = await page.context().newCDPSession(page);
    async function domListeners() {
      const counts = [];
      for (const expression of ['window', 'kit.map.getDiv().firstChild']) {
        const { result } = await session.send('Runtime.evaluate', { expression });
        const { listeners } = await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId! });
        counts.push(listeners.filter(({ type }) => /^pointer|blur/.test(type)).length);
      }
      return counts;
    }
    const before = await domListeners();
    const { scene, bounds } = await guardSquare(page, 'polygon');
    await drag(page, [10, 10], [-5, 5]);
    await verdicts(page);
    const added = () => scene.evaluate(({ listeners }) => countMapsListeners() - listeners);
    expect(await added()).toBeGreaterThan(0);
    expect(await page.locator('[aria-live], [role=status], [role=alert]').count()).toBeGreaterThan(0);
    await scene.evaluate(({ guard }) => guard.remove());
    expect([await added(), await domListeners()]).toEqual([0, before]);
    expect(await page.locator('[aria-live], [role=status], [role=alert]').count()).toBe(0);
    await drag(page, [10, 10], [-5, 5]);
    await painted(page);
    expect([await bounds(), await page.evaluate(() => kit.events)]).toEqual([[-5, 0, 10, 10], []]);
  });
});
