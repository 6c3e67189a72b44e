/** The nodes that a search has yet to look into. It calls nothing, so one stack serves all trees. */
const pending = /* @__PURE__ */ new Int32Array(128);

/**
 * A binary tree over a list of boxes. It is quick as long as neighbours in the list lie near each other, as the edges of
 * a ring do. `treeOrder` brings other lists into such an order.
 */
export class BoxTree {
  /** West, south, east and north of each node: first the boxes, then node `count + n` over nodes `2n` and `2n + 1`. */
  readonly nodes: Float64Array;
  readonly count: number;

  /** `nodes` starts with the boxes, and has room for as many again. */
  constructor(nodes: Float64Array, count: number) {
    this.nodes = nodes;
    this.count = count;
    for (let at = 4 * count, child = 0; at < 8 * count - 4; at += 4, child += 8) {
      nodes[at] = Math.min(nodes[child], nodes[child + 4]);
      nodes[at + 1] = Math.min(nodes[child + 1], nodes[child + 5]);
      nodes[at + 2] = Math.max(nodes[child + 2], nodes[child + 6]);
      nodes[at + 3] = Math.max(nodes[child + 3], nodes[child + 7]);
    }
  }

  /** The boxes that touch this one, by their places in the list, of those from `start` up to `end`. */
  search(west: number, south: number, east: number, north: number, start = 0, end = this.count): number[] {
    const { nodes, count } = this;
    let size = 0;
    if (count && end - start === count) {
      pending[size++] = 2 * count - 2;
    } else {
      for (; start < end; start = count + (start >> 1), end = count + (end >> 1)) {
        if (start & 1) pending[size++] = start++;
        if (end & 1) pending[size++] = --end;
      }
    }
    const found: number[] = [];
    while (size) {
      const node = pending[--size];
      const at = 4 * node;
      if (!(nodes[at] <= east && nodes[at + 1] <= north && nodes[at + 2] >= west && nodes[at + 3] >= south)) continue;
      if (node < count) {
        found.push(node);
      } else {
        pending[size++] = 2 * (node - count) + 1;
        pending[size++] = 2 * (node - count);
      }
    }
    return found;
  }

  /** The boxes that hold a point. */
  at(x: number, y: number): number[] {
    const { nodes, count } = this;
    const found: number[] = [];
    if (count < 2) return this.search(x, y, x, y);
    pending[0] = 2 * count - 2;
    for (let size = 1; size;) {
      const node = pending[--size];
      if (node < count) {
        found.push(node);
        continue;
      }
      // Without branches, as no one comparison can be predicted: a child is always written, and kept if it holds.
      const child = 2 * (node - count);
      const at = 4 * child;
      pending[size] = child;
      size += +(nodes[at] <= x) & +(nodes[at + 1] <= y) & +(nodes[at + 2] >= x) & +(nodes[at + 3] >= y);
      pending[size] = child + 1;
      size += +(nodes[at + 4] <= x) & +(nodes[at + 5] <= y) & +(nodes[at + 6] >= x) & +(nodes[at + 7] >= y);
    }
    return found;
  }
}
