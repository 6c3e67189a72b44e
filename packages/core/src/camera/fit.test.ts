import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { nearestCopy } from '../base/longitude';
import { fitView } from './fit';
import { flightPath } from './path';
import { narrowestSpan } from './span';
import { NO_REACH, Targets } from './targets';

const mercator = {
  project: ([lng, lat]) => [
    128 + (lng * 256) / 360,
    128 - (128 / Math.PI) * Math.asinh(Math.tan((lat * Math.PI) / 180)),
  ],
  unproject: (x, y) => [((x - 128) * 360) / 256, (Math.atan(Math.sinh(((128 - y) * Math.PI) / 128)) * 180) / Math.PI],
  scaleAt: (zoom) => 2 ** zoom,
  zoomAt: Math.log2,
  wraps: true,
  upright: true,
};
const viewport = { plane: mercator, width: 768, height: 600, minZoom: 0, maxZoom: 18, zoomSnap: 0 };
const sides = (all) => ({ top: all, right: all, bottom: all, left: all });

function targetsOf(markers) {
  const targets = new Targets();
  for (const marker of markers) targets.add(...marker);
  return targets;
}

function fit(points, { padding = sides(0), maxZoom = 16, reach = NO_REACH, ...changes } = {}) {
  const targets = targetsOf(points.map((point) => [...point, reach]));
  const { view } = fitView(targets, { ...viewport, ...changes }, { padding, maxZoom });
  return [...mercator.unproject(view.x, view.y), view.zoom];
}
const near = (values) => values.map((value) => expect.closeTo(value, 9));
const equator = (...lngs) => lngs.map((lng) => [lng, 0]);

