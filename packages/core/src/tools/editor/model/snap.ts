import { gap } from '../../../base/arithmetic';
import { RADIANS } from '../../../base/longitude';
import type { FlatFence } from '../../../fence/fence';
import { FLAT_SHAPE } from '../../../input/flat-shape';
import type { Surface } from '../../../painted/snapshot';
import type { Position } from '../../../base/types';
import type { MapPort, Pixel } from '../../../ports/map-port';
import { beside, MARGIN, mayBeNear, planarMargin } from './nearness';

export interface Neighbour {
  fence: FlatFence;
  /** 1 to keep outside it, -1 to keep inside. */
  side: 1 | -1;
  /** Set when nothing speaks against crossing its border. */
  isFree?: boolean;
}

/** Edges of different models are compared only to a centimetre, so they keep this many margins apart. */
const MIXED_MARGINS = 10;
// prettier-ignore
const DIRECTIONS = [[1, 0], [-1, 0], [0, 1], [0, -1], [0.7, 0.7], [0.7, -0.7], [-0.7, 0.7], [-0.7, -0.7]];

export const edgesOf = ({ options }: Surface) => options.edges ?? 'lnglat';

/** Few points of a slanted edge can be written in doubles, so one is taken that is just on the permitted side. */
export function clearOf(neighbours: Neighbour[], point: Position, surface: Surface): Position {
  const [x, y] = point;
  const { planar } = neighbours[0].fence;
  const isMixed = neighbours.some(({ fence }) => fence[FLAT_SHAPE].settings.edges !== edgesOf(surface));
  const dy = planar ? planarMargin(point) : MARGIN * (isMixed ? MIXED_MARGINS : 1);
  const dx = planar ? dy : dy / Math.max(Math.cos(y * RADIANS), 1e-3);
  const clearance = (at: Position): number =>
    Math.min(...neighbours.map(({ fence, side }) => side * fence.distanceXY(...at)));
  const steps = DIRECTIONS.map(([east, north]): Position => [x + east * dx, y + north * dy]);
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
  const reach = Math.max(
    ...DIRECTIONS.map(([x, y]) => gap(pointer, view.unproject([pixel[0] + 2 * radius * x, pixel[1] + 2 * radius * y]))),
  );
  const near = neighbours.filter(({ fence }) => isNaN(reach) || mayBeNear(fence, pointer, reach));
  for (const search of ['nearestVertex', 'nearestEdge'] as const) {
    let best: [Neighbour, Position] | undefined;
    for (const neighbour of near) {
      // NaN off the edge of the world, where a search would throw.
      const found = !isNaN(neighbour.fence.distanceXY(...pointer, 0)) && neighbour.fence[search](pointer);
      if (!found) continue;
      const position = beside(found.position, pointer, neighbour.fence.planar);
      const pixels = gap(view.project(position), pixel);
      if (pixels <= radius) {
        best = [neighbour, position];
        radius = pixels;
      }
    }
    if (best) return search === 'nearestVertex' ? best[1] : clearOf([best[0]], best[1], surface);
  }
}
