import { expect, it } from 'vitest';
import { openPage } from './harness';

declare const L: any;

async function open() {
  const page = await openPage('/test/browser/pages/painted.html');
  await page.waitForFunction('window.ready');
  return page;
}

/** Runs in the page: paints each shape alone, and asks about every pixel that is clear of its outline. */
function compareWithCanvas(crsName) {
  const polar = '+proj=stere +lat_0=90 +lat_ts=70 +lon_0=-45 +datum=WGS84 +units=m';
  const crs = L.CRS[crsName] ?? new L.Proj.CRS('EPSG:3413', polar, { resolutions: [100_000, 50_000] });
  const center = crsName === 'polar' ? [90, 0] : [0, 0];
  const renderer = L.canvas({ padding: 0 });
  const map = L.map('map', { crs, renderer }).setView(center, crsName === 'EPSG4326' || crsName === 'Simple' ? 0 : 1);
  const canvas = renderer.addTo(map).getPane().querySelector('canvas');

  const ring = (...at) => at.flatMap((lat, i) => (i % 2 ? [] : [[lat, at[i + 1]]]));
  const box = (south, west, north, east) => ring(south, west, south, east, north, east, north, west);
  const star = ring(78, 0, 5, 90, 55, -140, 55, 140, 5, -90);
  const style = { stroke: false, fillOpacity: 1, smoothFactor: 0 };
  const nonzero = { ...style, fillRule: 'nonzero' };
  const overlapping = [[box(0, -60, 50, 20)], [box(20, -20, 70, 60)]];
  const shapes = {
    'long diagonals': L.polygon(ring(-20, -150, 78, 10, 10, 120), style),
    'island in a hole': L.polygon([box(0, -60, 75, 60), box(20, -40, 65, 40), box(40, -20, 55, 20)], style),
    'sibling islands': L.polygon([box(0, -90, 50, -30), box(10, 20, 70, 80)], style),
    'even-odd star': L.polygon(star, style),
    'nonzero star': L.polygon(star, nonzero),
    'even-odd parts': L.polygon(overlapping, style),
    'nonzero parts': L.polygon(overlapping, nonzero),
    'nonzero hole': L.polygon([box(0, -60, 75, 60), box(30, -30, 60, 30).reverse()], nonzero),
    '150 to -150': L.rectangle(box(10, 150, 60, -150), style),
    group: L.featureGroup(overlapping.map((part) => L.polygon(part, style))),
    // Leaflet's ellipse is close to the true cap only when it is small and north is up, as at 45° west on the polar map.
    circle: L.circle([40, -45], { ...style, radius: crsName === 'Simple' ? 60 : 900_000 }),
  };

  return Object.entries(shapes).map(([name, layer]: [string, any]) => {
    layer.addTo(map);
    map.fire('viewreset').fire('moveend');
    const { data } = canvas.getContext('2d').getImageData(0, 0, 512, 512);
    const alpha = (x, y) => data[(y * 512 + x) * 4 + 3];
    const area = layer.toFence();
    const result = { name, painted: 0, clear: 0, wrong: 0, wrongFence: 0 };
    for (let y = 2; y < 510; y += 3) {
      for (let x = 2; x < 510; x += 3) {
        // Leaflet rounds vertices to whole pixels, so those next to the outline may fall either way.
        let isSure = alpha(x, y) % 255 === 0;
        for (let i = 0; i < 9; i++) isSure &&= alpha(x - 1 + (i % 3), y - 1 + Math.floor(i / 3)) === alpha(x, y);
        const at = map.containerPointToLatLng([x + 0.5, y + 0.5]);
        if (!isSure || (crsName !== 'Simple' && Math.abs(at.lat) > 90)) continue;
        const isPainted = alpha(x, y) === 255;
        result[isPainted ? 'painted' : 'clear']++;
        if (layer.containsLatLng(at) !== isPainted) result.wrong++;
        if (area.contains(at) !== isPainted) result.wrongFence++;
      }
    }
    layer.remove();
    return result;
  });
}

it.each(['EPSG3857', 'EPSG4326', 'Simple', 'EPSG3395', 'polar'])(
  'containsLatLng and toFence agree with the pixels that Leaflet paints under %s',
  async (crsName) => {
    const results = await (await open()).evaluate(compareWithCanvas, crsName);
    expect(results).toHaveLength(11);
    expect(results.filter((result) => result.wrong || result.wrongFence)).toEqual([]);
    expect(results.filter((result) => result.painted < 20 || result.clear < 20)).toEqual([]);
  },
);

it.each(['canvas', 'svg'])('shapesAt follows the order of painting, across panes too, on %s', async (renderer) => {
  const orders = await (
    await open()
  ).evaluate((preferCanvas) => {
    const map = L.map('map', { preferCanvas }).setView([0, 0], 3);
    map.createPane('low').style.zIndex = 300;
    const [a, b, c, low] = ['a', 'b', 'c', 'low'].map((name) =>
      L.circle([0, 0], { name, radius: 500_000, pane: name === 'low' ? name : 'overlayPane' }),
    );
    const group = L.featureGroup([a, b, c, low]).addTo(map);
    const order = () => String(group.shapesAt([0, 0]).map((shape) => shape.options.name));
    const seen = [order()];
    a.bringToFront();
    c.bringToBack();
    seen.push(order());
    map.getPane('low').style.zIndex = 450;
    map.setView([60, 100], 10, { animate: false });
    return [...seen, order()];
  }, renderer === 'canvas');
  expect(orders).toEqual(['c,b,a,low', 'a,b,c,low', 'low,a,b,c']);
});
