// GEOS as an oracle for shapes on the plane, given as lists of parts.
import { geos, load } from '../../../bench/peers/geos.js';

/** GEOS refuses to build an open ring or one of fewer than four points. It ignores repeated ones. */
const closed = (ring) => [...ring, ring[0], ring[0], ring[0]];

function ask(question, ...shapes) {
  const loaded = shapes.map((parts) => load({ coordinates: parts.map((rings) => rings.map(closed)) }));
  const answer = question(...loaded);
  for (const geometry of loaded) geos.GEOSGeom_destroy(geometry);
  return answer;
}

const CODES = {
  'Valid Geometry': undefined,
  'Too few points in geometry component': 'too-few-vertices',
  'Self-intersection': 'self-intersection',
  'Ring Self-intersection': 'self-intersection',
  'Hole lies outside shell': 'hole-outside',
  'Holes are nested': 'nested-holes',
  'Nested shells': 'overlapping-parts',
  'Interior is disconnected': 'disconnected-interior',
};

/** The first fault that GEOS finds, as one of our codes. */
export function geosFault(parts) {
  const answer = ask(geos.GEOSisValidReason, parts);
  const text = typeof answer === 'string' ? answer : geos.Module.UTF8ToString(answer);
  if (typeof answer !== 'string') geos.GEOSFree(answer);
  const [reason] = text.split('[');
  if (!(reason in CODES)) throw new Error(`GEOS says: ${text}`);
  return CODES[reason];
}

const { Module: wasm } = geos;
const result = wasm._malloc(8);

/** By area, since GEOS's own `covers` denies that a diamond covers itself less a hole that touches its side. */
function leavesArea(operation, a, b) {
  return ask(
    (p, q) => {
      const left = operation(p, q);
      if (!geos.GEOSArea(left, result)) throw new Error('GEOS could not measure an overlay');
      geos.GEOSGeom_destroy(left);
      return wasm.getValue(result, 'double') > 1e-12;
    },
    a,
    b,
  );
}

export const geosCovers = (a, b) =>
  b.every((inner) => a.some((outer) => !leavesArea(geos.GEOSDifference, [inner], [outer])));
export const geosOverlaps = (a, b) => leavesArea(geos.GEOSIntersection, a, b);
