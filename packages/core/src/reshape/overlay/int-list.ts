import { grown } from '../../edges/lay-out';

/** A list of integers that grows, outside the heap. */
export class IntList {
  items: Int32Array;
  length = 0;

  constructor(room = 16) {
    this.items = new Int32Array(room);
  }

  push(value: number): void {
    if (this.length === this.items.length) this.items = grown(this.items, 2 * this.length + 16);
    this.items[this.length++] = value;
  }

  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}

/** The size of a hash table that stays at most half full. */
export const tableSizeFor = (count: number): number => 2 ** Math.ceil(Math.log2(2 * count + 2));

export function hashOf(a: number, b: number): number {
  const mixed = Math.imul(a, 0x9e3779b1) ^ Math.imul(b, 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) >>> 6;
}

/** Sorts the numbers below `count` by a key below `keys`, keeping their order. Key `k` has those from `starts[k]` on. */
export function groupBy(
  count: number,
  keys: number,
  keyOf: (item: number) => number,
): { order: Int32Array; starts: Int32Array } {
  const starts = new Int32Array(keys + 2);
  for (let item = 0; item < count; item++) starts[keyOf(item) + 2]++;
  for (let key = 2; key < keys + 2; key++) starts[key] += starts[key - 1];
  const order = new Int32Array(count);
  for (let item = 0; item < count; item++) order[starts[keyOf(item) + 1]++] = item;
  return { order, starts };
}
