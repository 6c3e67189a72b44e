import { buffer as turfBuffer } from '@turf/buffer';
import { intersect as turfIntersect } from '@turf/intersect';
import { simplify as turfSimplify } from '@turf/simplify';
import { union as turfUnion } from '@turf/union';
import { area } from 'ringfence';
import { buffer, intersection, simplify, union } from 'ringfence/reshape';
import { feature } from 'topojson-client';
import { topology } from 'topojson-server';
import topojsonSimplify from 'topojson-simplify';
import { counties, country, drive, shifted, verticesOf } from '../data.js';
import { checkAgreement, elapsed, race } from '../measure.js';
import { geos, madeValid, QUARTER_SIDES, reshaped } from '../peers/geos.js';
import { duration, figure, printTable, speedUp } from '../report.js';

const PLANAR = { edges: 'planar' };
const METRES_PER_DEGREE = 111_195;
const asFeature = (geometry) => ({ type: 'Feature', properties: {}, geometry });
const collection = (geometries) => ({ type: 'FeatureCollection', features: geometries.map(asFeature) });
const sizeOf = (shape) => area(shape.geometry ?? shape, PLANAR);

/** Turf can take a minute, so what takes it over a second is timed once. */
function turfTime(work) {
  const first = elapsed(work);
  return first > 1000 ? first : race(work)[0];
}

/** Without a `peer`, the ratio is to Turf. The areas must agree to the share `slack`. */
function row(work, { ours, peer, turf, beside = 'GEOS', target = 1, slack = 1e-9 }) {
  let fromTurf;
  const turfMs = turfTime(() => (fromTurf = turf()));
  checkAgreement(work, [sizeOf(ours())], [sizeOf(peer ? peer() : fromTurf)], (a, b) => Math.abs(a / b - 1) < slack);
  const [oursMs, peerMs = turfMs] = peer ? race(ours, peer) : race(ours);
  return {
    Work: work,
    Beside: peer ? beside : 'Turf',
    Ringfence: duration(oursMs),
    Peer: duration(peerMs),
    Turf: duration(turfMs),
    ...speedUp(oursMs, peerMs, target),
  };
}

const zones = counties()
  .features.map((zone) => ({ ...zone, geometry: madeValid(zone) }))
  .filter(({ geometry }) => geometry.coordinates.length);

function unionRow(chosen) {
  const shapes = collection(chosen.map(({ geometry }) => geometry));
  return row(`Union of ${chosen.length.toLocaleString('en-US')} counties`, {
    ours: () => union(shapes, PLANAR),
    peer: () => reshaped(geos.GEOSUnaryUnion, shapes.features),
    turf: () => turfUnion(shapes),
  });
}

function intersectionRow() {
  const canada = madeValid(country('Canada'));
  const copy = shifted(canada, 0.13, 0.07);
  return row('Intersection of Canada with a shifted copy', {
    ours: () => intersection(canada, copy),
    peer: () => reshaped(geos.GEOSIntersection, canada, copy),
    turf: () => turfIntersect(collection([canada, copy])),
  });
}

function bufferRows(name, shape, metres) {
  const degrees = metres / METRES_PER_DEGREE;
  const turf = () => turfBuffer(shape, metres, { units: 'meters', steps: QUARTER_SIDES });
  return [
    row(`Buffer of ${name}, planar`, {
      ours: () => buffer(shape, degrees, PLANAR),
      peer: () => reshaped((geometry) => geos.GEOSBuffer(geometry, degrees, QUARTER_SIDES), shape),
      turf,
      slack: 0.002,
    }),
    row(`Buffer of ${name}, on the globe`, { ours: () => buffer(shape, metres), turf, target: 3, slack: 0.002 }),
  ];
}

function simplifyRow() {
  const shapes = { type: 'FeatureCollection', features: zones };
  const degrees = 1000 / METRES_PER_DEGREE;
  const { presimplify, simplify: thin } = topojsonSimplify;
  return row('Simplifying all counties together', {
    ours: () => simplify(shapes, 1000),
    peer() {
      const thinned = thin(presimplify(topology({ shapes })), 4 * degrees ** 2);
      return feature(thinned, thinned.objects.shapes);
    },
    turf: () => turfSimplify(shapes, { tolerance: degrees }),
    beside: 'topojson-server and topojson-simplify',
    slack: 0.01,
  });
}

const SOUTHERN_STATES = ['48', '40', '05', '22', '28'];
const spain = madeValid(country('Spain'));
const route = { type: 'LineString', coordinates: drive([10, 50], 10_000, 100) };
printTable('From GeoJSON to GeoJSON', [
  unionRow(zones.filter(({ id }) => SOUTHERN_STATES.includes(id.slice(0, 2)))),
  unionRow(zones),
  intersectionRow(),
  ...bufferRows(`Spain (${figure(verticesOf(spain).length)} vertices) by 5 km`, spain, 5000),
  ...bufferRows('a 10,000-point route by 200 m', route, 200),
  simplifyRow(),
]);
