import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { nearestCopy } from '../base/longitude';
import { barePointTargets } from './bare-points';
import { fitView } from './fit';
import { NO_REACH, Targets } from './targets';
import { webMercator } from './web-mercator';

const viewport = { plane: webMercator, width: 900, height: 700, minZoom: 0, maxZoom: 24, zoomSnap: 0 };
const framing = { padding: NO_REACH, maxZoom: 24 };
const PIN = { top: 41, right: 13, bottom: 0, left: 12 };
const COUNT = 6000;

const crowds = fc.record({
  west: fc.integer({ min: -200, max: 200 }),
  width: fc.constantFrom(0.2, 3, 170, 300, 360),
  wrapped: fc.boolean(),
  // Eighths of a degree put many points on the borders of buckets.
  grid: fc.constantFrom(8, 2 ** 30),
  pinsFrom: fc.integer({ min: 0, max: COUNT }),
});

/** An even spread, in no order. */
function pointsOf({ west, width, wrapped, grid, pinsFrom }) {
  return Array.from({ length: COUNT }, (_, i) => {
    const lng = Math.round((west + width * ((i * Math.SQRT2) % 1)) * grid) / grid;
    const lat = (width / 9) * ((i * Math.PI) % 1);
    return { lng: wrapped ? nearestCopy(lng, 0) : lng, lat, reach: i < pinsFrom ? NO_REACH : PIN };
  });
}

function targetsOf(points, mayThin: boolean): Targets {
  const targets = new Targets(mayThin);
  for (const { lng, lat, reach } of points) targets.add(lng, lat, reach);
  return targets;
}

test('a crowd that is thinned has the same fit as all of its points', () => {
  const property = fc.property(crowds, (crowd) => {
    const [thin, full] = [true, false].map((mayThin) =>
      fitView(targetsOf(pointsOf(crowd), mayThin), viewport, framing),
    );
    expect(thin).toEqual(full);
  });
  fc.assert(property, { seed: 4, numRuns: 150 });
});

test('a thinned crowd is wholly in view when a fixed shape decides where the world is cut', () => {
  const property = fc.property(crowds, fc.integer({ min: -1800, max: 1800 }), (crowd, tenths) => {
    const points = pointsOf(crowd);
    const targets = targetsOf(points, true);
    targets.fixed.push(tenths / 10, 0);
    const { view, middle } = fitView(targets, viewport, framing);
    const overshoots = points.map(({ lng, lat, reach }) => {
      const pixel = (webMercator.project([nearestCopy(lng, middle!), lat])[0] - view.x) * 2 ** view.zoom;
      return Math.max(reach.left - pixel, pixel + reach.right) - viewport.width / 2;
    });
    expect(Math.max(...overshoots)).toBeLessThan(1e-6);
  });
  fc.assert(property, { seed: 4, numRuns: 150 });
});

test('thinning keeps few points of a crowd in one city', () => {
  const points = pointsOf({ west: 2, width: 0.2, wrapped: true, grid: 2 ** 30, pinsFrom: 0 });
  expect(targetsOf(points, true).xy.length / 2).toBeLessThan(COUNT / 5);
});

describe('a crowd of bare points', () => {
  class Point {
    lng = 0;
    lat = 0;
  }
  const bare = (points) => points.map(({ lng, lat }) => Object.assign(new Point(), { lng, lat }));
  const crowdOver = (west, width) => bare(pointsOf({ west, width, wrapped: true, grid: 2 ** 30, pinsFrom: 0 }));

  test('has the same fit by its box as by all of its points, whenever the box is taken', () => {
    let taken = 0;
    const property = fc.property(fc.array(crowds, { minLength: 1, maxLength: 2 }), (some) => {
      const points = bare(some.flatMap(pointsOf));
      const few = barePointTargets(points, Point, 90);
      if (!few) return;
      taken++;
      expect(fitView(few, viewport, framing)).toEqual(fitView(targetsOf(points, false), viewport, framing));
    });
    fc.assert(property, { seed: 4, numRuns: 150 });
    expect(taken).toBeGreaterThan(30);
  });

  test('is taken by its box unless its widest gap lies within that', () => {
    const taken = [crowdOver(2, 0.2), crowdOver(-150, 300), crowdOver(170, 20)].map(
      (all) => !!barePointTargets(all, Point, 90),
    );
    expect(taken).toEqual([true, true, false]);
  });

  test.each([{ lng: NaN }, { lat: NaN }, { lng: Infinity }, { lat: 91 }, { lat: -91 }, { lat: undefined }])(
    'is left to be read point by point if one has %o',
    (bad) => {
      const points = crowdOver(2, 0.2);
      Object.assign(points[1001], bad);
      expect(barePointTargets(points, Point, 90)).toBeUndefined();
    },
  );
});
