import { orient2d } from 'robust-predicates';
import { clamp } from '../../base/arithmetic';
import { orientation } from '../../base/exact';
import { RADIANS } from '../../base/longitude';
import type { Position } from '../../base/types';
import { grown } from '../../edges/lay-out';
import { mercatorLatitude, mercatorY } from '../../edges/mercator';
import { hashOf, tableSizeFor } from './int-list';

/** Cells start at this share of a step, where no round number lies. */
const CELL_SHIFT = 0.318309886;
/** An edge is led through the nodes within so many steps of it. */
export const NEAR = 1.5;
/** In degrees, 26 µm: curved edge models are sure of a side only beyond a micrometre. */
export const STEP_ON_GLOBE = 2 ** -32;

/** A crossing a rounding error from 180° is put on it: a reader could not tell on which side it lies. */
export const onSeamIfNear = (x: number): number =>
  Math.abs(Math.abs(x) - 180) < STEP_ON_GLOBE / 4 ? 180 * Math.sign(x) : x;

/**
 * The nodes of an overlay, on a chart where edges are straight. Each cell of a fine lattice holds one at most: the
 * first point that fell into it, with its own coordinates.
 */
export class Lattice {
  count = 0;
  xy: Float64Array;
  /** The column and row of each node. */
  cells: Float64Array;
  readonly step: number;
  /** An edge `w` wide stays within `bulge * w²` of the heights of its ends. */
  readonly bulge: number = 0;
  /** Chart units in a unit of the input: a power of two, which rounds nothing. */
  readonly scale: number;
  private readonly originX: number;
  private readonly originY: number;
  /** Each node's number plus 1, by the hash of its cell. */
  private table: Int32Array;
  private marks = new Int32Array(0);

  constructor(room: number, step = STEP_ON_GLOBE, scale = 1, origin: Position = [0, 0]) {
    this.xy = new Float64Array(2 * room + 16);
    this.cells = new Float64Array(2 * room + 16);
    this.table = new Int32Array(tableSizeFor(room + 8));
    this.step = step;
    this.scale = scale;
    [this.originX, this.originY] = origin;
  }

  /** The node for a position. */
  add(x: number, y: number): number {
    return this.nodeAt(x * this.scale, y * this.scale);
  }

  positionOf(node: number): Position {
    return [this.xy[2 * node] / this.scale + 0, this.xy[2 * node + 1] / this.scale + 0];
  }

  /** A number for each node, all 0. Whoever sets some puts them back. */
  scratch(): Int32Array {
    if (this.marks.length < this.count) this.marks = new Int32Array(this.count);
    return this.marks;
  }

