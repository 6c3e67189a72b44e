import type { Edges, Position } from '../base/types';

/** Web Mercator paints all latitudes beyond this one on it. */
const MERCATOR_LIMIT = 85.0511287798;

/** Maps paint latitudes beyond ±90. This gives a ring that ends at the poles, its edges lying where they are painted. */
export function clipAtPoles(ring: Position[], edges?: Edges): Position[] {
  if (ring.every(([, lat]) => Math.abs(lat) <= 90)) return ring;
  return ring.flatMap(([lng, lat], i): Position[] => {
    if (Math.abs(lat) <= 90) return [[lng, lat]];
    const side = Math.sign(lat);
    const leaving = ([x, y]: Position): Position[] => {
      if (x === lng || y * side >= 90 || edges === 'geodesic') return [];
      if (edges === 'mercator') return [[lng, side * Math.max(MERCATOR_LIMIT, y * side)]];
      return [[x + ((lng - x) * (90 * side - y)) / (lat - y), 90 * side]];
    };
    const [before, after] = [ring.at(i - 1)!, ring[(i + 1) % ring.length]].map(leaving);
    // A lone tip does not run along the pole, so it would only be a spike.
    if (before.length && after.length) return [...before, ...after];
    return [...before, [lng, 90 * side], ...after];
  });
}
