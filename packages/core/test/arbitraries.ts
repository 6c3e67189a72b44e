// Shapes for property tests: small, and full of the coincidences that break geometry code.
import fc from 'fast-check';

export const MODELS = ['planar', 'lnglat', 'mercator', 'geodesic'];
const RUNS = Number(process.env.RUNS ?? 1);

/** `RUNS=100 npx vitest run --testTimeout=0 FILE` searches a hundred times as long. */
export const seeded = (numRuns) => ({ seed: 20_261_221, numRuns: Math.ceil(numRuns * RUNS) });

const view = new DataView(new ArrayBuffer(8));

/** The double so many steps above or below a value. */
export function nudge(value, steps) {
  if (value === 0) return steps * Number.MIN_VALUE;
  view.setFloat64(0, value);
  view.setBigInt64(0, view.getBigInt64(0) + BigInt(value > 0 ? steps : -steps));
  return view.getFloat64(0);
}

export const latticePoint = (size) => fc.tuple(fc.nat(size), fc.nat(size));

export const latticeParts = (size, { minVertices = 1, maxVertices = 9, maxRings = 3, maxParts = 3 } = {}) => {
  const ring = fc.array(latticePoint(size), { minLength: minVertices, maxLength: maxVertices, size: 'max' });
  return fc.array(fc.array(ring, { minLength: 1, maxLength: maxRings }), { minLength: 1, maxLength: maxParts });
};

export const mapParts = (parts, move) => parts.map((rings) => rings.map((ring) => ring.map(move)));

export const wrap = (lng) => (lng > 180 ? lng - 360 : lng);

/** Ways to lay a lattice from 0 to 8 on the globe. */
export const PLACES = {
  'near the origin': ([x, y]) => [x - 4, y - 4],
  'across 180': ([x, y]) => [wrap(176 + x), 40 + y],
  'in tenths, which doubles cannot hold': ([x, y]) => [wrap(179.6 + x * 0.1), -33.3 + y * 0.1],
  'in a yard': ([x, y]) => [13.4 + x * 1e-6, 52.5 + y * 1e-6],
  'round the north pole': ([x, y]) => [-180 + x * 45, 50 + y * 5],
  'over the whole globe': ([x, y]) => [-177 + x * 43, -83 + y * 21],
};

export const ring = (...xy) => xy.flatMap((x, i) => (i % 2 ? [] : [[x, xy[i + 1]]]));
export const rectangle = (west, south, east, north) => ring(west, south, east, south, east, north, west, north);
export const multiPolygon = (coordinates) => ({ type: 'MultiPolygon', coordinates });

// Unbiased, since fast-check's liking for extremes would collapse most rings.
const upTo = (min, max) => fc.noBias(fc.integer({ min, max }));
const pointIn = (min, max) => fc.tuple(upTo(min, max), upTo(min, max));
const latticeRectangle = fc
  .tuple(pointIn(0, 7), pointIn(1, 6))
  .map(([[x, y], [width, height]]) => rectangle(x, y, Math.min(x + width, 8), Math.min(y + height, 8)));
const bearing = ([x, y]) => Math.atan2(y - 4.1, x - 3.8);
const star = fc
  .array(pointIn(0, 8), { minLength: 4, maxLength: 9 })
  .map((points) => points.toSorted((a, b) => bearing(a) - bearing(b)));
const smallTriangle = fc
  .tuple(pointIn(2, 6), fc.array(pointIn(-2, 2), { minLength: 3, maxLength: 3 }))
  .map(([[x, y], steps]) => steps.map(([dx, dy]) => [x + dx, y + dy]));
const scribble = fc.array(pointIn(0, 8), { minLength: 1, maxLength: 6 });
const frame = fc.constantFrom(0, 0, 1, 2, 3).map((inset) => rectangle(inset, inset, 8 - inset, 8 - inset));
const diamond = fc.constant(ring(4, 0, 8, 4, 4, 8, 0, 4));

