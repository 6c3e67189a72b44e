import { expect, test } from 'vitest';
import { describeMatrix } from '../tiers';
import { openGoogle, PRESETS } from './google-setup';

const PLACES = [
  { lat: 48.86, lng: 2.35 },
  { lat: 41.9, lng: 12.5 },
];

describeMatrix(PRESETS)('with the facts %s', (preset) => {
  test.each([
    ['a raster map', { renderingType: 'RASTER' }, true],
    ['a raster map with fractional zoom', { renderingType: 'RASTER', isFractionalZoomEnabled: true }, false],
    ['a vector map', { renderingType: 'VECTOR' }, false],
    ['a vector map without fractional zoom', { renderingType: 'VECTOR', isFractionalZoomEnabled: false }, true],
  ])('a flight on %s is smooth, shows its markers and leaves the settings', async (_, options, isWhole) => {
    const page = await openGoogle(preset, options as google.maps.MapOptions);
    const { before, after, ...result } = await page.evaluate(async (places) => {
      const { map } = kit;
      const settings = () =>
        ['isFractionalZoomEnabled', 'minZoom', 'maxZoom', 'restriction'].map((key) => map.get(key));
      const [before, zooms] = [settings(), [] as number[]];
      const onFrame = () => void zooms.push(map.getZoom()!);
      const first = map.fitMarkers([{ lat: 0, lng: 0 }], { durationMs: 60_000, easing: () => 0.37, onFrame });
      while (!zooms.length) await new Promise(requestAnimationFrame);
      const second = map.fitMarkers(places, { durationMs: 100 });
      const outcomes = [await first.finished, await second.finished];
      const isShown = places.every((place) => map.getBounds()!.contains(place));
      const [isSmooth, isWhole] = [!Number.isInteger(zooms[0]), Number.isInteger(map.getZoom())];
      return { outcomes, isShown, isSmooth, isWhole, before, after: settings() };
    }, PLACES);
    expect(result).toEqual({ outcomes: ['superseded', 'arrived'], isShown: true, isSmooth: true, isWhole });
    expect(after).toEqual(before);
  });

  test.each(['drag', 'wheel', 'setCenter', 'stop'])('%s interrupts a flight, on a whole zoom', async (how) => {
    const page = await openGoogle(preset);
    const flight = await page.evaluateHandle(() =>
      kit.map.fitMarkers([{ lat: 0, lng: 0 }], { durationMs: 60_000, easing: () => 0.37 }),
    );
    await page.waitForFunction(() => !Number.isInteger(kit.map.getZoom()));
    await page.mouse.move(300, 300);
    if (how === 'drag') {
      await page.mouse.down();
      await page.mouse.move(360, 300, { steps: 3 });
      await page.mouse.up();
    }
    if (how === 'wheel') await page.mouse.wheel(0, 100);
    if (how === 'setCenter') await page.evaluate(() => kit.map.setCenter({ lat: 30, lng: 30 }));
    if (how === 'stop') await flight.evaluate((each) => each.stop());
    expect(await flight.evaluate((each) => each.finished)).toBe('interrupted');
    const state = await page.evaluate(() => [kit.map.getZoom()! % 1, !!kit.map.get('isFractionalZoomEnabled')]);
    expect(state).toEqual([0, false]);
    if (how === 'setCenter') expect(await page.evaluate(() => kit.map.getCenter()!.lng())).toBeCloseTo(30);
  });

  test('a setting that the application makes in mid-flight stands', async () => {
    const page = await openGoogle(preset, { isFractionalZoomEnabled: false });
    const setting = await page.evaluate(async (places) => {
      const flight = kit.map.fitMarkers(places, { durationMs: 60_000, easing: () => 0.37 });
      while (Number.isInteger(kit.map.getZoom())) await new Promise(requestAnimationFrame);
      kit.map.setOptions({ isFractionalZoomEnabled: true });
      flight.stop();
      return kit.map.get('isFractionalZoomEnabled');
    }, PLACES);
    expect(setting).toBe(true);
  });

  test('a flight arrives within the map’s restriction and zoom limit, across 180° too', async () => {
    const latLngBounds = { west: 160, east: -160, south: -30, north: 10 };
    const center = { lat: -10, lng: 175 };
    const page = await openGoogle(preset, { center, zoom: 6, maxZoom: 8, restriction: { latLngBounds } });
    const ends = await page.evaluate(async () => {
      const ends = [];
      for (const lng of [-170, -140]) {
        const outcome = await kit.map.fitMarkers([{ lat: -10, lng }], { durationMs: 100 }).finished;
        ends.push([outcome, kit.map.getZoom(), +kit.map.getBounds()!.toJSON().east.toFixed(1)]);
      }
      return { ends, halfWidth: (kit.map.getDiv().clientWidth / 2 / 256 / 2 ** 8) * 360 };
    });
    expect(ends.ends).toEqual([
      ['arrived', 8, +(ends.halfWidth - 170).toFixed(1)],
      ['arrived', 8, -160],
    ]);
  });

  test('a fit takes a Data layer’s points, lines and polygons, the short way across 180°', async () => {
    const page = await openGoogle(preset);
    const view = await page.evaluate(async () => {
      const [{ Data }, { map }] = [google.maps, kit];
      map.data.add({ geometry: new Data.Point({ lat: 0, lng: -170 }) });
      map.data.add({ geometry: new Data.LineString(kit.box(172, 8, 173, 9)) });
      map.data.add({ geometry: new Data.Polygon([kit.box(175, -9, 177, -8)]) });
      map.data.add({});
      await map.fitMarkers(map.data, { durationMs: 0 }).finished;
      const held = [
        [0, -170],
        [9, 172],
        [-9, 177],
        [0, 140],
      ].map(([lat, lng]) => map.getBounds()!.contains({ lat, lng }));
      return held;
    });
    expect(view).toEqual([true, true, true, false]);
  });
});
