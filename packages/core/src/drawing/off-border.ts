// Few points of a slanted edge can be written in doubles, so a vertex that is meant to lie on a border falls on either
// side of it. The rules are exact, here as on a server, so it is the vertex that gives way.
import { nearestCopy, RADIANS } from '../base/longitude';
import type { Position, Rules } from '../base/types';
import { fenceOf, type FlatFence } from '../fence/fence';
import { FLAT_SHAPE } from '../input/flat-shape';
import type { Surface } from '../painted/snapshot';

export interface Border {
  fence: FlatFence;
  /** 1 to keep outside it, -1 to keep inside. */
  side: 1 | -1;
}

/** In degrees, about a centimetre: far more than rounding, and less than a map shows. */
export const MARGIN = 1e-7;
/** Edges of different models are compared only to a centimetre, so they keep this many margins apart. */
const MIXED_MARGINS = 10;
/** A little under half a degree, in metres: a vertex that has been moved by a margin is not moved again. */
const HALF_DEGREE = 50_000;

// prettier-ignore
export const DIRECTIONS = [[1, 0], [-1, 0], [0, 1], [0, -1], [0.7, 0.7], [0.7, -0.7], [-0.7, 0.7], [-0.7, -0.7]];

export const planarMargin = ([x, y]: Position): number => 1e-9 * Math.hypot(x, y, 1);

function marginAt(point: Position, fence: FlatFence, { options }: Surface): number {
  const isMixed = fence[FLAT_SHAPE].settings.edges !== (options.edges ?? 'lnglat');
  return fence.planar ? planarMargin(point) : MARGIN * (isMixed ? MIXED_MARGINS : 1);
}

/** For a point of a border, or of several that meet, one that is just on the permitted side. */
export function clearOf(borders: Border[], point: Position, surface: Surface): Position {
  const [x, y] = point;
  const dy = Math.max(...borders.map(({ fence }) => marginAt(point, fence, surface)));
  const dx = borders[0].fence.planar ? dy : dy / Math.max(Math.cos(y * RADIANS), 1e-3);
  const clearance = (at: Position): number =>
    Math.min(...borders.map(({ fence, side }) => side * fence.distanceXY(...at)));
  const steps = DIRECTIONS.map(([east, north]): Position => [x + east * dx, y + north * dy]);
  return steps.reduce((best, step) => (clearance(step) > clearance(best) ? step : best), point);
}

/**
 * Moves a vertex that a tool has put on a border of `within` or `avoid` to the permitted side. `isMeant` tells whether
 * the nearest point of a border is near enough to be where the vertex was aimed. One that is exactly on it stays.
 */
export function offBorders(
  vertex: Position,
  { within, avoid = [] }: Rules,
  surface: Surface,
  isMeant: (onBorder: Position, distance: number) => boolean,
): Position {
  for (const [i, shape] of [within, ...avoid].entries()) {
    if (!shape) continue;
    const [fence, side] = [fenceOf(shape), i ? 1 : -1] as const;
    const wanted = marginAt(vertex, fence, surface) * (fence.planar ? 0.5 : HALF_DEGREE);
    const clearance = side * fence.distanceXY(...vertex, wanted);
    const nearest = clearance < wanted && fence.locate(vertex) !== 'boundary' && fence.nearestEdge(vertex);
    if (!nearest) continue;
    const [x, y] = nearest.position;
    const onBorder: Position = [fence.planar ? x : nearestCopy(x, vertex[0]), y];
    if (isMeant(onBorder, nearest.distance)) vertex = clearOf([{ fence, side }], onBorder, surface);
  }
  return vertex;
}