/** The same ring from any vertex, either way round, open or closed. */
const respelled = (rings) =>
  fc.tuple(rings, upTo(0, 8), fc.boolean(), fc.boolean()).map(([points, start, isReversed, isClosed]) => {
    const turned = points.map((_, i) => points[(i + start) % points.length]);
    if (isReversed) turned.reverse();
    return isClosed ? [...turned, turned[0]] : turned;
  });

const partsOf = (shell, hole) => {
  const part = fc.tuple(respelled(shell), fc.array(respelled(hole), { maxLength: 2 })).map(([a, b]) => [a, ...b]);
  const island = respelled(hole).map((points) => [points]);
  return fc.tuple(part, fc.array(fc.oneof(island, island, part), { maxLength: 1 })).map(([a, b]) => [a, ...b]);
};

/** Multipolygons with holes on the lattice from 0 to 8, often valid and often only just invalid. */
export const nearlyValidParts = partsOf(
  fc.oneof(frame, frame, diamond, star, star, latticeRectangle, smallTriangle, scribble),
  fc.oneof(smallTriangle, smallTriangle, smallTriangle, latticeRectangle, frame, diamond),
);

/** Likewise, with edges along meridians and parallels only. */
export const rectilinearParts = partsOf(fc.oneof(frame, latticeRectangle), latticeRectangle);

/** Moves each lattice point a little, always alike: shared vertices and edges stay, other coincidences go. */
export const jitter =
  (salt) =>
  ([x, y]) => [
    x + Math.sin(salt + 12.9 * x * x + 78.2 * y * y + x * y) / 20,
    y + Math.sin(salt + 39.3 * x * x + 11.1 * y * y) / 20,
  ];

const DEGREES = 180 / Math.PI;

/** From a plane that touches the globe at a place. Straight lines become great circles. */
export const gnomonic =
  ([lng, lat], scale, [originX, originY]) =>
  ([x, y]) => {
    const [east, north] = [(x - originX) * scale, (y - originY) * scale];
    if (!east && !north) return [lng, lat];
    const [sin, cos] = [Math.sin(lat / DEGREES), Math.cos(lat / DEGREES)];
    const [out, up] = [cos - north * sin, sin + north * cos];
    return [wrap(lng + Math.atan2(east, out) * DEGREES), Math.atan2(up, Math.hypot(east, out)) * DEGREES];
  };

const fromWebMap = ([x, y]) => [wrap(150 + x * 9), Math.atan(Math.sinh((y - 2) / 4)) * DEGREES];
const same = (point) => point;
const shaken = jitter(1);
const greatCircles = (place, scale, origin) => ['geodesic', shaken, gnomonic(place, scale, origin)];

/**
 * `[name, edges, flat, place]`: a lattice shape moved by `flat` and then by `place` is, under these edges, the same
 * figure as on the plane after `flat` alone. Where rounding would decide a touch, `flat` removes it.
 */
export const SAME_FIGURES = Object.entries({
  'on the plane': ['planar', same, same],
  'in degrees across 180': ['lnglat', same, PLACES['across 180']],
  'in degrees, written from -180': ['lnglat', same, ([x, y]) => [x < 4 ? 176 + x : x - 184, y]],
  'in degrees up to the pole': ['lnglat', same, ([x, y]) => [wrap(100 + 20 * x), 50 + 5 * y]],
  'on a web map across 180': ['mercator', shaken, fromWebMap],
  'on great circles in a town': greatCircles([13.4, 52.5], 1e-5, [4, 4]),
  'on great circles across 180': greatCircles([180, -40], 0.1, shaken([4, 4])),
  'on great circles round the north pole': greatCircles([20, 90], 0.2, [3.5, 4.4]),
  'on great circles with a vertex at the north pole': greatCircles([0, 90], 0.05, shaken([4, 4])),
  'on great circles with a vertex at the south pole': greatCircles([70, -90], 0.05, shaken([2, 2])),
}).map(([name, rest]) => [name, ...rest]);
