import { RADIANS } from '../../base/longitude';

/**
 * Searches run in three dimensions, where poles and the antimeridian are nothing special: on the unit sphere, or on
 * the plane z = 0. A point takes this many numbers: x, y, z, and how far the edge that starts there may stray from
 * its chord.
 */
export const STRIDE = 4;

/** Lengths on the unit sphere that differ by less than this are equal but for rounding: 13 nanometres on earth. */
export const TIE = 2e-15;

/**
 * The running query. Its numbers travel here and not as arguments, which the engine would box.
 * It starts with the point in space, and the names below give the rest. No nested call can disturb it: the caller's
 * values are read before it is set, and none of the caller's code runs until the answer has been taken from it.
 */
export const query = /* @__PURE__ */ new Float64Array(11);
/** The point as given. */
export const X = 3;
export const Y = 4;
/** Nothing further away than this is of interest. */
export const REACH = 5;
/** The fraction of the last chord measured at which it comes nearest. */
export const ALONG = 6;
/** The answer: its distance and position. */
export const DISTANCE = 7;
export const FOUND_X = 8;
export const FOUND_Y = 9;
/** 1 if the position is wanted. The distance alone is quicker. */
export const WANTS_POSITION = 10;

/** Writes the position at `from` in `xy` as a unit vector. */
export function toSphere(xy: Float64Array, from: number, out: Float64Array, at: number): void {
  const lng = (Math.abs(xy[from]) > 360 ? xy[from] % 360 : xy[from]) * RADIANS;
  const lat = xy[from + 1] * RADIANS;
  const ring = Math.cos(lat);
  out[at] = ring * Math.cos(lng);
  out[at + 1] = ring * Math.sin(lng);
  out[at + 2] = Math.sin(lat);
}

/** The squared distance from the query to the chord between the points at `a` and `b`, which may be one point. */
export function chordGap(points: Float64Array, a: number, b: number): number {
  const dx = points[b] - points[a];
  const dy = points[b + 1] - points[a + 1];
  const dz = points[b + 2] - points[a + 2];
  const ahead = (query[0] - points[a]) * dx + (query[1] - points[a + 1]) * dy + (query[2] - points[a + 2]) * dz;
  const length = dx * dx + dy * dy + dz * dz;
  const t = ahead > 0 && ahead < length ? ahead / length : 0;
  // Measured from the far end itself, two edges that meet there tie exactly.
  const from = ahead < length ? a : b;
  const x = query[0] - points[from] - t * dx;
  const y = query[1] - points[from + 1] - t * dy;
  const z = query[2] - points[from + 2] - t * dz;
  query[ALONG] = from === a ? t : 1;
  return x * x + y * y + z * z;
}

/** `chordGap` on the plane, for the innermost loop. The two must round alike. */
export function flatGap(points: Float64Array, a: number, b: number, px: number, py: number): number {
  const dx = points[b] - points[a];
  const dy = points[b + 1] - points[a + 1];
  const ahead = (px - points[a]) * dx + (py - points[a + 1]) * dy;
  const length = dx * dx + dy * dy;
  let x = px - points[b];
  let y = py - points[b + 1];
  if (ahead < length) {
    const t = ahead > 0 ? ahead / length : 0;
    x = px - points[a] - t * dx;
    y = py - points[a + 1] - t * dy;
  }
  return x * x + y * y;
}
