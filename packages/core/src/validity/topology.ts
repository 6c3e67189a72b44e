import { disjointSets } from '../base/disjoint-sets';
import { wrapLongitude } from '../base/longitude';
import type { Outline } from '../edges/outline';
import type { SegmentTree } from '../edges/segment-tree';
import { windingsBeside, type Stub } from '../fence/locate/beside';
import { fillingsBySweep } from '../relations/filling';
import { edgeAt } from '../input/flat-shape';
import type { Problem } from '../base/types';
import type { Touch } from './crossings';
import { problem, type ProblemCode } from './problems';
import { innerSide, ringStubs, surveyor } from './surroundings';

/**
 * The rings that are plainly in their place, each with its winding, without listing all rings round each: just inside a
 * shell only its own part is filled, and just inside a hole none is. A part with a doubtful ring has none of these.
 */
function wellPlaced(tree: SegmentTree, stubs: Stub[]): Map<number, number> {
  const { outline } = tree;
  const { flat, ringOf, ringStarts, partOfRing } = outline;
  const windings = new Map<number, number>();
  const doubtful = new Set<number>();
  fillingsBySweep(outline, stubs, 1)?.forEach((filling, i) => {
    const ring = ringOf[stubs[i].segment];
    const part = partOfRing[ring];
    const segments: number[] = [];
    for (let s = ringStarts[ring]; s < ringStarts[ring + 1]; s++) if (ringOf[s] >= 0) segments.push(s);
    const own = windingsBeside(tree, stubs[i], 'ring', segments, [ring]).get(ring)!;
    const side = innerSide(own);
    if (`${filling[side]}` !== (ring === flat.partStarts[part] ? `${part}` : '')) doubtful.add(part);
    windings.set(ring, own[side]);
  });
  for (const ring of windings.keys()) if (doubtful.has(partOfRing[ring])) windings.delete(ring);
  return windings;
}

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
  const stubs = ringStubs(tree.outline);
  const { around, isCostly } = surveyor(tree, true);
  let placed: Map<number, number> | undefined;
  for (const stub of stubs) {
    const { x, y, segment } = stub;
    const ring = ringOf[segment];
    if (isCostly()) placed ??= wellPlaced(tree, stubs);
    // Round a ring that is in its place, only its own shell matters.
    const own = placed?.has(ring) && new Map([shellOf(ring), ring].map((each) => [each, placed!.get(each)!]));
    const code = faultOf(ring, own || around(stub));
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
