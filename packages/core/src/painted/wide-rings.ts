import type { Fence, FenceOptions, Position } from '../base/types';
import { longitudeRange } from '../input/polygons';
import { fence } from '../fence/fence';
import { nearestCopy } from '../base/longitude';
import { readPoint } from '../input/point';
import { withTolerance } from './tolerance';
import { once } from '../base/memo';

export function spansOverATurn(rings: Position[][]): boolean {
  const [west, east] = longitudeRange(rings);
  return east - west > 360;
}

/**
 * Rings that together span more than a turn. As one part they pass for a mask, which has no world copies. But what is
 * painted within a ring that is no wider than the world is an island, and is there on every copy.
 */
export function wideRings(rings: Position[][], options: FenceOptions): Pick<Fence, 'contains' | 'bounds'> {
  const asGiven = fence(rings, options);
  const narrow = rings
    .filter((ring) => !spansOverATurn([ring]))
    .map((ring) => ({ ring, range: longitudeRange([ring]), inside: fence([ring], options) }));

  const isOnIsland = (lng: number, lat: number): boolean =>
    narrow.some(({ range: [west, east], inside }) => {
      const copy = nearestCopy(lng, (west + east) / 2);
      if (copy < west || copy > east || !asGiven.containsXY(copy, lat)) return false;
      const location = inside.locate([copy, lat]);
      return location === 'boundary' ? islandEdges().containsXY(copy, lat) : location === 'inside';
    });

  /** The edges that are on every copy: those of all narrow rings but the holes of a mask. */
  const islandEdges = once(() => {
    const mask = fence(
      rings.filter((ring) => spansOverATurn([ring])),
      options,
    );
    const isInNarrow = (vertex: Position): boolean =>
      narrow.some(
        ({ range, inside }) => vertex[0] > range[0] && vertex[0] < range[1] && inside.locate(vertex) === 'inside',
      );
    const islands = narrow.filter(({ ring }) => !mask.contains(ring[0]) || isInNarrow(ring[0]));
    return fence(
      islands.map(({ ring }) => [ring]),
      options,
    );
  });

  return {
    bounds: asGiven.bounds,
    contains(point, asked) {
      const isIn = asGiven.contains(point) || isOnIsland(...readPoint(point, false));
      const distanceToEdge = () => Math.min(Math.abs(asGiven.distance(point)), Math.abs(islandEdges().distance(point)));
      return withTolerance(isIn, asked, distanceToEdge);
    },
  };
}
