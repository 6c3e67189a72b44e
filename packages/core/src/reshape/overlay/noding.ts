import { RingfenceError } from '../../base/errors';
import { comparePoints } from '../../base/sort-points';
import { groupBy, hashOf, IntList, tableSizeFor } from './int-list';
import { NEAR, type Lattice } from './lattice';
import { NearPairs } from './near-pairs';

/** Each becomes two vertices of the result, and about half a kilobyte on the way. */
export const MAX_CROSSINGS = 1_000_000;
const SPLITS_PER_CROSSING = 8;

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

export class TooManyCrossings extends RingfenceError {
  constructor() {
    super(
      'too-large',
      'The edges cross or run into each other more than 1,000,000 times. Simplify the shapes, or take them in parts.',
    );
  }
}

/** Edges in a round of noding. The fresh ones have yet to be compared with the others. */
interface Round extends EdgeSet {
  isFresh: Uint8Array;
}

/** Makes one edge of those with the same ends, in place, and turns each to run east or due north. */
function merged({ xy }: Lattice, round: Round): Round {
  const { ends, labels, isFresh, joins, parts } = round;
  const table = new Int32Array(tableSizeFor(labels.length));
  const mask = table.length - 1;
  let count = 0;
  for (let e = 0; e < labels.length; e++) {
    const turn = comparePoints(xy, ends[2 * e], ends[2 * e + 1]) > 0 ? 1 : 0;
    const a = ends[2 * e + turn];
    const b = ends[2 * e + 1 - turn];
    const label = turn ? -labels[e] : labels[e];
    let slot = hashOf(a, b) & mask;
    while (table[slot] && !(ends[2 * table[slot] - 2] === a && ends[2 * table[slot] - 1] === b))
      slot = (slot + 1) & mask;
    if (table[slot]) {
      joins.push(labels[table[slot] - 1]);
      joins.push(label);
      labels[table[slot] - 1] = parts + joins.length / 2;
      isFresh[table[slot] - 1] |= isFresh[e];
    } else {
      ends[2 * count] = a;
      ends[2 * count + 1] = b;
      labels[count] = label;
      isFresh[count] = isFresh[e];
      table[slot] = ++count;
    }
  }
  return { ...round, ends: ends.subarray(0, 2 * count), labels: labels.subarray(0, count), isFresh };
}

/** Finds the nodes that edges must be led through: those near them, and those where they cross. */
class Splits {
  /** An edge and a node, in turn. */
  readonly found = new IntList();
  readonly pairs: NearPairs;
  private readonly lattice: Lattice;
  private readonly ends: Int32Array;
  private readonly maxNodes: number;

  constructor(lattice: Lattice, { ends, isFresh }: Round, maxNodes: number) {
    this.lattice = lattice;
    this.ends = ends;
    this.maxNodes = maxNodes;
    this.pairs = new NearPairs(lattice, ends, isFresh);
  }

  test(e: number, f: number): boolean {
    const { lattice, ends, found } = this;
    const a = ends[2 * e];
    const b = ends[2 * e + 1];
    const c = ends[2 * f];
    const d = ends[2 * f + 1];
    const before = found.length;
    if (c !== a && c !== b) this.leadIfNear(e, c);
    if (d !== a && d !== b) this.leadIfNear(e, d);
    if (a !== c && a !== d) this.leadIfNear(f, a);
    if (b !== c && b !== d) this.leadIfNear(f, b);
    // Edges that have just moved are asked again in the next round.
    if (found.length === before) {
      if (a === c || a === d || b === c || b === d || !this.cross(a, b, c, d)) return false;
      const node = lattice.crossing(a, b, c, d);
      if (node !== a && node !== b) this.lead(e, node);
      if (node !== c && node !== d) this.lead(f, node);
    }
    if (lattice.count > this.maxNodes || found.length > 2 * SPLITS_PER_CROSSING * MAX_CROSSINGS)
      throw new TooManyCrossings();
    return true;
  }

  private lead(edge: number, node: number): void {
    this.found.push(edge);
    this.found.push(node);
  }

  private leadIfNear(edge: number, node: number): void {
    const { lattice, ends } = this;
    const { boxes } = this.pairs;
    const x = lattice.xy[2 * node];
    const y = lattice.xy[2 * node + 1];
    if (x < boxes[4 * edge] || x > boxes[4 * edge + 2] || y < boxes[4 * edge + 1] || y > boxes[4 * edge + 3]) return;
    const a = ends[2 * edge];
    const b = ends[2 * edge + 1];
    if (Math.abs(lattice.offset(a, b, node)) <= NEAR * lattice.step && lattice.admits(a, b, node))
      this.lead(edge, node);
  }