  /** Positive if node `p` is left of the edge from `a` to `b`. It must lie between their meridians. */
  side(a: number, b: number, p: number): number {
    const { xy } = this;
    return orientation(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * p], xy[2 * p + 1]);
  }

  /** About how far `p` is left of the line through `a` and `b`. */
  offset(a: number, b: number, p: number): number {
    const { xy } = this;
    const dx = xy[2 * b] - xy[2 * a];
    const dy = xy[2 * b + 1] - xy[2 * a + 1];
    return (dx * (xy[2 * p + 1] - xy[2 * a + 1]) - dy * (xy[2 * p] - xy[2 * a])) / Math.sqrt(dx * dx + dy * dy);
  }

  /** Whether every edge that has both ends on one side of this edge's line stays on that side. */
  divides(_a: number, _b: number): boolean {
    return true;
  }

  /**
   * Whether an edge may be led through a node: one in a column between its ends, or else in their box of cells. Each
   * piece then spans fewer columns, or as many and fewer rows, so that noding comes to an end.
   */
  admits(a: number, b: number, p: number): boolean {
    const { cells } = this;
    const across = (cells[2 * p] - cells[2 * a]) * (cells[2 * p] - cells[2 * b]);
    return (
      across < 0 || (across === 0 && (cells[2 * p + 1] - cells[2 * a + 1]) * (cells[2 * p + 1] - cells[2 * b + 1]) <= 0)
    );
  }

  /** The node where two edges cross. Both admit it. */
  crossing(a: number, b: number, c: number, d: number): number {
    const { xy } = this;
    const fromA = orient2d(xy[2 * c], xy[2 * c + 1], xy[2 * d], xy[2 * d + 1], xy[2 * a], xy[2 * a + 1]);
    const fromB = orient2d(xy[2 * c], xy[2 * c + 1], xy[2 * d], xy[2 * d + 1], xy[2 * b], xy[2 * b + 1]);
    const share = fromA / (fromA - fromB) || 0;
    const x = onSeamIfNear(xy[2 * a] + (xy[2 * b] - xy[2 * a]) * share);
    const y = xy[2 * a + 1] + (xy[2 * b + 1] - xy[2 * a + 1]) * share;
    return this.nodeAt(
      this.between(this.between(x, a, b, 0), c, d, 0),
      this.between(this.between(y, a, b, 1), c, d, 1),
    );
  }

  /** Whether two edges cross so steeply that rounding moves their crossing by far less than a cell. */
  crossCleanly(a: number, b: number, c: number, d: number): boolean {
    const { xy } = this;
    const dx = xy[2 * b] - xy[2 * a];
    const dy = xy[2 * b + 1] - xy[2 * a + 1];
    const otherDx = xy[2 * d] - xy[2 * c];
    const otherDy = xy[2 * d + 1] - xy[2 * c + 1];
    const lengths = (Math.abs(dx) + Math.abs(dy)) * (Math.abs(otherDx) + Math.abs(otherDy));
    const size =
      Math.abs(xy[2 * a]) +
      Math.abs(xy[2 * a + 1]) +
      Math.abs(dx) +
      Math.abs(dy) +
      Math.abs(otherDx) +
      Math.abs(otherDy);
    return !this.bulge && Math.abs(dx * otherDy - dy * otherDx) * this.step > 16 * Number.EPSILON * size * lengths;
  }

  /** A coordinate, brought between those of two nodes. */
  protected between(value: number, a: number, b: number, axis: number): number {
    const from = this.xy[2 * a + axis];
    const to = this.xy[2 * b + axis];
    return clamp(value, Math.min(from, to), Math.max(from, to));
  }

  protected columnOf(x: number): number {
    return Math.floor((x - this.originX) / this.step + CELL_SHIFT);
  }

  protected nodeAt(x: number, y: number): number {
    const column = this.columnOf(x);
    const row = Math.floor((y - this.originY) / this.step + CELL_SHIFT);
    if (2 * this.count === this.xy.length) this.enlarge();
    const slot = this.slotOf(column, row);
    if (this.table[slot]) return this.table[slot] - 1;
    const node = this.count++;
    this.table[slot] = node + 1;
    this.xy[2 * node] = x;
    this.xy[2 * node + 1] = y;
    this.cells[2 * node] = column;
    this.cells[2 * node + 1] = row;
    return node;
  }

  private slotOf(column: number, row: number): number {
    const { table, cells } = this;
    const mask = table.length - 1;
    // The high bits count too: whole degrees differ in nothing else.
    let slot = hashOf((column | 0) ^ ((column / 2 ** 21) | 0), (row | 0) ^ ((row / 2 ** 21) | 0)) & mask;
    for (; table[slot]; slot = (slot + 1) & mask) {
      if (cells[2 * table[slot] - 2] === column && cells[2 * table[slot] - 1] === row) break;
    }
    return slot;
  }

  private enlarge(): void {
    this.xy = grown(this.xy, 2 * this.xy.length);
    this.cells = grown(this.cells, 2 * this.cells.length);
    this.table = new Int32Array(tableSizeFor(this.xy.length / 2));
    for (let node = 0; node < this.count; node++) {
      this.table[this.slotOf(this.cells[2 * node], this.cells[2 * node + 1])] = node + 1;
    }
  }
}

/** Stands for the pole's infinite height on a Mercator chart: above that of every other latitude. */
export const MERCATOR_POLE = 40 / RADIANS;

/** For rhumb lines. */
export class MercatorLattice extends Lattice {
  /** The way back from a height rounds, so given latitudes are kept. */
  private readonly latitudes: number[] = [];

  override add(x: number, lat: number): number {
    const node = this.nodeAt(x, Math.abs(lat) === 90 ? Math.sign(lat) * MERCATOR_POLE : mercatorY(lat) / RADIANS);
    if (node === this.latitudes.length) this.latitudes.push(lat);
    return node;
  }

  override positionOf(node: number): Position {
    return [this.xy[2 * node] + 0, this.latitudes[node] + 0];
  }

  override crossing(a: number, b: number, c: number, d: number): number {
    const node = super.crossing(a, b, c, d);
    if (node < this.latitudes.length) return node;
    const y = this.xy[2 * node + 1];
    const level = [a, b, c, d].find((end) => this.xy[2 * end + 1] === y);
    this.latitudes.push(level === undefined ? mercatorLatitude(y * RADIANS) : this.latitudes[level]);
    return node;
  }
}
