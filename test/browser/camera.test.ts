/* global L, map, setUp, clearance, flight */
import { expect, test } from 'vitest';
import { openPage } from './harness';

const open = (options?) => openPage('/test/browser/pages/camera.html', options);
const PARIS = [48.86, 2.35];
const ROME = [41.9, 12.5];

test.each([
  ['Web Mercator', 'EPSG3857', [PARIS, ROME]],
  ['EPSG:4326', 'EPSG4326', [PARIS, ROME]],
  ['a flat map', 'Simple', [PARIS, [-150, 260]]],
  [
    'both sides of 180°',
    'EPSG3857',
    [
      { lat: -16.8, lng: 179 },
      { lat: -17, lng: -179.5 },
    ],
  ],
])('a flight on %s ends with the outermost icons at the padding', async (_, crs, points) => {
  const page = await open();
  const result = await page.evaluate(
    async ([crs, points]) => {
      const markers = setUp(points, { crs: L.CRS[crs], center: [0, 0], zoom: 3, zoomSnap: 0 });
      const outcome = await map.fitMarkers(new L.LayerGroup(markers), { durationMs: 100 }).finished;
      return {
        outcome,
        clearance: clearance(markers),
      };
    },
    [crs, points],
  );
  expect(result).toEqual({ outcome: 'arrived', clearance: 40 });
});

test.each([
  ['zooms', 8],
  ['only pans', 3],
])('a flight that %s is one move, keeps its tiles and holds vectors in place', async (_, maxZoom) => {
  const page = await open();
  const result = await page.evaluate(async (maxZoom) => {
    setUp([], { center: [0, 0], zoom: 3, minZoom: 3 });
    const Tiles = L.GridLayer.extend({ createTile: () => document.createElement('div') });
    const tiles = new Tiles().addTo(map);
    const dot = new L.CircleMarker([0, 0]).addTo(map);
    const events = [];
    const loads = [];
    let drift = 0;
    tiles.on('tileloadstart', ({ coords }) => loads.push(`${coords.z}/${coords.x}/${coords.y}`));
    map.on('movestart zoomstart zoomend moveend viewreset', ({ type }) => events.push(type));
    map.on('move', () => {
      const { x, y, width, height } = dot.getElement().getBoundingClientRect();
      drift = Math.max(drift, map.latLngToContainerPoint([0, 0]).distanceTo([x + width / 2, y + height / 2]));
    });
    await map.fitMarkers([[5, 20]], { maxZoom, durationMs: 400 }).finished;
    return { events, drift, zoom: map.getZoom(), reloads: loads.length - new Set(loads).size };
  }, maxZoom);
  expect(result).toMatchObject({ events: ['zoomstart', 'movestart', 'zoomend', 'moveend'], zoom: maxZoom, reloads: 0 });
  expect(result.drift).toBeLessThan(2);
});

test('a marker across 180° is brought to the narrow view, and no other marker moves', async () => {
  const page = await open();
  const { lngs, width } = await page.evaluate(async () => {
    const markers = setUp([178, -179].map((lng) => [0, lng]));
    await map.fitMarkers(markers.values(), { durationMs: 100 }).finished;
    return {
      lngs: markers.map((marker) => marker.getLatLng().lng),
      width: map.getBounds().getEast() - map.getBounds().getWest(),
    };
  });
  expect(lngs).toEqual([178, 181]);
  expect(width).toBeLessThan(6);
});

async function openInFlight() {
  const page = await open();
  await page.evaluate((point) => {
    window.flight = (setUp([point]), map.fitMarkers([point], { durationMs: 600_000 }));
    return new Promise((resolve) => map.once('move', () => resolve(null)));
  }, PARIS);
  await page.mouse.move(300, 400);
  return page;
}

