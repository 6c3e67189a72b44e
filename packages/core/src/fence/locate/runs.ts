import type { Outline } from '../../edges/outline';
import { crossing, ON_EDGE } from './scan';

/** A run is up to this many consecutive segments, packed in one integer with its first segment and two flags. */
export const MAX_RUN = 16;
export const MAX_SEGMENTS = 2 ** 25;

export const runStart = (run: number): number => run >> 6;
export const runEnd = (run: number): number => (run >> 6) + ((run >> 2) & 15) + 1;

/**
 * The segments from `start` up to `end` as a cell holds them, with a flag for each end above the cell's floor.
 *
 * Edges outside a cell still cross the rays from its points, but their total changes only where they join an edge of
 * the cell, above it. The flags account for those joins, so a point's winding number is a constant of the cell plus
 * the shares of the cell's own runs. Unlike a reference point, that has no degenerate case.
 */
export function packRun(xy: Float64Array, start: number, end: number, floor: number): number {
  return (
    (start << 6) | ((end - start - 1) << 2) | (xy[2 * start + 1] > floor ? 2 : 0) | (xy[2 * end + 1] > floor ? 1 : 0)
  );
}

/**
 * What the runs in `words` from `from` up to `to` add to a point's winding number, doubled, and plus 1 if the point
 * is on one of them. The point comes in an array, as loose doubles would be boxed.
 */
export function shareOf(outline: Outline, words: Int32Array, from: number, to: number, point: Float64Array): number {
  const { xy } = outline;
  const { bulge, curved } = outline.model;
  const isStraight = !curved && !outline.roundings;
  const x = point[0];
  const y = point[1];
  let share = 0;
  let onEdge = 0;
  for (let at = from; at < to; at++) {
    const run = words[at];
    const end = runEnd(run);
    let s = runStart(run);
    let ax = xy[2 * s];
    share += (run >> 1) & +(ax <= x);
    for (; s < end; s++) {
      const bx = xy[2 * s + 2];
      if (ax < x ? bx >= x : ax === x || bx <= x) {
        // Most edges are wholly above or below the point, which needs no call.
        const reach = bulge && bulge * (bx - ax) * (bx - ax);
        const ay = xy[2 * s + 1];
        const by = xy[2 * s + 3];
        if (y < ay - reach && y < by - reach) {
          share += +(bx <= x) - +(ax <= x);
        } else if (y <= ay + reach || y <= by + reach) {
          // Nor does a straight edge, unless the point is so near that rounding could change its side.
          const rise = (bx - ax) * (y - ay);
          const lead = (by - ay) * (x - ax);
          if (isStraight && Math.abs(rise - lead) > 1e-15 * (Math.abs(rise) + Math.abs(lead)) + 1e-290) {
            share += (+(bx <= x) - +(ax <= x)) & ((+(rise < lead) ^ +(ax < bx)) - 1);
          } else {
            const crossed = crossing(outline, s, x, y);
            if (crossed === ON_EDGE) onEdge = 1;
            else share += crossed;
          }
        }
      }
      ax = bx;
    }
    share -= run & +(ax <= x);
  }
  return 2 * share + onEdge;
}
