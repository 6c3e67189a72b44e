/* global L, MarkerClusterGroup, map, setUp, clearance */
import { expect, test } from 'vitest';
import { openPage } from './harness';

const open = () => openPage('/test/browser/pages/camera.html');
const PARIS = [48.86, 2.35];
const ROME = [41.9, 12.5];
const FREE_ZOOM = { center: [0, 0], zoom: 3, zoomSnap: 0, maxZoom: 18 };

test('shapes and GeoJSON are fitted to the padding', async () => {
  const page = await open();
  const gaps = await page.evaluate((options) => {
    setUp([], options);
    const line = [10, 30].map((lng) => [0, lng]);
    const ring = [10, 30, 20, 10].map((lng) => [lng, lng === 20 ? 1 : 0]);
    const shapes = [
      new L.Polyline(line),
      new L.Polygon([...line, [1, 20]]),
      new L.LatLngBounds(line),
      new L.GeoJSON({ type: 'Polygon', coordinates: [ring] }),
      { type: 'Polygon', coordinates: [ring] },
      { type: 'FeatureCollection', features: [new L.Polyline(line).toGeoJSON()] },
    ];
    return shapes.map((shape) => {
      map.setView([0, 0], 3, { animate: false }).fitMarkers(shape, { durationMs: 0 });
      return line.map((point) => map.latLngToContainerPoint(point).x);
    });
  }, FREE_ZOOM);
  expect(gaps).toEqual(Array(6).fill([40, 760]));
});

test('a circle stays on its world copy, and a marker is gathered round it', async () => {
  const page = await open();
  const result = await page.evaluate(() => {
    const [marker] = setUp([[0, 179]]);
    const circle = new L.Circle([0, -179], { radius: 100_000 }).addTo(map);
    map.fitMarkers([marker, circle], { durationMs: 0 });
    return [circle.getLatLng().lng, marker.getLatLng().lng, map.getBounds().contains(circle.getBounds())];
  });
  expect(result).toEqual([-179, -181, true]);
});

test('a group that holds itself counts once', async () => {
  const page = await open();
  const result = await page.evaluate(async (point) => {
    const group = new L.LayerGroup(setUp([point]));
    return [await map.fitMarkers(group.addLayer(group), { durationMs: 0 }).finished, map.getZoom()];
  }, PARIS);
  expect(result).toEqual(['arrived', 16]);
});

test.each(['has no view', 'is hidden', 'lacks the first marker'])(
  'icons without a stated size are measured on a map that %s',
  async (state) => {
    const page = await open();
    const gap = await page.evaluate(
      async ([state, points, options]) => {
        const { style } = document.getElementById('map');
        if (state === 'is hidden') style.display = 'none';
        setUp([], state === 'has no view' ? { zoomSnap: 0 } : options);
        const html = '<div style="width: 120px; height: 100px"></div>';
        const icon = new L.DivIcon({ iconSize: null, className: '', html });
        const markers = points.map((point) => new L.Marker(point, { icon }).addTo(map));
        const first = state === 'lacks the first marker' ? [new L.Marker([45, 7], { icon })] : [];
        const { finished } = map.fitMarkers([...first, ...markers], { durationMs: 0 });
        style.display = '';
        await finished;
        return clearance(markers);
      },
      [state, [PARIS, ROME], FREE_ZOOM],
    );
    expect(gap).toBe(40);
  },
);

test.each(['the group', 'a list'])('clustered markers across 180°, given as %s, end in view', async (form) => {
  const page = await open();
  const result = await page.evaluate(
    async ([form, options]) => {
      setUp([], options);
      const icon = new L.DivIcon({ iconSize: [4, 4] });
      const markers = [178, 178.001, -179, -179.001].map((lng) => new L.Marker([0, lng], { icon }));
      const group = new MarkerClusterGroup({ animate: false }).addLayers(markers).addTo(map);
      const outcome = await map.fitMarkers(form === 'a list' ? markers : group, { durationMs: 200 }).finished;
      const shown = [...new Set(markers.map((marker) => group.getVisibleParent(marker)))];
      return [outcome, shown.length, clearance(shown)];
    },
    [form, FREE_ZOOM],
  );
  expect(result).toEqual(['arrived', 2, 40]);
});

