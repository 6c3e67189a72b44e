import { samePosition } from '../base/arithmetic';
import { treeOrder } from '../base/box-order';
import { BoxTree } from '../base/box-tree';
import { eachAlong } from '../base/box-walks';
import type { Position } from '../base/types';
import { withoutRepeats, type Ring } from './ring';

/** A split moves an edge a little, which can bring it to further vertices. A few rounds settle that. */
const MAX_ROUNDS = 24;

/** The curve for which a straight edge stands, as its y at an x. */
export type Curve = (a: Position, b: Position, x: number) => number;

/** The vertices of all rings, to be found by place. */
interface Vertices {
  points: Position[];
  tree: BoxTree;
}

function verticesOf(rings: Ring[]): Vertices {
  const given = rings.flat();
  const points = Array.from(treeOrder(Float64Array.from(given.flat())), (i) => given[i]);
  const nodes = new Float64Array(8 * points.length);
  for (let at = 0; at < 4 * points.length; at++) nodes[at] = points[at >> 2][at & 1];
  return { points, tree: new BoxTree(nodes, points.length) };
}

/** An edge is led only through points in its own box, so its pieces shrink, and close vertices cannot prolong it. */
const isInBox = (point: Position, a: Position, b: Position): boolean =>
  point.every((value, axis) => value >= Math.min(a[axis], b[axis]) && value <= Math.max(a[axis], b[axis]));

function splitsOf(vertices: Vertices, a: Position, b: Position, radius: number, curve?: Curve): Position[] {
  // One direction for both, so that edges that run over each other are split alike.
  if ((a[0] - b[0] || a[1] - b[1]) > 0) return splitsOf(vertices, b, a, radius, curve).reverse();
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const length = Math.hypot(dx, dy);
  const along = ([x, y]: Position): number => ((x - a[0]) * dx + (y - a[1]) * dy) / length;
  const aside = ([x, y]: Position): number => ((y - a[1]) * dx - (x - a[0]) * dy) / length;
  const onCurve = (x: number): Position => [x, curve!(a, b, x)];
  const bulge = curve && dx ? Math.max(...[0.2, 0.5, 0.8].map((t) => Math.abs(aside(onCurve(a[0] + dx * t))))) : 0;

  const splits: Position[] = [];
  eachAlong(vertices.tree, ...a, ...b, radius + 2 * bulge, (leaf) => {
    const point = vertices.points[leaf];
    if (samePosition(point, a) || samePosition(point, b)) return;
    const offset = aside(point);
    if (bulge && a[0] < point[0] && point[0] < b[0]) {
      const beside = onCurve(point[0]);
      const bend = aside(beside);
      if (offset < Math.min(0, bend) - radius || offset > Math.max(0, bend) + radius) return;
      splits.push(Math.abs(offset - bend) <= radius ? point : beside);
    } else if (Math.abs(offset) <= radius && isInBox(point, a, b)) {
      splits.push(point);
    }
  });
  return splits.sort((p, q) => along(p) - along(q));
}

/** Leads every edge through the vertices within `radius` of it, so that rings touch only at vertices that they share. */
export function node(rings: Ring[], radius: number, curve?: Curve): Ring[] {
  for (let round = 0, isSettled = false; !isSettled && round < MAX_ROUNDS; round++) {
    const vertices = verticesOf(rings);
    isSettled = true;
    rings = rings.map((ring) => {
      const noded: Ring = [];
      ring.forEach((a, i) => {
        noded.push(a);
        for (const point of splitsOf(vertices, a, ring[(i + 1) % ring.length], radius, curve)) noded.push(point);
      });
      if (noded.length === ring.length) return ring;
      isSettled = false;
      return withoutRepeats(noded);
    });
  }
  return rings;
}
