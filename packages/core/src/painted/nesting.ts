import { disjointSets } from '../base/disjoint-sets';
import { readShape } from '../input/shape';
import { fillMask } from '../fence/locate/scan';
import type { FenceOptions, Position } from '../base/types';
import { edgesOf, findMeetings } from '../validity/crossings';
import { surroundings } from '../validity/surroundings';

/** Past this many crossings a shape is a scribble, and its rings stay together. */
const MAX_CROSSINGS = 10_000;

/**
 * Groups rings that are painted as one path into parts, each a shell followed by its holes, that cover the same area.
 * Rings that cross have no such order: they stay in one part, with all that they lie in or hold.
 * Gives positions in `given`, so that a caller can keep its own ring numbers. Empty rings are left out.
 */
export function nestRings(given: Position[][], options: FenceOptions): number[][] {
  const numbers = given.flatMap((ring, i) => (ring.length ? [i] : []));
  if (numbers.length < 2) return numbers.map((i) => [i]);
  const rings = numbers.map((i) => given[i]);
  const tree = edgesOf(readShape(rings, options));
  const { outline } = tree;
  const { crossings } = findMeetings(tree, MAX_CROSSINGS);
  if (crossings.length >= MAX_CROSSINGS) return [numbers];

  // For each ring, those that it lies in, and whether they paint the place where it lies.
  const ancestors = numbers.map((): number[] => []);
  const isPainted: boolean[] = [];
  for (const [{ segment }, windings] of surroundings(tree, !crossings.length)) {
    const ring = outline.ringOf[segment];
    const around = [...windings].filter(([other, winding]) => other !== ring && winding & fillMask(outline));
    ancestors[ring] = around.map(([other]) => other);
    isPainted[ring] = !!(around.reduce((sum, [, winding]) => sum + winding, 0) & fillMask(outline));
  }

  // A family is the rings whose areas are connected. Different families share no area.
  const { leaderOf: familyOf, join } = disjointSets(numbers.length);
  const crossed = crossings.map(({ edges }) => [edges[0].ring, edges[1].ring]).filter(([a, b]) => a !== b);
  for (const [a, b] of crossed) join(a, b);
  ancestors.forEach((outers, inner) => outers.forEach((outer) => join(inner, outer)));
  const tangled = new Set(crossed.map(([ring]) => familyOf(ring)));

  // From the outside in: a ring is a shell unless the rings around it paint the place where it lies.
  const depthOf = (ring: number): number => ancestors[ring].length;
  const parts: number[][] = [];
  const partOf: number[][] = [];
  const partOfFamily: number[][] = [];
  for (const ring of [...numbers.keys()].sort((a, b) => depthOf(a) - depthOf(b))) {
    const family = familyOf(ring);
    const parent = ancestors[ring].find((outer) => depthOf(outer) === depthOf(ring) - 1);
    if (tangled.has(family)) partOf[ring] = partOfFamily[family] ??= [];
    else partOf[ring] = parent !== undefined && isPainted[ring] ? partOf[parent] : [];
    if (partOf[ring].push(numbers[ring]) === 1) parts.push(partOf[ring]);
  }
  return parts.sort((a, b) => a[0] - b[0]);
}
