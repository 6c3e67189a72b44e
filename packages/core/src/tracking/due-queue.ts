/** Something that may fall due. The queue keeps `slot`, which is -1 outside it. */
export interface Due {
  dueMs: number;
  slot: number;
}

/** A binary heap that can drop or move any member, so that what is no longer due costs nothing. */
export class DueQueue<T extends Due> {
  private readonly heap: T[] = [];

  get first(): T | undefined {
    return this.heap[0];
  }

  /** Infinity takes it out. */
  schedule(item: T, dueMs: number): void {
    const { heap } = this;
    item.dueMs = dueMs;
    if (dueMs < Infinity) return this.settle(item, item.slot < 0 ? heap.length : item.slot);
    if (item.slot < 0) return;
    const last = heap.pop()!;
    if (last !== item) this.settle(last, item.slot);
    item.slot = -1;
  }

  private settle(item: T, slot: number): void {
    const { heap } = this;
    const put = (moved: T, at: number): void => {
      heap[at] = moved;
      moved.slot = at;
    };
    for (let parent = (slot - 1) >> 1; slot && heap[parent].dueMs > item.dueMs; parent = (slot - 1) >> 1) {
      put(heap[parent], slot);
      slot = parent;
    }
    for (let child = 2 * slot + 1; child < heap.length; child = 2 * slot + 1) {
      if (child + 1 < heap.length && heap[child + 1].dueMs < heap[child].dueMs) child++;
      if (heap[child].dueMs >= item.dueMs) break;
      put(heap[child], slot);
      slot = child;
    }
    put(item, slot);
  }
}
