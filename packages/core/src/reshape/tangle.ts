import { RingfenceError } from '../base/errors';
import type { Ring } from '../geojson/ring';

/** Beyond one for each edge. Each crossing becomes two vertices of the result, and about a kilobyte on the way. */
const MAX_CROSSINGS = 100_000;
/** Pairs of edges that share a latitude. The clipper takes a few minutes for this many. */
const MAX_ABREAST = 1e9;

type NorthwardEdge = [ax: number, ay: number, bx: number, by: number];

const side = (edge: NorthwardEdge, x: number, y: number): number =>
  Math.sign((edge[2] - edge[0]) * (y - edge[1]) - (edge[3] - edge[1]) * (x - edge[0]));
const parts = (edge: NorthwardEdge, other: NorthwardEdge): boolean =>
  side(edge, other[0], other[1]) * side(edge, other[2], other[3]) < 0;

/** The pairs of edges that share a latitude. Edges point north, and come from south to north. */
function pairsAbreast(edges: NorthwardEdge[]): number {
  const tops = Float64Array.from(edges, (edge) => edge[3]).sort();
  let passed = 0;
  return edges.reduce((pairs, edge, i) => {
    while (passed < i && tops[passed] <= edge[1]) passed++;
    return pairs + i - passed;
  }, 0);
}

/** The clipper's time and its crossings can grow with the square of the edges, so both are gauged, roughly, first. */
export function refuseTangle(rings: Ring[]): void {
  const edges = rings.flatMap((ring) =>
    ring.map((a, i): NorthwardEdge => {
      const b = ring[(i + 1) % ring.length];
      return a[1] < b[1] ? [a[0], a[1], b[0], b[1]] : [b[0], b[1], a[0], a[1]];
    }),
  );
  edges.sort((a, b) => a[1] - b[1]);
  if (pairsAbreast(edges) > MAX_ABREAST) {
    throw new RingfenceError(
      'too-large',
      'Too many edges lie side by side. Simplify the shape, or repair it in parts.',
    );
  }
  let left = MAX_CROSSINGS + edges.length;
  const open: NorthwardEdge[] = [];
  for (const edge of edges) {
    let kept = 0;
    for (const other of open) {
      if (other[3] <= edge[1]) continue;
      open[kept++] = other;
      if (parts(edge, other) && parts(other, edge)) left--;
    }
    open.length = kept;
    open.push(edge);
    if (left < 0) throw new RingfenceError('too-large', 'The edges cross more than 100,000 times. Simplify the shape.');
  }
}
