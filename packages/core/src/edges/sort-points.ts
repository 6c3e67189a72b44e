const SHORT_RUN = 24;
const MAX_DEALS = 3;

/** The numbers of the first `count` points, from west to east and then from south to north. */
export function sortPoints(xy: Float64Array, count: number): Int32Array {
  const order = new Int32Array(count);
  for (let i = 0; i < count; i++) order[i] = i;
  sortRun(xy, order, 0, count, 0, 0);
  return order;
}

/** Deals points into as many buckets as there are points, which is several times faster than comparing them. */
function sortRun(xy: Float64Array, order: Int32Array, start: number, end: number, axis: number, deals: number): void {
  const count = end - start;
  if (count <= SHORT_RUN) return insertionSort(xy, order, start, end);
  let min = Infinity;
  let max = -Infinity;
  for (let i = start; i < end; i++) {
    const value = xy[2 * order[i] + axis];
    if (value < min) min = value;
    if (value > max) max = value;
  }
  if (min === max) return axis ? undefined : sortRun(xy, order, start, end, 1, 0);
  const scale = (count - 1) / (max - min);
  if (deals === MAX_DEALS || !(scale > 0 && scale < Infinity)) {
    order.subarray(start, end).sort((a, b) => xy[2 * a] - xy[2 * b] || xy[2 * a + 1] - xy[2 * b + 1]);
    return;
  }

  const points = order.slice(start, end);
  const ends = new Int32Array(count + 1);
  for (let i = 0; i < count; i++) ends[(((xy[2 * points[i] + axis] - min) * scale) | 0) + 1]++;
  for (let i = 1; i < count; i++) ends[i] += ends[i - 1];
  for (let i = 0; i < count; i++) order[start + ends[((xy[2 * points[i] + axis] - min) * scale) | 0]++] = points[i];
  for (let i = 0, from = 0; i < count; from = ends[i++]) {
    if (ends[i] - from > 1) sortRun(xy, order, start + from, start + ends[i], axis, deals + 1);
  }
}

function insertionSort(xy: Float64Array, order: Int32Array, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const point = order[i];
    const x = xy[2 * point];
    const y = xy[2 * point + 1];
    let at = i;
    for (; at > start; at--) {
      const other = order[at - 1];
      if (xy[2 * other] < x || (xy[2 * other] === x && xy[2 * other + 1] <= y)) break;
      order[at] = other;
    }
    order[at] = point;
  }
}
