// Ways through a `BoxTree` that few callers need. They are no methods, so that a bundler can drop each.
import type { BoxTree } from './box-tree';

/** The comparisons that `eachTouchingPair` may make for a start: so many, and so many for each box. */
const SPARE_WORK = 20_000;
const SPARE_WORK_PER_BOX = 20;

/** For each node, the least of the keys of the boxes under it. */
export function leastUnder({ count }: BoxTree, keys: Int32Array): Int32Array {
  const least = new Int32Array(2 * count);
  least.set(keys);
  for (let n = 0; n < count - 1; n++) least[count + n] = Math.min(least[2 * n], least[2 * n + 1]);
  return least;
}

/** The least key under `limit` that `accepts` takes, of the boxes that hold a point, or else `limit`. */
export function leastAt(
  { nodes, count }: BoxTree,
  x: number,
  y: number,
  least: Int32Array,
  limit: number,
  accepts: (key: number) => boolean,
): number {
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
export function eachAlong(
  { nodes, count }: BoxTree,
  ax: number,
  ay: number,
  bx: number,
  by: number,
  reach: number,
  visit: (leaf: number) => void,
): void {
  const [dx, dy] = [bx - ax, by - ay];
  const stack = count ? [2 * count - 2] : [];
  while (stack.length) {
    const node = stack.pop()!;
    const [west, south, east, north] = [nodes[4 * node], nodes[4 * node + 1], nodes[4 * node + 2], nodes[4 * node + 3]];
    if (Math.min(ax, bx) - reach > east || Math.max(ax, bx) + reach < west) continue;
    if (Math.min(ay, by) - reach > north || Math.max(ay, by) + reach < south) continue;
    const aside = Math.abs(dx * (south + north - 2 * ay) - dy * (west + east - 2 * ax));
    if (aside > Math.abs(dx) * (north - south + 4 * reach) + Math.abs(dy) * (east - west + 4 * reach)) continue;
    if (node < count) visit(node);
    else stack.push(2 * (node - count) + 1, 2 * (node - count));
  }
}

/** Visits boxes, near ones first, until none can be as near as the reach that `visit` last returned. */
export function eachNear(
  { nodes, count }: BoxTree,
  gapTo: (box: Float64Array) => number,
  visit: (leaf: number) => number,
): void {
  let reach = Infinity;
  const walk = (node: number): void => {
    if (node < count) return void (reach = visit(node));
    const child = 2 * (node - count);
    const gaps = [child, child + 1].map((each) => gapTo(nodes.subarray(4 * each, 4 * each + 4)));
    for (const side of gaps[1] < gaps[0] ? [1, 0] : [0, 1]) if (!(gaps[side] > reach)) walk(child + side);
  };
  if (count) walk(2 * count - 2);
}

/**
 * Visits each two boxes that touch, the earlier one first. `visit` gives what it cost, in comparisons of boxes.
 * Returns false as soon as the work runs ahead of `workPerBox`.
 */
export function eachTouchingPair(
  { nodes, count }: BoxTree,
  workPerBox: number,
  visit: (a: number, b: number) => number,
): boolean {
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
