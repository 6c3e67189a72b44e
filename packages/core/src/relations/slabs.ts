import { comparePoints, sortPoints } from '../base/sort-points';
import type { Outline, Segments } from '../edges/outline';
import { sideOf, westEnd } from '../edges/side';

/** Hears of a segment of each of two outlines, and returns true to end the search. */
export type PairVisitor = (s: number, t: number) => boolean;

/** Putting segments in order does not pay for fewer searches than this. */
const FEWEST_SEARCHES = 4;

/** The points of two outlines in one list. */
function joined(p: Outline, q: Outline): Segments {
  const offset = p.ringOf.length;
  const xy = new Float64Array(2 * (offset + q.ringOf.length));
  xy.set(p.xy.subarray(0, 2 * offset));
  xy.set(q.xy.subarray(0, xy.length - 2 * offset), 2 * offset);
  const roundings = new Map(p.roundings);
  q.roundings?.forEach((lost, point) => roundings.set(offset + point, lost));
  return { xy, model: p.model, roundings: roundings.size ? roundings : null };
}

/**
 * Visits at least the pairs of these segments of `p` and `q` that meet, some more than once, whatever their boxes.
 * The map is halved into ever narrower slabs. Segments of one outline that span a slab lie one above another there, so
 * the other's find their places among them by bisection. Segments without length are left out. Of those that share only a
 * vertex, each is in at least one pair: all pairs would be too many in a fan.
 */
export function pairsBySlabs(p: Outline, ofP: number[], q: Outline, ofQ: number[], visit: PairVisitor): void {
  const offset = p.ringOf.length;
  const both = joined(p, q);
  const { xy, roundings } = both;
  // Slabs run between ranks of points, from west to east and then from south to north, so meridians have width too.
  const points = new Int32Array(xy.length / 2).map((_, point) => point);
  sortPoints(xy, points);
  const ranks = new Int32Array(points.length);
  let lastRank = 0;
  points.forEach((point, i) => (ranks[point] = i && comparePoints(xy, point, points[i - 1]) ? ++lastRank : lastRank));
  const wests = new Int32Array(points.length);
  for (const s of ofP) wests[s] = westEnd(p, s);
  for (const t of ofQ) wests[offset + t] = offset + westEnd(q, t);
  const eastOf = (s: number): number => 2 * s + 1 - wests[s];

  let isDone = false;
  function report(s: number, t: number): void {
    isDone ||= s < t ? visit(s, t - offset) : visit(t, s - offset);
  }
  const side = (s: number, point: number): number =>
    sideOf(both, s, xy[2 * point], xy[2 * point + 1], roundings?.get(point));
  /** 1 if `s` is above `t` where their common stretch starts, -1 if below. Likewise where it ends. */
  const atWest = (s: number, t: number): number =>
    ranks[wests[s]] < ranks[wests[t]] ? -side(s, wests[t]) : side(t, wests[s]);
  const atEast = (s: number, t: number): number =>
    ranks[eastOf(s)] > ranks[eastOf(t)] ? -side(s, eastOf(t)) : side(t, eastOf(s));

  const shareWest = (s: number, t: number): boolean => ranks[wests[s]] === ranks[wests[t]];
  const shareEast = (s: number, t: number): boolean => ranks[eastOf(s)] === ranks[eastOf(t)];

  /** If the stack `isPlain`, none of it ends part-way along another, so a shared vertex hides no other meeting. */
  function search(stack: number[], start: number, end: number, t: number, isPlain: boolean): void {
    while (start < end && !isDone) {
      const middle = (start + end) >> 1;
      const s = stack[middle];
      const weight = isPlain && (shareWest(s, t) || shareEast(s, t)) ? 2 : 1;
      const height = weight * (atWest(s, t) + atEast(s, t));
      if (Math.abs(height) < 2) {
        report(s, t);
        search(stack, start, middle, t, isPlain);
      }
      if (height >= 2) end = middle;
      else start = middle + 1;
    }
  }

  function match(spanning: number[], others: number[]): void {
    const pays = others.length >= FEWEST_SEARCHES;
    if (pays) spanning.sort((s, t) => atWest(s, t) || atEast(s, t));
    const stack: number[] = [];
    let isPlain = true;
    for (const s of spanning) {
      const top = stack.at(-1) ?? s;
      const west = atWest(s, top);
      const east = atEast(s, top);
      if (pays && west >= 0 && east >= 0) {
        isPlain &&= (west > 0 || shareWest(s, top)) && (east > 0 || shareEast(s, top));
        stack.push(s);
      } else {
        // Where an outline crosses itself, a segment has no place in the order.
        const alone = [s];
        for (const t of others) search(alone, 0, 1, t, true);
      }
    }
    if (stack.length) for (const t of others) search(stack, 0, stack.length, t, isPlain);
  }

  function divide(lists: number[][], from: number, to: number): void {
    const spanning: number[][] = [[], []];
    const ending: number[][] = [[], []];
    lists.forEach((list, i) => {
      for (const s of list) {
        const west = ranks[wests[s]];
        const east = ranks[eastOf(s)];
        if (west < to && east > from) (west <= from && east >= to ? spanning : ending)[i].push(s);
      }
    });
    if (spanning[0].length) match(spanning[0], spanning[1].concat(ending[1]));
    if (spanning[1].length) match(spanning[1], ending[0]);
    if (isDone || !ending[0].length || !ending[1].length) return;
    divide(ending, from, (from + to) >> 1);
    divide(ending, (from + to) >> 1, to);
  }

  const lists = [ofP, ofQ.map((t) => offset + t)].map((list) => list.filter((s) => ranks[s] !== ranks[s + 1]));
  divide(lists, 0, lastRank);

  for (const [own, other] of [lists, [lists[1], lists[0]]]) {
    const endingAt = new Int32Array(lastRank + 1).fill(-1);
    for (const t of other) endingAt[ranks[t]] = endingAt[ranks[t + 1]] = t;
    for (const s of own) {
      const t = Math.max(endingAt[ranks[s]], endingAt[ranks[s + 1]]);
      if (t >= 0) report(s, t);
    }
  }
}
