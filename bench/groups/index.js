import { createRequire } from 'node:module';
import { circle, fenceIndex } from 'ringfence';
import { feature } from 'topojson-client';
import whichPolygon from 'which-polygon';
import { seededRandom } from '../data.js';
import { checkAgreement, race, retainedBytes } from '../measure.js';
import { duration, figure, growth, printTable, speedUp, verdict } from '../report.js';

const POINTS = 100_000;
const RADIANS = Math.PI / 180;
const METRES_PER_DEGREE = 6371008.8 * RADIANS;
const CITIES = [
  [-0.12, 51.5],
  [-74, 40.7],
  [139.7, 35.7],
];
// which-polygon reads longitudes as written, so the queries ask both the same question.
const OPTIONS = { antimeridian: 'literal' };

const collection = (geometries) => ({
  type: 'FeatureCollection',
  features: geometries.map((geometry, index) => ({ type: 'Feature', properties: { index }, geometry })),
});

function atlas(file, name) {
  const topology = createRequire(import.meta.url)(file);
  return collection(feature(topology, topology.objects[name]).features.map(({ geometry }) => geometry));
}

function pointsIn([west, south, east, north]) {
  const random = seededRandom();
  return Array.from({ length: POINTS }, () => [west + random() * (east - west), south + random() * (north - south)]);
}

function cityPoints(count, seed) {
  const random = seededRandom(seed);
  return Array.from({ length: count }, (_, i) => CITIES[i % 3].map((middle) => middle + 0.3 * (random() - 0.5)));
}

/** However many there are, they cover the same share of their cities. */
const radiusFor = (count) => 10_000 / Math.sqrt(count);
const cityCircles = (count) => cityPoints(count, 7).map((center) => circle(center, radiusFor(count)));

function cityPolygons(count) {
  const size = radiusFor(count) / METRES_PER_DEGREE;
  const polygonAt = ([x, y]) => {
    const ring = Array.from({ length: 12 }, (_, i) => [
      x + (size * Math.cos(30 * i * RADIANS)) / Math.cos(y * RADIANS),
      y + size * Math.sin(30 * i * RADIANS),
    ]);
    return { type: 'Polygon', coordinates: [[...ring, ring[0]]] };
  };
  return collection(cityPoints(count, 7).map(polygonAt));
}

function peerRow(name, shapes, points, hasTargets = true) {
  const xy = Float64Array.from(points.flat());
  const [index, query] = [fenceIndex(shapes, OPTIONS), whichPolygon(shapes)];
  const [ours, theirs] = [new Int32Array(POINTS), new Int32Array(POINTS)];
  const [ourMs, theirMs] = race(
    () => {
      for (let i = 0; i < POINTS; i++) ours[i] = index.findXY(xy[2 * i], xy[2 * i + 1]);
    },
    () => {
      for (let i = 0; i < POINTS; i++) theirs[i] = query(points[i])?.index ?? -1;
    },
  );
  // Where fences overlap, the peer gives any one of them.
  const lowest = points.map((point, i) =>
    theirs[i] === ours[i] ? theirs[i] : Math.min(...(query(point, true) ?? [{ index: -1 }]).map(({ index }) => index)),
  );
  checkAgreement(name, ours, lowest);
  const [ourBuild, theirBuild, ourTotal] = race(
    () => fenceIndex(shapes).find(points[0]),
    () => whichPolygon(shapes)(points[0]),
    () => fenceIndex(shapes, OPTIONS).findMany(xy, ours),
  );
  return {
    Fences: `${shapes.features.length.toLocaleString('en-US')} ${name}`,
    Ringfence: duration(ourMs / POINTS),
    'which-polygon': duration(theirMs / POINTS),
    ...speedUp(ourMs, theirMs, 8),
    Build: duration(ourBuild),
    "Peer's build": duration(theirBuild),
    'Build ratio': `${figure(theirBuild / ourBuild)}x`,
    'Build target': verdict('a third', ourBuild <= 3 * theirBuild),
    // The first grid is coarse, so this counts the finer ones that queries bring.
    'Build and 100,000 queries': `${figure((theirBuild + theirMs) / ourTotal)}x`,
    ...(!hasTargets && { Target: '', 'Build target': '' }),
    headline: name === 'US counties' && ['Which US county holds a point', 'which-polygon'],
  };
}

function growthRow(name, create) {
  const lists = [1000, 10_000].map(create);
  const xy = Float64Array.from(cityPoints(POINTS).flat());
  const out = new Int32Array(POINTS);
  const indexes = lists.map((shapes) => fenceIndex(shapes));
  const queries = race(...indexes.map((index) => () => index.findMany(xy, out)));
  const builds = race(...lists.map((shapes) => () => fenceIndex(shapes)));
  const bytes = lists.map((shapes) =>
    retainedBytes(() => {
      const index = fenceIndex(shapes);
      index.findMany(xy, out);
      return index;
    }, 2),
  );
  return {
    Fences: name,
    Query: growth(queries, (ms) => duration(ms / POINTS), 2),
    Build: growth(builds, duration, 15),
    Memory: growth(bytes, (count) => `${figure(count / 1e6)} MB`, 12),
  };
}

printTable('Which fence holds a point', [
  peerRow('US counties', atlas('us-atlas/counties-10m.json', 'counties'), pointsIn([-125, 25, -67, 49])),
  peerRow('countries, 1:110m', atlas('world-atlas/countries-110m.json', 'countries'), pointsIn([-180, -60, 180, 80])),
  peerRow('countries, 1:50m', atlas('world-atlas/countries-50m.json', 'countries'), pointsIn([-180, -60, 180, 80])),
  peerRow('in three cities', cityPolygons(10_000), cityPoints(POINTS), false),
]);
printTable('From 1,000 fences in three cities to 10,000', [
  growthRow('12-sided polygons', cityPolygons),
  growthRow('circles', cityCircles),
]);
