import { samePosition } from '../base/arithmetic';
import type { Position, Rules, Validation } from '../base/types';
import { vertexValidator } from '../validity/moved-vertex';
import { judge, present, unworded } from './judge';
import type { RingsSnapshot, ShapeSnapshot } from '../painted/snapshot';
import { groupingOf, mapRings, regroup, type Grouping, type Parts } from '../painted/read-snapshot';

/** The one vertex in which two sets of rings differ, if that is all. */
function movedVertex(a: Parts, b: Parts): [part: number, ring: number, vertex: number] | undefined {
  const sizes = (parts: Parts): string => JSON.stringify(mapRings(parts, (ring) => ring.length));
  if (sizes(a) !== sizes(b)) return;
  let moved: [number, number, number] | undefined;
  for (const [part, rings] of a.entries()) {
    for (const [ring, points] of rings.entries()) {
      const others = b[part][ring];
      for (let vertex = 0; points !== others && vertex < points.length; vertex++) {
        if (samePosition(points[vertex], others[vertex])) continue;
        if (moved) return;
        moved = [part, ring, vertex];
      }
    }
  }
  return moved;
}

/** `judge` for the states that a shape passes through in one drag. While only one vertex moves, it is fast. */
export function judgeChanges(before: ShapeSnapshot, rules: Rules): (snapshot: ShapeSnapshot) => Validation {
  let base = before;
  let fast: { key: string; at(position: Position): Validation } | undefined;

  function prepare(snapshot: RingsSnapshot, [part, ring, vertex]: number[]): (position: Position) => Validation {
    const grouping = groupingOf(snapshot);
    const isMoved = (place: Grouping[0][0]): boolean => place.part === part && place.ring === ring;
    const inPart = grouping.findIndex((places) => places.some(isMoved));
    const at = { part: inPart, ring: grouping[inPart].findIndex(isMoved), vertex };
    const check = vertexValidator(regroup(snapshot, grouping), { ...unworded(rules), ...snapshot.options }, at);
    return (position) => present(check(position), rules, grouping, snapshot.anyWinding);
  }

  return (snapshot) => {
    if ('parts' in snapshot && 'parts' in base && !snapshot.projection) {
      const moved = movedVertex(base.parts, snapshot.parts);
      if (moved) {
        if (fast?.key !== String(moved)) fast = { key: String(moved), at: prepare(base, moved) };
        const result = fast.at(snapshot.parts[moved[0]][moved[1]][moved[2]]);
        // Moving a vertex can change which ring lies in which, and so cure what looks like a fault.
        const mayRegroup =
          !snapshot.grouped &&
          result.problems.some(({ code }) => /hole-outside|nested-holes|overlapping-parts/.test(code));
        return mayRegroup ? judge(snapshot, rules) : result;
      }
    }
    base = snapshot;
    fast = undefined;
    return judge(snapshot, rules);
  };
}
