import type { Outline } from '../../edges/outline';
import type { Extent } from '../../edges/extent';

/** The segments to put in a grid: for each stretch of a chain its start, its end and its group, which is one part. */
export type Stretches = number[];

/** The column or row that holds a value. */
function slotIn(offset: number, scale: number, count: number): number {
  const slot = offset * scale;
  return slot < count - 1 ? (slot > 0 ? slot | 0 : 0) : count - 1;
}

/** Shrinks a scale by more than rounding can add, so that the far sides of a box are still in its last cells. */
const JUST_UNDER_ONE = 1 - 2 ** -50;

/** A box divided into equal cells. */
export class GridLevel {
  readonly west: number = NaN;
  readonly south: number = NaN;
  readonly east: number = NaN;
  readonly north: number = NaN;
  /** Columns and rows per unit. */
  readonly perX: number = NaN;
  readonly perY: number = NaN;
  readonly cellWidth: number = NaN;
  readonly cellHeight: number = NaN;
  readonly columns: number;
  readonly rows: number;
  /** Where its cells start in the grid's words. */
  base = 0;
  /** The memory left for a grid within one of its cells, in words for each of that cell's edges. */
  wordsPerEdge = NaN;

  constructor(box: Extent, columns: number, rows: number) {
    [this.west, this.south, this.east, this.north] = box;
    this.columns = columns | 0;
    this.rows = rows | 0;
    this.cellWidth = (this.east - this.west) / columns;
    this.cellHeight = (this.north - this.south) / rows;
    this.perX = columns > 1 ? JUST_UNDER_ONE / this.cellWidth : 0;
    this.perY = rows > 1 ? JUST_UNDER_ONE / this.cellHeight : 0;
  }

  column(x: number): number {
    return slotIn(x - this.west, this.perX, this.columns);
  }

  row(y: number): number {
    return slotIn(y - this.south, this.perY, this.rows);
  }

  /** The place in the grid's words of the cell that holds a point. */
  cellAt(x: number, y: number): number {
    return this.base + this.row(y) * this.columns + this.column(x);
  }

  /** `cellAt` for a point that is known to be in the box. */
  cellWithin(x: number, y: number): number {
    return this.base + (((y - this.south) * this.perY) | 0) * this.columns + (((x - this.west) * this.perX) | 0);
  }

  left(column: number): number {
    return Math.min(this.west + column * this.cellWidth, this.east);
  }

  floor(row: number): number {
    return Math.min(this.south + row * this.cellHeight, this.north);
  }

  boxAt(x: number, y: number): Extent {
    const column = this.column(x);
    const row = this.row(y);
    return [this.left(column), this.floor(row), this.left(column + 1), this.floor(row + 1)];
  }
}

export function countEdges(stretches: Stretches): number {
  let edges = 0;
  for (let i = 0; i < stretches.length; i += 3) edges += stretches[i + 1] - stretches[i];
  return edges;
}

/** Edges enough to judge their mean length by. */
const SAMPLE = 128;

/**
 * Divides a box into up to `wanted` cells, shaped so that edges touch the fewest, and so few that edges enter no more
 * than about `entries` new cells in all. No cell is nearly as small as `margin`.
 */
export function levelFor(
  { xy }: Outline,
  stretches: Stretches,
  box: Extent,
  { wanted, entries, margin }: { wanted: number; entries: number; margin: number },
): GridLevel {
  const width = box[2] - box[0] + margin;
  const height = box[3] - box[1] + margin;
  // Odd, so that it does not keep step with teeth and spikes.
  const stride = (countEdges(stretches) / SAMPLE) | 1;
  let across = 1;
  let up = 1;
  for (let i = 0, skip = 0; i < stretches.length; i += 3) {
    let s = stretches[i] + skip;
    for (; s < stretches[i + 1]; s += stride) {
      const dx = Math.abs(xy[2 * s + 2] - xy[2 * s]) / width;
      const dy = Math.abs(xy[2 * s + 3] - xy[2 * s + 1]) / height;
      // Only so much of a long edge lies in the box.
      const weight = stride / Math.max(dx, dy, 1);
      across += dx * weight;
      up += dy * weight;
    }
    skip = s - stretches[i + 1];
  }
  const cells = Math.max(Math.min(wanted, (entries / 2) ** 2 / (across * up)), 1);
  const limit = (count: number, size: number): number => Math.floor(Math.min(count, cells, size / margin / 16)) || 1;
  const columns = limit(Math.sqrt((cells * up) / across), width);
  return new GridLevel(box, columns, limit(cells / columns, height));
}
