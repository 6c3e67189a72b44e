import { wrapLongitude } from '../../base/longitude';
import type { Outline } from '../../edges/outline';
import { extentOf } from '../../edges/extent';
import { onGlobe } from '../../input/point';
import { GridLevel } from './grid-level';
import { Grid } from './grid';
import { HEADER } from './grid-builder';
import { MAX_SEGMENTS, shareOf } from './runs';
import { BOUNDARY, INSIDE, OUTSIDE, scan } from './scan';

/** Answers `OUTSIDE`, `INSIDE` or `BOUNDARY` for any two numbers. */
export interface Locator {
  locate(x: number, y: number): number;
  /** Announces so many queries, so that an index can be built before the first. */
  expect(queries: number): void;
}

/** Beyond this, the grid's own arithmetic could overflow. */
const LARGEST_INDEXED = 1e150;

const point = new Float64Array(2);

/** When a locator builds its grids, and how fine they are. */
export interface Schedule {
  /** The scans before the first grid, and then the visits to cells with edges before the fine one. */
  scans: number;
  visits: number;
  coarseCellsPerEdge: number;
  fineCellsPerEdge: number;
}

/**
 * Building the first, coarse grid costs about as much as 16 scans. A fine one replaces it once queries have spent about
 * as long in cells with edges as building takes: one visit for each edge. Both take a little more for a small ring.
 */
const scheduleFor = (edges: number): Schedule => ({
  scans: 16 + Math.ceil(2000 / edges),
  visits: edges + 5000,
  coarseCellsPerEdge: 0.08,
  fineCellsPerEdge: 4,
});

/** Scans an outline until an index pays, and uses that from then on. */
export class OutlineLocator implements Locator {
  grid: Grid | null = null;
  readonly #outline: Outline;
  /** Counts down. */
  readonly #schedule: Schedule;
  /** The grid's root level, and until there is one, the extent. */
  #level: GridLevel;
  readonly #owners: number[] | undefined;

  /** With each part's owner, as `Grid` takes them, it answers the lowest owner instead, but only once it has a grid. */
  constructor(outline: Outline, schedule = scheduleFor(outline.ringOf.length), owners?: number[]) {
    const extent = extentOf(outline);
    const canIndex = outline.ringOf.length < MAX_SEGMENTS && extent.every((limit) => Math.abs(limit) < LARGEST_INDEXED);
    this.#outline = outline;
    this.#schedule = canIndex ? schedule : { ...schedule, scans: NaN };
    this.#level = new GridLevel(extent, 1, 1);
    this.#owners = owners;
    this.expect(0);
  }

  expect(queries: number): void {
    if (!this.grid && queries >= this.#schedule.scans) this.#index(this.#schedule.coarseCellsPerEdge);
  }

  #index(cellsPerEdge: number): void {
    this.grid = new Grid(this.#outline, extentOf(this.#outline), cellsPerEdge, this.#owners);
    this.#level = this.grid.levels[0];
  }

  locate(x: number, y: number): number {
    const { grid } = this;
    const level = this.#level;
    if (x >= level.west && x <= level.east && y >= level.south && y <= level.north) {
      if (grid) {
        const cell = grid.words[level.cellWithin(x, y)];
        // One comparison for all plain values, as which it is cannot be predicted.
        if (cell >>> 0 <= grid.lastOwner) return cell;
      }
    } else if ((Math.abs(x) < 180 && Math.abs(y) <= 90) || !this.#outline.model.spherical) {
      return OUTSIDE;
    }
    point[0] = x;
    point[1] = y;
    return this.#locateSlowly();
  }

  /**
   * For a point that needs wrapping or a scan, or lies in a cell with edges. Do not split this: V8 would inline a
   * function under 460 bytes of bytecode into `locate`, which is then too large to inline into its caller's loop.
   */
  #locateSlowly(): number {
    const { grid } = this;
    const outline = this.#outline;
    const schedule = this.#schedule;
    let level = this.#level;
    const x = outline.wraps ? (point[0] = wrapLongitude(point[0])) : point[0];
    const y = outline.model.spherical ? (point[1] = onGlobe(point[1])) : point[1];
    if (!(x >= level.west && x <= level.east && y >= level.south && y <= level.north)) return OUTSIDE;
    if (!grid) {
      if (--schedule.scans <= 0) this.#index(schedule.coarseCellsPerEdge);
      return scan(outline, x, y);
    }

    const { words } = grid;
    let at = words[level.cellWithin(x, y)];
    while (at < 0) {
      level = grid.levels[-at];
      at = words[level.cellAt(x, y)];
    }
    // Whatever is built here serves the next query.
    if (schedule.visits && !--schedule.visits) this.#index(schedule.fineCellsPerEdge);
    if (at <= grid.lastOwner) return at;
    if (words[at] && !--words[at]) grid.divide(level, point, at);

    let found = OUTSIDE;
    for (at++; words[at] > 0; at += words[at] + HEADER) {
      const share = shareOf(outline, words, at + HEADER, at + HEADER + words[at], point);
      // Among many fences, a boundary belongs to its fence. One fence tells the two apart.
      if (share & 1 ? this.#owners : (words[at + 2] + (share >> 1)) & grid.mask) return words[at + 1];
      if (share & 1) found = BOUNDARY;
    }
    return found || 0 - words[at];
  }
}

/** Inside any of them is inside. */
export function unionLocator(members: readonly { locator: Locator }[]): Locator {
  return {
    locate(x, y) {
      let found = OUTSIDE;
      for (let i = 0; i < members.length && found !== INSIDE; i++) found = members[i].locator.locate(x, y) || found;
      return found;
    },
    expect(queries) {
      for (const { locator } of members) locator.expect(queries);
    },
  };
}

export function locatorOf(outlines: Outline[]): Locator {
  if (outlines.length === 1) return new OutlineLocator(outlines[0]);
  return unionLocator(outlines.map((outline) => ({ locator: new OutlineLocator(outline) })));
}
