import * as ringfence from 'ringfence';
import * as reshape from 'ringfence/reshape';
import type { Case } from './cases';
import { mutations, type Call } from './mutate';
import { collection, feature, line, point, polygon, ring, rules, storedCircle } from './samples';

const api: Record<string, (...args: any[]) => any> = { ...(ringfence as object), ...reshape };
const EDGES = ['lnglat', 'mercator', 'geodesic', 'planar'];

/** Enough questions for a fence to build its indexes. */
function question(area: ringfence.Fence, count = 200): unknown {
  const xy = Float64Array.from({ length: 2 * count }, (_, i) => (i % 2 ? 40 : 4) + Math.sin(i * i) / 50);
  const at = point();
  return [area.bounds, area.containsMany(xy), area.locate(at), area.nearestEdge(at), area.nearestVertex(at)];
}

function search(index: ringfence.FenceIndex): unknown {
  return [index.find(point()), index.findAll(point()), index.nearest([-100, 3])];
}

/** Everything that takes one shape and options. */
export const SHAPE_USES: Record<string, (shape: any, options?: any) => unknown> = {
  fence: (shape, options) => question(api.fence(shape, options)),
  fenceIndex: (shape, options) => search(api.fenceIndex([shape, polygon()], options)),
  ...Object.fromEntries(['validate', 'area', 'perimeter', 'labelPoint', 'toGeoJSON', 'repair'].map((n) => [n, api[n]])),
  covers: (shape, options) => [api.covers(shape, polygon(), options), api.covers(polygon(), shape, options)],
  overlaps: (shape, options) => api.overlaps(shape, polygon(), options),
  portable: (shape, options) => api.toGeoJSON(shape, { ...options, portable: true, tolerance: 1000 }),
};

const SHAPES: Record<string, () => unknown[]> = {
  ...Object.fromEntries(EDGES.map((edges) => [`${edges} ring`, () => [ring(), { edges }]])),
  box: () => [[4, 40, 4.01, 40.01]],
  'planar box': () => [[4, 40, 5, 41], { edges: 'planar' }],
  collection: () => [collection()],
  geometries: () => [{ type: 'GeometryCollection', geometries: [{ type: 'MultiPolygon', coordinates: [[ring()]] }] }],
  circle: () => [storedCircle()],
  disc: () => [storedCircle(), { edges: 'planar' }],
  Fence: () => [
    api.fence(ring()),
    { edges: 'geodesic', antimeridian: 'literal', fillRule: 'nonzero', pole: 'north', earthRadius: 6e6 },
  ],
};

const POINTS = [
  point,
  () => ({ lat: 40, lng: 4, accuracy: 3 }),
  () => ({ latitude: 40, longitude: 4 }),
  () => ({ type: 'Feature', geometry: { type: 'Point', coordinates: point() } }),
];

const calls: [string, Call][] = [];
const add = (name: string, args: Call[0], run: Call[1] = api[name]): number => calls.push([name, [args, run]]);

for (const [use, run] of Object.entries(SHAPE_USES)) {
  for (const [form, args] of Object.entries(SHAPES)) add(`${use} of a ${form}`, args, run);
}

for (const edges of EDGES) {
  const options = { edges };
  for (const area of [api.fence(ring(), options), api.circle(point(), 50, options), api.fence([], options)]) {
    for (const name of ['locate', 'distance', 'nearestEdge', 'nearestVertex'])
      add(`${edges} ${name}`, () => [point()], area[name].bind(area));
    for (const form of POINTS) add(`${edges} contains`, () => [form(), { tolerance: 5 }], area.contains.bind(area));
    for (const name of ['containsMany', 'distanceMany', 'nearestVertexMany'])
      add(`${edges} ${name}`, () => [point(), new Float64Array(1)], area[name].bind(area));
    add(`${edges} containsXY`, point, area.containsXY.bind(area));
  }
  const index = api.fenceIndex([ring(), ring(2), storedCircle()], options);
  for (const name of ['find', 'findAll', 'nearest']) add(`${edges} ${name}`, () => [point()], index[name].bind(index));
  add(`${edges} findXY`, point, index.findXY.bind(index));
  add(`${edges} findMany`, () => [point(), new Int32Array(1)], index.findMany.bind(index));
  add(
    `${edges} circle`,
    () => [point(), 50, { edges }],
    (...args) => question(api.circle(...args)),
  );
  for (const name of ['convexHull', 'untangle']) add(`${edges} ${name}`, () => [ring(), { edges }], api[name]);
  add(
    `${edges} pathMatcher`,
    () => [line(), { edges, radius: 30 }, [ring()[0], ring()[2]]],
    (path, given, steps) => {
      const matcher = api.pathMatcher(path, given);
      return [matcher.update(steps?.[0]), matcher.update(steps?.[1])];
    },
  );
}

add('validate', () => [polygon(), rules()]);
add(
  'validate, with what custom returns',
  () => [[{ code: 'mine', message: 'No.', position: point(), severity: 'error' }], 'Other words.'],
  (found, text) => api.validate(ring(), { custom: () => found, messages: { mine: () => text } }),
);
add('toGeoJSON', () => [feature(), { portable: true, tolerance: 1 }]);
add('toGeoJSON', () => [storedCircle(), { portable: true, tolerance: 1 }]);
for (const edges of EDGES) {
  const size = edges === 'planar' ? 0.001 : 100;
  add(`${edges} union`, () => [[ring(), polygon()], { edges }], api.union);
  for (const name of ['intersection', 'difference'])
    add(`${edges} ${name}`, () => [feature(), ring(0.02), { edges }], api[name]);
  add(`${edges} split`, () => [feature(), line(), { edges }], api.split);
  add(`${edges} buffer`, () => [feature(), size, { edges, tolerance: size / 10 }], api.buffer);
  add(`${edges} simplify`, () => [collection(), size, { edges }], api.simplify);
  add(
    `${edges} checkCoverage`,
    () => [collection(), { edges, within: ring(), minArea: 1, tolerance: size }],
    api.checkCoverage,
  );
}
add('boundsOf', () => [ring()]);
add('boundsOf', () => [POINTS.map((form) => form())]);
add('regionOf', () => [ring(), { minDelta: 1, scale: 2 }]);
add('fitCamera', () => [ring(), { width: 800, height: 600, padding: { top: 5 }, maxZoom: 12 }]);
for (const shapes of [collection, () => [ring(), storedCircle()]]) {
  add(
    'fenceTracker',
    () => [shapes(), { hysteresis: 5, dwellMs: 9 }, 'van', POINTS[1](), 0],
    (list, options, ...fix) => {
      const tracker = api.fenceTracker(list, options);
      return [tracker.update(...fix), tracker.update(fix[0], [0, 0], 50), tracker.forget(fix[0])];
    },
  );
}
for (const updateType of ['provisional', 'commit', 'finish']) {
  add(
    `terraDrawValidation at ${updateType}`,
    () => [
      { mode: 'block', maxVertices: 9 },
      () => {},
      {
        type: 'Feature',
        id: 'a',
        geometry: { type: 'Polygon', coordinates: [[...ring(), ring()[0]]] },
        properties: { mode: 'polygon', currentlyDrawing: true, committedCoordinateCount: 3, selected: false },
      },
      { updateType },
    ],
    (options, onResult, ...step) => api.terraDrawValidation(options, onResult)(...step),
  );
}

export const coreCases = (): Case[] => calls.flatMap(([name, call]) => mutations(name, call, 40));
