// @vitest-environment jsdom
import L from 'leaflet';
import { containsLatLng } from 'ringfence/leaflet';
import { describe, expect, test } from 'vitest';

const DEGREE = (6371000 * Math.PI) / 180;
const ring = (...at) => at.flatMap((lat, i) => (i % 2 ? [] : [[lat, at[i + 1]]]));
const cap = (lat, lng, degrees) => L.circle([lat, lng], { radius: degrees * DEGREE });
const mapWith = (crs) =>
  L.map(document.body.appendChild(document.createElement('div')), { crs, renderer: new L.SVG() }).setView([0, 0], 1);

describe("a group's fence with a circle round a pole", () => {
  const small = () => L.rectangle(ring(1, 1, 2, 2));

  test.each([
    ['north', () => [cap(80, 0, 20), small()]],
    ['south', () => [cap(-80, 30, 20), small()]],
    ['one at each', () => [cap(90, 0, 20), cap(-80, 0, 20)]],
    ['beside a polygon 340° wide', () => [cap(80, 0, 20), L.polygon(ring(-41, -171, -32, 169, 33, 169))]],
    ['beside a mask', () => [cap(80, 0, 20), L.rectangle(ring(-41, -401, -31, 401))]],
    ['larger than a hemisphere', () => [cap(70, 0, 101.5), cap(-88, 30, 6)]],
    ['round both poles', () => [cap(10, 30, 131), small()]],
  ])('has no boundary within the circle: %s', (_, layers) => {
    const group = L.layerGroup(layers());
    for (const options of [undefined, { edges: 'lnglat' }, { pole: 'south' }, { antimeridian: 'shortest' }]) {
      const area = group.toFence(options);
      const wrong = [];
      for (let lng = -180; lng <= 180; lng += 30) {
        for (let lat = -87.3; lat < 90; lat += 5) {
          const expected = group.containsLatLng([lat, lng], options) ? 'inside' : 'outside';
          if (area.locate([lng, lat]) !== expected) wrong.push([lng, lat]);
        }
      }
      expect(wrong, JSON.stringify(options)).toEqual([]);
    }
  });

  test('holds the pole, and measures to the rim', () => {
    const area = L.layerGroup([cap(80, 0, 20), small()]).toFence();
    expect(area.locate([0, 90])).toBe('inside');
    expect(Math.abs(area.distance([180, 85]) + 5 * DEGREE)).toBeLessThan(1);
  });
});

describe('latitudes beyond ±90 in a shape', () => {
  test('stop at the pole, in rectangles, groups and bounds', () => {
    const world = L.rectangle(ring(-100, -200, 100, 200));
    for (const shape of [world, L.layerGroup([world]), world.getBounds()]) {
      const answers = ring(0, 0, 90, 10, -89, -199, 0, 201).map((point) => containsLatLng(shape, point));
      expect(answers).toEqual([true, true, true, false]);
    }
    expect(L.rectangle(ring(88, 0, 100, 10)).toFence().bounds).toEqual([0, 88, 10, 90]);
    expect(() => world.containsLatLng([100, 0])).toThrow(/latitude beyond/);
  });

  test.each(['EPSG3857', 'EPSG4326'])('leave slanted edges where %s paints them', (name) => {
    const crs = L.CRS[name];
    const triangles = [ring(0, 0, 0, 60, 130, 20), ring(-120, 0, 140, 70, 100, 10), ring(95, 0, 10, 30, 120, 70)];
    for (const vertices of triangles) {
      const layer = L.polygon(vertices).addTo(mapWith(crs));
      const corners = vertices.map((vertex) => crs.project(L.latLng(vertex)));
      for (let lat = -84.1; lat < 85; lat += 6) {
        for (let lng = -3.3; lng < 75; lng += 4) {
          const { x, y } = crs.project(L.latLng(lat, lng));
          const sides = corners.map((a, i) => {
            const b = corners[(i + 1) % 3];
            return Math.sign((b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x));
          });
          expect(layer.containsLatLng([lat, lng]), `${lat}, ${lng}`).toBe(new Set(sides).size === 1);
        }
      }
    }
  });
});
