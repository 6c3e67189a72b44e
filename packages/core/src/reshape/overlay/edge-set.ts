import { treeOrder } from '../../base/box-order';
import { BoxTree } from '../../base/box-tree';
import type { IntList } from './int-list';
import { NEAR, type Lattice } from './lattice';

/**
 * Edges between nodes. A label says whose edge it is: from 1 to `parts` a part's, and above that the two labels that
 * `joins` has for it, where edges run together. A negative label runs from the second end to the first.
 */
export interface EdgeSet {
  ends: Int32Array;
  labels: Int32Array;
  parts: number;
  joins: IntList;
}

/** Edges in a round of noding. The fresh ones have yet to be compared with the others. */
export interface Round extends EdgeSet {
  isFresh: Uint8Array;
}

/** So many edges in a row are set aside together. */
const BLOCK = 16;

/** West, south, east and north of each edge, with room for nodes that are near. */
export function boxesOf({ xy, step, bulge }: Lattice, ends: Int32Array): Float64Array {
  const pad = NEAR * step;
  const boxes = new Float64Array(2 * ends.length);
  for (let e = 0; e < ends.length / 2; e++) {
    const a = 2 * ends[2 * e];
    const b = 2 * ends[2 * e + 1];
    const rise = pad + bulge * (xy[b] - xy[a]) * (xy[b] - xy[a]);
    boxes[4 * e] = Math.min(xy[a], xy[b]) - pad;
    boxes[4 * e + 1] = Math.min(xy[a + 1], xy[b + 1]) - rise;
    boxes[4 * e + 2] = Math.max(xy[a], xy[b]) + pad;
    boxes[4 * e + 3] = Math.max(xy[a + 1], xy[b + 1]) + rise;
  }
  return boxes;
}

/** Writes the box round those from `start` up to `end` as box `at` of `out`. */
export function enclose(boxes: Float64Array, start: number, end: number, out: Float64Array, at: number): void {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 4 * start; i < 4 * end; i += 4) {
    west = Math.min(west, boxes[i]);
    south = Math.min(south, boxes[i + 1]);
    east = Math.max(east, boxes[i + 2]);
    north = Math.max(north, boxes[i + 3]);
  }
  out[4 * at] = west;
  out[4 * at + 1] = south;
  out[4 * at + 2] = east;
  out[4 * at + 3] = north;
}

/** One round's edges from stretches of others. */
function gathered(like: Round, stretches: [round: Round, start: number, end: number][]): Round {
  const count = stretches.reduce((sum, [, start, end]) => sum + end - start, 0);
  const [ends, labels, isFresh] = [new Int32Array(2 * count), new Int32Array(count), new Uint8Array(count)];
  let at = 0;
  for (const [round, start, end] of stretches) {
    ends.set(round.ends.subarray(2 * start, 2 * end), 2 * at);
    labels.set(round.labels.subarray(start, end), at);
    isFresh.set(round.isFresh.subarray(start, end), at);
    at += end - start;
  }
  return { ...like, ends, labels, isFresh };
}

export const together = (a: Round | undefined, b: Round): Round =>
  a
    ? gathered(
        b,
        [a, b].map((round) => [round, 0, round.labels.length]),
      )
    : b;

/** The edges that may touch a fresh one, and the others, unless that would spare too few. */
export function nearFresh(lattice: Lattice, round: Round): [near: Round, far?: Round] {
  const count = round.labels.length;
  const fresh: number[] = [];
  for (let e = round.isFresh.indexOf(1); e >= 0; e = round.isFresh.indexOf(1, e + 1)) fresh.push(e);
  if (count < 8 * BLOCK * fresh.length) return [round];
  const boxes = boxesOf(lattice, round.ends);
  const nodes = new Float64Array(8 * fresh.length);
  const corners = Float64Array.from(fresh.flatMap((e) => [boxes[4 * e], boxes[4 * e + 1]]));
  treeOrder(corners).forEach((i, leaf) => enclose(boxes, fresh[i], fresh[i] + 1, nodes, leaf));
  const tree = new BoxTree(nodes, fresh.length);
  const box = new Float64Array(4);
  const [near, far]: [Round, number, number][][] = [[], []];
  for (let start = 0; start < count; start += BLOCK) {
    const end = Math.min(start + BLOCK, count);
    enclose(boxes, start, end, box, 0);
    const stretches = tree.search(box[0], box[1], box[2], box[3]).length ? near : far;
    const last = stretches.at(-1);
    if (last?.[2] === start) last[2] = end;
    else stretches.push([round, start, end]);
  }
  return [gathered(round, near), gathered(round, far)];
}