  /** Two edges meet once at most, so it is enough to compare them at both ends of their common longitudes. */
  private cross(a: number, b: number, c: number, d: number): boolean {
    const { lattice } = this;
    const { xy } = lattice;
    if (comparePoints(xy, a, d) > 0 || comparePoints(xy, c, b) > 0) return false;
    const atWest = comparePoints(xy, a, c) > 0 ? lattice.side(c, d, a) : -lattice.side(a, b, c);
    const atEast = comparePoints(xy, b, d) < 0 ? lattice.side(c, d, b) : -lattice.side(a, b, d);
    return atWest * atEast < 0;
  }
}

/** Sorts nodes along an edge. Any order would keep its ring closed; the right one saves a round. */
function sortAlong({ xy, bulge }: Lattice, a: number, b: number, nodes: Int32Array): void {
  const [dx, dy] = [xy[2 * b] - xy[2 * a], xy[2 * b + 1] - xy[2 * a + 1]];
  const isSteep = Math.abs(dy) > dx && !(bulge && dx > 1e-3);
  const way = Math.sign(dy) || 1;
  const byX = (p: number, q: number): number => xy[2 * p] - xy[2 * q];
  const byY = (p: number, q: number): number => way * (xy[2 * p + 1] - xy[2 * q + 1]);
  nodes.sort(isSteep ? (p, q) => byY(p, q) || byX(p, q) : (p, q) => byX(p, q) || byY(p, q));
}

/** Whether `p` and `q` are as many columns and rows apart as `a` and `b`. */
const spansAsMuch = ({ cells }: Lattice, p: number, q: number, a: number, b: number): boolean =>
  [0, 1].every(
    (axis) =>
      Math.abs(cells[2 * p + axis] - cells[2 * q + axis]) === Math.abs(cells[2 * a + axis] - cells[2 * b + axis]),
  );

/** The edges, each led through its nodes. Pieces take the place of their edge, so that neighbours stay together. */
function divided(lattice: Lattice, round: Round, splits: Int32Array): Round {
  const count = round.labels.length;
  const { order, starts } = groupBy(splits.length / 2, count, (split) => splits[2 * split]);
  const nodes = order.map((split) => splits[2 * split + 1]);
  const room = count + nodes.length;
  const [ends, labels, isFresh] = [new Int32Array(2 * room), new Int32Array(room), new Uint8Array(room)];
  let made = 0;
  for (let e = 0; e < count; e++) {
    const last = round.ends[2 * e + 1];
    const first = round.ends[2 * e];
    let from = first;
    if (starts[e + 1] - starts[e] > 1) sortAlong(lattice, from, last, nodes.subarray(starts[e], starts[e + 1]));
    for (let at = starts[e]; at <= starts[e + 1]; at++) {
      const to = at < starts[e + 1] ? nodes[at] : last;
      // The two diagonals of a box would lead each other through their ends for ever.
      if (to === from || (from !== first && to !== last && spansAsMuch(lattice, from, to, first, last))) continue;
      ends[2 * made] = from;
      ends[2 * made + 1] = to;
      labels[made] = round.labels[e];
      isFresh[made++] = starts[e] < starts[e + 1] ? 1 : 0;
      from = to;
    }
  }
  return { ...round, ends: ends.subarray(0, 2 * made), labels: labels.subarray(0, made), isFresh };
}

/**
 * Noding, by snap rounding: leads each edge through every node near it, and through a node at each crossing, until
 * edges meet only at their ends. The edges given are used up. Those returned run east or due north.
 */
export function node(lattice: Lattice, edges: EdgeSet, maxCrossings = MAX_CROSSINGS): EdgeSet {
  const maxNodes = lattice.count + maxCrossings;
  let round = merged(lattice, { ...edges, isFresh: new Uint8Array(edges.labels.length).fill(1) });
  for (let trustsTree = true; ;) {
    const splits = new Splits(lattice, round, maxNodes);
    const test = (e: number, f: number): boolean => splits.test(e, f);
    trustsTree &&= splits.pairs.byTree(test);
    if (!trustsTree) splits.pairs.byDivision(test);
    if (!splits.found.length) return round;
    round = merged(lattice, divided(lattice, round, splits.found.view()));
  }
}