test.each([
  ['a drag', (page) => page.mouse.down().then(() => page.mouse.move(340, 420, { steps: 3 }))],
  ['the wheel', (page) => page.mouse.wheel(0, 100)],
  ['a key', (page) => page.press('#map', 'ArrowLeft')],
  ['the zoom button', (page) => page.click('.leaflet-control-zoom-in')],
  ['setView', (page) => page.evaluate(() => void map.setView([10, 10], 12))],
  ['removing the map', (page) => page.evaluate(() => void map.remove())],
])('%s interrupts a flight', async (_, act) => {
  const page = await openInFlight();
  await act(page);
  expect(await page.evaluate(() => flight.finished)).toBe('interrupted');
});

test('a click does not interrupt a flight', async () => {
  const page = await openInFlight();
  await page.mouse.click(300, 400);
  expect(await page.evaluate(() => (map.fitMarkers([[1, 1]]), flight.finished))).toBe('superseded');
});

test('a flight wins over an animated zoom asked for just before it', async () => {
  const page = await open();
  const result = await page.evaluate(async (point) => {
    const markers = setUp([point]);
    map.setZoom(4);
    return [await map.fitMarkers(markers, { durationMs: 400 }).finished, map.getZoom()];
  }, PARIS);
  expect(result).toEqual(['arrived', 16]);
});

test.each([
  ['a map with no view', {}, {}],
  ['reduced motion', { center: [0, 0], zoom: 3 }, { reducedMotion: 'reduce' }],
])('%s jumps', async (_, mapOptions, contextOptions) => {
  const page = await open(contextOptions);
  const zoom = await page.evaluate(
    ([point, options]) => {
      const markers = setUp([point], options);
      map.fitMarkers(markers);
      return map.getZoom();
    },
    [PARIS, mapOptions],
  );
  expect(zoom).toBe(16);
});

test('a hidden map fits once it is shown', async () => {
  const page = await open();
  const result = await page.evaluate(
    async (points) => {
      const { style } = document.getElementById('map');
      style.display = 'none';
      const markers = setUp(points, { zoomSnap: 0 });
      for (const marker of markers) marker.setIcon(new L.DivIcon({ iconSize: [30, 50], className: '' }));
      const { finished } = map.fitMarkers(markers);
      await new Promise(requestAnimationFrame);
      style.display = '';
      return [await finished, clearance(markers)];
    },
    [PARIS, ROME],
  );
  expect(result).toEqual(['arrived', 40]);
});

test('a flight lands without animation frames, as in a background tab', async () => {
  const page = await open();
  const outcome = await page.evaluate((point) => {
    const markers = setUp([point]);
    window.requestAnimationFrame = () => 0;
    return map.fitMarkers(markers, { durationMs: 100 }).finished;
  }, PARIS);
  expect(outcome).toBe('arrived');
});

test('a bad coordinate throws, naming the marker', async () => {
  const page = await open();
  const fit = page.evaluate((point) => (setUp([]), map.fitMarkers([point, [NaN, 2]])), PARIS);
  await expect(fit).rejects.toThrow(/marker 1/i);
});

test('getRegion gives null to the listeners that are told of a first view before it is there', async () => {
  const page = await open();
  const seen = await page.evaluate(() => {
    setUp([], {});
    const seen = {};
    map.on('zoomstart movestart moveend', ({ type }) => (seen[type] = map.getRegion()?.longitude ?? null));
    map.setView([0, 20], 3);
    return seen;
  });
  expect(seen).toEqual({ zoomstart: null, movestart: null, moveend: expect.closeTo(20, 6) });
});

test('a fit that starts in such a listener is overruled by that view, without an error', async () => {
  const page = await open();
  const seen = await page.evaluate(async () => {
    setUp([], {});
    let flight;
    map.once('movestart', () => (flight = map.fitMarkers([[10, 50]])));
    map.setView([0, 20], 3);
    return [await flight.finished, map.getCenter().lng];
  });
  expect(seen).toEqual(['arrived', 20]);
});
