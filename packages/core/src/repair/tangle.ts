import { RingfenceError } from '../errors';
import type { Ring } from '../rings/ring';

/** Beyond one for each edge. Each crossing becomes two vertices of the result, and about a kilobyte on the way. */
const MAX_CROSSINGS = 100_000;

type Edge = [ax: number, ay: number, bx: number, by: number];

const side = (edge: Edge, x: number, y: number): number =>
  Math.sign((edge[2] - edge[0]) * (y - edge[1]) - (edge[3] - edge[1]) * (x - edge[0]));
const parts = (edge: Edge, other: Edge): boolean => side(edge, other[0], other[1]) * side(edge, other[2], other[3]) < 0;

/** Crossings can grow with the square of the edges, so they are counted, roughly, before the clipper keeps them all. */
export function refuseTangle(rings: Ring[]): void {
  const edges = rings.flatMap((ring) =>
    ring.map((a, i): Edge => {
      const b = ring[(i + 1) % ring.length];
      return a[1] < b[1] ? [a[0], a[1], b[0], b[1]] : [b[0], b[1], a[0], a[1]];
    }),
  );
  let left = MAX_CROSSINGS + edges.length;
  const open: Edge[] = [];
  for (const edge of edges.sort((a, b) => a[1] - b[1])) {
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