test('a cluster opens to show the markers that it hides', async () => {
  const page = await open();
  const result = await page.evaluate(async (options) => {
    setUp([], options);
    const markers = [1, 2].map((lng) => new L.Marker([0, lng], { icon: new L.DivIcon({ className: '' }) }));
    const group = new MarkerClusterGroup({ animate: false }).addLayers(markers).addTo(map);
    const hidden = markers.filter((marker) => !marker.getElement()).length;
    await map.fitMarkers(group.getVisibleParent(markers[0]), { durationMs: 100 }).finished;
    // Room is kept for a cluster's 40 pixels, and these icons are 12.
    return [hidden, clearance(markers)];
  }, FREE_ZOOM);
  expect(result).toEqual([2, 54]);
});

test('zoom limits, zoomSnap and maxBounds hold, and no markers move nothing', async () => {
  const page = await open();
  const result = await page.evaluate(async () => {
    const maxBounds = new L.LatLngBounds([0, 0], [40, 40]);
    setUp([], { center: [20, 20], zoom: 6, maxZoom: 9, zoomSnap: 0.5, maxBounds });
    const empty = [await map.fitMarkers([]).finished, map.getZoom()];
    const capped = [await map.fitMarkers([[0.1, 0.1]], { durationMs: 50 }).finished, map.getZoom()];
    const isInside = maxBounds.pad(1e-4).contains(map.getBounds());
    // 10° in 720 pixels is zoom 6.66.
    await map.fitMarkers(new L.LatLngBounds([20, 15], [20, 25]), { durationMs: 50 }).finished;
    return [empty, capped, isInside, map.getZoom()];
  });
  expect(result).toEqual([['empty', 6], ['arrived', 9], true, 6.5]);
});

test('padding may be one-sided, or larger than the map', async () => {
  const page = await open();
  const result = await page.evaluate(
    (points) => {
      const markers = setUp(points);
      map.fitMarkers([points[0]], { padding: { left: 400 }, durationMs: 0 });
      const { x } = map.latLngToContainerPoint(points[0]);
      map.fitMarkers(markers, { padding: 5000, durationMs: 0 });
      return [x, map.getZoom(), clearance(markers) > 0];
    },
    [PARIS, ROME],
  );
  expect(result).toEqual([600, 5, true]);
});

test("an icon counts with the page's margins and with content that overflows it", async () => {
  const page = await open();
  await page.addStyleTag({ content: '.label { margin-top: -70px !important } .label div { height: 200px }' });
  const edges = await page.evaluate(
    ([points, options]) => {
      setUp([], options);
      const icon = new L.DivIcon({ className: 'label', html: '<div></div>' });
      const markers = points.map((point) => new L.Marker(point, { icon }).addTo(map));
      map.fitMarkers(markers, { durationMs: 0 });
      const [north, south] = markers.map((marker) => marker.getElement().firstChild.getBoundingClientRect());
      return [north.top, south.bottom];
    },
    [[PARIS, ROME], FREE_ZOOM],
  );
  expect(edges).toEqual([40, 560]);
});

test('an icon that cannot be measured is given 48 pixels', async () => {
  const page = await open();
  const center = await page.evaluate(() => {
    setUp([]);
    map.fitMarkers([new L.Marker([0, 0], { icon: new L.Icon({ iconUrl: 'pin.png' }) })], { durationMs: 0 });
    return map.latLngToContainerPoint([0, 0]);
  });
  expect(center).toEqual({ x: 400 - 24, y: 300 - 24 });
});
