const SHORT_RUN = 24;
const MAX_DEALS = 4;

export const comparePoints = (xy: Float64Array, a: number, b: number): number =>
  xy[2 * a] - xy[2 * b] || xy[2 * a + 1] - xy[2 * b + 1];

/**
 * Sorts the numbers of points from west to east, and then from south to north. It first deals them into as many
 * buckets as there are points, which is several times faster than comparing them.
 */
export function sortPoints(xy: Float64Array, order: Int32Array, start = 0, end = order.length, deals = 0): void {
  const count = end - start;
  if (count <= SHORT_RUN) return insertionSort(xy, order, start, end);
  for (let axis = 0; axis < 2; axis++) {
    let min = Infinity;
    let max = -Infinity;
    for (let i = start; i < end; i++) {
      const value = xy[2 * order[i] + axis];
      if (value < min) min = value;
      if (value > max) max = value;
    }
    if (min === max) continue;
    const scale = (count - 1) / (max - min);
    if (deals === MAX_DEALS || !(scale > 0 && scale < Infinity)) {
      return void order.subarray(start, end).sort((a, b) => comparePoints(xy, a, b));
    }

    const points = order.slice(start, end);
    const bucketOf = (point: number): number => ((xy[2 * point + axis] - min) * scale) | 0;
    const ends = new Int32Array(count + 1);
    for (let i = 0; i < count; i++) ends[bucketOf(points[i]) + 1]++;
    for (let i = 1; i < count; i++) ends[i] += ends[i - 1];
    for (let i = 0; i < count; i++) order[start + ends[bucketOf(points[i])]++] = points[i];
    for (let i = 0, from = 0; i < count; from = ends[i++]) {
      if (ends[i] - from > 1) sortPoints(xy, order, start + from, start + ends[i], deals + 1);
    }
    return;
  }
}

function insertionSort(xy: Float64Array, order: Int32Array, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const point = order[i];
    let at = i;
    for (; at > start && comparePoints(xy, order[at - 1], point) > 0; at--) order[at] = order[at - 1];
    order[at] = point;
  }
}
