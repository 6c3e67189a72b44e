// @vitest-environment jsdom
import L from 'leaflet';
import 'proj4leaflet';
import { fence } from 'ringfence';
import { containsLatLng, markersInside, RingfenceError, shapesAt, toFence } from 'ringfence/leaflet';
import { describe, expect, it, vi } from 'vitest';
import { ringsOf } from '../shapes/rings';

const ring = (...at) => at.flatMap((lat, i) => (i % 2 ? [] : [[lat, at[i + 1]]]));
const box = (south, west, north, east) => ring(south, west, south, east, north, east, north, west);
const square = (from, to) => box(from, from, to, to);
const mapWith = (crs = L.CRS.EPSG3857) =>
  L.map(document.body.appendChild(document.createElement('div')), { crs, renderer: new L.SVG() }).setView([0, 0], 1);
const polar = new L.Proj.CRS('EPSG:3413', '+proj=stere +lat_0=90 +lat_ts=70 +lon_0=-45 +datum=WGS84 +units=m', {
  resolutions: [32768, 16384, 8192],
});

/** The answer of the layer, which its fence must share. */
function holds(layer, [lat, lng]) {
  const answer = layer.containsLatLng([lat, lng]);
  expect(layer.toFence().contains([lng, lat]), `toFence at ${lat}, ${lng}`).toBe(answer);
  return answer;
}
const answers = (layer, ...at) => ring(...at).map((point) => +holds(layer, point));

function errorOf(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(RingfenceError);
    return `${error.code}: ${error.message}`;
  }
}

describe('containsLatLng and toFence', () => {
  it('take every form of point, arrays latitude first', () => {
    const layer = L.polygon(box(40, 0, 50, 10));
    const point = { type: 'Point', coordinates: [5, 45] };
    const forms = [[45, 5], [45, 5, 900], ['45', ' 5'], L.latLng(45, 5), { lat: 45, lon: 5 }, L.marker([45, 5]), point];
    for (const form of forms) expect(layer.containsLatLng(form)).toBe(true);
    expect(answers(layer, 5, 45, 40, 5, 50, 10)).toEqual([0, 1, 1]);
  });

  it('read longitudes literally, on every world copy', () => {
    expect(answers(L.polygon(box(0, 170, 10, -170)), 5, 0, 5, 180)).toEqual([1, 0]);
    expect(answers(L.rectangle(box(0, 170, 10, 190)), 5, 0, 5, -175, 5, 535)).toEqual([0, 1, 1]);
    const islands = L.polygon([box(0, -175, 10, -165), box(20, 185, 30, 195)]);
    expect(answers(islands, 5, 190, 25, -170, 15, 0)).toEqual([1, 1, 0]);
  });

  it('read a mask wider than the world as given', () => {
    expect(answers(L.polygon([box(-90, -720, 90, 720), square(0, 10)]), 5, 5, 5, 365, 89, 0)).toEqual([0, 1, 1]);
  });

  it('combine all rings of a layer under its fill rule', () => {
    const layer = L.polygon([[square(0, 10)], [square(5, 15)]]);
    expect(answers(layer, 2, 2, 7, 7, 12, 12)).toEqual([1, 0, 1]);
    expect(layer.containsLatLng([7, 7], { fillRule: 'nonzero' })).toBe(true);
    expect(holds(layer, [7, 7])).toBe(false);
    expect(holds(layer.setStyle({ fillRule: 'nonzero' }), [7, 7])).toBe(true);
  });

  it('measure circles on the 6,371 km sphere, and in map units under CRS.Simple', () => {
    const degree = (6371000 * Math.PI) / 180;
    expect(answers(L.circle([0, 0], { radius: degree }), 0.9999995, 0, 1.0000005, 0)).toEqual([1, 0]);
    const disc = L.circle([500, 700], { radius: 5 }).addTo(mapWith(L.CRS.Simple));
    expect(answers(disc, 503, 704, 503, 704.001)).toEqual([1, 0]);
  });

  it('take bounds, GeoJSON and fences', () => {
    const geojson = L.polygon(box(40, 0, 50, 10)).toGeoJSON();
    for (const shape of [L.latLngBounds([40, 0], [50, 10]), geojson, fence(geojson), L.geoJSON(geojson)]) {
      expect([containsLatLng(shape, [45, 5]), containsLatLng(shape, [5, 45])]).toEqual([true, false]);
      expect(toFence(shape).bounds).toEqual([0, 40, 10, 50]);
    }
    expect(containsLatLng(fence([0, 400, 10, 500], { edges: 'planar' }), [450, 5])).toBe(true);
  });

  it('find nothing in empty shapes', () => {
    for (const shape of [L.polygon([]), L.polygon([[]]), L.layerGroup(), L.latLngBounds([])]) {
      expect([containsLatLng(shape, [0, 0]), toFence(shape).bounds]).toEqual([false, null]);
    }
  });

  it('say why they refuse a shape or a point', () => {
    expect(errorOf(() => toFence(square(0, 1)))).toMatch(/^unsupported-shape.*bare array/);
    expect(errorOf(() => toFence(L.circleMarker([0, 0])))).toMatch(/^unsupported-shape.*pixels/);
    expect(errorOf(() => toFence(L.polyline(square(0, 1))))).toMatch(/^unsupported-shape.*no area/);
    expect(errorOf(() => toFence(null))).toMatch(/^unsupported-shape/);
    expect(errorOf(() => toFence(L.polygon(square(0, 1)), { edges: 'curvy' }))).toMatch(/^invalid-option/);
    for (const shape of [L.polygon(square(0, 1)), L.circle([0, 0], { radius: 1 }), L.layerGroup()]) {
      for (const point of [null, [], [NaN, 0], [120, 0], '1,2']) {
        expect(errorOf(() => shape.containsLatLng(point))).toMatch(/^invalid-coordinate/);
      }
    }
  });

  it("keep the layer's own ring numbers", () => {
    const rings = ringsOf(L.polygon([[square(0, 9), square(1, 2)], [square(20, 30)]]), false);
    expect(rings.map(({ part, ring }) => `${part}.${ring}`)).toEqual(['0.0', '0.1', '1.0']);
  });
});

