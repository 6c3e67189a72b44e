import fc from 'fast-check';
import geographiclib from 'geographiclib-geodesic';
import { describe, expect, test } from 'vitest';
import { latticeParts, mapParts, MODELS, PLACES, seeded } from '../../test/arbitraries';
import { area, circle, fence, labelPoint, perimeter } from '../index';

const R = 6371008.8;
const RAD = Math.PI / 180;
const sin = (degrees) => Math.sin(degrees * RAD);
const cos = (degrees) => Math.cos(degrees * RAD);
const near = (actual, expected, share = 1e-9) => expect(Math.abs(actual / expected - 1)).toBeLessThan(share);
const ring = (...xy) => xy.flatMap((x, i) => (i % 2 ? [] : [[x, xy[i + 1]]]));
const square = (x, y, side) => ring(x, y, x + side, y, x + side, y + side, x, y + side);
const parallel = (lat) => ring(0, lat, 120, lat, -120, lat);
const planar = { edges: 'planar' };

describe('area and perimeter', () => {
  test('add parts and subtract holes, however they wind and however far from the origin', () => {
    const shape = [[square(1e12, 1e12, 10), square(1e12 + 1, 1e12 + 1, 2)], [square(0, 0, 3).reverse()]];
    expect([area(shape, planar), perimeter(shape, planar)]).toEqual([105, 60]);
  });

  test.each([
    [[10, 20, 30, 50], 20],
    [[170, -20, -170, 50], 20],
    [[30, -10, -30, 10], 300],
    [[-180, -90, 180, 90], 360],
  ])('of the box %j are those of its zone of the sphere', (box, width) => {
    const [, south, , north] = box;
    near(area(box), R * R * width * RAD * (sin(north) - sin(south)));
    near(perimeter(box), R * RAD * (2 * (north - south) + width * (cos(south) + cos(north))));
  });

  test.each(['lnglat', 'mercator'])('of a parallel under %s are those of its cap', (edges) => {
    near(area(parallel(-60), { edges }), 2 * Math.PI * R * R * (1 - sin(60)));
    near(area(parallel(-60), { edges, pole: 'north' }), 2 * Math.PI * R * R * (1 + sin(60)));
    near(area([parallel(60), parallel(80)], { edges }), 2 * Math.PI * R * R * (sin(80) - sin(60)));
    near(perimeter(parallel(-60), { edges }), Math.PI * R);
  });

  test.each(['lnglat', 'mercator', 'geodesic'])('of a square metre across 180° keep six digits under %s', (edges) => {
    const side = 2 ** -17;
    near(area(square(180 - side / 2, 60, side), { edges }), (R * RAD * side) ** 2 / 2, 1e-6);
  });

  test('of an octant follow earthRadius', () => {
    const options = { edges: 'geodesic', earthRadius: 2 };
    near(area(ring(0, 0, 90, 0, 17, 90), options), 2 * Math.PI);
    near(perimeter(ring(0, 0, 90, 0, 17, 90), options), 3 * Math.PI);
  });

  test('of geodesic rings agree with GeographicLib', () => {
    const sphere = new geographiclib.Geodesic.Geodesic(R, 0);
    const point = fc.tuple(fc.integer({ min: -179, max: 179 }), fc.integer({ min: 1, max: 89 }));
    const check = (points) => {
      const peer = sphere.Polygon(false);
      for (const [lng, lat] of points) peer.AddPoint(lat, lng);
      const expected = peer.Compute(false, true);
      expect(Math.abs(area(points, { edges: 'geodesic' }) - Math.abs(expected.area))).toBeLessThan(10);
      expect(perimeter(points, { edges: 'geodesic' })).toBeCloseTo(expected.perimeter, 5);
    };
    fc.assert(fc.property(fc.array(point, { minLength: 3, maxLength: 3 }), check), seeded(300));
  });

  test('measure a rhumb line by its closed form', () => {
    const rhumb = 60 * RAD * Math.hypot(1, (90 * RAD) / Math.log(Math.tan(75 * RAD)));
    near(perimeter(ring(0, 0, 90, 60), { edges: 'mercator' }), 2 * R * rhumb);
  });

  test.each([
    [0, 0, 170, 80],
    [0, -90, 179, 90],
    [0, 89.9, 170, 90],
    [0, 89, 170, 89.2],
  ])('measure the line in degrees from %d, %d to %d, %d as a fine chain of great circles does', (ax, ay, bx, by) => {
    const steps = 50_000;
    const path = Array.from({ length: steps + 1 }, (_, i) => [(bx * i) / steps, ay + ((by - ay) * i) / steps]);
    const chain = [...path, ...path.slice(1, -1).reverse()];
    near(perimeter(ring(ax, ay, bx, by)), perimeter(chain, { edges: 'geodesic' }), 1e-8);
  });

  test('of circles are those of caps and discs', () => {
    near(area(circle([5, 80], (R * Math.PI) / 2)), 2 * Math.PI * R * R);
    near(perimeter(circle([5, 80], (R * Math.PI) / 6)), Math.PI * R);
    near(area(circle([5, 5], 0.01)), Math.PI * 1e-4);
    near(area(circle([5, 5], 3, planar)), 9 * Math.PI);
    near(perimeter(circle([5, 5], 3, planar)), 6 * Math.PI);
    near(area(circle([0, 0], 1e9)), 4 * Math.PI * R * R);
    expect(perimeter(circle([0, 0], 1e9))).toBe(0);
  });

  test('of the empty shape are 0', () => {
    expect([area([]), area([[]]), perimeter([]), perimeter([[]])]).toEqual([0, 0, 0, 0]);
  });
});

