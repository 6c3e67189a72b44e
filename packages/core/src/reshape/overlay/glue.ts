import { disjointSets } from '../../base/disjoint-sets';
import { shortWay } from '../../base/longitude';
import type { EdgeModel } from '../../edges/model';
import type { Ring } from '../../geojson/ring';

/** The signed area between a ring with short steps and the equator, on the unit sphere. Negative if anticlockwise. */
export function sweptBy(ring: Ring, model: EdgeModel): number {
  return ring.reduce((sum, [x, y], i) => {
    const [fromX, fromY] = ring.at(i - 1)!;
    return sum + model.sweptArea(0, fromY, shortWay(x - fromX), y);
  }, 0);
}

/** A stretch of a ring from one side of the map to a side again. */
interface Chain {
  points: Ring;
  polygon: number;
  next?: Chain;
}

/** A ring on the globe. One that circles it `turns` 1 eastward, with its area to the north, or -1 westward. */
export interface GluedRing {
  ring: Ring;
  turns: number;
}

/** In degrees: the two sides of the map are noded apart. */
const SAME_LATITUDE = 1e-8;

/** Nothing if no edge runs along a side. */
function chainsOf(ring: Ring, polygon: number): Chain[] {
  const followsSide = (i: number): boolean => Math.abs(ring[i][0]) === 180 && ring[i][0] === ring.at(i - 1)![0];
  const start = ring.findIndex((_, i) => followsSide(i));
  const chains: Chain[] = [];
  for (let step = 0; start >= 0 && step < ring.length; step++) {
    const i = (start + step) % ring.length;
    if (followsSide(i)) chains.push({ points: [], polygon });
    chains[chains.length - 1].points.push(ring[i]);
  }
  return chains.filter(({ points }) => points.length > 1);
}

/**
 * Joins polygons that were cut at 180° into rings that cross it, and drops runs right round a pole. Returns the rings of
 * each connected piece, or nothing if some border really does run along that meridian.
 */
export function glue(polygons: Ring[][]): GluedRing[][] | undefined {
  const { leaderOf, join } = disjointSets(polygons.length);
  const rings: [polygon: number, ring: GluedRing][] = [];
  const chains = polygons.flatMap((own, polygon) =>
    own.flatMap((ring) => {
      const found = chainsOf(ring, polygon);
      if (!found.length) rings.push([polygon, { ring, turns: 0 }]);
      return found;
    }),
  );
  for (const side of [180, -180]) {
    const [leaving, arriving] = [-1, 0].map((end) =>
      chains
        .filter(({ points }) => points.at(end)![0] === (end ? side : -side))
        .sort((a, b) => a.points.at(end)![1] - b.points.at(end)![1]),
    );
    if (leaving.length !== arriving.length) return undefined;
    for (const [i, chain] of leaving.entries()) {
      if (Math.abs(chain.points.at(-1)![1] - arriving[i].points[0][1]) > SAME_LATITUDE) return undefined;
      chain.next = arriving[i];
      join(chain.polygon, arriving[i].polygon);
    }
  }
  const left = new Set(chains);
  for (const first of left) {
    const glued: GluedRing = { ring: [], turns: 0 };
    for (let chain = first; left.delete(chain); chain = chain.next!) {
      for (const point of chain.points.slice(0, -1)) glued.ring.push(point);
      glued.turns += Math.sign(chain.points.at(-1)![0]);
    }
    if (glued.ring.some(([, lat]) => Math.abs(lat) < 90)) rings.push([first.polygon, glued]);
  }
  const pieces = new Map(polygons.map((_, polygon) => [leaderOf(polygon), [] as GluedRing[]]));
  for (const [polygon, ring] of rings) pieces.get(leaderOf(polygon))!.push(ring);
  return [...pieces.values()];
}