describe('a changed layer', () => {
  it.each([true, false])('answers anew after every kind of edit (on a map: %s)', (onMap) => {
    const layer = L.polygon(square(0, 10));
    const circle = L.circle([0, 0], { radius: 1000 });
    if (onMap) L.layerGroup([layer, circle]).addTo(mapWith());
    expect(holds(layer, [25, 25])).toBe(false);
    expect(answers(layer.setLatLngs(square(20, 30)), 25, 25, 25, 15)).toEqual([1, 0]);
    expect(answers(layer.addLatLng([25, 10]), 25, 15, 25, 7)).toEqual([1, 0]);
    layer.getLatLngs()[0][4].lng = 5;
    expect(holds(layer.redraw(), [25, 7])).toBe(true);
    expect(holds(circle, [1, 0])).toBe(false);
    expect(holds(circle.setRadius(200_000), [1, 0])).toBe(true);
    expect(holds(circle.setLatLng([40, 0]), [1, 0])).toBe(false);
  });

  it('follows the CRS of the map that it is moved to', () => {
    // At 30° east the long edge is at 30° north in degrees, and at 35.26° in Mercator.
    const layer = L.polygon(ring(0, 0, 60, 60, 0, 60));
    expect(holds(layer, [33, 30])).toBe(true);
    expect(holds(layer.addTo(mapWith(L.CRS.EPSG4326)), [33, 30])).toBe(false);
    expect(holds(layer.remove().addTo(mapWith()), [33, 30])).toBe(true);
  });

  it('is the only one that is read again', () => {
    const map = mapWith();
    const layer = L.polygon(square(0, 10)).addTo(map);
    const group = L.layerGroup([layer]);
    const reads = vi.spyOn(layer, 'getLatLngs');
    layer.containsLatLng([5, 5]);
    map.setView([40, 40], 5, { animate: false });
    layer.setStyle({ color: 'red' }).containsLatLng([6, 6]);
    group.shapesAt([5, 5]);
    expect(reads).toHaveBeenCalledTimes(1);
  });

  it('leaves a fence made earlier as it was', () => {
    const layer = L.polygon(square(0, 10));
    const before = layer.toFence();
    layer.setLatLngs(square(20, 30));
    expect(before.contains([5, 5])).toBe(true);
  });
});

describe('a custom projection', () => {
  it.each([
    ['ellipsoidal Mercator', L.CRS.EPSG3395, ring(-40, -170, 10, 170, 70, 20)],
    ['polar, round the pole', polar, ring(60, 0, 55, 120, 65, -120)],
    ['polar, across 180°', polar, ring(60, 150, 55, -140, 80, 175)],
    ['polar, beyond the equator', polar, ring(-30, 0, -30, 90, -30, 180, -30, -90)],
  ])('gives a fence within a metre of the painted edges: %s', (_, crs, vertices) => {
    const layer = L.polygon(vertices).addTo(mapWith(crs));
    const corners = vertices.map((vertex) => crs.project(L.latLng(vertex)));
    const middle = corners.reduce((sum, corner) => sum.add(corner)).divideBy(corners.length);
    corners.forEach((from, i) => {
      const side = corners[(i + 1) % corners.length].subtract(from);
      const normal = L.point(-side.y, side.x).divideBy(Math.hypot(side.x, side.y));
      const inward = Math.sign(normal.x * (middle.x - from.x) + normal.y * (middle.y - from.y));
      for (let t = 0.0137; t < 1; t += 0.0137) {
        const onEdge = from.add(side.multiplyBy(t));
        const metre = inward / crs.distance(crs.unproject(onEdge), crs.unproject(onEdge.add(normal)));
        const [a, b] = [metre, -metre].map((step) => crs.unproject(onEdge.add(normal.multiplyBy(step))));
        expect(answers(layer, a.lat, a.lng, b.lat, b.lng)).toEqual([1, 0]);
      }
    });
  });

  it('holds its points on every world copy', () => {
    const layer = L.polygon(box(0, 170, 10, 190)).addTo(mapWith(L.CRS.EPSG3395));
    expect(answers(layer, 5, -175, 5, 535, 5, 0)).toEqual([1, 1, 0]);
  });

  it('paints discs in the projected plane where the CRS is flat', () => {
    const projection = {
      project: ({ lat, lng }) => L.point(lng * 2, lat),
      unproject: ({ x, y }) => L.latLng(y, x / 2),
    };
    const disc = L.circle([500, 500], { radius: 10 }).addTo(mapWith({ ...L.CRS.Simple, projection }));
    expect(answers(disc, 509.99, 500, 500, 504.99, 500, 505.01)).toEqual([1, 1, 0]);
  });
});

