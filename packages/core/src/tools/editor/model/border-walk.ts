// Walks along the rim of the ground that neighbours leave free, from one neighbour's border on to the next.
import { samePosition } from '../../../base/arithmetic';
import { RADIANS, wrapLongitude } from '../../../base/longitude';
import { memo } from '../../../base/memo';
import type { Position } from '../../../base/types';
import { MARGIN } from '../../../drawing/off-border';
import { pointAlong } from '../../../edges/along-edge';
import { BoundsIndex } from '../../../edges/bounds-index';
import type { FlatFence } from '../../../fence/fence';
import { FLAT_SHAPE, vertexAt } from '../../../input/flat-shape';
import { beside, boundsOf, distanceBetween, isOnBorder, isSamePlace, reachAt, slackAt } from './nearness';
import type { Neighbour } from './snap';

/** 1 with the free ground on the left, as in an anticlockwise ring, and -1 with it on the right. */
export type Hand = 1 | -1;

export interface Walk {
  /** Each point after the first, with the neighbour along whose border it is reached. */
  stops: { point: Position; along: Neighbour }[];
  length: number;
}

/** In degrees, how far beside a border the ground is tested: past any slit between shared borders. */
const BESIDE = 30 * MARGIN;

/** The edge nearest to a point and the range of its ring, counted through all of a fence's vertices. */
function edgeNear(fence: FlatFence, point: Position): { edge: number; start: number; size: number } {
  const { partStarts, ringStarts } = fence[FLAT_SHAPE];
  const { part, ring, edge } = fence.nearestEdge(point)!;
  const [start, end] = ringStarts.slice(partStarts[part] + ring);
  return { edge: start + edge, start, size: end - start };
}

/** The vertices of another fence that lie in the middle of a fence's edges. */
const junctionsOf = /* @__PURE__ */ memo((fence: FlatFence) =>
  memo(({ [FLAT_SHAPE]: other }: FlatFence) =>
    Array.from({ length: other.xy.length / 2 }, (_, i) => vertexAt(other, i))
      .filter((point) => isOnBorder(fence, point))
      .filter((point) => !isSamePlace(point, fence.nearestVertex(point)!.position, fence.planar))
      .map((point) => ({ point, edge: edgeNear(fence, point).edge })),
  ),
);

/** A drag asks about the same neighbours at every move, and they may be thousands. */
const indexOf = /* @__PURE__ */ memo(
  (neighbours: Neighbour[]) =>
    new BoundsIndex(
      neighbours.map(({ fence }) => boundsOf(fence)),
      neighbours[0].fence.planar,
    ),
);
const searchesOf = /* @__PURE__ */ memo((_: Neighbour[]) => ({ count: 0 }));
/** A list that is searched no more often than this does not pay for an index. */
const FEW_SEARCHES = 4;

/** The neighbours on whose borders a point lies. */
export function passing(neighbours: Neighbour[], point: Position): Neighbour[] {
  let near = neighbours;
  if (neighbours.length > 1 && ++searchesOf(neighbours).count > FEW_SEARCHES) {
    const [[x, y], slack] = [point, slackAt(point, neighbours[0].fence.planar)];
    const [west, east] = [x - slack, x + slack].map((at) => (neighbours[0].fence.planar ? at : wrapLongitude(at)));
    near = indexOf(neighbours)
      .touching([west, y - slack, east, y + slack])
      .map((i) => neighbours[i]);
  }
  return near.filter(({ fence }) => isOnBorder(fence, point));
}

/** Returns a function that walks from `from` to `to`, unless that takes longer than `limit` or cannot be done. */
export function borderWalker(neighbours: Neighbour[], from: Position, to: Position) {
  const { planar } = neighbours[0].fence;
  const distance = (a: Position, b: Position): number => distanceBetween(a, b, planar);
  const index = indexOf(neighbours);
  const limits = neighbours.filter(({ side }) => side < 0);
  const around = memo(({ fence }: Neighbour): Neighbour[] => {
    const bounds = boundsOf(fence)!;
    const slack = planar ? reachAt(from, true) : BESIDE;
    const box = bounds.map((side, i) => side + (i < 2 ? -slack : slack)) as typeof bounds;
    return [...new Set([...index.touching(box).map((i) => neighbours[i]), ...limits])];
  });
  /** Where a walk along a neighbour may leave it in the middle of an edge. */
  const exitsOf = memo((along: Neighbour) => [
    ...(isOnBorder(along.fence, to) ? [{ point: to, edge: edgeNear(along.fence, to).edge }] : []),
    ...around(along).flatMap((other) => (other === along ? [] : junctionsOf(along.fence)(other.fence))),
  ]);

  /** The next vertex or exit in one direction of a ring, after any vertices that are hardly apart from `here`. */
  function advance(along: Neighbour, here: Position, direction: number): Position[] {
    const { edge: first, start, size } = edgeNear(along.fence, here);
    const points: Position[] = [];
    for (let i = 0; i < size; i++) {
      const edge = start + ((first - start + direction * i + size) % size);
      const vertex = start + ((edge - start + (direction + 1) / 2) % size);
      const end = beside(vertexAt(along.fence[FLAT_SHAPE], vertex), here, planar);
      if (isSamePlace(here, end, planar)) {
        if (!samePosition(end, points.at(-1) ?? here)) points.push(end);
        continue;
      }
      let next = end;
      for (const { point } of exitsOf(along).filter((exit) => exit.edge === edge)) {
        const isAhead = distance(point, end) < distance(here, end) && !isSamePlace(here, point, planar);
        if (isAhead && distance(here, point) < distance(here, next)) next = beside(point, here, planar);
      }
      return [...points, next];
    }
    return [];
  }

  function hasFreeGround(along: Neighbour, a: Position, b: Position, hand: Hand): boolean {
    const [x, y] = pointAlong(along.fence[FLAT_SHAPE].settings.edges, ...a, ...b, 0.5);
    const shrink = planar ? 1 : Math.cos(y * RADIANS);
    const [east, north] = [(b[0] - a[0]) * shrink, b[1] - a[1]];
    const scale = (hand * (planar ? 2 * reachAt([x, y], true) : BESIDE)) / Math.hypot(east, north);
    const ground: Position = [x - (north * scale) / shrink, y + east * scale];
    return around(along).every(({ fence, side }) => fence.containsXY(...ground) === side < 0);
  }

  function stepFrom(here: Position, candidates: Neighbour[], hand: Hand): Walk['stops'] | undefined {
    for (const along of candidates) {
      if (along.fence[FLAT_SHAPE].circle || !isOnBorder(along.fence, here)) continue;
      for (const direction of [1, -1]) {
        const points = advance(along, here, direction);
        const isRim = points.length && hasFreeGround(along, here, points.at(-1)!, hand);
        if (isRim) return points.map((point) => ({ point, along }));
      }
    }
  }

  return (hand: Hand, limit: number): Walk | undefined => {
    const walk: Walk = { stops: [], length: 0 };
    const visited = new Set<string>();
    let [here, candidates] = [from, passing(neighbours, from)];
    while (!isSamePlace(here, to, planar)) {
      const stops = !visited.has(`${here}`) && stepFrom(here, candidates, hand);
      if (!stops) return;
      const { point, along } = stops.at(-1)!;
      walk.length += distance(here, point);
      if (walk.length > limit) return;
      walk.stops.push(...stops);
      visited.add(`${here}`);
      [here, candidates] = [point, around(along)];
    }
    return walk;
  };
}
