// @vitest-environment jsdom
import L from 'leaflet';
import 'proj4leaflet';
import { fence } from 'ringfence';
import { containsLatLng } from 'ringfence/leaflet';
import { expect, test, vi } from 'vitest';

const DEGREE = (6371000 * Math.PI) / 180;
const ring = (...at) => at.flatMap((lat, i) => (i % 2 ? [] : [[lat, at[i + 1]]]));
const square = (from, to) => L.rectangle(ring(from, from, to, to));
const mapWith = (crs) =>
  L.map(document.body.appendChild(document.createElement('div')), { crs, renderer: new L.SVG() }).setView([0, 0], 1);
const polar = new L.Proj.CRS('EPSG:3413', '+proj=stere +lat_0=90 +lat_ts=70 +lon_0=-45 +datum=WGS84 +units=m', {
  resolutions: [32768, 16384, 8192],
});

/** The answer turns within a hundredth of the point's distance from the edge, which is negative inside. */
function expectDistance(shape, point, distance) {
  const tolerances = [1, -1].map((sign) => distance + (sign * Math.abs(distance)) / 100);
  expect(tolerances.map((tolerance) => containsLatLng(shape, point, { tolerance }))).toEqual([true, false]);
}

test('a tolerance is in metres, on every kind of shape', () => {
  const layer = square(0, 10);
  const circle = L.circle([5, 5], { radius: 5 * DEGREE });
  const groups = [L.layerGroup([square(40, 50), layer]), L.featureGroup([circle, square(40, 50)])];
  for (const shape of [layer, circle, ...groups, layer.getBounds(), layer.toGeoJSON(), fence([0, 0, 10, 10])]) {
    expectDistance(shape, [-0.001, 5], DEGREE / 1000);
    expectDistance(shape, [0.001, 5], -DEGREE / 1000);
  }
  expect(layer.containsLatLng([-0.001, 5], { tolerance: 112, edges: 'geodesic' })).toBe(true);
});

test('in a group, the edge of one shape takes no clearance from another', () => {
  expectDistance(L.layerGroup([square(0, 10), square(1, 2)]), [1, 5], -DEGREE);
  expectDistance(L.layerGroup([square(1, 2), square(0, 10)]), [1.001, 1.5], -1.001 * DEGREE);
});

test.each([
  ['ellipsoidal Mercator', L.CRS.EPSG3395, ring(-40, -170, 10, 170, 70, 20)],
  ['polar', polar, ring(60, 0, 55, 120, 65, -120)],
])('a tolerance is in metres on the ground under a custom projection: %s', (_, crs, vertices) => {
  const layer = L.polygon(vertices).addTo(mapWith(crs));
  const [from, to] = vertices.map((vertex) => crs.project(L.latLng(vertex)));
  const side = to.subtract(from);
  const left = L.point(-side.y, side.x).divideBy(Math.hypot(side.x, side.y));
  for (const along of [0.13, 0.37, 0.71]) {
    const onEdge = from.add(side.multiplyBy(along));
    for (const step of [0.1, -0.1, 500, -500]) {
      const point = crs.unproject(onEdge.add(left.multiplyBy(step)));
      expectDistance(layer, point, -Math.sign(step) * L.CRS.Earth.distance(point, crs.unproject(onEdge)));
    }
  }
});

test('a tolerance reaches round to the west of a projected shape, on any world copy', () => {
  const layer = square(-10, 10).addTo(mapWith(L.CRS.EPSG3395));
  for (const turn of [0, 360]) expectDistance(layer, [0, turn - 10.000001], DEGREE / 1e6);
});

test("a tolerance is in the layer's own units on a flat map", () => {
  expectDistance(square(0, 500).addTo(mapWith(L.CRS.Simple)), [503, 504], 5);
  const projection = { project: ({ lat, lng }) => L.point(lng * 2, lat), unproject: ({ x, y }) => L.latLng(y, x / 2) };
  const disc = L.circle([500, 500], { radius: 10 }).addTo(mapWith({ ...L.CRS.Simple, projection }));
  expectDistance(disc, [500, 508], 3);
});

test('a tolerance does not make a layer be read again', () => {
  const layer = square(0, 10);
  const reads = vi.spyOn(layer, 'getLatLngs');
  for (const options of [undefined, { tolerance: 1 }, { tolerance: 2 }]) layer.containsLatLng([11, 5], options);
  expect(reads).toHaveBeenCalledTimes(1);
});

test('a tolerance must be a finite number, and reaches nothing empty', () => {
  const empty = [L.layerGroup(), L.polygon([]).addTo(mapWith(polar))];
  for (const shape of [square(0, 10), ...empty]) {
    expect(() => shape.containsLatLng([5, 5], { tolerance: '5 m' })).toThrow(/tolerance is "5 m"/);
  }
  for (const shape of empty) expect(shape.containsLatLng([5, 5], { tolerance: 1e9 })).toBe(false);
});
