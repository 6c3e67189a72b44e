import { memo } from '../base/memo';
import { comparePoints } from '../base/sort-points';
import type { Outline } from '../edges/outline';

/** Segments with the same ends are twins. The first stands for all, so that repeating an edge adds no work. */
export interface Twins {
  isFirst(segment: number): boolean;
  /** The twins that a first segment stands for, itself included. */
  of(first: number): number[];
}

export const twinsIn = /* @__PURE__ */ memo(({ xy, ringOf, roundings }: Outline): Twins => {
  const count = ringOf.length;
  const isFirst = new Uint8Array(count);
  const next = new Int32Array(count);
  const isSame = (a: number, b: number): boolean => !comparePoints(xy, a, b) && roundings?.get(a) === roundings?.get(b);
  const bits = new Int32Array(xy.buffer, xy.byteOffset, 4 * count);
  // A hash table of each latest twin, plus 1. A `Map` of a million edges would fill the heap.
  const shift = Math.clz32(count | 1) - 1;
  const table = new Int32Array(2 ** (32 - shift));
  for (let s = 0; s < count; s++) {
    if (ringOf[s] < 0) continue;
    let hash = 0;
    // Zero has two spellings.
    for (let i = 4 * s; i < 4 * s + 8; i++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ (xy[i >> 1] && bits[i]), 0x9e3779b1);
    let at = hash >>> shift;
    while (table[at] && !(isSame(s, table[at] - 1) && isSame(s + 1, table[at]))) at = (at + 1) % table.length;
    if (table[at]) next[table[at] - 1] = s;
    else isFirst[s] = 1;
    table[at] = s + 1;
  }
  return {
    isFirst: (segment) => isFirst[segment] > 0,
    of(first) {
      const twins = [first];
      for (let s = next[first]; s; s = next[s]) twins.push(s);
      return twins;
    },
  };
});
