import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seeded } from '../../test/arbitraries';
import { screenOf } from '../dom/screen';
import { fitView } from './fit';
import { perspectiveOf } from './perspective';
import { Targets } from './targets';
import { mercatorPlane } from './web-mercator';

const SIZE = [800, 600];
const sight = (more) => ({
  center: [0, 0],
  zoom: 8,
  worldSize: 512,
  bearing: 0,
  pitch: 0,
  eyeDistance: 900,
  middle: [400, 300],
  ...more,
});
const DEGREE = (512 * 2 ** 8) / 360;
const near = (pixel) => pixel.map((at) => expect.closeTo(at, 1));

test('north up and flat needs no perspective', () => expect(perspectiveOf(sight({ bearing: 360 }))).toBeUndefined());

test('with east up, what lies east is above the centre, and the south to its right', () => {
  const { project } = perspectiveOf(sight({ bearing: 90 }));
  expect([project([100 / DEGREE, 0]), project([0, -100 / DEGREE])]).toEqual([near([400, 200]), near([500, 300])]);
});

test('tilted by 60°, the ground under the eye is 60° below the centre, and what is further back is hidden', () => {
  const { project, isSeen, isGround } = perspectiveOf(sight({ bearing: 90, pitch: 60 }));
  expect(project([(-900 * Math.sin(Math.PI / 3)) / DEGREE, 0])).toEqual(near([400, 300 + 900 * Math.sqrt(3)]));
  expect([isSeen([-1100 / DEGREE, 0]), isGround([400, 0]), isGround([400, 300 - 900 / Math.sqrt(3)])]).toEqual([
    false,
    true,
    false,
  ]);
});

test('seen from one radius above it, a globe ends 60° from the centre', () => {
  const radius = 512 / Math.PI;
  const { isSeen, isGround } = perspectiveOf(sight({ zoom: 1, isGlobe: true, eyeDistance: radius }));
  const rim = radius * Math.tan(Math.PI / 6);
  expect([isSeen([59.9, 0]), isSeen([0, -60.1]), isGround([399 + rim, 300]), isGround([401 + rim, 300])]).toEqual([
    true,
    false,
    true,
    false,
  ]);
});

const attitudes = fc.record({
  bearing: fc.integer({ min: 1, max: 359 }),
  pitch: fc.constantFrom(0, 30, 60, 80),
  isGlobe: fc.boolean(),
});
const shares = fc.tuple(fc.nat(100), fc.nat(100)).map((pair) => pair.map((each) => each / 100));

test('a pixel on the ground is where its place is seen', () => {
  const check = (attitude, [x, y]) => {
    const { see, unproject, isGround } = perspectiveOf(sight({ ...attitude, center: [179, 50], zoom: 4 }));
    fc.pre(isGround([800 * x, 600 * y]));
    expect(see(unproject([800 * x, 600 * y])).slice(0, 2)).toEqual(near([800 * x, 600 * y]));
  };
  fc.assert(fc.property(attitudes, shares, check), seeded(200));
});

test('a fit has every icon inside the padding, and two of them on it', () => {
  const padding = { top: 20, right: 200, bottom: 60, left: 10 };
  const reach = { top: 41, right: 13, bottom: 0, left: 12 };
  const plane = mercatorPlane(512);
  const check = (attitude, points, span) => {
    const places = [[0, 0], [1, 1], ...points].map(([x, y]) => [179.99 + x * span, 40 + (y * span) / 2]);
    const targets = new Targets();
    for (const place of places) targets.add(...place, reach);
    const { lens } = perspectiveOf(sight(attitude));
    const viewport = { plane, width: 800, height: 600, minZoom: -2, maxZoom: 22, zoomSnap: 0, lens };
    const { x, y, zoom } = fitView(targets, viewport, { padding, maxZoom: 22 }).view;
    const pixels = places.map(perspectiveOf(sight({ ...attitude, center: plane.unproject(x, y), zoom })).project);
    const [xs, ys] = [0, 1].map((axis) => pixels.map((pixel) => pixel[axis]));
    const spare = [Math.min(...xs) - 22, 587 - Math.max(...xs), Math.min(...ys) - 61, 540 - Math.max(...ys)];
    expect(Math.min(...spare)).toBeGreaterThan(-0.1);
    if (attitude.pitch <= 60 && !(attitude.isGlobe && span > 1))
      expect(Math.min(spare[0] + spare[1], spare[2] + spare[3])).toBeLessThan(1);
  };
  fc.assert(
    fc.property(attitudes, fc.array(shares, { maxLength: 20 }), fc.constantFrom(0.02, 1, 40), check),
    seeded(120),
  );
});

describe('an outline', () => {
  function linesOf(more, ring) {
    const perspective = perspectiveOf(sight(more));
    const port = {
      ...perspective,
      size: () => SIZE,
      painting: () => ({ edges: 'mercator' }),
      perspective: () => perspective,
    };
    return screenOf(port).linesOf(ring, { edges: 'mercator' }, true);
  }
  const holds = (line, [x, y]) =>
    line.filter((a, i) => {
      const b = line.at(i - 1);
      return a[1] > y !== b[1] > y && x < a[0] + ((b[0] - a[0]) * (y - a[1])) / (b[1] - a[1]);
    }).length %
      2 ===
    1;

  test('covers the pixels whose ground it holds, though its corners are behind the eye or beyond the horizon', () => {
    const check = (attitude, [x, y]) => {
      const more = { ...attitude, zoom: attitude.isGlobe ? 3 : 8 };
      const { unproject, isGround } = perspectiveOf(sight(more));
      const pixel = [800 * x, 600 * y];
      const around = [-4, 4].flatMap((dx) => [-4, 4].map((dy) => [pixel[0] + dx, pixel[1] + dy]));
      const answers = new Set(
        around.map((each) => (([lng, lat]) => lng > 0.2 && lng < 70 && Math.abs(lat) < 70)(unproject(each))),
      );
      fc.pre(around.every(isGround) && answers.size === 1);
      const lines = linesOf(more, [
        [0.2, -70],
        [70, -70],
        [70, 70],
        [0.2, 70],
      ]);
      expect(lines.some((line) => holds(line, pixel))).toBe([...answers][0]);
    };
    fc.assert(fc.property(attitudes, shares, check), seeded(200));
  });

  test('on the far side of a globe is not drawn', () => {
    expect(
      linesOf({ isGlobe: true, zoom: 1 }, [
        [120, 0],
        [140, 0],
        [130, 20],
      ]),
    ).toEqual([]);
  });
});
