/** Moves the `rank` lowest of some items, by `keys`, in front of the others: Hoare's selection. */
function select(order: Int32Array, keys: Float64Array, axis: number, left: number, right: number, rank: number): void {
  // A pivot from a fixed place would take quadratic time on some regular layouts.
  for (let seed = rank + 1; left < right;) {
    seed = (Math.imul(seed, 1103515245) + 12345) >>> 1;
    const pivot = keys[2 * order[left + ((seed >> 4) % (right - left + 1))] + axis];
    let i = left;
    let j = right;
    while (i <= j) {
      while (keys[2 * order[i] + axis] < pivot) i++;
      while (keys[2 * order[j] + axis] > pivot) j--;
      if (i > j) break;
      const item = order[i];
      order[i++] = order[j];
      order[j--] = item;
    }
    if (rank <= j) right = j;
    else if (rank >= i) left = i;
    else return;
  }
}

/** The axis along which a sample of the items spreads most. */
function longerAxis(order: Int32Array, xy: Float64Array, start: number, end: number): number {
  let west = Infinity;
  let south = Infinity;
  let east = -Infinity;
  let north = -Infinity;
  for (let i = start; i < end; i += ((end - start) >> 5) + 1) {
    west = Math.min(west, xy[2 * order[i]]);
    east = Math.max(east, xy[2 * order[i]]);
    south = Math.min(south, xy[2 * order[i] + 1]);
    north = Math.max(north, xy[2 * order[i] + 1]);
  }
  return east - west >= north - south ? 0 : 1;
}

/**
 * The order in which to give items to a `BoxTree`, so that each of its nodes is over neighbours. `xy` has a point for
 * each item.
 */
export function treeOrder(xy: Float64Array): Int32Array {
  const count = xy.length / 2;
  const order = new Int32Array(count);
  const leaves = new Int32Array(count);
  const sizes = new Int32Array(2 * count).fill(1);
  for (let i = 0; i < count; i++) order[i] = i;
  for (let n = 0; n < count - 1; n++) sizes[count + n] = sizes[2 * n] + sizes[2 * n + 1];

  function deal(node: number, start: number): void {
    if (node < count) return void (leaves[node] = order[start]);
    const child = 2 * (node - count);
    const [middle, end] = [start + sizes[child], start + sizes[node]];
    if (end - start > 2) select(order, xy, longerAxis(order, xy, start, end), start, end - 1, middle);
    deal(child, start);
    deal(child + 1, middle);
  }
  if (count) deal(2 * count - 2, 0);
  return leaves;
}
