import { BoxTree } from '../../base/box-tree';
import { enclose } from './edge-set';
import { IntList } from './int-list';
import { NEAR, type Lattice } from './lattice';

export const LONGEST_RUN = 8;

/** Stretches of edges that keep going east, west, north or south, and so cannot come near themselves. */
export interface Runs {
  /** Run `r` has the edges from `starts[r]` up to `starts[r + 1]`. */
  starts: Int32Array;
  tree: BoxTree;
}

function startsOf({ xy, step, bulge }: Lattice, ends: Int32Array): Int32Array {
  const least = 4 * NEAR * step;
  // A curve can turn back from north to south.
  const allowed = bulge ? 3 : 15;
  const waysOf = (from: number, to: number): number => {
    const dx = xy[2 * to] - xy[2 * from];
    const dy = xy[2 * to + 1] - xy[2 * from + 1];
    return +(dx > least) | (+(dx < -least) << 1) | (+(dy > least) << 2) | (+(dy < -least) << 3);
  };
  const starts = new IntList(ends.length >> 2);
  for (let e = 0, length = 0, tip = -1, ways = 0; e < ends.length / 2; e++, length++) {
    const a = ends[2 * e];
    const b = ends[2 * e + 1];
    if (length === 1) {
      const first = ends[2 * e - 2];
      const second = ends[2 * e - 1];
      tip = a === first || b === first ? first : second;
      ways = waysOf(first + second - tip, tip) & allowed;
    }
    if (length < LONGEST_RUN && (a === tip || b === tip) && (ways &= waysOf(tip, a + b - tip))) {
      tip = a + b - tip;
    } else {
      starts.push(e);
      length = 0;
    }
  }
  starts.push(ends.length / 2);
  return starts.view();
}

export function runsOf(lattice: Lattice, ends: Int32Array, boxes: Float64Array): Runs {
  const starts = startsOf(lattice, ends);
  const count = starts.length - 1;
  const nodes = new Float64Array(8 * count);
  for (let run = 0; run < count; run++) enclose(boxes, starts[run], starts[run + 1], nodes, run);
  return { starts, tree: new BoxTree(nodes, count) };
}