describe('the narrowest span', () => {
  test('stays on the world copy of points that are close as written', () => {
    expect(narrowestSpan([370, 0, 400, 0])).toEqual([370, 400]);
  });

  test('does not cross 180° when a span as narrow does not', () => {
    expect(narrowestSpan(equator(-120, 0, 120).flat())).toEqual([-120, 120]);
  });

  test('is as narrow as the best of the spans that start at each point', () => {
    const lngs = fc.array(fc.integer({ min: -720, max: 720 }), { minLength: 1, maxLength: 30 });
    const eastOf = (west, lng) => (((lng - west) % 360) + 360) % 360;
    const property = fc.property(lngs, (all) => {
      const [west, east] = narrowestSpan(equator(...all).flat(), true);
      const widthFrom = (start) => Math.max(...all.map((lng) => eastOf(start, lng)));
      expect(east - west).toBe(Math.min(...all.map(widthFrom)));
      expect(widthFrom(west)).toBe(east - west);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

// 45° of the equator is 32 pixels at zoom 0, and 512 at zoom 4.
describe('a fit', () => {
  test('takes the narrow view across 180°', () => {
    expect(fit(equator(150, -165), { width: 512 })).toEqual(near([172.5, 0, 4]));
  });

  test('keeps one-sided padding when the zoom cap applies', () => {
    expect(fit(equator(0), { maxZoom: 4, padding: { ...sides(0), left: 256 } })).toEqual(near([-11.25, 0, 4]));
  });

  test('leaves room for icons', () => {
    expect(fit(equator(0, 45), { reach: { ...sides(0), right: 256 } })).toEqual(near([33.75, 0, 4]));
  });

  test('snaps down, but not from a zoom that fits exactly', () => {
    expect(fit(equator(0, 45), { width: 512, zoomSnap: 1 })[2]).toBe(4);
    expect(fit(equator(0, 45), { width: 511, zoomSnap: 1 })[2]).toBe(3);
    expect(fit(equator(0, 45), { width: 511, zoomSnap: 0.25 })[2]).toBe(3.75);
  });

  test("stays within the map's zoom limits", () => {
    expect(fit(equator(0), { maxZoom: 30 })[2]).toBe(18);
    expect(fit(equator(0, 45), { minZoom: 7 })[2]).toBe(7);
  });

  test('shrinks padding that is larger than the map to half of it', () => {
    expect(fit(equator(0, 45), { width: 512, padding: sides(5000) })).toEqual(near([22.5, 0, 3]));
  });

  test('fits the points of icons that are larger than the map', () => {
    expect(fit(equator(0, 45), { width: 512, reach: sides(900) })).toEqual(near([22.5, 0, 4]));
  });

  test('shows nothing beyond maxBounds, and takes the world copy that they allow', () => {
    expect(fit(equator(0), { maxZoom: 4, maxBounds: [0, -60, 120, 60] })).toEqual(near([33.75, 0, 4]));
    expect(fit(equator(-170), { maxBounds: [160, -60, 220, 60] })).toEqual(near([190, 0, 16]));
    expect(fit(equator(170, -170), { maxBounds: [-180, -85, 180, 85] })[0]).toBeCloseTo(0);
  });

  test('ends with every icon inside the padding, and no closer zoom would', () => {
    const pixels = (max) => fc.nat(max);
    const anySides = (max) =>
      fc.record({ top: pixels(max), right: pixels(max), bottom: pixels(max), left: pixels(max) });
    const degrees = (max) => fc.integer({ min: -max * 1000, max: max * 1000 }).map((value) => value / 1000);
    const marker = fc.tuple(degrees(400), degrees(85), fc.oneof(fc.constant(NO_REACH), anySides(60)));
    const size = fc.integer({ min: 330, max: 2000 });
    const markers = fc.array(marker, { minLength: 1, maxLength: 20 });
    const property = fc.property(markers, size, size, anySides(100), (all, width, height, padding) => {
      const targets = targetsOf(all);
      const { view, middle } = fitView(targets, { ...viewport, width, height, minZoom: -20 }, { padding, maxZoom: 16 });
      const clearances = all.flatMap(([lng, lat, reach]) => {
        const [x, y] = mercator.project([nearestCopy(lng, middle), lat]);
        const [dx, dy] = [(x - view.x) * 2 ** view.zoom, (y - view.y) * 2 ** view.zoom];
        return [
          width / 2 + dx - reach.left - padding.left,
          width / 2 - dx - reach.right - padding.right,
          height / 2 + dy - reach.top - padding.top,
          height / 2 - dy - reach.bottom - padding.bottom,
        ];
      });
      expect(Math.min(...clearances)).toBeGreaterThan(-1e-6);
      if (view.zoom < 16) expect(Math.min(...clearances)).toBeLessThan(1e-6);
    });
    fc.assert(property, { seed: 2, numRuns: 500 });
  });
});

describe('a flight path', () => {
  const viewAt = (lng, zoom) => ({ x: mercator.project([lng, 0])[0], y: 128, zoom });

  test.each([
    ['between streets on two continents', viewAt(-70, 18), viewAt(100, 17)],
    ['that only zooms', viewAt(10, 2), viewAt(10, 16)],
    ['that goes nowhere', viewAt(10, 5), viewAt(10, 5)],
  ])('%s starts and ends on its views', (_, from, to) => {
    const path = flightPath(from, to, viewport);
    expect(Object.values(path.at(0))).toEqual(near(Object.values(from)));
    expect(Object.values(path.at(1))).toEqual(near(Object.values(to)));
  });

  test('zooms out on a long move, to the width that the paper gives', () => {
    // Between equal widths w, u apart, the widest view is hypot(w, ρ²u / 2).
    const top = flightPath(viewAt(0, 10), viewAt(45, 10), viewport).at(0.5);
    expect([top.x, top.zoom]).toEqual(near([144, Math.log2(768 / Math.hypot(0.75, 32))]));
  });

  test('goes the short way round the globe, and says how far that is from the copy of its target', () => {
    const path = flightPath(viewAt(170, 6), viewAt(-170, 6), viewport);
    const lngAt = (progress) => mercator.unproject(path.at(progress).x, 128)[0];
    expect(lngAt(0.4)).toBeGreaterThan(170);
    expect([lngAt(1), path.shift]).toEqual(near([190, 256]));
  });
});
