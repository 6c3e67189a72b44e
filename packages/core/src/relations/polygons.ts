import { meetingPoint } from '../edges/contact';
import type { Outline } from '../edges/outline';
import { treeOf } from '../edges/segment-tree';
import { stubOfRing, stubOn, windingsBeside, type Stub, type SideWindings } from '../fence/locate/beside';
import { fillMask, OUTSIDE, scan } from '../fence/locate/scan';
import { memo } from '../base/memo';
import type { Position } from '../base/types';
import { meetingsOf, partOf, partsCrossed, twinFinder, type Crossing } from './meetings';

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

/** Gives a function that tells which of an outline's parts meet a test beside a stub. A side tests for being filled. */
function partsBeside(outline: Outline, stub: Stub): (test: Side | ((sides: SideWindings) => unknown)) => number[] {
  const windings = [...windingsBeside(treeOf(outline), stub, 'part')];
  return (test) =>
    windings
      .filter(([, sides]) => (typeof test === 'string' ? sides[test] & fillMask(outline) : test(sides)))
      .map(([part]) => part);
}

/** The sides of a stub on which an outline is filled. */
function filledSides(outline: Outline, stub: Stub): Side[] {
  const parts = partsBeside(outline, stub);
  return sidesOf(stub).filter((side) => parts(side).length);
}

/** Whether anything is filled beside any edge. The first edge tells, unless the shape has collapsed. */
export function hasArea(outline: Outline): boolean {
  const twinsOf = twinFinder(outline);
  return outline.ringOf.some((_, segment) => {
    const stub = stubOn(outline, segment);
    return stub && twinsOf(segment) && filledSides(outline, stub).length;
  });
}

function conflictAtStub(q: Outline, stub: Stub): Conflict {
  return { position: [stub.x, stub.y], vertices: stub.outline === q ? [q.vertexOf[stub.segment]] : [] };
}

function conflictAtCrossings(p: Outline, q: Outline, crossings: Crossing[]): Conflict {
  const [[[s], [t]]] = crossings;
  const crossers = new Set(crossings.map(([, twins]) => twins));
  return {
    position: meetingPoint(p, s, q, t),
    vertices: [...crossers].flatMap((twins) => [...twins].map((segment) => q.vertexOf[segment])),
  };
}

/** Pairs of the parts of `q` that are at a stub, or on one side of it, and the parts of `p` that are there too. */
function partsMeeting(p: Outline, q: Outline, stub: Stub): [ofQ: number[], ofP: number[]][] {
  const [inP, inQ] = [partsBeside(p, stub), partsBeside(q, stub)];
  return [
    ...sidesOf(stub).map((side): [number[], number[]] => [inQ(side), inP(side)]),
    // An edge belongs to its shape even where there is no area beside it.
    [inQ(({ onEdge }) => onEdge), inP(({ below, above, onEdge }) => onEdge || (below | above) & fillMask(p))],
  ];
}

/** Gives a function that lists the crossings of one part of `q`. */
function crossingsByPart(q: Outline, crossings: Crossing[]): (part: number) => Crossing[] {
  const byTwins = new Map<Crossing[1], Crossing[]>();
  const byPart = q.flat.partStarts.map(() => new Set<Crossing[]>());
  for (const crossing of crossings) {
    const twins = crossing[1];
    if (!byTwins.has(twins)) byTwins.set(twins, []);
    byTwins.get(twins)!.push(crossing);
  }
  byTwins.forEach((shared, twins) => twins.forEach((segment) => byPart[partOf(q, segment)].add(shared)));
  return (part) => [...byPart[part]].flat();
}

/** Where a part of `q` fails to lie within one part of `p`. */
export function escapeFrom(p: Outline, q: Outline): Conflict | undefined {
  const { crossings, stubs } = meetingsOf(p, q);
  const crossingsOf = crossingsByPart(q, crossings);
  const crossedBy = memo(([ofP, ofQ]: Crossing) => partsCrossed(p, ofP, q, ofQ));
  /** For each part of `q`, the lowest part of `p` that may yet hold it. */
  const holders = new Map<number, number>();

  // A holder that takes over from another has yet to pass the earlier stubs, which takes a further round.
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (const stub of stubs) {
      for (const [parts, holding] of partsMeeting(p, q, stub)) {
        const held = new Set(holding.sort((a, b) => a - b));
        for (const part of parts) {
          const before = holders.get(part) ?? -1;
          if (held.has(before)) continue;
          const own = crossingsOf(part);
          const holder = holding.find((next) => next > before && !own.some((each) => crossedBy(each).has(next)));
          if (holder === undefined) {
            const real = own.filter((each) => crossedBy(each).size);
            return real.length ? conflictAtCrossings(p, q, real) : conflictAtStub(q, stub);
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

/** Where `q` shares area with `p`, or, if it `isLine`, runs through it. */
export function overlapWith(p: Outline, q: Outline, isLine: boolean): Conflict | undefined {
  const { crossings, stubs } = meetingsOf(p, q);
  const first = crossings.findIndex(
    ([s, t]) => partsCrossed(p, s, q, t).size && (isLine || partsCrossed(q, t, p, s).size),
  );
  if (first >= 0) return conflictAtCrossings(p, q, crossings.slice(first));

  const found = stubs.find((stub) => {
    const sides = filledSides(p, stub);
    if (isLine) return stub.outline === q && sides.length === 2;
    return sides.length && filledSides(q, stub).some((side) => sides.includes(side));
  });
  return found && conflictAtStub(q, found);
}
