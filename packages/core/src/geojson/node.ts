import { samePosition } from '../base/arithmetic';
import type { Bounds, Position } from '../base/types';
import { boxOf, withoutRepeats, type Ring } from './ring';

const LEAF_POINTS = 16;
/** A split moves an edge a little, which can bring it to further vertices. A few rounds settle that. */
const MAX_ROUNDS = 24;

/** The curves for which straight edges stand. */
export interface Curves {
  yAt(a: Position, b: Position, x: number): number;
  /** For a vertex between an edge and its curve: lead the edge through that vertex, or onto the curve beside it. */
  leadTo: 'vertex' | 'curve';
}

interface Tree {
  box: Bounds;
  points?: Position[];
  halves?: Tree[];
}

function treeOf(points: Position[]): Tree {
  const box = boxOf(points);
  const axis = box[2] - box[0] > box[3] - box[1] ? 0 : 1;
  const middle = box[axis] / 2 + box[axis + 2] / 2;
  const low = points.length > LEAF_POINTS ? points.filter((point) => point[axis] < middle) : [];
  if (!low.length) return { box, points };
  return { box, halves: [low, points.filter((point) => point[axis] >= middle)].map(treeOf) };
}

/** Visits at least the points within `reach` of an edge. */
function visitNear(tree: Tree, a: Position, b: Position, reach: number, visit: (point: Position) => void): void {
  const [west, south, east, north] = tree.box;
  if (Math.min(a[0], b[0]) - reach > east || Math.max(a[0], b[0]) + reach < west) return;
  if (Math.min(a[1], b[1]) - reach > north || Math.max(a[1], b[1]) + reach < south) return;
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const aside = dx * (south + north - 2 * a[1]) - dy * (west + east - 2 * a[0]);
  if (Math.abs(aside) > Math.abs(dx) * (north - south + 4 * reach) + Math.abs(dy) * (east - west + 4 * reach)) return;
  tree.points?.forEach(visit);
  tree.halves?.forEach((half) => visitNear(half, a, b, reach, visit));
}

function splitsOf(tree: Tree, a: Position, b: Position, radius: number, curves?: Curves): Position[] {
  // One direction for both, so that edges that run over each other are split alike.
  if ((a[0] - b[0] || a[1] - b[1]) > 0) return splitsOf(tree, b, a, radius, curves).reverse();
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const length = Math.hypot(dx, dy);
  const along = ([x, y]: Position): number => ((x - a[0]) * dx + (y - a[1]) * dy) / length;
  const aside = ([x, y]: Position): number => ((y - a[1]) * dx - (x - a[0]) * dy) / length;
  const onCurve = (x: number): Position => [x, curves!.yAt(a, b, x)];
  const bulge = curves && dx ? Math.max(...[0.2, 0.5, 0.8].map((t) => Math.abs(aside(onCurve(a[0] + dx * t))))) : 0;

  const splits: Position[] = [];
  visitNear(tree, a, b, radius + 2 * bulge, (point) => {
    if (samePosition(point, a) || samePosition(point, b)) return;
    const offset = aside(point);
    if (bulge && a[0] < point[0] && point[0] < b[0]) {
      const beside = onCurve(point[0]);
      const bend = aside(beside);
      if (offset < Math.min(0, bend) - radius || offset > Math.max(0, bend) + radius) return;
      splits.push(curves!.leadTo === 'vertex' || Math.abs(offset - bend) <= radius ? point : beside);
    } else if (Math.abs(offset) <= radius && along(point) > 0 && along(point) < length) {
      splits.push(point);
    }
  });
  return splits.sort((p, q) => along(p) - along(q));
}

/** Leads every edge through the vertices within `radius` of it, so that rings touch only at vertices that they share. */
export function node(rings: Ring[], radius: number, curves?: Curves): Ring[] {
  for (let round = 0, isSettled = false; !isSettled && round < MAX_ROUNDS; round++) {
    const tree = treeOf(rings.flat());
    isSettled = true;
    rings = rings.map((ring) => {
      const noded: Ring = [];
      ring.forEach((a, i) => {
        noded.push(a);
        for (const point of splitsOf(tree, a, ring[(i + 1) % ring.length], radius, curves)) noded.push(point);
      });
      if (noded.length === ring.length) return ring;
      isSettled = false;
      return withoutRepeats(noded);
    });
  }
  return rings;
}
