import { gap, samePosition } from '../../../base/arithmetic';
import { densifyEdge } from '../../../edges/densify';
import { nearestCopy, RADIANS } from '../../../base/longitude';
import type { FlatFence } from '../../../fence/fence';
import { FLAT_SHAPE, vertexAt } from '../../../input/flat-shape';
import { judgeNewEdge } from '../../../drawing/judge';
import type { Surface } from '../../../painted/snapshot';
import type { Position } from '../../../base/types';
import type { MapPort, Pixel } from '../../../ports/map-port';

export interface Neighbour {
  fence: FlatFence;
  /** 1 to keep outside it, -1 to keep inside. */
  side: 1 | -1;
  /** Set when no rule forbids crossing its border. */
  isFree?: boolean;
}

/** In degrees, about a centimetre: far more than rounding, and less than a map shows. */
const MARGIN = 1e-7;
/** Edges of different models are compared only to a centimetre, so they keep this many margins apart. */
const MIXED_MARGINS = 10;
/** A vertex this many metres from a border is on it. */
const ON_BORDER = 0.3;
/** A border that may be crossed is followed only where that is hardly longer than the straight edge. */
const SLIGHT_DETOUR = 1.05;

const planarMargin = ([x, y]: Position): number => 1e-9 * Math.hypot(x, y, 1);
const edgesOf = ({ options }: Surface) => options.edges ?? 'lnglat';

/** The same place on the world copy of `near`. */
const beside = ([x, y]: Position, near: Position, { planar }: FlatFence): Position => [
  planar ? x : nearestCopy(x, near[0]),
  y,
];

/** Few points of a slanted edge can be written in doubles, so one is taken that is just on the permitted side. */
function clearOf({ fence, side }: Neighbour, point: Position, surface: Surface): Position {
  const [x, y] = point;
  const isMixed = fence[FLAT_SHAPE].settings.edges !== edgesOf(surface);
  const dy = fence.planar ? planarMargin(point) : MARGIN * (isMixed ? MIXED_MARGINS : 1);
  const dx = fence.planar ? dy : dy / Math.max(Math.cos(y * RADIANS), 1e-3);
  const clearance = (at: Position): number => side * fence.distanceXY(...at);
  // prettier-ignore
  const steps: Position[] = [[x + dx, y], [x - dx, y], [x, y + dy], [x, y - dy]];
  return steps.reduce((best, step) => (clearance(step) > clearance(best) ? step : best), point);
}

export function snap(
  neighbours: Neighbour[],
  surface: Surface,
  pixel: Pixel,
  view: Pick<MapPort, 'project' | 'unproject'>,
  radius: number,
): Position | undefined {
  const pointer = view.unproject(pixel);
  for (const search of ['nearestVertex', 'nearestEdge'] as const) {
    let best: [Neighbour, Position] | undefined;
    for (const neighbour of neighbours) {
      // NaN off the edge of the world, where a search would throw.
      const found = !isNaN(neighbour.fence.distanceXY(...pointer, 0)) && neighbour.fence[search](pointer);
      if (!found) continue;
      const position = beside(found.position, pointer, neighbour.fence);
      const pixels = gap(view.project(position), pixel);
      if (pixels <= radius) {
        best = [neighbour, position];
        radius = pixels;
      }
    }
    if (best) return search === 'nearestVertex' ? best[1] : clearOf(...best, surface);
  }
}

/** The shorter way from `from` to `to` along a neighbour's ring, ends included, if both lie on one. */
function borderBetween(fence: FlatFence, from: Position, to: Position): Position[] | undefined {
  const flat = fence[FLAT_SHAPE];
  const reach = fence.planar ? 4 * (planarMargin(from) + planarMargin(to)) : ON_BORDER;
  if (flat.circle || ![from, to].every((end) => Math.abs(fence.distanceXY(...end, reach)) <= reach)) return;
  const [a, b] = [fence.nearestEdge(from)!, fence.nearestEdge(to)!];
  if (a.part !== b.part || a.ring !== b.ring) return;
  const ring = flat.partStarts[a.part] + a.ring;
  const start = flat.ringStarts[ring];
  const size = flat.ringStarts[ring + 1] - start;
  const [forward, backward] = [1, -1].map((step) => {
    const path = [from];
    for (let edge = a.edge; edge !== b.edge; edge = (edge + step + size) % size) {
      const vertex = beside(vertexAt(flat, start + ((edge + (step + 1) / 2) % size)), path.at(-1)!, fence);
      if (!samePosition(vertex, path.at(-1)) && !samePosition(vertex, beside(to, vertex, fence))) path.push(vertex);
    }
    return [...path, beside(to, path.at(-1)!, fence)];
  });
  return lengthOf(forward) < lengthOf(backward) ? forward : backward;
}

const lengthOf = (path: Position[]): number =>
  path.reduce((sum, point, i) => sum + gap(point, path[i - 1] ?? point), 0);

/**
 * The vertices to put between two that lie on one neighbour's border, where a straight edge would cut into it: the
 * corners between them, and enough points to follow edges of another model.
 */
export function detour(neighbours: Neighbour[], surface: Surface, from: Position, to: Position): Position[] {
  for (const neighbour of neighbours) {
    const { fence, side, isFree } = neighbour;
    const path = borderBetween(fence, from, to);
    if (!path || (isFree && lengthOf(path) > SLIGHT_DETOUR * gap(from, path.at(-1)!))) continue;
    if (!judgeNewEdge([from, to], surface, side > 0 ? { avoid: [fence] } : { within: fence }).length) continue;
    const follow = (end: Position, i: number): Position[] => [
      ...densifyEdge(
        fence[FLAT_SHAPE].settings.edges,
        ...path[i],
        ...end,
        edgesOf(surface),
        MARGIN * RADIANS * 0.85,
      ).map((point) => clearOf(neighbour, point, surface)),
      end,
    ];
    return path.slice(1).flatMap(follow).slice(0, -1);
  }
  return [];
}
