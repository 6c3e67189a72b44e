import { RingfenceError } from '../../base/errors';
import { comparePoints } from '../../base/sort-points';
import { nearFresh, together, type EdgeSet, type Round } from './edge-set';
import { groupBy, hashOf, IntList, tableSizeFor } from './int-list';
import { NEAR, type Lattice } from './lattice';
import { NearPairs } from './near-pairs';

/** Each becomes two vertices of the result, and about half a kilobyte on the way. */
export const MAX_CROSSINGS = 1_000_000;
const SPLITS_PER_CROSSING = 8;
const FEW_NODES = 16;
const CLOSE_CELLS = 4;

export class TooManyCrossings extends RingfenceError {
  constructor() {
    super(
      'too-large',
      'The edges cross or run into each other more than 1,000,000 times. Simplify the shapes, or take them in parts.',
    );
  }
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
  /** Set for each edge that its nodes move by more than rounding does. */
  readonly isMoved: Uint8Array;
  private readonly lattice: Lattice;
  private readonly ends: Int32Array;
  private readonly maxNodes: number;

  constructor(lattice: Lattice, { ends, isFresh }: Round, maxNodes: number) {
    this.lattice = lattice;
    this.ends = ends;
    this.maxNodes = maxNodes;
    this.isMoved = new Uint8Array(ends.length / 2);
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
      const unused = lattice.count;
      const node = lattice.crossing(a, b, c, d);
      if (node < unused || Math.abs(lattice.xy[2 * node]) === 180 || !lattice.crossCleanly(a, b, c, d))
        this.isMoved[e] = this.isMoved[f] = 1;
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
    if (!(Math.abs(lattice.offset(a, b, node)) <= NEAR * lattice.step && lattice.admits(a, b, node))) return;
    this.lead(edge, node);
    this.isMoved[edge] = 1;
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
function sortAlong({ xy, bulge }: Lattice, a: number, b: number, nodes: Int32Array, start: number, end: number): void {
  const dx = xy[2 * b] - xy[2 * a];
  const dy = xy[2 * b + 1] - xy[2 * a + 1];
  const isSteep = Math.abs(dy) > dx && !(bulge && dx > 1e-3);
  const way = Math.sign(dy) || 1;
  const compare = (p: number, q: number): number => {
    const byX = xy[2 * p] - xy[2 * q];
    const byY = way * (xy[2 * p + 1] - xy[2 * q + 1]);
    return isSteep ? byY || byX : byX || byY;
  };
  if (end - start > FEW_NODES) return void nodes.subarray(start, end).sort(compare);
  for (let i = start + 1; i < end; i++) {
    const node = nodes[i];
    let at = i;
    for (; at > start && compare(nodes[at - 1], node) > 0; at--) nodes[at] = nodes[at - 1];
    nodes[at] = node;
  }
}

const areClose = ({ cells }: Lattice, p: number, q: number): boolean =>
  Math.abs(cells[2 * p] - cells[2 * q]) < CLOSE_CELLS && Math.abs(cells[2 * p + 1] - cells[2 * q + 1]) < CLOSE_CELLS;

/** Whether `p` and `q` are as many columns and rows apart as `a` and `b`. */
const spansAsMuch = ({ cells }: Lattice, p: number, q: number, a: number, b: number): boolean =>
  Math.abs(cells[2 * p] - cells[2 * q]) === Math.abs(cells[2 * a] - cells[2 * b]) &&
  Math.abs(cells[2 * p + 1] - cells[2 * q + 1]) === Math.abs(cells[2 * a + 1] - cells[2 * b + 1]);

/**
 * The edges, each led through its nodes. Pieces take the place of their edge, so that neighbours stay together. They
 * are fresh unless the edge only met clean crossings, well apart: then it passes every other node on the same side.
 */
function divided(lattice: Lattice, round: Round, { found, isMoved }: Splits): Round {
  const count = round.labels.length;
  const splits = found.view();
  const { order: nodes, starts } = groupBy(splits.length / 2, count, (split) => splits[2 * split]);
  for (let at = 0; at < nodes.length; at++) nodes[at] = splits[2 * nodes[at] + 1];
  const room = count + nodes.length;
  const [ends, labels, isFresh] = [new Int32Array(2 * room), new Int32Array(room), new Uint8Array(room)];
  let made = 0;
  for (let e = 0; e < count; e++) {
    const first = round.ends[2 * e];
    const last = round.ends[2 * e + 1];
    const madeBefore = made;
    const isDivided = starts[e] < starts[e + 1];
    if (starts[e + 1] - starts[e] > 1) sortAlong(lattice, first, last, nodes, starts[e], starts[e + 1]);
    for (let at = starts[e], from = first; at <= starts[e + 1]; at++) {
      const to = at < starts[e + 1] ? nodes[at] : last;
      if (isDivided && (areClose(lattice, from, to) || comparePoints(lattice.xy, from, to) > 0)) isMoved[e] = 1;
      if (to === from) continue;
      // The two diagonals of a box would lead each other through their ends for ever.
      if (from !== first && to !== last && spansAsMuch(lattice, from, to, first, last)) {
        isMoved[e] = 1;
        continue;
      }
      ends[2 * made] = from;
      ends[2 * made + 1] = to;
      labels[made++] = round.labels[e];
      from = to;
    }
    if (isMoved[e]) isFresh.fill(1, madeBefore, made);
  }
  return { ...round, ends: ends.subarray(0, 2 * made), labels: labels.subarray(0, made), isFresh };
}

/**
 * Noding, by snap rounding: leads each edge through every node near it, and through a node at each crossing, until
 * edges meet only at their ends. The edges given are used up. Those returned run east or due north.
 */
export function node(lattice: Lattice, edges: EdgeSet, maxCrossings = MAX_CROSSINGS): EdgeSet {
  const maxNodes = lattice.count + maxCrossings;
  let round: Round = { ...edges, isFresh: new Uint8Array(edges.labels.length).fill(1) };
  let resting: Round | undefined;
  for (let trustsTree = true; ;) {
    round = merged(lattice, round);
    const splits = new Splits(lattice, round, maxNodes);
    const test = (e: number, f: number): boolean => splits.test(e, f);
    trustsTree &&= splits.pairs.byTree(test);
    if (!trustsTree) splits.pairs.byDivision(test);
    if (!splits.found.length) return together(resting, round);
    round = together(resting, divided(lattice, round, splits));
    if (!round.isFresh.includes(1)) return round;
    [round, resting] = nearFresh(lattice, round);
  }
}
