import { angleBetween } from '../../base/longitude';
import type { Edges, Position } from '../../base/types';
import { pointAlong } from '../../edges/along-edge';
import { densifyEdge } from '../../edges/densify';
import { apexLatitude } from '../../edges/geodesic';
import { layOut } from '../../edges/lay-out';
import { isOriginal, POLE_PAD, sweptArea } from '../../edges/outline';
import type { Ring } from '../../geojson/ring';
import type { FlatShape } from '../../input/flat-shape';

/** In radians: a shorter edge has no heading to speak of. */
const TOO_SHORT = 1e-14;

/** A ring of a shape, in edges that are straight on its surface. */
export interface StraightRing {
  points: Ring;
  isHole: boolean;
  /** If it does not circle the globe. */
  isAnticlockwise: boolean;
}

/** How finely edges on the globe are followed, in radians, and what counts the points that this takes. */
export interface Fineness {
  tolerance: number;
  longest: number;
  spend(points?: number): void;
}

/** Adds the points after `a` up to `b`, such that short great circles through them follow the edge. */
function follow(edges: Edges, a: Position, b: Position, { tolerance, longest, spend }: Fineness, points: Ring): void {
  const isAlongPole = Math.abs(a[1] + b[1]) === 180;
  const between = isAlongPole ? [] : densifyEdge(edges, a[0], a[1], b[0], b[1], 'geodesic', tolerance, spend);
  for (const to of [...between, b]) {
    const length = angleBetween(a[0], a[1], to[0], to[1]);
    if (length < TOO_SHORT) continue;
    const pieces = Math.ceil(length / longest);
    spend(pieces - 1);
    for (let i = 1; i < pieces; i++) points.push(pointAlong('geodesic', a[0], a[1], to[0], to[1], i / pieces));
    points.push(to);
    a = to;
  }
}

export function straightRingsOf(flat: FlatShape, fineness: Fineness): StraightRing[] {
  const outline = layOut(flat);
  const { xy, ringStarts, vertexOf, partOfRing, wraps } = outline;
  return partOfRing.flatMap((part, ring) => {
    const points: Ring = [];
    let last: Position | undefined;
    let turn = 0;
    for (let s = ringStarts[ring]; s < ringStarts[ring + 1]; s++) {
      if (!isOriginal(outline, s) || vertexOf[s] === POLE_PAD) continue;
      const a: Position = [xy[2 * s], xy[2 * s + 1]];
      last = [xy[2 * s + 2], xy[2 * s + 3]];
      if (wraps) follow(flat.settings.edges, a, last, fineness, points);
      else if (a[0] !== last[0] || a[1] !== last[1]) points.push(last);
      // From the ring's own first parallel, so that rounding is in proportion to the ring.
      turn += (last[0] - a[0]) * (a[1] + last[1] - 2 * xy[2 * ringStarts[ring] + 1]);
    }
    if (!last) return [];
    const isLarge = outline.model.curved && Math.abs(turn) > 1;
    const isAnticlockwise = (isLarge ? sweptArea(outline, ringStarts[ring], ringStarts[ring + 1]) : turn) < 0;
    return [{ points: points.length > 1 ? points : [last], isHole: ring !== flat.partStarts[part], isAnticlockwise }];
  });
}

/** From its southernmost point to its northernmost, in degrees or planar units. */
export function heightOf(ring: Ring, isRound: boolean): number {
  let [south, north] = [Infinity, -Infinity];
  ring.forEach(([x, y], i) => {
    const [fromX, fromY] = ring.at(i - 1)!;
    const apex = isRound && Math.abs(x - fromX) < 180 ? apexLatitude(fromX, fromY, x, y) : y;
    south = Math.min(south, y, apex);
    north = Math.max(north, y, apex);
  });
  return north - south;
}
