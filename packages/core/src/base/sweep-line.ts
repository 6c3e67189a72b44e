/**
 * The segments that the sweep line crosses, from south to north: a treap for finding a place in logarithmic time,
 * threaded with a list for finding neighbours at once. A segment sits in a numbered slot; 0 is no slot.
 */
export class SweepLine {
  readonly segmentIn: Int32Array;
  readonly below: Int32Array;
  readonly above: Int32Array;
  /** The southern and northern child of each slot, side by side. Slot 0's southern child is the root. */
  readonly #children: Int32Array;
  readonly #parent: Int32Array;
  #slots = 0;
  /** Slots that are free again, linked through `parent`. Using them first keeps the tree in the processor's cache. */
  #free = 0;

  constructor(capacity: number) {
    this.segmentIn = new Int32Array(capacity + 1);
    this.below = new Int32Array(capacity + 1);
    this.above = new Int32Array(capacity + 1);
    this.#parent = new Int32Array(capacity + 1);
    this.#children = new Int32Array(2 * capacity + 2);
  }

  /** Adds a segment, placed by asking whether it lies above others. Returns its slot. */
  insert(segment: number, isAbove: (other: number) => boolean): number {
    const { segmentIn } = this;
    const children = this.#children;
    const parent = this.#parent;
    let hook = 0;
    let below = 0;
    let above = 0;
    for (let other = children[0]; other; other = children[hook]) {
      if (isAbove(segmentIn[other])) {
        below = other;
        hook = 2 * other + 1;
      } else {
        above = other;
        hook = 2 * other;
      }
    }
    const slot = this.#free || ++this.#slots;
    if (this.#free) this.#free = parent[slot];
    segmentIn[slot] = segment;
    children[2 * slot] = children[2 * slot + 1] = 0;
    children[hook] = slot;
    parent[slot] = hook >> 1;
    this.#join(below, slot);
    this.#join(slot, above);
    while (parent[slot] && priority(slot) > priority(parent[slot])) this.#raise(slot);
    return slot;
  }

  /** The lowest slot whose segment something does not lie above, or 0. */
  firstNotBelow(isAbove: (other: number) => boolean): number {
    let found = 0;
    for (let slot = this.#children[0]; slot; slot = this.#children[2 * slot + +(found !== slot)]) {
      if (!isAbove(this.segmentIn[slot])) found = slot;
    }
    return found;
  }

  remove(slot: number): void {
    const children = this.#children;
    const parent = this.#parent;
    while (children[2 * slot] && children[2 * slot + 1]) {
      const south = children[2 * slot];
      const north = children[2 * slot + 1];
      this.#raise(priority(south) > priority(north) ? south : north);
    }
    this.#replace(slot, children[2 * slot] || children[2 * slot + 1]);
    this.#join(this.below[slot], this.above[slot]);
    parent[slot] = this.#free;
    this.#free = slot;
  }

  #join(below: number, above: number): void {
    this.above[below] = above;
    this.below[above] = below;
  }

  /** Hangs `heir` where `slot` hangs. */
  #replace(slot: number, heir: number): void {
    const parent = this.#parent[slot];
    this.#children[2 * parent + (this.#children[2 * parent] === slot ? 0 : 1)] = heir;
    this.#parent[heir] = parent;
  }

  /** Rotates a slot above its parent. */
  #raise(slot: number): void {
    const children = this.#children;
    const parent = this.#parent;
    const top = parent[slot];
    const side = children[2 * top] === slot ? 0 : 1;
    const inner = children[2 * slot + 1 - side];
    this.#replace(top, slot);
    children[2 * top + side] = inner;
    parent[inner] = top;
    children[2 * slot + 1 - side] = top;
    parent[top] = slot;
  }
}

/** A hash stands in for a random priority, so that results are repeatable. */
function priority(slot: number): number {
  const mixed = Math.imul(slot ^ (slot >>> 15), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >> 2;
}
