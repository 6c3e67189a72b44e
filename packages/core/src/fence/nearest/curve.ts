// The nearest point of an edge on the sphere. A great circle has a formula. Any other edge is halved again and again,
// dropping the pieces whose chords show them out of reach.
import { RADIANS } from '../../base/longitude';
import { mercatorY } from '../../edges/mercator';
import type { Outline } from '../../edges/outline';
import {
  ALONG,
  chordGap,
  DISTANCE,
  FOUND_X,
  FOUND_Y,
  query,
  REACH,
  STRIDE,
  TIE,
  toSphere,
  WANTS_POSITION,
  X,
} from './space';

/** A piece counts as straight once it strays from its chord by less than this, and this share of its distance. */
const STRAIGHT = 2e-12;
const STRAIGHT_SHARE = 1e-7;
/** The share for a position, which a parabola then gives to centimetres. */
const SQUARE_SHARE = 1e-8;

/** A stop on the edge is its point in space, its longitude and latitude, and its height, which is linear along it. */
const LNG = 3;
const LAT = 4;
const HEIGHT = 5;
const STOP = 6;
/** Both ends, and one stop for each halving. */
const stops = /* @__PURE__ */ new Float64Array(64 * STOP);

let isGeodesic = false;
let isRhumb = false;
/** Only what is within half a turn of the longitude as written counts. */
let isWindowed = false;

/** How far the piece between two stops can stray from its chord: an eighth of its greatest acceleration. */
function bulgeBetween(a: number, b: number): number {
  const run = Math.abs(stops[b + LNG] - stops[a + LNG]) * RADIANS;
  const rise = Math.abs(stops[b + HEIGHT] - stops[a + HEIGHT]);
  const widest =
    stops[a + 2] * stops[b + 2] < 0
      ? 1
      : Math.sqrt(Math.max(stops[a] ** 2 + stops[a + 1] ** 2, stops[b] ** 2 + stops[b + 1] ** 2));
  return (widest * run * run + (isRhumb ? widest : 1) * rise * (2 * run + rise)) / 8;
}

/** Takes up a segment of an outline, and gives how far it can stray from its chord. */
export function loadCurve({ xy, flat }: Outline, points: Float64Array, segment: number): number {
  const { edges } = flat.settings;
  const at = 2 * segment;
  isGeodesic = edges === 'geodesic';
  // Meridians and parallels are the same line in degrees, where the poles are not infinitely high.
  isRhumb = edges === 'mercator' && xy[at] !== xy[at + 2] && xy[at + 1] !== xy[at + 3];
  for (let end = 0; end < 2; end++) {
    const stop = STOP * end;
    for (let k = 0; k < 3; k++) stops[stop + k] = points[STRIDE * (segment + end) + k];
    stops[stop + LNG] = xy[at + 2 * end];
    const lat = (stops[stop + LAT] = xy[at + 2 * end + 1]);
    stops[stop + HEIGHT] = isRhumb ? mercatorY(lat) : lat * RADIANS;
  }
  if (!isGeodesic) return bulgeBetween(0, STOP);
  let half = 0;
  for (let k = 0; k < 3; k++) half += (stops[k] - stops[STOP + k]) ** 2 / 4;
  return (half + half * half) / 2;
}

/** Puts a stop on the edge at the fraction `query[ALONG]` of the way from `a` to `b`. */
function placeStop(a: number, b: number, at: number): void {
  const t = query[ALONG];
  for (let k = 0; k < STOP; k++)
    stops[at + k] = t < 1 ? stops[a + k] + t * (stops[b + k] - stops[a + k]) : stops[b + k];
  if (t === 0 || t === 1) return;
  if (isGeodesic) {
    const length = Math.sqrt(stops[at] ** 2 + stops[at + 1] ** 2 + stops[at + 2] ** 2);
    for (let k = 0; k < 3; k++) stops[at + k] /= length;
    // Degrees cost more than the rest, and only the answer needs them.
    stops[at + LAT] = NaN;
  } else {
    if (isRhumb) stops[at + LAT] = Math.atan(Math.sinh(stops[at + HEIGHT])) / RADIANS;
    toSphere(stops, at + LNG, stops, at);
  }
}

