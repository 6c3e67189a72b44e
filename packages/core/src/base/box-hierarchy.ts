/** The comparisons that `eachPair` may make for a start: so many, and so many for each box. */
const SPARE_WORK = 20_000;
const SPARE_WORK_PER_BOX = 20;

/** Sorts items so that neighbours in the list are neighbours on the map: into columns, and each from south to north. */
export function inColumns<T>(items: T[], xOf: (item: T) => number, yOf: (item: T) => number): T[] {
  const height = Math.ceil(Math.sqrt(items.length));
  const northward = (a: T, b: T): number => yOf(a) - yOf(b);
  items.sort((a, b) => xOf(a) - xOf(b) || northward(a, b));
  return Array.from({ length: height }, (_, i) => items.slice(i * height, (i + 1) * height).sort(northward)).flat();
}

/** A binary tree over a list of boxes. It is quick as long as neighbours in the list lie near each other. */
export class BoxHierarchy {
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
    const pending: number[] = [];
    for (; start < end; start = count + (start >> 1), end = count + (end >> 1)) {
      if (start & 1) pending.push(start++);
      if (end & 1) pending.push(--end);
    }
    const found: number[] = [];
    while (pending.length) {
      const node = pending.pop()!;
      const at = 4 * node;
      if (!(nodes[at] <= east && nodes[at + 1] <= north && nodes[at + 2] >= west && nodes[at + 3] >= south)) continue;
      if (node < count) found.push(node);
      else pending.push(2 * (node - count) + 1, 2 * (node - count));
    }
    return found;
  }

  /**
   * Visits each two boxes that touch, the earlier one first. `visit` gives what it cost, in comparisons of boxes.
   * Returns false as soon as the work runs ahead of `workPerBox`.
   */
  eachPair(workPerBox: number, visit: (a: number, b: number) => number): boolean {
    const { nodes } = this;
    const count = this.#count;
    const pending: number[] = [];
    let size = 0;
    let budget = SPARE_WORK + SPARE_WORK_PER_BOX * count;
    // Without branches, as no one comparison can be predicted: a pair is always written, and kept if it touches.
    const offer = (a: number, b: number): void => {
      pending[size] = a;
      pending[size + 1] = b;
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
        const lower = Math.min(pending[size], pending[size + 1]);
        const upper = Math.max(pending[size], pending[size + 1]);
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
