import { disjointSets } from '../disjoint-sets';
import { takesShortWay } from '../edges/longitude';
import { fence } from '../fence';
import type { Fence, FenceOptions, Position } from '../types';
import { findCrossings } from '../validity/crossings';

/** Past this many crossings a shape is a scribble, and its rings stay together. */
const MAX_CROSSINGS = 10_000;

/** Whether a ring that does not cross the area's edges lies in it. It may touch them, even with every vertex. */
function holds(area: Fence, ring: Position[], wraps: boolean): boolean {
  for (const vertex of ring) {
    const location = area.locate(vertex);
    if (location !== 'boundary') return location === 'inside';
  }
  for (let i = 0; i < ring.length; i++) {
    const [x0, y0] = ring[i];
    const [x1, y1] = ring[(i + 1) % ring.length];
    const halfTurn = wraps && Math.abs(x1 - x0) > 180 ? 180 : 0;
    const location = area.locate([(x0 + x1) / 2 + halfTurn, (y0 + y1) / 2]);
    if (location !== 'boundary') return location === 'inside';
  }
  return false;
}

/** For each ring, the rings that it lies in. */
function findAncestors(rings: Position[][], options: FenceOptions, wraps: boolean): number[][] {
  const ancestors = rings.map((): number[] => []);
  const byLatitude = rings.map((ring, index) => ({ index, y: ring[0][1] })).sort((a, b) => a.y - b.y);
  rings.forEach((ring, outer) => {
    const area = fence([ring], options);
    const [, south, , north] = area.bounds ?? [0, Infinity, 0, -Infinity];
    let low = 0;
    for (let high = rings.length; low < high;) {
      const middle = (low + high) >> 1;
      if (byLatitude[middle].y < south) low = middle + 1;
      else high = middle;
    }
    for (; low < rings.length && byLatitude[low].y <= north; low++) {
      const inner = byLatitude[low].index;
      if (inner !== outer && holds(area, rings[inner], wraps)) ancestors[inner].push(outer);
    }
  });
  return ancestors;
}

/**
 * Groups rings that are painted as one path into parts, each a shell followed by its holes, that cover the same area.
 * Rings that cross have no such order: they stay in one part, with all that they lie in or hold.
 * Gives positions in `given`, so that a caller can keep its own ring numbers. Empty rings are left out.
 */
export function nestRings(given: Position[][], options: FenceOptions): number[][] {
  const numbers = given.flatMap((ring, i) => (ring.length ? [i] : []));
  if (numbers.length < 2) return numbers.map((i) => [i]);
  const rings = numbers.map((i) => given[i]);
  const crossings = findCrossings(rings, options, MAX_CROSSINGS);
  if (crossings.length >= MAX_CROSSINGS) return [numbers];
  const wraps = takesShortWay(options);
  const ancestors = findAncestors(rings, options, wraps);

  // A family is the rings whose areas are connected. Different families share no area.
  const { leaderOf: familyOf, join } = disjointSets(rings.length);
  const crossed = crossings.map(({ edges }) => [edges[0].ring, edges[1].ring]).filter(([a, b]) => a !== b);
  for (const [a, b] of crossed) join(a, b);
  ancestors.forEach((outers, inner) => outers.forEach((outer) => join(inner, outer)));
  const tangled = new Set(crossed.map(([ring]) => familyOf(ring)));

  // From the outside in: a ring is a shell unless the rings around it paint the place where it lies.
  const depthOf = (ring: number): number => ancestors[ring].length;
  const paintedAround: Fence[] = [];
  const isPainted = (ring: number, parent: number): boolean => {
    if (options.fillRule !== 'nonzero' || depthOf(ring) === 1) return depthOf(ring) % 2 === 1;
    const around = ancestors[ring].map((outer) => rings[outer]);
    return holds((paintedAround[parent] ??= fence(around, options)), rings[ring], wraps);
  };
  const parts: number[][] = [];
  const partOf: number[][] = [];
  const partOfFamily: number[][] = [];
  for (const ring of rings.map((_, i) => i).sort((a, b) => depthOf(a) - depthOf(b))) {
    const family = familyOf(ring);
    const parent = ancestors[ring].find((outer) => depthOf(outer) === depthOf(ring) - 1);
    if (tangled.has(family)) partOf[ring] = partOfFamily[family] ??= [];
    else partOf[ring] = parent !== undefined && isPainted(ring, parent) ? partOf[parent] : [];
    if (partOf[ring].push(numbers[ring]) === 1) parts.push(partOf[ring]);
  }
  return parts.sort((a, b) => a[0] - b[0]);
}
