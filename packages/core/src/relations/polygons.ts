import { meetingPoint } from '../edges/contact';
import type { Outline } from '../edges/outline';
import { stubOfRing, stubOn, type Stub } from '../fence/locate/beside';
import { OUTSIDE, scan } from '../fence/locate/scan';
import type { Position } from '../base/types';
import { fillingByRay, fillingFinder, type Filling } from './filling';
import { meetingsOf, partOf, partsCrossed } from './meetings';
import { twinsIn } from './twins';

/** Where a shape leaves or enters another, and the input vertices at which the edges that do so start. */
export interface Conflict {
  position: Position;
  vertices: number[];
}

type Side = 'below' | 'above';

/** An edge along the top or bottom of the map has nothing beyond it. */
function sidesOf({ outline: { xy, model }, segment }: Stub): Side[] {
  const height = model.spherical ? xy[2 * segment + 1] + xy[2 * segment + 3] : 0;
  return height === 180 ? ['below'] : height === -180 ? ['above'] : ['below', 'above'];
}

const filledSides = (filling: Filling, stub: Stub): Side[] => sidesOf(stub).filter((side) => filling[side].length);

/** Whether anything is filled beside any edge. The first edge tells, unless the shape has collapsed. */
export function hasArea(outline: Outline): boolean {
  const { isFirst } = twinsIn(outline);
  return outline.ringOf.some((_, segment) => {
    const stub = isFirst(segment) && stubOn(outline, segment);
    return stub && filledSides(fillingByRay(outline, stub), stub).length;
  });
}

function conflictAtStub(q: Outline, stub: Stub): Conflict {
  return { position: [stub.x, stub.y], vertices: stub.outline === q ? [q.vertexOf[stub.segment]] : [] };
}

/** The conflict where segment `s` of `p` crosses `t` of `q`. It names the edges of `crossers`. */
function conflictAtCrossing(p: Outline, q: Outline, [s, t]: number[], crossers = [t]): Conflict {
  const vertices = crossers.flatMap(twinsIn(q).of).map((segment) => q.vertexOf[segment]);
  return { position: meetingPoint(p, s, q, t), vertices };
}

/** Pairs of the parts of `q` that are at a stub, or on one side of it, and the parts of `p` that are there too. */
function partsMeeting(inP: Filling, inQ: Filling, stub: Stub): [ofQ: number[], ofP: number[]][] {
  const pairs = sidesOf(stub).map((side): [number[], number[]] => [inQ[side], inP[side]]);
  // An edge belongs to its shape even where there is no area beside it.
  pairs.push([inQ.onEdge, inP.onEdge.concat(inP.below, inP.above)]);
  return pairs;
}

/** For each part of `q`, which of these first twins stand for a segment of it. */
function byPart(q: Outline, segments: Iterable<number>): Map<number, Set<number>> {
  const found = new Map<number, Set<number>>();
  for (const t of segments) {
    for (const twin of twinsIn(q).of(t)) {
      found.set(partOf(q, twin), (found.get(partOf(q, twin)) ?? new Set<number>()).add(t));
    }
  }
  return found;
}

/** Where a part of `q` fails to lie within one part of `p`. If it `isBrief`, the conflict may name too few edges. */
export function escapeFrom(p: Outline, q: Outline, isBrief = false): Conflict | undefined {
  const leaves = (s: number, t: number): boolean => partsCrossed(p, s, q, t).length > 0;
  // Among several parts, another than the one that is left may be the holder.
  const isOnePart = p.flat.partStarts.length <= 2;
  const { crossings, stubs, decisive } = meetingsOf(p, q, true, isBrief && isOnePart ? leaves : undefined);
  if (decisive) return conflictAtCrossing(p, q, decisive);
  const [inP, inQ] = [p, q].map((outline) => fillingFinder(outline, stubs));
  const crossersOf = byPart(q, crossings.keys());
  const known = new Map<number, Set<number>>();
  const crossedBy = (t: number): Set<number> =>
    known.get(t) ?? known.set(t, new Set([...crossings.get(t)!].flatMap((s) => partsCrossed(p, s, q, t)))).get(t)!;
  /** For each part of `q`, the lowest part of `p` that may yet hold it. */
  const holders = new Map<number, number>();

  // A holder that takes over from another has yet to pass the earlier stubs, which takes a further round.
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (let i = 0; i < stubs.length; i++) {
      const stub = stubs.at(i)!;
      for (const [parts, holding] of partsMeeting(inP(i), inQ(i), stub)) {
        const held = parts.length > 1 ? new Set(holding) : undefined;
        for (const part of parts) {
          const before = holders.get(part) ?? -1;
          if (held ? held.has(before) : holding.includes(before)) continue;
          const own = [...(crossersOf.get(part) ?? [])];
          const holder = holding
            .sort((a, b) => a - b)
            .find((next) => next > before && !own.some((t) => crossedBy(t).has(next)));
          if (holder === undefined) {
            const real = own.filter((t) => crossedBy(t).size);
            if (!real.length) return conflictAtStub(q, stub);
            const [t] = real;
            return conflictAtCrossing(p, q, [[...crossings.get(t)!].find((s) => leaves(s, t))!, t], real);
          }
          holders.set(part, holder);
          isSettled &&= before < 0;
        }
      }
    }
  }

  // A ring collapsed to one point has no stub.
  for (let ring = 0; ring < q.partOfRing.length; ring++) {
    const point = q.ringStarts[ring];
    const position: Position = [q.xy[2 * point], q.xy[2 * point + 1]];
    if (point < q.ringStarts[ring + 1] && !stubOfRing(q, ring) && scan(p, ...position) === OUTSIDE) {
      return { position, vertices: [] };
    }
  }
  return undefined;
}

/** Where `q` shares area with `p`, or, if it `isLine`, runs through it. `isBrief` is as for `escapeFrom`. */
export function overlapWith(p: Outline, q: Outline, isLine: boolean, isBrief = false): Conflict | undefined {
  const enters = (s: number, t: number): boolean =>
    partsCrossed(p, s, q, t).length > 0 && (isLine || partsCrossed(q, t, p, s).length > 0);
  const { crossings, stubs, decisive } = meetingsOf(p, q, false, isBrief ? enters : undefined);
  if (decisive) return conflictAtCrossing(p, q, decisive);
  const crossers = [...crossings.keys()];
  for (const [i, t] of crossers.entries()) {
    for (const s of crossings.get(t)!) if (enters(s, t)) return conflictAtCrossing(p, q, [s, t], crossers.slice(i));
  }

  const [inP, inQ] = [p, q].map((outline) => fillingFinder(outline, stubs));
  for (let i = 0; i < stubs.length; i++) {
    const stub = stubs.at(i)!;
    const sides = filledSides(inP(i), stub);
    const isShared = isLine ? stub.outline === q && sides.length === 2 : sides.some((side) => inQ(i)[side].length);
    if (isShared) return conflictAtStub(q, stub);
  }
  return undefined;
}
