import { gap } from '../../../base/arithmetic';
import { clearOf, DIRECTIONS, type Border } from '../../../drawing/off-border';
import type { Surface } from '../../../painted/snapshot';
import type { Position } from '../../../base/types';
import type { MapPort, Pixel } from '../../../ports/map-port';
import { beside, mayBeNear } from './nearness';

export interface Neighbour extends Border {
  /** Set when nothing speaks against crossing its border. */
  isFree?: boolean;
}

export const edgesOf = ({ options }: Surface) => options.edges ?? 'lnglat';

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
