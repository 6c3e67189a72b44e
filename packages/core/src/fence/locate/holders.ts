const HOLDING = 1;
const QUEUED = 2;

/** The groups of a grid's level that hold a moving point. A heap tells their lowest owner, however many overlap. */
export class Holders {
  readonly #owners: number[];
  readonly #states: Uint8Array;
  /** A group that has let go stays here until it comes to the top. */
  readonly #heap: number[] = [];

  constructor(owners: number[]) {
    this.#owners = owners;
    this.#states = new Uint8Array(owners.length);
  }

  set(group: number, isHolding: boolean): void {
    const owners = this.#owners;
    const states = this.#states;
    const heap = this.#heap;
    if (isHolding && !states[group]) {
      let at = heap.length;
      for (; at && owners[heap[(at - 1) >> 1]] > owners[group]; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
      heap[at] = group;
    }
    states[group] = isHolding ? HOLDING | QUEUED : states[group] & QUEUED;
  }

  /** The lowest owner, or `otherwise` if no group holds the point. */
  lowest(otherwise: number): number {
    const owners = this.#owners;
    const states = this.#states;
    const heap = this.#heap;
    while (heap.length && states[heap[0]] === QUEUED) {
      states[heap[0]] = 0;
      const last = heap.pop()!;
      let at = 0;
      for (let child = 1; child < heap.length; child = 2 * at + 1) {
        if (child + 1 < heap.length && owners[heap[child + 1]] < owners[heap[child]]) child++;
        if (owners[heap[child]] >= owners[last]) break;
        heap[at] = heap[child];
        at = child;
      }
      if (heap.length) heap[at] = last;
    }
    return heap.length ? owners[heap[0]] : otherwise;
  }
}
