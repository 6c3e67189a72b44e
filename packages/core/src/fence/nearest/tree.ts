import { grown } from '../../edges/lay-out';
import { fitBox, FLAT_BOX, SOLID_BOX, type Chords } from './box';
import { chordGap, flatGap, query, REACH, TIE } from './space';

const LEAF_SIZE = 5;
/** From this depth on, nodes are halved by count and not by place, which bounds the depth on any data. */
const DEEP = 40;

/**
 * A node is the start of its chords, or minus the place of its first child, which the second follows; then the end of
 * its chords, its depth and its box. With all that in one array, a step down waits for memory only once.
 */
const BOX = 3;
const FLAT_NODE = BOX + FLAT_BOX;
const SOLID_NODE = BOX + SOLID_BOX;

/** No place in an array exceeds this. Masking tells the engine so, and it drops overflow checks. */
const PLACE = 0x1fffffff;

const waiting = /* @__PURE__ */ new Int32Array(2 * DEEP);
const waitingGaps = /* @__PURE__ */ new Float64Array(2 * DEEP);

/**
 * A binary tree of boxes round chords. A node is divided when a query first enters it. Unlike those of `BoxTree`, its
 * boxes turn with the border and work on the sphere: `npm run bench -- trees` shows the gain.
 */
export class ChordTree implements Chords {
  /** After `gather`, this starts with the chords that may be the nearest. */
  readonly candidates: Int32Array;
  readonly points: Float64Array;
  readonly chords: Int32Array;
  readonly span: number;
  readonly #solid: boolean;
  #nodes = new Float64Array(0);
  #size = 0;
  /** Where a walk stands: so many nodes are waiting, and so many candidates found. */
  #top = 0;
  #count = 0;

  constructor(points: Float64Array, chords: Int32Array, span: number, solid: boolean) {
    this.points = points;
    this.chords = chords;
    this.candidates = new Int32Array(chords.length);
    this.span = span;
    this.#solid = solid;
    this.#add(0, chords.length, 0);
  }

  #add(start: number, end: number, depth: number): void {
    const node = this.#size;
    this.#size += this.#solid ? SOLID_NODE : FLAT_NODE;
    if (node + SOLID_NODE > this.#nodes.length) this.#nodes = grown(this.#nodes, node + (node >> 2) + 2 * SOLID_NODE);
    this.#nodes.set([start, end, depth], node);
    this.#nodes.set(fitBox(this, start, end, this.#solid), node + BOX);
  }

  /** Moves to the front the chords before the middle of the node's long axis, and gives where the others start. */
  #partition(node: number): number {
    const { points, chords, span } = this;
    const nodes = this.#nodes;
    const [start, end, , middle, , x, y, z] = nodes.subarray(node);
    let split = start | 0;
    for (let i = split; i < end; i++) {
      const chord = chords[i];
      const to = chord + span;
      const along =
        x * (points[chord] + points[to]) +
        y * (points[chord + 1] + points[to + 1]) +
        z * (points[chord + 2] + points[to + 2]);
      if (along < 2 * middle) {
        chords[i] = chords[split];
        chords[split++] = chord;
      }
    }
    return split;
  }

  #divide(node: number): void {
    const nodes = this.#nodes;
    const start = nodes[node] | 0;
    const end = nodes[node + 1] | 0;
    const depth = nodes[node + 2];
    let split = this.#partition(node);
    if (split === start || split === end || depth >= DEEP) split = (start + end) >> 1;
    nodes[node] = -this.#size;
    this.#add(start, split, depth + 1);
    this.#add(split, end, depth + 1);
  }

  /** Counts the candidates for the nearest edge to the query, and draws its reach in to where one is sure to be. */
  gather(): number {
    this.#top = this.#count = 0;
    for (let node = 0; (node = this.#walk(node)) >= 0;) this.#divide(node);
    return this.#count;
  }

  /** Walks on from a node until done (-1), or to one that needs dividing. Without calls, the loop runs much faster. */
  #walk(node: number): number {
    const { points, chords, span, candidates } = this;
    const solid = this.#solid;
    const nodes = this.#nodes;
    let top = this.#top;
    let count = this.#count;
    const tie = solid ? TIE : 0;
    const x = query[0];
    const y = query[1];
    const z = query[2];
    let reach = query[REACH];
    // No candidate's edge is nearer than this.
    let floor = 0;
    for (;;) {
      const start = nodes[node] | 0;
      if (start < 0) {
        const child = -start & PLACE;
        let first = 0;
        let second = 0;
        // Each is twice the distance beyond a box's side, as `e + |e|` clamps at zero without a branch.
        if (solid) {
          for (let a = child + BOX; a < child + SOLID_NODE; a += 5) {
            const b = a + SOLID_NODE;
            let u = Math.abs(x * nodes[a + 2] + y * nodes[a + 3] + z * nodes[a + 4] - nodes[a]) - nodes[a + 1];
            let v = Math.abs(x * nodes[b + 2] + y * nodes[b + 3] + z * nodes[b + 4] - nodes[b]) - nodes[b + 1];
            u += Math.abs(u);
            v += Math.abs(v);
            first += u * u;
            second += v * v;
          }
        } else {
          const a = child + BOX;
          const b = a + FLAT_NODE;
          const ax = nodes[a + 2];
          const ay = nodes[a + 3];
          const bx = nodes[b + 2];
          const by = nodes[b + 3];
          let s = Math.abs(x * ax + y * ay - nodes[a]) - nodes[a + 1];
          let t = Math.abs(x * ay - y * ax - nodes[a + 4]) - nodes[a + 5];
          let u = Math.abs(x * bx + y * by - nodes[b]) - nodes[b + 1];
          let v = Math.abs(x * by - y * bx - nodes[b + 4]) - nodes[b + 5];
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
        const sibling = child + (solid ? SOLID_NODE : FLAT_NODE);
        node = isFirstNearer ? child : sibling;
        waiting[top] = isFirstNearer ? sibling : child;
        waitingGaps[top++] = isFirstNearer ? second : first;
        if ((isFirstNearer ? first : second) <= 4 * reach * reach) continue;
      } else {
        const end = nodes[node + 1] | 0;
        if (end - start > LEAF_SIZE) break;
        for (let i = start; i < end; i++) {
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
    query[REACH] = reach;
    this.#top = top;
    this.#count = count;
    return node;
  }
}
