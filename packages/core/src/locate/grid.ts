import type { Outline } from '../edges/outline';
import { BOUNDARY, crossing, INSIDE, ON_EDGE, OUTSIDE } from './scan';

/**
 * The index of one outline: a grid whose crowded cells hold grids of their own.
 *
 * A cell is `OUTSIDE`, `INSIDE`, the place of its record, or minus the place of its grid's frame.
 * A record has, for each part with edges in the cell, their count, a constant, and an entry for each; then a 0.
 */
export interface Grid {
  cells: Int32Array;
  records: Int32Array;
  /** For each grid: west, south, columns per unit, rows per unit, columns, rows, first cell. The root's is at 0. */
  frames: Float64Array;
}

/**
 * A segment as a record holds it, with a bit for each end that lies above the cell's floor.
 *
 * Edges outside a cell still cross the rays from its points, but their total changes only where they join an edge of
 * the cell, above it. `share` takes those joins into account, so a point's winding number is a constant of the cell
 * plus the shares of its own edges. Unlike a reference point, that has no degenerate case.
 */
export function entryOf({ xy }: Outline, segment: number, floor: number): number {
  return (segment << 2) | (xy[2 * segment + 1] > floor ? 2 : 0) | (xy[2 * segment + 3] > floor ? 1 : 0);
}

/** The part of an entry's share that comes from its ends. The rest is its `crossing`. */
export function joins(xy: Float64Array, entry: number, x: number): number {
  const at = 2 * (entry >> 2);
  return ((entry >> 1) & +(xy[at] <= x)) - (entry & +(xy[at + 2] <= x));
}

/** The column or row of a frame that holds a value. */
export function slotIn(offset: number, scale: number, count: number): number {
  const slot = offset * scale;
  return slot < count - 1 ? (slot > 0 ? slot | 0 : 0) : (count - 1) | 0;
}

/** Locates `point` in a cell that is neither `INSIDE` nor `OUTSIDE`. An array, as loose doubles would be boxed. */
export function locateInCell(outline: Outline, grid: Grid, mask: number, cell: number, point: Float64Array): number {
  const { cells, records, frames } = grid;
  const x = point[0];
  const y = point[1];
  let at = cell;
  while (at < 0) {
    const frame = -at;
    const column = slotIn(x - frames[frame], frames[frame + 2], frames[frame + 4]);
    const row = slotIn(y - frames[frame + 1], frames[frame + 3], frames[frame + 5]);
    at = cells[(frames[frame + 6] + row * frames[frame + 4] + column) | 0];
  }
  if (at <= INSIDE) return at;

  let found = OUTSIDE;
  for (let count = records[at++]; count; count = records[at++]) {
    let winding = records[at++];
    let onEdge = false;
    for (const end = at + count; at < end; at++) {
      const crossed = crossing(outline, records[at] >> 2, x, y);
      if (crossed === ON_EDGE) onEdge = true;
      else winding += crossed + joins(outline.xy, records[at], x);
    }
    if (onEdge) found = BOUNDARY;
    else if (winding & mask) return INSIDE;
  }
  return found;
}
