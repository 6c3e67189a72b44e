import { grown } from '../edges/lay-out';
import { fitBox, FLAT_BOX, flatGap, SOLID_BOX, solidGap } from './box';
import { chordGap, probe, REACH, TIE } from './space';

const LEAF_SIZE = 6;
/** From this depth on, nodes are halved by count and not by place, which bounds the depth on any data. */
const DEEP = 40;

/** A node is four numbers: its range of chords, its first child or 0, and its depth. The second child follows. */
const NODE = 4;

const waiting = /* @__PURE__ */ new Int32Array(2 * DEEP);
const waitingGaps = /* @__PURE__ */ new Float64Array(2 * DEEP);

/** A binary tree of boxes round chords. A node is divided when a query first enters it. */
export class ChordTree {
  /** After `gather`, this starts with the chords that may be the nearest. */
  readonly candidates: number[] = [];
  readonly points: Float64Array;
  /** Where each chord starts in `points`. It ends `span` places further on. */
  readonly chords: Int32Array;
  readonly span: number;
  private readonly solid: boolean;
  private nodes = new Int32Array(0);
  private boxes = new Float64Array(0);
  private size = 0;

  constructor(points: Float64Array, chords: Int32Array, span: number, solid: boolean) {
    this.points = points;
    this.chords = chords;
    this.span = span;
    this.solid = solid;
    this.add(0, chords.length, 0);
  }

  private add(start: number, end: number, depth: number): void {
    const node = this.size++;
    const boxSize = this.solid ? SOLID_BOX : FLAT_BOX;
    if (NODE * node === this.nodes.length) {
      const room = Math.ceil(1.25 * node) + 3;
      this.nodes = grown(this.nodes, NODE * room);
      this.boxes = grown(this.boxes, boxSize * room);
    }
    this.nodes.set([start, end, 0, depth], NODE * node);
    if (node)
      this.boxes.set(fitBox(this.points, this.chords.subarray(start, end), this.span, this.solid), boxSize * node);
  }

  /** Parts a node's chords across the axis on which their middles spread most. Returns its first child. */
  private divide(node: number): number {
    const { points, chords, span, nodes } = this;
    const start = nodes[NODE * node];
    const end = nodes[NODE * node + 1];
    const depth = nodes[NODE * node + 3];
    let widest = 0;
    let axis = 0;
    let cut = 0;
    for (let k = 0; k < 3; k++) {
      let low = Infinity;
      let high = -Infinity;
      for (let i = start; i < end; i += ((end - start) >> 5) + 1) {
        const middle = points[chords[i] + k] + points[chords[i] + span + k];
        low = Math.min(low, middle);
        high = Math.max(high, middle);
      }
      if (high - low > widest) [widest, axis, cut] = [high - low, k, (low + high) / 2];
    }
    let split = start;
    for (let i = start; i < end; i++) {
      const chord = chords[i];
      if (points[chord + axis] + points[chord + span + axis] < cut) {
        chords[i] = chords[split];
        chords[split++] = chord;
      }
    }
    if (split === start || split === end || depth >= DEEP) split = (start + end) >> 1;
    const child = (nodes[NODE * node + 2] = this.size);
    this.add(start, split, depth + 1);
    this.add(split, end, depth + 1);
    return child;
  }

  /** Counts the candidates for the nearest edge to the probe, and draws its reach in to where one is sure to be. */
  gather(): number {
    const { points, chords, span, solid, candidates } = this;
    let { nodes, boxes } = this;
    const tie = solid ? TIE : 0;
    let reach = probe[REACH];
    let count = 0;
    let top = 0;
    for (let node = 0; ;) {
      const start = nodes[NODE * node];
      const end = nodes[NODE * node + 1];
      if (end - start > LEAF_SIZE) {
        let child = nodes[NODE * node + 2];
        if (!child) {
          child = this.divide(node);
          ({ nodes, boxes } = this);
        }
        const first = solid ? solidGap(boxes, SOLID_BOX * child) : flatGap(boxes, FLAT_BOX * child);
        const second = solid ? solidGap(boxes, SOLID_BOX * (child + 1)) : flatGap(boxes, FLAT_BOX * (child + 1));
        // The nearer child goes on top, without a branch, as which it is cannot be predicted.
        const order = +(first <= second);
        waitingGaps[top + order] = first;
        waitingGaps[top + 1 - order] = second;
        waiting[top + order] = child;
        waiting[top + 1 - order] = child + 1;
        top += 2;
      } else {
        for (let i = start; i < end; i++) {
          const chord = chords[i];
          const gap = chordGap(points, chord, chord + span);
          const bulge = points[chord + 3];
          if (gap > (reach + bulge) * (reach + bulge)) continue;
          candidates[count++] = chord;
          const sure = (Math.sqrt(gap) + bulge) * (1 + 1e-14) + tie;
          if (sure < reach) reach = sure;
        }
      }
      while (top && waitingGaps[top - 1] > 4 * reach * reach) top--;
      if (!top) break;
      node = waiting[--top];
    }
    probe[REACH] = reach;
    return count;
  }
}
