// Work that is apt to grow with the square of its input. Run as a script, it times the case named by its argument.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { circle, covers, fenceIndex, overlaps, validate } from 'ringfence';
import { buffer, checkCoverage, repair, simplify, union } from 'ringfence/reshape';
import { elapsed } from './measure.js';
import { seededRandom } from './random.js';

const random = seededRandom();
const list = (length, make) => Array.from({ length }, (_, i) => make(i));
const ring = (vertices, radiusAt, [x, y] = [10, 45]) =>
  list(vertices, (i) => {
    const [radius, angle] = [radiusAt(i), (2 * Math.PI * i) / vertices];
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
const star = (vertices, outer, inner) => ring(vertices, (i) => (i % 2 ? inner : outer));
const multiPolygon = (coordinates) => ({ type: 'MultiPolygon', coordinates });
const donuts = (rings, x) =>
  multiPolygon(list(rings / 2, (i) => [2, 1].map((step) => ring(8, () => (2 * i + step) / rings, [x, 45]))));
/** Separate squares, in rows. `shift` moves them into the gaps between the unshifted ones. */
const plots = (count, shift = 0) =>
  list(count, (i) => [ring(4, () => 0.002, [10 + (i % 300) / 100 + shift, 45 + Math.floor(i / 300) / 100])]);
const collection = (parts) => ({
  type: 'FeatureCollection',
  features: parts.map((coordinates) => ({ type: 'Feature', geometry: { type: 'Polygon', coordinates } })),
});
const inTown = () => [10 + random() / 2, 45 + random() / 2];

/** Work that calls a function with these arguments, and must get true. */
const holds =
  (ask, ...given) =>
  () =>
    assert.ok(ask(...given));
const isValid = (shape, rules) => validate(shape, rules).valid;

const hasArea = (shape) => (shape.geometry ?? shape).coordinates.length > 0;
const leavesArea = (reshape, ...given) => holds(() => hasArea(reshape(...given)));
/** A boundary walked in steps of a metre, with positions that are up to 3 m off. */
const walked = (count) =>
  ring(count, () => count / 700_000).map((point) => point.map((degrees) => degrees + (random() - 0.5) * 5e-5));

/** For each case: what is counted, the smaller count, and a function that prepares the work for a count. */
export const CASES = {
  'covers, a spiky star and a smaller one': [
    'vertices',
    1600,
    (n) => holds(covers, star(n, 1, 0.02), star(n, 0.9, 0.018)),
  ],
  'covers, a spiky star and itself': ['vertices', 1600, (n) => holds(covers, star(n, 1, 0.02), star(n, 1, 0.02))],
  'covers, a ring and itself': [
    'vertices',
    100_000,
    (n) =>
      holds(
        (a) => covers(a, a),
        ring(n, () => 1),
      ),
  ],
  'covers, nested donuts and themselves': ['rings', 400, (n) => holds((a) => covers(a, a), donuts(n, 10))],
  'covers, a fan of parts on one vertex and itself': [
    'parts',
    1000,
    (n) => {
      const rim = ring(2 * n, () => 1);
      return holds(
        (a) => covers(a, a),
        list(n, (i) => [[[10, 45], rim[2 * i], rim[2 * i + 1]]]),
      );
    },
  ],
  'overlaps, a spiky star and the hole that it fills': [
    'vertices',
    1600,
    (n) => holds((a) => !overlaps([ring(4, () => 3), a], a), star(n, 1, 0.02)),
  ],
  'validate, a star whose every spike leaves its limit': [
    'vertices',
    1600,
    (n) => holds((a, within) => !isValid(a, { within }), star(n, 1.1, 0.018), star(n, 1, 0.02)),
  ],
  'validate, nested donuts': ['rings', 2000, (n) => holds(isValid, donuts(n, 10))],
  'validate, nested donuts across 180°': ['rings', 2000, (n) => holds(isValid, donuts(n, 180))],
  'validate, plots that avoid as many': [
    'plots',
    160,
    (n) => holds(isValid, collection(plots(n)), { avoid: plots(n, 0.005) }),
  ],
  'validate, plots within as many parts': [
    'plots',
    160,
    (n) => holds(isValid, collection(plots(n)), { within: multiPolygon(plots(n)) }),
  ],
  'repair, a spiky star': ['vertices', 1600, (n) => leavesArea(repair, star(n, 1, 0.02))],
  'repair, a noisy walked boundary': ['positions', 20_000, (n) => leavesArea(repair, walked(n))],
  'union, plots that overlap': ['plots', 6000, (n) => leavesArea(union, [...plots(n / 2), ...plots(n / 2, 0.001)])],
  'buffer, a noisy walked boundary': ['positions', 2000, (n) => leavesArea(buffer, walked(n), 20)],
  'simplify, a noisy walked boundary': ['positions', 10_000, (n) => leavesArea(simplify, walked(n), 5)],
  'checkCoverage, plots that overlap': [
    'plots',
    2000,
    (n) =>
      holds((shapes) => checkCoverage(shapes).overlaps.length === n / 2, [...plots(n / 2), ...plots(n / 2, 0.001)]),
  ],
  'fenceIndex, building from overlapping 24-gons': [
    'fences',
    10_000,
    (n) =>
      holds(
        (shapes) => fenceIndex(shapes).find([10.25, 45.25]) >= 0,
        list(n, () => ring(24, () => 0.075, inTown())),
      ),
  ],
  'find, 10,000 times among overlapping circles': [
    'fences',
    10_000,
    (n) => {
      const index = fenceIndex(list(n, () => circle(inTown(), 5000 + 5000 * random())));
      return holds((points) => points.every((point) => index.find(point) >= 0), list(10_000, inTown));
    },
  ],
  'fenceIndex and its first 40 findAll, separate plots': [
    'fences',
    10_000,
    (n) => {
      const shapes = plots(n);
      return () => {
        const index = fenceIndex(shapes);
        for (let i = 0; i < 40; i++) assert.deepEqual(index.findAll([10 + i / 100, 45]), [i]);
      };
    },
  ],
  'toFence, a new Leaflet group of separate plots': [
    'polygons',
    14_000,
    (n) => {
      const { L, toFence } = loadLeaflet();
      // New layers each time, as a layer keeps what was read from it. Leaflet takes the pairs latitude first.
      const group = () => L.layerGroup(plots(n).map(([shell]) => L.polygon(shell)));
      return holds(() => toFence(group()).contains({ lat: 10, lng: 45 }));
    },
  ],
};

/** Leaflet needs a window as it loads, which the other cases should not pay for. */
function loadLeaflet() {
  const load = createRequire(import.meta.url);
  const { window } = new (load('jsdom').JSDOM)();
  Object.assign(globalThis, { window, document: window.document });
  globalThis.navigator ??= window.navigator;
  return { L: load('leaflet'), ...load('ringfence/leaflet/functions') };
}

/** The best of up to five runs, of which only the `fewest` start after half a second. */
function bestTime(work, fewest) {
  // The garbage of making the input is no part of the work.
  globalThis.gc();
  const times = [];
  const end = performance.now() + 500;
  do times.push(elapsed(work));
  while (times.length < fewest || (times.length < 5 && performance.now() < end));
  return Math.min(...times);
}

if (process.argv[1] === import.meta.filename) {
  const [, count, prepare] = CASES[process.argv[2]];
  // A small case timed before the compiler has warmed up would flatter the ratio.
  console.log(JSON.stringify([bestTime(prepare(count), 4), bestTime(prepare(10 * count), 1)]));
}
