import { wrapLongitude } from '../edges/longitude';
import type { Outline } from '../edges/outline';
import { edgeAt } from '../input/source';
import { probeOfRing, windingsBeside } from '../locate/beside';
import type { Problem } from '../types';
import type { Touch } from './crossings';
import { problem, type ProblemCode } from './problems';

/** For rings that do not cross: which of them lie where they must not, and which holes wind like their shell. */
export function* nestingProblems(outline: Outline): Generator<Problem> {
  const { source, partOfRing, vertexOf } = outline;
  const { partStarts } = source;
  if (partOfRing.length < 2) return;
  const isShell = (ring: number): boolean => partStarts[partOfRing[ring]] === ring;
  let shellWinding = 0;
  for (let ring = 0; ring < partOfRing.length; ring++) {
    const probe = probeOfRing(outline, ring);
    if (!probe) continue;
    const windings = windingsBeside(outline, probe, 'ring');
    // The ring's own inside is the side to ask about: on the other, a part may lie across a cut.
    const side = windings.get(ring)?.below ? 'below' : 'above';
    const around = [...windings.keys()].filter((other) => other !== ring && windings.get(other)![side]);
    const part = partOfRing[ring];
    const winding = windings.get(ring)?.[side] ?? 0;

    let code: ProblemCode | undefined;
    if (isShell(ring)) {
      shellWinding = winding;
      const inHoleOf = new Set(around.filter((other) => !isShell(other)).map((hole) => partOfRing[hole]));
      if (around.some((other) => isShell(other) && !inHoleOf.has(partOfRing[other]))) code = 'overlapping-parts';
    } else if (!around.includes(partStarts[part])) {
      code = 'hole-outside';
    } else if (around.some((other) => partOfRing[other] === part && !isShell(other))) {
      code = 'nested-holes';
    } else if (winding === shellWinding) {
      code = 'hole-winding';
    }
    if (code) yield problem(code, [probe.x, probe.y], [edgeAt(source, vertexOf[probe.segment])]);
  }
}

/** The inside of a part falls apart exactly where its rings, joined at their touches, form a loop. */
export function* disconnections(outline: Outline, touches: Touch[]): Generator<Problem> {
  const { source, partOfRing, vertexOf } = outline;
  const leaders = partOfRing.map((_, ring) => ring);
  function leaderOf(ring: number): number {
    while (leaders[ring] !== ring) ring = leaders[ring] = leaders[leaders[ring]];
    return ring;
  }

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
      leaders[leaderOf(ring)] = leaderOf(first);
    }
  }
}
