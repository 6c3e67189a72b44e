import { expect, test } from 'vitest';
import { describeMatrix } from '../tiers';
import { openBare, openGoogle, PRESETS } from './google-setup';

declare const libraries: Record<string, any>;

const LOAD = `import('/test/browser/pages/google-libraries.js').then((all) => void (window.libraries = all))`;

describeMatrix(PRESETS)('with the facts %s', (preset) => {
  test.each(['Marker', 'AdvancedMarkerElement'])('a gliding %s that markerclusterer hides arrives', async (kind) => {
    const page = await openGoogle(preset, { zoom: 10, mapId: 'DEMO_MAP_ID' });
    await page.evaluate(LOAD);
    const result = await page.evaluate(async (kind) => {
      const { Marker, marker, LatLng } = google.maps;
      const Kind: any = kind === 'Marker' ? Marker : marker.AdvancedMarkerElement;
      const [van, depot] = [0, 0.2].map((lng) => new Kind({ position: { lat: 0, lng } }));
      const isShown = () => !!(van.getMap?.() ?? van.map);
      const frame = () => new Promise(requestAnimationFrame);
      new libraries.MarkerClusterer({ map: kit.map, markers: [van, depot] });
      while (!isShown()) await frame();

      // The glide waits half way, and so is sure to be under way when the cluster forms.
      let isHidden = false;
      const easing = (time: number) => (isHidden ? time : Math.min(time, 0.5));
      const flight = rf.animateTo(van, { lat: 0.1, lng: 0 }, { durationMs: 1500, easing });
      const latitude = () => new LatLng(van.getPosition?.() ?? van.position).lat();
      kit.map.setZoom(4);
      while (isShown()) await frame();
      isHidden = true;
      return { wasOnItsWay: latitude() < 0.06, outcome: await flight.finished, end: latitude() };
    }, kind);
    expect(result).toEqual({ wasOnItsWay: true, outcome: 'arrived', end: 0.1 });
  });

  // With the opposite facts the API is older than anchors, and the library shifts the content instead.
  test('a fit keeps the markers of react-google-maps inside the padding, whatever their anchor', async () => {
    const page = await openBare();
    await page.evaluate(LOAD);
    const gaps = await page.evaluate(async (preset) => {
      Object.assign(window, { google: { maps: createApi(preset) } });
      const { createElement: h, createRoot, StrictMode, APIProvider, Map, AdvancedMarker, useMap } = libraries;
      const frame = () => new Promise(requestAnimationFrame);
      const markers: google.maps.marker.AdvancedMarkerElement[] = [];
      let map: google.maps.Map | undefined;
      const Grab = () => void (map = useMap());
      const label = (lng: number, anchorPoint: string[], i: number) =>
        h(
          AdvancedMarker,
          { position: { lat: 0, lng }, anchorPoint, ref: (marker: never) => void (markers[i] = marker) },
          h('p', { style: { width: 160, height: 40, margin: 0 } }),
        );
      const view = { defaultCenter: { lat: 0, lng: 0 }, defaultZoom: 2, mapId: 'a', isFractionalZoomEnabled: true };
      const children = [h(Grab), label(-10, ['100%', '50%'], 0), label(10, ['calc(25% - 10px)', '0%'], 1)];
      const app = h(APIProvider, { apiKey: 'a-key' }, h(Map, view, ...children));
      createRoot(document.querySelector('#map')).render(h(StrictMode, null, app));
      const boxes = () => [...document.querySelectorAll('p')].map((each) => each.getBoundingClientRect());
      while (boxes().length < 2 || !markers[0] || !markers[1]) await frame();
      await frame();
      await rf.fitMarkers(map!, markers, { padding: 20, durationMs: 50 }).finished;
      await frame();
      return [Math.min(...boxes().map((box) => box.left)), 800 - Math.max(...boxes().map((box) => box.right))];
    }, preset);
    expect(gaps.map(Math.round)).toEqual([20, 20]);
  });
});

test.each([
  ['-25%', 40],
  ['calc(-100% + 2em)', 140],
  ['calc(-1 * var(--tip))', 30],
  ['min(-1rem, -5%)', 16],
])('an anchor of %s reaches %i pixels to the left', async (anchorLeft, reach) => {
  const page = await openGoogle('likely', { isFractionalZoomEnabled: true });
  const gaps = await page.evaluate(async (anchorLeft) => {
    kit.map.getDiv().style.cssText += 'font-size: 10px; --tip: 30px';
    const content = document.createElement('div');
    content.style.cssText = 'width: 160px; height: 40px';
    const position = { lat: 0, lng: -10 };
    const marker = new google.maps.marker.AdvancedMarkerElement({ map: kit.map, position, content, anchorLeft });
    await new Promise(requestAnimationFrame);
    await kit.map.fitMarkers([marker, { lat: 0, lng: 10 }], { padding: 0, durationMs: 0 }).finished;
    const { west, east } = kit.map.getBounds()!.toJSON();
    return [content.getBoundingClientRect().left, ((-10 - west) / (east - west)) * 800];
  }, anchorLeft);
  expect(gaps).toEqual([expect.closeTo(0, 0), expect.closeTo(reach, 0)]);
});
