/** The comparisons that `eachPair` may make for a start: so many, and so many for each box. */
const SPARE_WORK = 20_000;
const SPARE_WORK_PER_BOX = 20;

/** The nodes that a search has yet to look into. It calls nothing, so one stack serves all trees. */
const pending = /* @__PURE__ */ new Int32Array(128);

/**
 * A binary tree over a list of boxes. It is quick as long as neighbours in the list lie near each other, as the edges of
 * a ring do. `treeOrder` brings other lists into such an order.
 */
export class BoxTree {
  /** West, south, east and north of each node: first the boxes, then node `count + n` over nodes `2n` and `2n + 1`. */
  readonly nodes: Float64Array;
  readonly #count: number;

  /** `nodes` starts with the boxes, and has room for as many again. */
  constructor(nodes: Float64Array, count: number) {
    this.nodes = nodes;
    this.#count = count;
    for (let at = 4 * count, child = 0; at < 8 * count - 4; at += 4, child += 8) {
      nodes[at] = Math.min(nodes[child], nodes[child + 4]);
      nodes[at + 1] = Math.min(nodes[child + 1], nodes[child + 5]);
      nodes[at + 2] = Math.max(nodes[child + 2], nodes[child + 6]);
      nodes[at + 3] = Math.max(nodes[child + 3], nodes[child + 7]);
    }
  }

  /** The boxes that touch this one, by their places in the list, of those from `start` up to `end`. */
  search(west: number, south: number, east: number, north: number, start = 0, end = this.#count): number[] {
    const { nodes } = this;
    const count = this.#count;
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
    const { nodes } = this;
    const count = this.#count;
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

  /** For each node, the least of the keys of the boxes under it. */
  leastUnder(keys: Int32Array): Int32Array {
    const count = this.#count;
    const least = new Int32Array(2 * count);
    least.set(keys);
    for (let n = 0; n < count - 1; n++) least[count + n] = Math.min(least[2 * n], least[2 * n + 1]);
    return least;
  }

  /** The least key under `limit` that `accepts` takes, of the boxes that hold a point, or else `limit`. */
  leastAt(x: number, y: number, least: Int32Array, limit: number, accepts: (key: number) => boolean): number {
    const { nodes } = this;
    const count = this.#count;
    const stack = count ? [2 * count - 2] : [];
    while (stack.length) {
      const node = stack.pop()!;
      const at = 4 * node;
      if (!(+(nodes[at] <= x) & +(nodes[at + 1] <= y) & +(nodes[at + 2] >= x) & +(nodes[at + 3] >= y))) continue;
      if (least[node] >= limit) continue;
      if (node >= count) {
        const child = 2 * (node - count);
        const first = child + +(least[child + 1] < least[child]);
        stack.push(first ^ 1, first);
      } else if (accepts(least[node])) {
        limit = least[node];
      }
    }
    return limit;
  }

  /** Visits at least the boxes within `reach` of a straight line. A long, slanting one passes few of those in its box. */
  eachAlong(ax: number, ay: number, bx: number, by: number, reach: number, visit: (leaf: number) => void): void {
    const { nodes } = this;
    const count = this.#count;
    const [dx, dy] = [bx - ax, by - ay];
    const stack = count ? [2 * count - 2] : [];
    while (stack.length) {
      const node = stack.pop()!;
      const [west, south, east, north] = [
        nodes[4 * node],
        nodes[4 * node + 1],
        nodes[4 * node + 2],
        nodes[4 * node + 3],
      ];
      if (Math.min(ax, bx) - reach > east || Math.max(ax, bx) + reach < west) continue;
      if (Math.min(ay, by) - reach > north || Math.max(ay, by) + reach < south) continue;
      const aside = Math.abs(dx * (south + north - 2 * ay) - dy * (west + east - 2 * ax));
      if (aside > Math.abs(dx) * (north - south + 4 * reach) + Math.abs(dy) * (east - west + 4 * reach)) continue;
      if (node < count) visit(node);
      else stack.push(2 * (node - count) + 1, 2 * (node - count));
    }
  }

  /** Visits boxes, near ones first, until none can be as near as the reach that `visit` last returned. */
  eachNear(gapTo: (box: Float64Array) => number, visit: (leaf: number) => number): void {
    const count = this.#count;
    let reach = Infinity;
    const walk = (node: number): void => {
      if (node < count) return void (reach = visit(node));
      const child = 2 * (node - count);
      const gaps = [child, child + 1].map((each) => gapTo(this.nodes.subarray(4 * each, 4 * each + 4)));
      for (const side of gaps[1] < gaps[0] ? [1, 0] : [0, 1]) if (!(gaps[side] > reach)) walk(child + side);
    };
    if (count) walk(2 * count - 2);
  }

  /**
   * Visits each two boxes that touch, the earlier one first. `visit` gives what it cost, in comparisons of boxes.
   * Returns false as soon as the work runs ahead of `workPerBox`.
   */
  eachPair(workPerBox: number, visit: (a: number, b: number) => number): boolean {
    const { nodes } = this;
    const count = this.#count;
    const pairs: number[] = [];
    let size = 0;
    let budget = SPARE_WORK + SPARE_WORK_PER_BOX * count;
    // Without branches, as no one comparison can be predicted: a pair is always written, and kept if it touches.
    const offer = (a: number, b: number): void => {
      pairs[size] = a;
      pairs[size + 1] = b;
      size +=
        2 *
        (+(nodes[4 * a] <= nodes[4 * b + 2]) &
          +(nodes[4 * b] <= nodes[4 * a + 2]) &
          +(nodes[4 * a + 1] <= nodes[4 * b + 3]) &
          +(nodes[4 * b + 1] <= nodes[4 * a + 3]));
    };
    // From the root down, where a hopeless case shows soonest.
    for (let sibling = 2 * count - 4; sibling >= 0; sibling -= 2, budget += workPerBox) {
      offer(sibling, sibling + 1);
      while (size) {
        size -= 2;
        const lower = Math.min(pairs[size], pairs[size + 1]);
        const upper = Math.max(pairs[size], pairs[size + 1]);
        if (upper >= count) {
          offer(2 * (upper - count), lower);
          offer(2 * (upper - count) + 1, lower);
        } else {
          budget -= visit(lower, upper);
        }
        if ((budget -= 2) < 0) return false;
      }
    }
    return true;
  }
}
