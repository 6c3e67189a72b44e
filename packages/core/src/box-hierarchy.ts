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
  /** West, south, east and north of each node. Node `n` has the children `2n` and `2n + 1`. */
  readonly #nodes: Float64Array;
  /** The number of boxes, which is also that of the first leaf. */
  readonly #count: number;

  constructor(boxes: ArrayLike<number>) {
    const nodes = (this.#nodes = new Float64Array(2 * boxes.length));
    this.#count = boxes.length / 4;
    nodes.set(boxes, boxes.length);
    for (let at = boxes.length - 4; at > 0; at -= 4) {
      nodes[at] = Math.min(nodes[2 * at], nodes[2 * at + 4]);
      nodes[at + 1] = Math.min(nodes[2 * at + 1], nodes[2 * at + 5]);
      nodes[at + 2] = Math.max(nodes[2 * at + 2], nodes[2 * at + 6]);
      nodes[at + 3] = Math.max(nodes[2 * at + 3], nodes[2 * at + 7]);
    }
  }

  /** The boxes that touch this one, by their places in the list. */
  search(west: number, south: number, east: number, north: number): number[] {
    const nodes = this.#nodes;
    const found: number[] = [];
    for (let pending = [1], node; (node = pending.pop());) {
      const at = 4 * node;
      if (!(nodes[at] <= east && nodes[at + 1] <= north && nodes[at + 2] >= west && nodes[at + 3] >= south)) continue;
      if (node < this.#count) pending.push(2 * node + 1, 2 * node);
      else found.push(node - this.#count);
    }
    return found;
  }

  /**
   * Visits each two boxes that touch, the earlier one first. `visit` gives what it cost, in comparisons of boxes.
   * Returns false as soon as the work runs ahead of `workPerBox`.
   */
  eachPair(workPerBox: number, visit: (a: number, b: number) => number): boolean {
    const nodes = this.#nodes;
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
    for (let node = 1; node < count; node++, budget += workPerBox) {
      offer(2 * node, 2 * node + 1);
      while (size) {
        size -= 2;
        const upper = Math.min(pending[size], pending[size + 1]);
        const lower = Math.max(pending[size], pending[size + 1]);
        if (upper < count) {
          offer(2 * upper, lower);
          offer(2 * upper + 1, lower);
        } else {
          budget -= visit(upper - count, lower - count);
        }
        if ((budget -= 2) < 0) return false;
      }
    }
    return true;
  }
}