describe('labelPoint', () => {
  const expectNear = ([x, y], [wantedX, wantedY], slack) =>
    expect(Math.hypot(x - wantedX, y - wantedY)).toBeLessThan(slack);

  test('is the centre of the largest circle in the largest part', () => {
    expectNear(labelPoint([[square(-9, 0, 2)], [ring(0, 0, 40, 0, 0, 30)]], planar), [10, 10], 0.2);
    expectNear(labelPoint([172, -10, -168, 10]), [-178, 0], 0.1);
    expect(labelPoint(parallel(-70))[1]).toBeCloseTo(-90, 0);
    expect(labelPoint(circle([190, 5], 10))).toEqual([-170, 5]);
  });

  test('keeps clear of a hole that is written on the other side of 180°', () => {
    const [lng] = labelPoint([ring(170, -5, -160, -5, -160, 5, 170, 5), square(-179, -4, 8)]);
    expect(lng).toBeGreaterThan(-166.1);
    expect(lng).toBeLessThan(-164.9);
  });

  describe.each(MODELS)('under %s', (edges) => {
    test.each([
      ['a sliver', ring(0, 0, 50, 40, 50, 40 + 1e-11)],
      ['a thin corner', ring(0, 0, 9, 0, 9, 1e-9, 1e-9, 1e-9, 1e-9, 9, 0, 9)],
      ['a hair along 180°', ring(180 - 1e-10, 0, 180 + 1e-10, 0, 180 + 1e-10, 50, 180 - 1e-10, 50)],
      ['a speck', square(13, 52, 1e-12)],
      ['a bow tie', ring(0, 0, 2, 2, 2, 0, 0, 2)],
      ['a speck on a long spike', ring(0, 0, 80, 0, 1e-6, 0, 0, 1e-6)],
    ])('is inside %s', (_, shape) => {
      expect(fence(shape, { edges }).locate(labelPoint(shape, { edges }))).toBe('inside');
    });

    test('is null without area', () => {
      const same = [square(0, 0, 4), square(0, 0, 4)];
      for (const shape of [[], [[]], ring(1, 1), ring(0, 0, 9, 7), ring(0, 0, 5, 0, 9, 0), same, circle([1, 1], 0)]) {
        expect(labelPoint(shape, { edges })).toBeNull();
      }
    });

    test.each(Object.keys(PLACES))('is inside any shape that holds a sample point, %s', (place) => {
      const samples = Array.from({ length: 64 }, (_, i) => PLACES[place]([(i % 8) + 0.31, (i >> 3) + 0.57]));
      const check = (parts, fillRule) => {
        const zone = fence(mapParts(parts, PLACES[place]), { edges, fillRule });
        const label = labelPoint(zone);
        if (label) expect(zone.locate(label)).toBe('inside');
        else expect(samples.map((point) => zone.locate(point))).not.toContain('inside');
      };
      fc.assert(fc.property(latticeParts(8), fc.constantFrom('evenodd', 'nonzero'), check), seeded(30));
    });
  });

  test.each(['lnglat', 'mercator', 'geodesic'])('is inside a thin band round a pole under %s', (edges) => {
    const zone = fence([parallel(80), parallel(80 + 1e-9)], { edges });
    expect(zone.locate(labelPoint(zone))).toBe('inside');
  });

  test('is inside a mask that is wider than the world', () => {
    const zone = fence([ring(-400, -80, 400, -80, 400, 80, -400, 80), square(-70, -70, 140)], {
      antimeridian: 'literal',
    });
    expect(zone.locate(labelPoint(zone))).toBe('inside');
  });
});
