import { circle, fence, toGeoJSON } from 'ringfence';
import { expect, test } from 'vitest';
import { openPage } from './harness';

declare const L: any;

const ring = (...xy) => xy.flatMap((x, i) => (i % 2 ? [] : [[x, xy[i + 1]]]));
const box = (west, south, east, north) => ring(west, south, east, south, east, north, west, north);
const round = (lat) => ring(0, lat, 90, lat - 10, 180, lat, -90, lat - 10);
const stored = (shape, options?) => toGeoJSON(fence(shape, options));

const SIMPLE = {
  'straight in degrees': stored(ring(-150, -20, 10, 78, 20, 10)),
  'great circles': stored(box(-70, 30, 70, 60), { edges: 'geodesic' }),
  'across 180°, with a hole': stored([box(140, 10, -130, 70), box(170, 30, -160, 50)], { edges: 'geodesic' }),
  'round the north pole': stored([round(50), box(160, 65, -160, 75)], { edges: 'geodesic' }),
  'round the south pole': stored(round(30), { pole: 'south' }),
  'beyond the top of the map': stored(ring(-80, 40, 60, 89, 80, 30), { edges: 'mercator' }),
  'a wide box': stored([-100, 10, 150, 60]),
  'overlapping parts': stored([[box(-60, 0, 20, 50)], [box(-20, 20, 60, 70).reverse()]]),
  'a large circle': toGeoJSON(circle([170, 50], 3_000_000)),
  'a circle round a pole': toGeoJSON(circle([30, 70], 4_000_000)),
  'a circle round both poles': toGeoJSON(circle([30, -50], 16_500_000)),
};
const STAR = ring(0, 62, 45, -5, -70, 40, 70, 40, -45, -5);
const TANGLED = {
  'an even-odd star and a box': stored([[STAR], [box(30, 0, 100, 30)]]),
  'a nonzero star': stored(STAR, { fillRule: 'nonzero' }),
};
const collections = (shapes) =>
  Object.entries({ ...shapes, mixed: 0 }).map(([name, shape]) => {
    const mixed = [SIMPLE['great circles'], SIMPLE['a large circle'], SIMPLE['straight in degrees']];
    return [name, { type: 'FeatureCollection', features: shape ? [shape] : mixed }];
  });

/** A place, whether it is painted, and what `containsLatLng` says. */
type Sample = [lng: number, lat: number, isPainted: boolean, isIn: boolean];

function expectAgreement(shapes, samples: Sample[][]) {
  const results = shapes.map(([name, shape], i) => {
    const area = fence(shape);
    const onServer = ([lng, lat]: Sample) => area.contains([lng, lat]);
    const painted = samples[i].filter((sample) => sample[2]).length;
    const wrong = samples[i].filter((sample) => sample[2] !== onServer(sample) || sample[3] !== onServer(sample));
    return { name, hasBoth: painted > 10 && painted < samples[i].length - 10, wrong: wrong.slice(0, 3).join('; ') };
  });
  expect(results.filter(({ hasBoth, wrong }) => !hasBoth || wrong.length)).toEqual([]);
}

function sampleLeaflet([crsName, shapes]): Sample[][] {
  const polar = '+proj=stere +lat_0=90 +lat_ts=70 +lon_0=-45 +datum=WGS84 +units=m';
  const crs = L.CRS[crsName] ?? new L.Proj.CRS('EPSG:3413', polar, { resolutions: [100_000, 50_000] });
  const renderer = L.canvas({ padding: 0 });
  const map = L.map('map', { crs, renderer });
  map.setView(crsName === 'polar' ? [90, 0] : [0, 0], crsName === 'EPSG4326' ? 0 : 1);
  const canvas = renderer.addTo(map).getPane().querySelector('canvas');
  return shapes.map(([, shape]) => {
    const style = { stroke: false, fillOpacity: 1, smoothFactor: 0 };
    const shown = showFence(map, shape, { style, tolerance: 500 });
    map.fire('viewreset').fire('moveend');
    const { data } = canvas.getContext('2d').getImageData(0, 0, 512, 512);
    const alpha = (x, y) => data[(y * 512 + x) * 4 + 3];
    const samples: Sample[] = [];
    for (let y = 2; y < 510; y += 7) {
      for (let x = 2; x < 510; x += 7) {
        // Leaflet rounds vertices to whole pixels, so those next to the outline may fall either way.
        let isSure = alpha(x, y) % 255 === 0;
        for (let i = 0; i < 9; i++) isSure &&= alpha(x - 1 + (i % 3), y - 1 + Math.floor(i / 3)) === alpha(x, y);
        const at = map.containerPointToLatLng([x + 0.5, y + 0.5]);
        if (isSure && Math.abs(at.lat) < 90) samples.push([at.lng, at.lat, alpha(x, y) > 0, shown.containsLatLng(at)]);
      }
    }
    shown.remove();
    return samples;
  });
}

