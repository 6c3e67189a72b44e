import type { FlatShape } from '../input/flat-shape';
import type { Edges } from '../base/types';
import { excessTurns } from '../base/longitude';

/**
 * How the edge next to `vertex` runs, in the given direction round the ring: its rise if it keeps its longitude as
 * written, else 0.
 */
function riseBeside(xy: Float64Array, start: number, count: number, vertex: number, direction: number): number {
  let other = vertex;
  do other = start + ((other - start + direction + count) % count);
  while (xy[2 * other] === xy[2 * vertex] && xy[2 * other + 1] === xy[2 * vertex + 1]);
  return xy[2 * other] === xy[2 * vertex] ? Math.sign(xy[2 * other + 1] - xy[2 * vertex + 1]) : 0;
}

/** Whether the whole turn that starts at `a`, as from -180 to 180, is the side of a shape cut open along that meridian. */
function spansWorld(xy: Float64Array, start: number, end: number, a: number, b: number): boolean {
  const count = end - start;
  const before = riseBeside(xy, start, count, a, -1);
  const after = riseBeside(xy, start, count, b, 1);
  if (!before || !after) return false;
  if (before === after) return true;
  // A side that carries straight on, past a repeated vertex, only changes its spelling of 180.
  // The closing vertex is no repeat, and must not hide one.
  const isClosed = xy[2 * start] === xy[2 * end - 2] && xy[2 * start + 1] === xy[2 * end - 1];
  const lap = isClosed ? count - 1 : count;
  const repeats = (vertex: number, other: number): boolean =>
    xy[2 * (start + ((other - start + lap) % lap)) + 1] === xy[2 * vertex + 1];
  return !repeats(a, a - 1) && !repeats(b, b + 1);
}

/** The whole turns by which the edge from vertex `a` to `b` of a ring differs from its step in longitude as written. */
export function turnsDropped({ xy, ringStarts, settings, box }: FlatShape, ring: number, a: number, b: number): number {
  const step = xy[2 * b] - xy[2 * a];
  if (box) {
    const width = xy[2] - xy[0];
    // A box runs east, so an east side written west of the west side lies a turn further on.
    const dropped = width < 0 ? Math.floor(width / 360) : 0;
    return a === 0 ? dropped : a === 2 ? -dropped : 0;
  }
  if (Math.abs(step) <= 180) return 0;
  if (settings.edges !== 'geodesic') {
    if (settings.antimeridian === 'literal') return 0;
    const isSeam = Math.abs(step) === 360 && xy[2 * a] % 180 === 0 && xy[2 * b] % 180 === 0;
    if (isSeam && spansWorld(xy, ringStarts[ring], ringStarts[ring + 1], a, b)) return 0;
  }
  return excessTurns(step);
}

/** Whether a part is a `'literal'` one wider than the world. Such a mask lies on an unrolled map and does not wrap. */
export function isWiderThanWorld({ xy, ringStarts, partStarts, settings, box }: FlatShape, part: number): boolean {
  if (box || settings.antimeridian !== 'literal' || settings.edges === 'geodesic' || settings.edges === 'planar')
    return false;
  for (let ring = partStarts[part]; ring < partStarts[part + 1]; ring++) {
    let west = Infinity;
    let east = -Infinity;
    for (let vertex = ringStarts[ring]; vertex < ringStarts[ring + 1]; vertex++) {
      west = Math.min(west, xy[2 * vertex]);
      east = Math.max(east, xy[2 * vertex]);
    }
    if (east - west > 360) return true;
  }
  return false;
}

export function needsUnrolling(flat: FlatShape): boolean {
  if (flat.settings.antimeridian !== 'literal') return false;
  return flat.partStarts.slice(1).some((_, part) => isWiderThanWorld(flat, part));
}

/**
 * The latitude of the pole at which an edge makes its whole step in longitude, or 0 if it goes by none. By a pole, a
 * curved edge follows meridians. So does a great circle between opposite meridians.
 */
export function poleOnEdge(edges: Edges, ay: number, by: number, step: number): number {
  if (edges !== 'mercator' && edges !== 'geodesic') return 0;
  if (ay === 90) return ay;
  if (Math.abs(by) === 90) return by;
  if (ay === -90) return ay;
  if (edges === 'geodesic' && Math.abs(step) === 180) return ay + by > 0 ? 90 : -90;
  return 0;
}