/** Sets `query[ALONG]` to where the way to the query is square to the piece, taken as a parabola through its middle. */
function aimSquare(a: number, b: number, free: number): void {
  query[ALONG] = 0.5;
  placeStop(a, b, free);
  let ahead = 0;
  let behind = 0;
  for (let k = 0; k < 3; k++) {
    const chord = stops[b + k] - stops[a + k];
    const bend = 4 * (stops[free + k] - stops[a + k]) - 2 * chord;
    ahead += (query[k] - stops[a + k]) * (chord + bend);
    behind -= (query[k] - stops[b + k]) * (chord - bend);
  }
  query[ALONG] = ahead > 0 && behind > 0 ? ahead / (ahead + behind) : +(ahead > behind);
}

/** Sets `query[ALONG]` to the point of the chord that lies under the nearest point of its great-circle arc. */
function aimAtArc(): void {
  let ahead = 0;
  let length = 0;
  let above = 0;
  let height = 0;
  for (let k = 0; k < 3; k++) {
    const middle = stops[STOP + k] + stops[k];
    const chord = stops[STOP + k] - stops[k];
    ahead += (query[k] - middle / 2) * chord;
    length += chord * chord;
    above += query[k] * middle;
    height += middle * middle;
  }
  // The tangents of the angles from the arc's middle to the query and to the arc's end, as a ratio.
  const share = (ahead * height) / (above * length);
  query[ALONG] = above > 0 && Math.abs(share) < 1 ? (1 + share) / 2 : +(ahead > 0);
}

function descend(a: number, b: number, free: number, isSquare: boolean): void {
  const east = stops[a + LNG] - query[X];
  const otherEast = stops[b + LNG] - query[X];
  if (isWindowed && (Math.min(east, otherEast) > 180 || Math.max(east, otherEast) < -180)) return;
  const bulge = bulgeBetween(a, b);
  const gap = Math.sqrt(chordGap(stops, a, b));
  if (gap - bulge > query[REACH] + TIE) return;
  if (bulge > STRAIGHT + (isSquare ? SQUARE_SHARE : STRAIGHT_SHARE) * gap) {
    const isEarly = query[ALONG] < 0.5;
    query[ALONG] = 0.5;
    placeStop(a, b, free);
    descend(isEarly ? a : free, isEarly ? free : b, free + STOP, isSquare);
    descend(isEarly ? free : a, isEarly ? b : free, free + STOP, isSquare);
    return;
  }
  if (isSquare) aimSquare(a, b, free);
  tryStop(a, b, free);
}

/** Makes the point at `query[ALONG]` between two stops the answer, if it is nearer. */
function tryStop(a: number, b: number, free: number): void {
  placeStop(a, b, free);
  const distance = Math.sqrt(chordGap(stops, free, free));
  if (distance >= query[DISTANCE]) return;
  query[DISTANCE] = distance;
  query[REACH] = Math.min(query[REACH], distance);
  query[FOUND_X] = stops[free + LNG];
  query[FOUND_Y] = stops[free + LAT];
  if (Number.isNaN(stops[free + LAT])) {
    const x = stops[free];
    const y = stops[free + 1];
    // An edge along a meridian keeps its longitude exactly.
    if (stops[LNG] !== stops[STOP + LNG]) query[FOUND_X] = Math.atan2(y, x) / RADIANS;
    query[FOUND_Y] = Math.atan2(stops[free + 2], Math.sqrt(x * x + y * y)) / RADIANS;
  }
}

/** Makes the loaded segment the query's answer if it is nearer. With `asWritten`, other world copies do not count. */
export function tryCurve(asWritten: boolean): void {
  if (isGeodesic) {
    aimAtArc();
    return tryStop(0, STOP, 2 * STOP);
  }
  isWindowed = asWritten;
  const bar = query[DISTANCE];
  descend(0, STOP, 2 * STOP, false);
  const distance = query[DISTANCE];
  if (!query[WANTS_POSITION] || distance === bar) return;
  // The foot on a chord gives the distance well, but is metres off along the edge. The second pass changes only the
  // position, so that the edge and distance are those that every other query finds.
  const reach = query[REACH];
  query[DISTANCE] = Infinity;
  descend(0, STOP, 2 * STOP, true);
  query[DISTANCE] = distance;
  query[REACH] = reach;
}
