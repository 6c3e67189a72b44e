import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import { contains, fence } from 'ringfence';
import { geojson, s2 } from 's2js';
import { country, pointsInBox, pointsNearBorder, star, straightened, verticesOf } from '../data.js';
import { checkAgreement, elapsed, medians, race, retainedBytes } from '../measure.js';
import { prepare, preparedBytes } from '../peers/geos.js';
import { duration, figure, printTable, speedUp, verdict } from '../report.js';

const MODELS = ['lnglat', 'mercator', 'geodesic'];
const POINTS = 100_000;
// A containsMany of this many points builds the first, coarse index at once.
const FIRST_BATCH = 20;
// Enough for the slowest peers.
const BATCH = 20_000;
const MAX_BYTES_PER_VERTEX = 100;

const shapes = {
  Canada: country('Canada'),
  'South Africa': country('South Africa'),
  '10,000-spike star': star(10_000, 2, 10),
  '12-vertex ring': star(6, 0.007, 0.01),
};

// Each peer prepares whatever it can before the clock starts, and gives a function that answers for every point.
const peers = {
  GEOS(shape, xy, edges) {
    const [planarShape, planarXY] = straightened(shape, xy, edges);
    const { containsEach, free } = prepare(planarShape);
    return { answer: (out) => containsEach(planarXY, out), free };
  },
  s2js(shape, xy) {
    const polygons = [geojson.fromGeoJSON(shape)].flat();
    const points = Array.from({ length: xy.length / 2 }, (_, i) =>
      s2.Point.fromLatLng(s2.LatLng.fromDegrees(xy[2 * i + 1], xy[2 * i])),
    );
    return {
      answer(out) {
        for (let i = 0; i < out.length; i++) out[i] = +polygons.some((polygon) => polygon.containsPoint(points[i]));
      },
    };
  },
  Turf(shape, xy) {
    const points = Array.from({ length: xy.length / 2 }, (_, i) => [xy[2 * i], xy[2 * i + 1]]);
    const polygon = shape.coordinates.length > 1 ? shape : { type: 'Polygon', coordinates: shape.coordinates[0] };
    return {
      answer(out) {
        for (let i = 0; i < out.length; i++) out[i] = +booleanPointInPolygon(points[i], polygon);
      },
    };
  },
};

const spreads = {
  'uniform in box': pointsInBox,
  'within 5 m of border': (shape, count) => pointsNearBorder(shape, count, 5),
};

function containsEach(area, xy, out) {
  for (let i = 0; i < out.length; i++) out[i] = +area.containsXY(xy[2 * i], xy[2 * i + 1]);
}

function queryRow({ name, spread = 'uniform in box', edges = 'lnglat', peer = 'GEOS', count = POINTS, target }) {
  const xy = spreads[spread](shapes[name], count);
  const area = fence(shapes[name], { edges });
  const rival = peers[peer](shapes[name], xy, edges);
  const [ours, theirs] = [new Uint8Array(count), new Uint8Array(count)];
  const runs = [() => containsEach(area, xy, ours), () => rival.answer(theirs)];
  const check = () => checkAgreement(`${name}, ${spread}, ${edges}, ${peer}`, ours, theirs);

  for (const run of runs) run();
  check();
  const [ourMs, theirMs] = race(...runs);
  check();
  rival.free?.();
  return {
    Shape: name,
    Points: spread,
    Edges: edges,
    Ringfence: duration(ourMs / count),
    Peer: `${peer} ${duration(theirMs / count)}`,
    ...speedUp(ourMs, theirMs, target),
    headline: edges === 'lnglat' && [`Point in ${name}${spread === 'uniform in box' ? '' : ', by the border'}`, peer],
  };
}

function sizeOf(shape) {
  const vertices = verticesOf(shape).length;
  return { vertices, copies: Math.ceil(300_000 / vertices) };
}

function indexed(shape, edges, xy, out) {
  const area = fence(shape, { edges });
  area.containsMany(xy, out);
  return area;
}

/** The time to read a shape and answer so many points, and GEOS's. */
function fromScratch(shape, edges, count) {
  const xy = pointsInBox(shape, count);
  const out = new Uint8Array(count);
  const [planarShape, planarXY] = straightened(shape, xy, edges);
  return medians(
    () => elapsed(() => indexed(shape, edges, xy, out)),
    () => {
      let prepared;
      const ms = elapsed(() => (prepared = prepare(planarShape)).containsEach(planarXY, out));
      prepared.free();
      return ms;
    },
  );
}

