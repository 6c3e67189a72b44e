// Shapes for property tests: small, and full of the coincidences that break geometry code.
import fc from 'fast-check';

export const MODELS = ['planar', 'lnglat', 'mercator', 'geodesic'];
export const seeded = (numRuns) => ({ seed: 20_261_221, numRuns });

/** The double so many steps above or below a value. */
export function nudge(value, steps) {
  if (value === 0) return steps * Number.MIN_VALUE;
  const view = new DataView(new ArrayBuffer(8));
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
