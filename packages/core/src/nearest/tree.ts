import { grown } from '../edges/lay-out';
import { fitBox, FLAT_BOX, SOLID_BOX } from './box';
import { chordGap, flatGap, probe, REACH, TIE } from './space';

const LEAF_SIZE = 5;
/** From this depth on, nodes are halved by count and not by place, which bounds the depth on any data. */
const DEEP = 40;

/** A node is four numbers: its range of chords, its first child or 0, and its depth. The second child follows. */
const NODE = 4;

/** No node number or place in an array exceeds these. Masking tells the engine so, and it drops overflow checks. */
const MASK = 0x1ffffff;
const PLACE = 0x1fffffff;

const waiting = /* @__PURE__ */ new Int32Array(2 * DEEP);
const waitingGaps = /* @__PURE__ */ new Float64Array(2 * DEEP);

/** A binary tree of boxes round chords. A node is divided when a query first enters it. */
export class ChordTree {
  /** After `gather`, this starts with the chords that may be the nearest. */
  readonly candidates: Int32Array;
  readonly points: Float64Array;
  /** Where each chord starts in `points`. It ends `span` places further on. */
  readonly chords: Int32Array;
  readonly span: number;
  private readonly solid: boolean;
  private nodes = new Int32Array(0);
  private boxes = new Float64Array(0);
  private size = 0;
  /** Where a walk stands: so many nodes are waiting, and so many candidates found. */
  private top = 0;
  private count = 0;

  constructor(points: Float64Array, chords: Int32Array, span: number, solid: boolean) {
    this.points = points;
    this.chords = chords;
    this.candidates = new Int32Array(chords.length);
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

  /** Parts a node's chords across the axis on which their middles spread most. */
  private divide(node: number): void {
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
    nodes[NODE * node + 2] = this.size;
    this.add(start, split, depth + 1);
    this.add(split, end, depth + 1);
  }

  /** Counts the candidates for the nearest edge to the probe, and draws its reach in to where one is sure to be. */
  gather(): number {
    this.top = this.count = 0;
    for (let node = 0; (node = this.walk(node)) >= 0;) this.divide(node);
    return this.count;
  }

  /** Walks on from a node until done (-1), or to one that needs dividing. Without calls, the loop runs much faster. */
  private walk(node: number): number {
    const { points, chords, span, solid, candidates, nodes, boxes } = this;
    let { top, count } = this;
    const tie = solid ? TIE : 0;
    const x = probe[0];
    const y = probe[1];
    const z = probe[2];
    let reach = probe[REACH];
    // No candidate's edge is nearer than this.
    let floor = 0;
    for (;;) {
      const row = (node & MASK) * NODE;
      const child = nodes[row + 2] & MASK;
      if (child) {
        let first = 0;
        let second = 0;
        // Each is twice the distance beyond a box's side, as `e + |e|` clamps at zero without a branch.
        if (solid) {
          const at = SOLID_BOX * child;
          for (let axis = 0; axis < 3; axis++) {
            const a = (at + 4 * axis) & PLACE;
            const b = a + SOLID_BOX;
            const up = (at + 12 + axis) & PLACE;
            let u = Math.abs(x * boxes[a] + y * boxes[a + 1] + z * boxes[up] - boxes[a + 2]) - boxes[a + 3];
            let v = Math.abs(x * boxes[b] + y * boxes[b + 1] + z * boxes[up + SOLID_BOX] - boxes[b + 2]) - boxes[b + 3];
            u += Math.abs(u);
            v += Math.abs(v);
            first += u * u;
            second += v * v;
          }
        } else {
          const at = FLAT_BOX * child;
          const ax = boxes[at];
          const ay = boxes[at + 1];
          const bx = boxes[at + 6];
          const by = boxes[at + 7];
          let s = Math.abs(x * ax + y * ay - boxes[at + 2]) - boxes[at + 3];
          let t = Math.abs(x * ay - y * ax - boxes[at + 4]) - boxes[at + 5];
          let u = Math.abs(x * bx + y * by - boxes[at + 8]) - boxes[at + 9];
          let v = Math.abs(x * by - y * bx - boxes[at + 10]) - boxes[at + 11];
          // Next to nothing beside the squares, but of two boxes that hold the point, that in which it lies deeper is first.
          first = -Math.abs(s) - Math.abs(t);
          second = -Math.abs(u) - Math.abs(v);
          s += Math.abs(s);
          t += Math.abs(t);
          u += Math.abs(u);
          v += Math.abs(v);
          first += s * s + t * t;
          second += u * u + v * v;
        }
        const isFirstNearer = first <= second;
        node = isFirstNearer ? child : child + 1;
        waiting[top] = isFirstNearer ? child + 1 : child;
        waitingGaps[top++] = isFirstNearer ? second : first;
        if ((isFirstNearer ? first : second) <= 4 * reach * reach) continue;
      } else {
        const end = nodes[row + 1];
        if (end - nodes[row] > LEAF_SIZE) break;
        for (let i = nodes[row]; i < end; i++) {
          const chord = chords[i] & PLACE;
          const other = (chord + span) & PLACE;
          const gap = solid ? chordGap(points, chord, other) : flatGap(points, chord, other, x, y);
          const bulge = points[chord + 3];
          if (gap > (reach + bulge) * (reach + bulge)) continue;
          const sure = (Math.sqrt(gap) + bulge) * (1 + 1e-14) + tie;
          if (sure < floor) count = 0;
          floor = Math.min(count ? floor : Infinity, Math.sqrt(gap) - bulge);
          candidates[count++] = chord;
          if (sure < reach) reach = sure;
        }
      }
      while (top && waitingGaps[top - 1] > 4 * reach * reach) top--;
      node = top ? waiting[--top] : -1;
      if (node < 0) break;
    }
    probe[REACH] = reach;
    this.top = top;
    this.count = count;
    return node;
  }
}