test.each(['EPSG3857', 'EPSG4326', 'polar'])("Leaflet's paint, the page and the server agree under %s", async (crs) => {
  // A map of the Arctic has no place for the south pole.
  const fits = ([name]) => crs !== 'polar' || !/south|both/.test(name);
  const shapes = collections({ ...SIMPLE, ...TANGLED }).filter(fits);
  const page = await openPage('/test/browser/pages/painted.html');
  await page.waitForFunction('window.ready');
  expectAgreement(shapes, await page.evaluate(sampleLeaflet, [crs, shapes]));
});

async function sampleGoogle(shapes): Promise<Sample[][]> {
  const { google, Ringfence } = window as any;
  const map = new google.maps.Map(document.querySelector('#map'), { center: { lat: 0, lng: 0 }, zoom: 1 });
  const frame = () => new Promise(requestAnimationFrame);
  while (!map.getBounds()) await frame();
  const results: Sample[][] = [];
  for (const [, shape] of shapes) {
    const shown = Ringfence.showFence(map, shape, { tolerance: 5000, style: { strokeWeight: 3 } });
    while (!map.getDiv().querySelector('path')) await frame();
    const paths: SVGPathElement[] = [...map.getDiv().querySelectorAll('path')];
    const fromScreen = paths[0].getScreenCTM()!.inverse();
    const samples: Sample[] = [];
    for (let y = -250; y < 250; y += 29) {
      for (let x = -390; x < 390; x += 29) {
        const point = new DOMPoint(400 + x, 300 + y).matrixTransform(fromScreen);
        if (paths.some((path) => path.isPointInStroke(point))) continue;
        const [lng, lat] = [(x * 360) / 512, (Math.atan(Math.sinh((-y * Math.PI) / 256)) * 180) / Math.PI];
        const isPainted = paths.some((path) => path.isPointInFill(point));
        samples.push([lng, lat, isPainted, Ringfence.containsLatLng(shown, { lat, lng })]);
      }
    }
    results.push(samples);
    shown.setMap(null);
    while (map.getDiv().querySelector('path')) await frame();
  }
  return results;
}

test("the Google double's paint, the page and the server agree", async () => {
  const page = await openPage('/test/browser/pages/google.html');
  await page.waitForFunction('window.Ringfence');
  const shapes = collections(SIMPLE);
  expectAgreement(shapes, await page.evaluate(sampleGoogle, shapes));
});

test('by default the paint is within a quarter of a metre of the border', async () => {
  const page = await openPage('/test/browser/pages/painted.html');
  await page.waitForFunction('window.ready');
  for (const shape of [SIMPLE['great circles'], SIMPLE['straight in degrees'], toGeoJSON(circle([9, 60], 50_000))]) {
    const middles = await page.evaluate((shape) => {
      const map = L.map(document.createElement('div'));
      const [vertices] = showFence(map, shape).getLayers()[0].getLatLngs();
      const pixels = vertices.map((vertex) => map.project(vertex, 0));
      return pixels.map((pixel, i) => map.unproject(pixel.add(pixels.at(i - 1)).divideBy(2), 0));
    }, shape);
    const area = fence(shape);
    expect(middles.filter((middle) => !(Math.abs(area.distance(middle)) <= 0.25))).toEqual([]);
  }
});
