import type { Outline } from './outline';
import { sortPoints } from './sort-points';

const LEAF_SEGMENTS = 16;

/** Finds an outline's segments by box: a binary tree over short runs of them, sorted from west to east. */
export class SegmentTree {
  private readonly outline: Outline;
  /** The start and end of each leaf's run. */
  private readonly runs: number[] = [];
  private readonly order: Int32Array;
  /** Node `n` has the children `2n` and `2n + 1`, and leaves are numbered from `firstLeaf`. */
  private readonly boxes: Float64Array;
  private readonly firstLeaf: number;

  constructor(outline: Outline) {
    const { xy, chainStarts, model } = outline;
    const { runs } = this;
    for (let chain = 1; chain < chainStarts.length; chain++) {
      const end = chainStarts[chain] - 1;
      for (let s = chainStarts[chain - 1]; s < end; s += LEAF_SEGMENTS) runs.push(s, Math.min(s + LEAF_SEGMENTS, end));
    }
    const leaves = runs.length / 2;
    const starts = new Float64Array(2 * leaves);
    for (let i = 0; i < runs.length; i++) starts[i] = xy[2 * runs[i & ~1] + (i & 1)];
    this.outline = outline;
    this.order = sortPoints(starts, leaves);
    this.firstLeaf = 2 ** Math.ceil(Math.log2(leaves || 1));
    // East and north are kept negated, so that all four limits combine by taking the least.
    const boxes = (this.boxes = new Float64Array(8 * this.firstLeaf).fill(Infinity));
    for (let leaf = 0; leaf < leaves; leaf++) {
      const run = 2 * this.order[leaf];
      let west = Infinity;
      let south = Infinity;
      let east = -Infinity;
      let north = -Infinity;
      for (let point = runs[run]; point <= runs[run + 1]; point++) {
        const x = xy[2 * point];
        const y = xy[2 * point + 1];
        if (x < west) west = x;
        if (x > east) east = x;
        if (y < south) south = y;
        if (y > north) north = y;
      }
      const bulge = model.bulge && model.bulge * (east - west) ** 2;
      const at = 4 * (this.firstLeaf + leaf);
      boxes[at] = west;
      boxes[at + 1] = south - bulge;
      boxes[at + 2] = -east;
      boxes[at + 3] = -north - bulge;
    }
    for (let at = 4 * this.firstLeaf - 1; at >= 4; at--) {
      const child = 2 * at - (at & 3);
      boxes[at] = Math.min(boxes[child], boxes[child + 4]);
    }
  }

  /** At least all segments that touch a box. */
  search(west: number, south: number, east: number, north: number): number[] {
    const { boxes, firstLeaf, runs } = this;
    const { xy } = this.outline;
    const found: number[] = [];
    for (const pending = runs.length ? [1] : []; pending.length;) {
      const node = pending.pop()!;
      const at = 4 * node;
      if (boxes[at] > east || boxes[at + 1] > north || -boxes[at + 2] < west || -boxes[at + 3] < south) continue;
      if (node < firstLeaf) {
        pending.push(2 * node + 1, 2 * node);
        continue;
      }
      const run = 2 * this.order[node - firstLeaf];
      for (let s = runs[run]; s < runs[run + 1]; s++) {
        if (xy[2 * s] < west ? xy[2 * s + 2] >= west : xy[2 * s] <= east || xy[2 * s + 2] <= east) found.push(s);
      }
    }
    return found;
  }

  /** At least all segments that touch a segment of any outline. */
  near({ xy, model }: Outline, segment: number): number[] {
    const [ax, ay, bx, by] = [xy[2 * segment], xy[2 * segment + 1], xy[2 * segment + 2], xy[2 * segment + 3]];
    const bulge = model.bulge && model.bulge * (bx - ax) ** 2;
    return this.search(Math.min(ax, bx), Math.min(ay, by) - bulge, Math.max(ax, bx), Math.max(ay, by) + bulge);
  }
}

const trees = /* @__PURE__ */ new WeakMap<Outline, SegmentTree>();

export function treeOf(outline: Outline): SegmentTree {
  let tree = trees.get(outline);
  if (!tree) trees.set(outline, (tree = new SegmentTree(outline)));
  return tree;
}

/** Building the tree costs about as much as this many scans. */
const SCANS_PER_TREE = 8;
const scans = /* @__PURE__ */ new WeakMap<Outline, number>();

/** At least all segments that touch the ray from a point to the north. */
export function segmentsAbove(outline: Outline, x: number, y: number): number[] {
  const { xy, ringOf, ringStarts } = outline;
  const done = scans.get(outline) ?? 0;
  if (done + ringStarts.length > 2 * SCANS_PER_TREE) return treeOf(outline).search(x, y, x, Infinity);
  scans.set(outline, done + 1);
  const found: number[] = [];
  for (let s = 0; s < ringOf.length - 1; s++) {
    if ((xy[2 * s] < x ? xy[2 * s + 2] >= x : xy[2 * s] === x || xy[2 * s + 2] <= x) && ringOf[s] >= 0) found.push(s);
  }
  return found;
}
