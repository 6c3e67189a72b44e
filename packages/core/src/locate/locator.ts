import { layOut } from '../edges/lay-out';
import { wrapLongitude } from '../edges/longitude';
import type { Outline } from '../edges/outline';
import { isWiderThanWorld } from '../edges/steps';
import type { Source } from '../input/source';
import { buildGrid } from './build-grid';
import { extentOf, type Box } from './extent';
import { locateInCell, slotIn, type Grid } from './grid';
import { fillMask, INSIDE, OUTSIDE, scan } from './scan';

/** Answers `OUTSIDE`, `INSIDE` or `BOUNDARY` for any two numbers. */
export interface Locator {
  locate(x: number, y: number): number;
  /** Announces so many queries, so that an index can be built before the first. */
  expect(queries: number): void;
}

/** Building the index costs about as much as this many scans, and a little more for a small ring. */
const SCANS_PER_BUILD = 40;
const EDGES_SCANNED_PER_BUILD = 2000;
/** Beyond this, the grid's own arithmetic could overflow. */
const LARGEST_INDEXED = 1e150;

const point = new Float64Array(2);

/** Scans an outline until an index pays, and uses that from then on. */
export class OutlineLocator implements Locator {
  readonly outline: Outline;
  grid: Grid | null = null;
  private scansLeft: number;
  private readonly wraps: boolean;
  private readonly mask: number;
  // The extent and the root grid's frame are fields, as every query reads them.
  private readonly west: number = NaN;
  private readonly south: number = NaN;
  private readonly east: number = NaN;
  private readonly north: number = NaN;
  private perX = NaN;
  private perY = NaN;
  private columns = 0;
  private rows = 0;

  constructor(outline: Outline) {
    const extent = extentOf(outline);
    [this.west, this.south, this.east, this.north] = extent;
    this.outline = outline;
    this.wraps = outline.wraps;
    this.mask = fillMask(outline);
    this.scansLeft = extent.every((limit) => Math.abs(limit) < LARGEST_INDEXED)
      ? SCANS_PER_BUILD + EDGES_SCANNED_PER_BUILD / outline.ringOf.length
      : Infinity;
  }

  get extent(): Box {
    return [this.west, this.south, this.east, this.north];
  }

  expect(queries: number): void {
    if (this.grid || queries < this.scansLeft) return;
    this.grid = buildGrid(this.outline, this.extent);
    const { frames } = this.grid;
    this.perX = frames[2];
    this.perY = frames[3];
    this.columns = frames[4] | 0;
    this.rows = frames[5] | 0;
  }

  locate(x: number, y: number): number {
    if (!(y >= this.south && y <= this.north)) return OUTSIDE;
    if (!(x >= this.west && x <= this.east)) {
      if (!this.wraps || Math.abs(x) < 180) return OUTSIDE;
      x = wrapLongitude(x);
      if (!(x >= this.west && x <= this.east)) return OUTSIDE;
    }
    const { grid, columns } = this;
    let cell = 0;
    if (grid) {
      cell =
        grid.cells[slotIn(y - this.south, this.perY, this.rows) * columns + slotIn(x - this.west, this.perX, columns)];
      if (cell >>> 0 <= INSIDE) return cell;
    }
    point[0] = x;
    point[1] = y;
    return grid ? locateInCell(this.outline, grid, this.mask, cell, point) : this.scan();
  }

  private scan(): number {
    this.scansLeft--;
    this.expect(0);
    return scan(this.outline, point[0], point[1]);
  }
}

/** A shape's outline, and a second, unrolled one if some of its parts are wider than the world. */
export function outlinesOf(source: Source): Outline[] {
  const wide = source.partStarts.slice(1).map((_, part) => isWiderThanWorld(source, part));
  if (!wide.includes(true)) return [layOut(source)];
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
