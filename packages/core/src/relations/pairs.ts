import { memo } from '../base/memo';
import { contact, OVERLAP } from '../edges/contact';
import type { Outline } from '../edges/outline';
import { treeOf } from '../edges/segment-tree';
import { pairsBySlabs, type PairVisitor } from './slabs';
import { twinsIn } from './twins';

/** The segments that boxes may offer before slabs are the better way: for each there is, and for each search made. */
const SPARE_WORK = 16;
const WORK_PER_SEARCH = 100;

function firstTwins(outline: Outline, start = 0): number[] {
  const { isFirst } = twinsIn(outline);
  const found: number[] = [];
  for (let s = start; s < outline.ringOf.length; s++) if (isFirst(s)) found.push(s);
  return found;
}

/**
 * Visits at least those pairs of first twins that `pairsBySlabs` would. Boxes find them quickest, until long edges
 * lie side by side, as in a star.
 */
export function eachPair(p: Outline, q: Outline, visit: PairVisitor): void {
  if (p.ringOf.length > q.ringOf.length) return eachPair(q, p, (t, s) => visit(s, t));
  const [inP, inQ, tree] = [twinsIn(p), twinsIn(q), treeOf(q)];
  let work = SPARE_WORK * (p.ringOf.length + q.ringOf.length);
  for (let s = 0; s < p.ringOf.length; s++) {
    if (!inP.isFirst(s)) continue;
    if (work < 0) return pairsBySlabs(p, firstTwins(p, s), q, firstTwins(q), visit);
    const near = tree.near(p, s);
    work += WORK_PER_SEARCH - near.length;
    for (const t of near) if (inQ.isFirst(t) && visit(s, t)) return;
  }
}

/** Gives a function that lists the segments which run along a first twin, itself included. */
export const alongFinder = /* @__PURE__ */ memo((outline: Outline): ((segment: number) => number[]) => {
  const twins = twinsIn(outline);
  const runsAlong = (s: number, t: number): boolean => s !== t && contact(outline, s, outline, t) === OVERLAP;
  let work = SPARE_WORK * outline.ringOf.length;
  let all: Map<number, Set<number>> | undefined;

  function findAll(): Map<number, Set<number>> {
    const found = new Map<number, Set<number>>();
    eachPair(outline, outline, (s, t) => {
      if (runsAlong(s, t)) found.set(s, (found.get(s) ?? new Set<number>()).add(t));
      return false;
    });
    return found;
  }

  function othersAlong(segment: number): Iterable<number> {
    if (work < 0) return (all ??= findAll()).get(segment) ?? [];
    const near = treeOf(outline).near(outline, segment);
    work -= near.length;
    return near.filter((s) => twins.isFirst(s) && runsAlong(segment, s));
  }

  return (segment) => [segment, ...othersAlong(segment)].flatMap(twins.of);
});