function buildRow({ name, edges = 'lnglat', many = POINTS }) {
  const shape = shapes[name];
  const { vertices, copies } = sizeOf(shape);
  const [ourMs, theirMs] = fromScratch(shape, edges, FIRST_BATCH);
  const [ourTotal, theirTotal] = fromScratch(shape, edges, many);
  const border = pointsNearBorder(shape, 2 * vertices + BATCH, 5);
  const bytes = retainedBytes(() => indexed(shape, edges, border), Math.min(copies, 20)) / vertices;
  return {
    Shape: name,
    Vertices: vertices.toLocaleString('en-US'),
    Edges: edges,
    Ringfence: duration(ourMs),
    GEOS: duration(theirMs),
    ...speedUp(ourMs, theirMs, 1),
    'With many queries': `${figure(theirTotal / ourTotal)}x at ${many.toLocaleString('en-US')}`,
    'Bytes a vertex': figure(bytes),
    'GEOS bytes': figure(preparedBytes(shape, copies) / vertices),
    'Bytes target': verdict(MAX_BYTES_PER_VERTEX, bytes <= MAX_BYTES_PER_VERTEX),
    headline: name === 'Canada' && edges === 'lnglat' && ['Reading and indexing Canada', 'GEOS'],
  };
}

function oneOffRow(name, point) {
  const shape = shapes[name];
  const { vertices, copies } = sizeOf(shape);
  const runs = [() => fence(shape).contains(point), () => booleanPointInPolygon(point, shape)];
  checkAgreement(`${name}, one query`, ...runs.map((run) => [run()]));
  const [ourMs, theirMs] = race(...runs);

  function bytesAfter(ask) {
    const create = () => {
      const area = fence(shape);
      ask(area);
      return area;
    };
    // The middle of three, as code that is compiled or dropped meanwhile weighs as much as a small index.
    return [0, 1, 2].map(() => retainedBytes(create, copies)).sort((a, b) => a - b)[1] / vertices;
  }
  const xy = pointsInBox(shape, BATCH);
  const unasked = bytesAfter(() => {});
  const askedOnce = bytesAfter((area) => area.contains(point));
  const withIndex = bytesAfter((area) => area.containsMany(xy));
  return {
    Shape: name,
    Ringfence: duration(ourMs),
    Turf: duration(theirMs),
    Ratio: `${figure(theirMs / ourMs)}x`,
    'Bytes a vertex: new': figure(unasked),
    'After one query': figure(askedOnce),
    Indexed: figure(withIndex),
    Target: verdict('no index', askedOnce - unasked < (withIndex - unasked) / 10),
  };
}

function singleRow([name, shape]) {
  const xy = pointsInBox(shape, 64);
  const points = Array.from({ length: 64 }, (_, i) => [xy[2 * i], xy[2 * i + 1]]);
  const runs = [
    () => points.map((point) => contains(shape, point)),
    () => points.map((point) => booleanPointInPolygon(point, shape)),
  ];
  checkAgreement(`${name}, contains`, ...runs.map((run) => run()));
  const [ourMs, theirMs] = race(...runs);
  return {
    Shape: name,
    Vertices: verticesOf(shape).length.toLocaleString('en-US'),
    Ringfence: duration(ourMs / points.length),
    Turf: duration(theirMs / points.length),
    ...speedUp(ourMs, theirMs, 0.5),
  };
}

const countries = ['Canada', 'South Africa'].flatMap((name) => MODELS.map((edges) => ({ name, edges })));

printTable(
  'One question, with contains',
  Object.entries({
    'A small zone': shapes['12-vertex ring'],
    Luxembourg: country('Luxembourg'),
    'South Africa': shapes['South Africa'],
    Canada: shapes.Canada,
  }).map(singleRow),
);
printTable(
  'Queries',
  [
    ...countries.map((work) => ({ ...work, target: 10 })),
    { name: 'South Africa', edges: 'geodesic', peer: 's2js', count: BATCH, target: 10 },
    ...MODELS.map((edges) => ({ name: 'Canada', spread: 'within 5 m of border', edges, target: 2 })),
    { name: '10,000-spike star', count: BATCH, target: 2 },
    { name: '12-vertex ring', peer: 'Turf', target: 2 },
  ].map(queryRow),
);
printTable(
  'Reading a shape and building its index',
  [...countries, { name: '10,000-spike star', many: 2000 }].map(buildRow),
);
printTable('Reading a shape for one query', [oneOffRow('Canada', [-75.7, 45.42])]);
