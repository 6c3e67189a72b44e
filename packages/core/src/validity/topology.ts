import { disjointSets } from '../base/disjoint-sets';
import { wrapLongitude } from '../base/longitude';
import type { Outline } from '../edges/outline';
import type { SegmentTree } from '../edges/segment-tree';
import { edgeAt } from '../input/flat-shape';
import type { Problem } from '../base/types';
import type { Touch } from './crossings';
import { problem, type ProblemCode } from './problems';
import { surroundings } from './surroundings';

/**
 * For rings that do not cross: up to `limit` of them that lie where they must not, and which holes wind like their
 * shell.
 */
export function nestingProblems(tree: SegmentTree, limit: number): Problem[] {
  const { flat, ringOf, partOfRing, vertexOf } = tree.outline;
  if (partOfRing.length < 2) return [];
  const shellOf = (ring: number): number => flat.partStarts[partOfRing[ring]];

  function faultOf(ring: number, windings: Map<number, number>): ProblemCode | undefined {
    const shell = shellOf(ring);
    const others = [...windings.keys()].filter((other) => other !== ring);
    const inHoleOf = new Set(others.filter((other) => shellOf(other) !== other).map(shellOf));
    if (ring === shell) {
      return others.some((other) => shellOf(other) === other && !inHoleOf.has(other)) ? 'overlapping-parts' : undefined;
    }
    if (!windings.has(shell)) return 'hole-outside';
    if (inHoleOf.has(shell)) return 'nested-holes';
    return windings.get(ring) === windings.get(shell) ? 'hole-winding' : undefined;
  }

  const problems: Problem[] = [];
  for (const [{ x, y, segment }, windings] of surroundings(tree, true)) {
    const code = faultOf(ringOf[segment], windings);
    if (!code) continue;
    problems.push(problem(code, [x, y], [edgeAt(flat, vertexOf[segment])]));
    if (code !== 'hole-winding' && !--limit) break;
  }
  return problems;
}

/** The inside of a part falls apart exactly where its rings, joined at their touches, form a loop. */
export function* disconnections(outline: Outline, touches: Touch[]): Generator<Problem> {
  const { flat, partOfRing, vertexOf } = outline;
  const { leaderOf, join } = disjointSets(partOfRing.length);

  // A touch on the antimeridian is met on both sides of the map.
  const ringsAt = new Map<string, Map<number, number>>();
  for (const { position, passes } of touches) {
    for (const { ring, segment } of passes) {
      const place = `${partOfRing[ring]} ${outline.wraps ? wrapLongitude(position[0]) : position[0]} ${position[1]}`;
      const rings = ringsAt.get(place) ?? new Map<number, number>();
      if (rings.has(ring)) continue;
      ringsAt.set(place, rings.set(ring, segment));
      const [[first, firstSegment]] = rings;
      if (first === ring) continue;
      if (leaderOf(first) === leaderOf(ring)) {
        const edges = [firstSegment, segment].map((s) => edgeAt(flat, vertexOf[s]));
        yield problem('disconnected-interior', position, edges);
      }
      join(ring, first);
    }
  }
}
