import { toNumber } from '../../input/point';
import { query, REACH, WANTS_POSITION, X, Y } from './space';

/** Points are put in order this many at a time, which bounds the memory taken. Fewer than the least are not worth it. */
const MAX_ORDERED = 65_536;
const MIN_ORDERED = 256;

export function aim(xy: Float64Array, point: number): void {
  // Reading may run the caller's code, and with it another query.
  const x = toNumber(xy[2 * point]);
  const y = toNumber(xy[2 * point + 1]);
  query[X] = x;
  query[Y] = y;
  query[REACH] = Infinity;
  query[WANTS_POSITION] = 0;
}

/**
 * Puts points on a square grid, row by row and every other row backwards. Gives the first point of each cell, and for
 * each point the next in its cell, or -1. Points that are not finite fall in some cell too.
 */
function chainByCell(xy: Float64Array): [firsts: Int32Array, nexts: Int32Array] {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < xy.length; at += 2) {
    if (xy[at] < west) west = xy[at];
    if (xy[at] > east) east = xy[at];
    if (xy[at + 1] < south) south = xy[at + 1];
    if (xy[at + 1] > north) north = xy[at + 1];
  }
  const nexts = new Int32Array(xy.length / 2);
  const last = Math.floor(Math.sqrt(nexts.length) / 2);
  const firsts = new Int32Array((last + 1) ** 2).fill(-1);
  for (let point = 0; point < nexts.length; point++) {
    const column = (((xy[2 * point] - west) / (east - west)) * last) | 0;
    const row = (((xy[2 * point + 1] - south) / (north - south)) * last) | 0;
    const cell = row * (last + 1) + (row & 1 ? last - column : column);
    nexts[point] = firsts[cell];
    firsts[cell] = point;
  }
  return [firsts, nexts];
}

/**
 * Aims the query at each point in turn, and calls `measure` with its number. Neighbours come together: they take the
 * same way through a tree, so that its nodes are in the cache and its branches are predicted.
 */
export function aimAtEach(xy: Float64Array, count: number, measure: (point: number) => void): void {
  let start = 0;
  for (; count - start >= MIN_ORDERED; start += MAX_ORDERED) {
    // A copy, as the answers may be written over the points.
    const points = new Float64Array(2 * Math.min(count - start, MAX_ORDERED));
    for (let at = 0; at < points.length; at++) points[at] = toNumber(xy[2 * start + at]);
    const [firsts, nexts] = chainByCell(points);
    for (let cell = 0; cell < firsts.length; cell++) {
      for (let point = firsts[cell]; point >= 0; point = nexts[point]) {
        aim(points, point);
        measure(start + point);
      }
    }
  }
  for (; start < count; start++) {
    aim(xy, start);
    measure(start);
  }
}
