import { layOut } from '../edges/lay-out';
import { wrapLongitude } from '../edges/longitude';
import type { Outline } from '../edges/outline';
import { isWiderThanWorld, needsUnrolling } from '../edges/steps';
import type { Source } from '../input/source';
import { extentOf } from './extent';
import { Frame } from './frame';
import { Grid } from './grid';
import { MAX_SEGMENTS } from './runs';
import { INSIDE, OUTSIDE, scan } from './scan';

/** Answers `OUTSIDE`, `INSIDE` or `BOUNDARY` for any two numbers. */
export interface Locator {
  locate(x: number, y: number): number;
  /** Announces so many queries, so that an index can be built before the first. */
  expect(queries: number): void;
}

/** Building the index costs about as much as this many scans, and a little more for a small ring. */
const SCANS_PER_BUILD = 16;
const EDGES_SCANNED_PER_BUILD = 2000;
/**
 * The first grid is coarse, and so quick to build. A fine one replaces it once queries have spent about as long in
 * its cells with edges as building takes: one visit for each edge, and a little more for a small ring.
 */
const COARSE_CELLS_PER_EDGE = 0.08;
const FINE_CELLS_PER_EDGE = 4;
const SPARE_VISITS = 5000;
/** Beyond this, the grid's own arithmetic could overflow. */
const LARGEST_INDEXED = 1e150;

/** No cell has this value. */
const NO_CELL = 0x3fffffff;

const point = new Float64Array(2);

/** Scans an outline until an index pays, and uses that from then on. */
export class OutlineLocator implements Locator {
  readonly outline: Outline;
  grid: Grid | null = null;
  private scansLeft: number;
  /** The visits to cells with edges that are left until the fine grid is built, and its size. */
  visitsLeft: number;
  fineCellsPerEdge = FINE_CELLS_PER_EDGE;
  /** The grid's root frame, and until there is one, the extent. */
  private frame: Frame;
  private readonly owners: number[] | undefined;
  private lastOwner: number = INSIDE;

  /** With each part's owner, as `Grid` takes them, it answers the lowest owner instead, but only once it has a grid. */
  constructor(outline: Outline, owners?: number[]) {
    this.owners = owners;
    const extent = extentOf(outline);
    const segments = outline.ringOf.length;
    this.outline = outline;
    this.visitsLeft = segments + SPARE_VISITS;
    this.frame = new Frame(extent, 1, 1);
    const canIndex = segments < MAX_SEGMENTS && extent.every((limit) => Math.abs(limit) < LARGEST_INDEXED);
    this.scansLeft = canIndex ? SCANS_PER_BUILD + Math.ceil(EDGES_SCANNED_PER_BUILD / segments) : NaN;
  }

  expect(queries: number, cellsPerEdge = COARSE_CELLS_PER_EDGE): void {
    if (!this.grid && queries >= this.scansLeft) this.index(cellsPerEdge);
  }

  private index(cellsPerEdge: number): void {
    this.grid = new Grid(this.outline, extentOf(this.outline), cellsPerEdge, this.owners);
    this.lastOwner = this.grid.lastOwner;
    this.frame = this.grid.frames[0];
  }

  locate(x: number, y: number): number {
    const { frame, grid } = this;
    if (!(y >= frame.south && y <= frame.north)) return OUTSIDE;
    let cell = NO_CELL;
    if (x >= frame.west && x <= frame.east) {
      if (grid) cell = grid.words[frame.cellAt(x, y)];
      // One comparison for all plain values, as which it is cannot be predicted.
      if (cell >>> 0 <= this.lastOwner) return cell;
    } else if (Math.abs(x) < 180 || !this.outline.wraps) {
      return OUTSIDE;
    }
    point[0] = x;
    point[1] = y;
    return this.locateSlowly(cell);
  }

  /** For a point in a cell with edges, or one that needs wrapping or a scan. */
  private locateSlowly(cell: number): number {
    const { frame, outline, grid } = this;
    if (grid && cell !== NO_CELL) {
      const found = grid.locate(point, cell);
      if (this.visitsLeft && !--this.visitsLeft) this.index(this.fineCellsPerEdge);
      return found;
    }
    const x = outline.wraps ? wrapLongitude(point[0]) : point[0];
    if (!(x >= frame.west && x <= frame.east)) return OUTSIDE;
    if (grid) return this.locate(x, point[1]);
    this.scansLeft--;
    this.expect(0);
    return scan(outline, x, point[1]);
  }
}

/** A shape's outline, and a second, unrolled one if some of its parts are wider than the world. */
export function outlinesOf(source: Source): Outline[] {
  if (!needsUnrolling(source)) return [layOut(source)];
  const wide = source.partStarts.slice(1).map((_, part) => isWiderThanWorld(source, part));
  return [false, true].map((unrolled) => layOut(source, { unrolled, includes: (part) => wide[part] === unrolled }));
}

export function locatorOf(outlines: Outline[]): Locator {
  const [first, second] = outlines.map((outline) => new OutlineLocator(outline));
  if (!second) return first;
  return {
    locate(x, y) {
      const found = first.locate(x, y);
      return found === INSIDE ? found : second.locate(x, y) || found;
    },
    expect(queries) {
      first.expect(queries);
      second.expect(queries);
    },
  };
}