describe('groups', () => {
  it('unite their areas at any depth, and skip lines and markers', () => {
    const inner = L.featureGroup([L.polygon(square(5, 15)), L.circle([40, 40], { radius: 50_000 })]);
    const others = [L.polyline(square(20, 30)), L.circleMarker([25, 25])];
    const group = L.layerGroup([L.polygon(square(0, 10)), inner, ...others]);
    expect(answers(group, 7, 7, 12, 12, 40, 40, 25, 25)).toEqual([1, 1, 1, 0]);
    inner.clearLayers();
    expect(holds(group, [12, 12])).toBe(false);
  });

  it.each([
    [51, 0, 500],
    [70, 179, 900_000],
    [80, 30, 2_000_000],
    [-75, -100, 3_000_000],
    [10, 20, 15_000_000],
  ])('give a fence within a metre of a circle at %d, %d of %d m', (lat, lng, radius) => {
    const area = L.layerGroup([L.circle([lat, lng], { radius }), L.polygon([])]).toFence();
    const { sin, cos, asin, atan2, PI } = Math;
    const from = (lat * PI) / 180;
    for (let bearing = 0; bearing < 2 * PI; bearing += 0.05) {
      const found = [radius - 1, radius + 1].map((metres) => {
        const arc = metres / 6371000;
        const to = asin(sin(from) * cos(arc) + cos(from) * sin(arc) * cos(bearing));
        const east = atan2(sin(bearing) * sin(arc) * cos(from), cos(arc) - sin(from) * sin(to));
        return area.contains([lng + (east * 180) / PI, (to * 180) / PI]);
      });
      expect(found, `bearing ${bearing}`).toEqual([true, false]);
    }
  });

  it('need to be told the fill rule of their fence only when shapes that depend on it disagree', () => {
    const rings = [square(0, 10), square(4, 6)];
    const solid = L.polygon([square(20, 30), square(24, 26)], { fillRule: 'nonzero' });
    const plain = L.polygon(square(40, 50), { fillRule: 'nonzero' });
    expect(answers(L.layerGroup([L.polygon(rings), plain]), 2, 2, 5, 5, 45, 45)).toEqual([1, 0, 1]);
    const group = L.layerGroup([L.polygon(rings), solid]);
    expect(errorOf(() => group.toFence())).toMatch(/^unsupported-shape.*fillRule/);
    expect(group.toFence({ fillRule: 'nonzero' }).contains([5, 5])).toBe(true);
  });

  it('list the shapes at a point topmost first', () => {
    const [a, b, c, far] = [square(0, 9), square(1, 8), square(2, 7), square(20, 30)].map((at) => L.polygon(at));
    const group = L.layerGroup([a, L.layerGroup([b, far, a]), c]);
    const order = () => shapesAt(group, [5, 5]).map((shape) => 'abc'[[a, b, c].indexOf(shape)]);
    const offMap = order();
    group.addTo(mapWith());
    expect(order()).toEqual(offMap);
    b.bringToFront();
    c.bringToBack();
    expect(order()).toEqual(['b', 'a', 'c']);
    expect(errorOf(() => shapesAt(a, [5, 5]))).toMatch(/^unsupported-shape/);
  });
});

describe('markersInside', () => {
  it('gives the markers of a list, a set or a nested group', () => {
    const layer = L.polygon(square(0, 10));
    const markers = [L.marker([5, 5]), L.marker([50, 5]), L.circleMarker([1, 1])];
    const group = L.layerGroup([L.layerGroup(markers), L.circle([5, 5], { radius: 1 }), layer]);
    for (const given of [markers, new Set(markers), group]) {
      expect(layer.markersInside(given).map((marker) => markers.indexOf(marker))).toEqual([0, 2]);
    }
    expect(errorOf(() => markersInside(layer, markers[0]))).toMatch(/^unsupported-shape/);
  });
});
