import type { Outline } from '../edges/outline';
import type { Position } from '../base/types';

/** So many of the widest strips are cut first, as their middles make the better labels. */
const FIRST_STRIPS = 8;
/** Where a strip is cut. Edges that cross in its middle can hide the area there, hence a second, uneven share. */
const SHARES = [0.5, Math.SQRT1_2];

type Edge = [ax: number, ay: number, bx: number, by: number];

/** A part's segments that are no meridians, each from west to east, and sorted that way. */
function edgesOf({ xy, ringOf, ringStarts, flat }: Outline, part: number): Edge[] {
  const edges: Edge[] = [];
  for (let s = ringStarts[flat.partStarts[part]]; s < ringStarts[flat.partStarts[part + 1]]; s++) {
    if (ringOf[s] < 0) continue;
    const [ax, ay, bx, by] = [xy[2 * s], xy[2 * s + 1], xy[2 * s + 2], xy[2 * s + 3]];
    if (ax !== bx) edges.push(ax < bx ? [ax, ay, bx, by] : [bx, by, ax, ay]);
  }
  return edges.sort((a, b) => a[0] - b[0]);
}

/** The middle of each stretch into which edges divide the meridian `x`, longest first. */
function middlesAt({ model }: Outline, edges: Edge[], x: number): Position[] {
  const ys = edges
    .filter(([ax, , bx]) => ax <= x && x <= bx)
    .map(([ax, ay, bx, by]) => (ay === by && Math.abs(ay) === 90 ? ay : model.yAt(ax, ay, bx, by, x)))
    .concat(model.spherical ? [-90, 90] : [])
    .sort((a, b) => a - b);
  return ys
    .slice(1)
    .map((y, i) => [ys[i], y])
    .filter(([south, north]) => south < north)
    .sort((a, b) => b[1] - b[0] - (a[1] - a[0]))
    .map(([south, north]) => [x, south / 2 + north / 2]);
}

/**
 * Points of which one is inside a part, however thin or broken it is. Meridians through its vertices divide it into
 * strips; any area lies in one of them, and there between two edges or an edge and a pole.
 */
export function* cutMiddles(outline: Outline, part: number): Generator<Position> {
  const edges = edgesOf(outline, part);
  const limit = outline.wraps ? 180 : Infinity;
  const ends = edges.flatMap(([ax, , bx]) => [Math.max(ax, -limit), Math.min(bx, limit)]);
  const xs = [...new Set(ends)].sort((a, b) => a - b);
  const strips = xs.slice(1).map((east, i) => [xs[i], east]);

  const widest = [...strips].sort((a, b) => b[1] - b[0] - (a[1] - a[0])).slice(0, FIRST_STRIPS);
  for (const [west, east] of widest) yield* middlesAt(outline, edges, west / 2 + east / 2);

  let open: Edge[] = [];
  let next = 0;
  for (const [west, east] of strips) {
    while (next < edges.length && edges[next][0] <= west) open.push(edges[next++]);
    open = open.filter((edge) => edge[2] > west);
    for (const share of SHARES) yield* middlesAt(outline, open, west * (1 - share) + east * share);
    // A sliver may be wide enough to hold a double only beside its vertex.
    yield* middlesAt(outline, open, east);
  }
}
