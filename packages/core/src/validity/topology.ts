import { disjointSets } from '../disjoint-sets';
import { wrapLongitude } from '../edges/longitude';
import type { Outline } from '../edges/outline';
import { edgeAt } from '../input/source';
import { probeOfRing, windingsBeside } from '../locate/beside';
import type { Problem } from '../types';
import type { Touch } from './crossings';
import { problem, type ProblemCode } from './problems';
import { raysFrom, type Runs } from './runs';

/**
 * For rings that do not cross: up to `limit` of them that lie where they must not, and which holes wind like their
 * shell.
 */
export function nestingProblems(outline: Outline, runs: Runs, limit: number): Problem[] {
  const { source, ringOf, partOfRing, vertexOf } = outline;
  const { partStarts } = source;
  if (partOfRing.length < 2) return [];
  const isShell = (ring: number): boolean => partStarts[partOfRing[ring]] === ring;
  const probes = partOfRing.flatMap((_, ring) => probeOfRing(outline, ring) ?? []);
  const ownWindings = partOfRing.map(() => 0);
  const faults = new Map<number, ProblemCode>();
  for (const [probe, segments] of raysFrom(probes, outline, runs)) {
    const ring = ringOf[probe.segment];
    const windings = windingsBeside(outline, probe, 'ring', segments);
    // The ring's own inside is the side to ask about: on the other, a part may lie across a cut.
    const side = windings.get(ring)?.below ? 'below' : 'above';
    const around: number[] = [];
    windings.forEach((sides, other) => sides[side] && other !== ring && around.push(other));
    const part = partOfRing[ring];
    ownWindings[ring] = windings.get(ring)?.[side] ?? 0;

    if (isShell(ring)) {
      if (!around.length) continue;
      const inHoleOf = new Set(around.filter((other) => !isShell(other)).map((hole) => partOfRing[hole]));
      if (around.some((other) => isShell(other) && !inHoleOf.has(partOfRing[other])))
        faults.set(ring, 'overlapping-parts');
    } else if (!around.includes(partStarts[part])) {
      faults.set(ring, 'hole-outside');
    } else if (around.some((other) => partOfRing[other] === part && !isShell(other))) {
      faults.set(ring, 'nested-holes');
    }
    if (faults.size >= limit) break;
  }

  return probes.flatMap(({ x, y, segment }) => {
    const ring = ringOf[segment];
    const windsLikeShell = !isShell(ring) && ownWindings[ring] * ownWindings[partStarts[partOfRing[ring]]] > 0;
    const code = faults.get(ring) ?? (windsLikeShell && 'hole-winding');
    return code ? problem(code, [x, y], [edgeAt(source, vertexOf[segment])]) : [];
  });
}

/** The inside of a part falls apart exactly where its rings, joined at their touches, form a loop. */
export function* disconnections(outline: Outline, touches: Touch[]): Generator<Problem> {
  const { source, partOfRing, vertexOf } = outline;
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
        const edges = [firstSegment, segment].map((s) => edgeAt(source, vertexOf[s]));
        yield problem('disconnected-interior', position, edges);
      }
      join(ring, first);
    }
  }
}
