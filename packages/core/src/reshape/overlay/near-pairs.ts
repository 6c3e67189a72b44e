import { eachTouchingPair } from '../../base/box-walks';
import { RingfenceError } from '../../base/errors';
import { boxesOf } from './edge-set';
import { NEAR, type Lattice } from './lattice';
import { LONGEST_RUN, runsOf } from './runs';

/** The comparisons that a tree may make for each edge, and for each meeting that it finds. */
const WORK_PER_EDGE = 60;
const WORK_PER_MEETING = 60;
const SMALL_GROUP = 32;
/** A division must leave no more than this share of a group's pairs. One that leaves the second share is good enough. */
const WORST_SHARE = 0.76;
const GOOD_SHARE = 0.6;
const DIVIDERS_TRIED = 4;
/** About five seconds. */
const MAX_COMPARISONS = 5e8;

const LOW = 1;
const HIGH = 2;

/** 1 if box `i` of one list touches box `j` of another. It has no branches, as no one comparison can be predicted. */
const touch = (a: Float64Array, i: number, b: Float64Array, j: number): number =>
  +(a[4 * i] <= b[4 * j + 2]) &
  +(b[4 * j] <= a[4 * i + 2]) &
  +(a[4 * i + 1] <= b[4 * j + 3]) &
  +(b[4 * j + 1] <= a[4 * i + 3]);

/** Tests two edges, the earlier first, and tells whether they meet. */
export type PairTest = (e: number, f: number) => boolean;

/** Finds the pairs of edges that may come near each other, of which at least one is fresh. It may name a pair twice. */
export class NearPairs {
  readonly boxes: Float64Array;
  private readonly lattice: Lattice;
  private readonly ends: Int32Array;
  private readonly isFresh: Uint8Array;
  private comparisons = 0;

  constructor(lattice: Lattice, ends: Int32Array, isFresh: Uint8Array) {
    this.boxes = boxesOf(lattice, ends);
    this.lattice = lattice;
    this.ends = ends;
    this.isFresh = isFresh;
  }

  /** Quickest while edges come in the order of their rings. Returns false, unfinished, where long ones lie side by side. */
  byTree(test: PairTest): boolean {
    const { isFresh, boxes } = this;
    const { starts, tree } = runsOf(this.lattice, this.ends, boxes);
    const near = new Int32Array(LONGEST_RUN + 1);
    /** Returns its cost. */
    const compareRuns = (first: number, second: number): number => {
      let count = 0;
      for (let f = starts[second]; f < starts[second + 1]; f++) {
        near[count] = f;
        count += touch(boxes, f, tree.nodes, first);
      }
      let cost = 0;
      for (let e = starts[first]; count && e < starts[first + 1]; e++) {
        if (!touch(boxes, e, tree.nodes, second)) continue;
        for (let i = 0; i < count; i++) {
          const f = near[i];
          cost += touch(boxes, e, boxes, f) & (isFresh[e] | isFresh[f]) && test(e, f) ? -WORK_PER_MEETING : 1;
        }
      }
      return cost;
    };
    return eachTouchingPair(tree, (WORK_PER_EDGE * starts[tree.count]) / tree.count, compareRuns);
  }

  /** Divides the edges again and again: at a meridian or parallel, or else along one of them, which parts a star's spikes. */
  byDivision(test: PairTest, group = Int32Array.from({ length: this.ends.length / 2 }, (_, e) => e)): void {
    if (!group.some((e) => this.isFresh[e])) return;
    let best: Uint8Array | undefined;
    let least = WORST_SHARE;
    for (let attempt = 0; group.length > SMALL_GROUP && attempt < 2 + DIVIDERS_TRIED && least > GOOD_SHARE; attempt++) {
      const sides = attempt < 2 ? this.sidesOfAxis(group, attempt) : this.sidesOfEdge(group, attempt - 2);
      const share = shareLeft(sides);
      if (share < least) [best, least] = [sides, share];
    }
    if (!best) return this.compareAll(group, test);
    for (const side of [LOW, HIGH]) this.byDivision(test, membersOn(group, best, side));
  }

  private compareAll(group: Int32Array, test: PairTest): void {
    const { boxes, isFresh } = this;
    for (let i = 1; i < group.length; i++) {
      const f = group[i];
      for (let j = 0; j < i; j++) {
        const e = group[j];
        if (!(isFresh[e] | isFresh[f]) || boxes[4 * e] > boxes[4 * f + 2] || boxes[4 * f] > boxes[4 * e + 2]) continue;
        if (boxes[4 * e + 1] <= boxes[4 * f + 3] && boxes[4 * f + 1] <= boxes[4 * e + 3]) test(e, f);
      }
      if (i > SMALL_GROUP) this.comparisons += i;
      if (this.comparisons > MAX_COMPARISONS) {
        throw new RingfenceError(
          'too-large',
          'Too many long edges lie side by side. Simplify the shapes, or take them in parts.',
        );
      }
    }
  }

  private sidesOfAxis(group: Int32Array, axis: number): Uint8Array {
    const { boxes } = this;
    const sample = new Float64Array(15).map((_, i) => {
      const at = 4 * group[Math.floor(((i + 0.5) * group.length) / 15)] + axis;
      return boxes[at] / 2 + boxes[at + 2] / 2;
    });
    const middle = sample.sort()[7];
    const sides = new Uint8Array(group.length);
    for (let i = 0; i < group.length; i++) {
      const at = 4 * group[i] + axis;
      sides[i] = (boxes[at] <= middle ? LOW : 0) | (boxes[at + 2] >= middle ? HIGH : 0);
    }
    return sides;
  }

  private sidesOfEdge(group: Int32Array, attempt: number): Uint8Array {
    const { lattice, ends } = this;
    const divider = group[Math.floor(((0.5 + 0.382 * attempt) % 1) * group.length)];
    const [a, b] = [ends[2 * divider], ends[2 * divider + 1]];
    const sides = new Uint8Array(group.length);
    if (!lattice.divides(a, b)) return sides.fill(LOW | HIGH);
    const pad = 4 * NEAR * lattice.step;
    // Edges that only share an end of the divider, as in a fan, need not meet each other.
    const sideOf = (node: number): number => {
      if (node === a || node === b) return 0;
      const offset = lattice.offset(a, b, node);
      return (offset <= pad ? LOW : 0) | (offset >= -pad ? HIGH : 0);
    };
    for (let i = 0; i < group.length; i++)
      sides[i] = sideOf(ends[2 * group[i]]) | sideOf(ends[2 * group[i] + 1]) || LOW | HIGH;
    return sides;
  }
}

function shareLeft(sides: Uint8Array): number {
  let [low, high] = [0, 0];
  for (let i = 0; i < sides.length; i++) {
    low += sides[i] & LOW;
    high += sides[i] >> 1;
  }
  return (low * low + high * high) / sides.length ** 2;
}

function membersOn(group: Int32Array, sides: Uint8Array, side: number): Int32Array<ArrayBuffer> {
  const members = new Int32Array(group.length);
  let count = 0;
  for (let i = 0; i < group.length; i++) if (sides[i] & side) members[count++] = group[i];
  return members.subarray(0, count);
}
