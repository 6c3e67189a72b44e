import { grown } from '../../edges/lay-out';
import type { Outline } from '../../edges/outline';
import type { Extent } from '../../edges/extent';
import { countEdges, levelFor, type GridLevel, type Stretches } from './grid-level';
import { Holders } from './holders';
import { LINK_END, LINK_GROUP, LINK_NEXT, LINK_START, Marks } from './mark';
import { MAX_RUN, packRun, shareOf } from './runs';
import { fillMask, OUTSIDE } from './scan';

/** A cell with more edges than this gets a grid of its own, if memory allows, once visits have cost as much as that. */
const CROWDED = 12;
const visitsToDivide = (edges: number): number => (edges > CROWDED ? 16 + 3000 / edges : 0);

export const HEADER = 3;

interface LevelPlan {
  /** The number of cells to aim for, and the fewest that are worth having. */
  wanted: number;
  fewest: number;
  /** How often, in all, edges may pass into a further cell. This bounds the time. */
  entries: number;
  /** The most words to take. */
  budget: number;
}

/** The parts that have edges in a level. */
export interface Groups {
  owners: number[];
  /** At the level's south-west corner, and then wherever the walk that fills it stands. */
  windings: number[];
  /** The answer for a point in none of them. */
  around: number;
}

const from = new Float64Array(2);
const to = new Float64Array(2);

/**
 * Writes the levels of a grid into one array of words.
 *
 * Each part has an owner: `INSIDE` for the parts of one fence, and for many fences 1 more than the fence's position.
 * A cell is `OUTSIDE`, the lowest owner that holds it, the place of its record, or minus the number of its level.
 * A record has the visits left until it is divided; then, for each part with edges in the cell, lowest owner first, a
 * count of runs, the owner, a constant and the runs; then minus the answer for a point in none of those parts.
 */
export class GridBuilder {
  /** The cells of all levels, and the records. */
  words = new Int32Array(0);
  readonly levels: GridLevel[] = [];
  /** The highest owner. Words start above it, so that a cell's value tells what it is. */
  readonly lastOwner: number;
  #wordEnd: number;
  protected readonly outline: Outline;
  readonly mask: number;
  protected readonly margin: number;
  /** While a level is filled: its groups, and those that hold the point where the walk stands. */
  #groups: Groups = { owners: [], windings: [], around: OUTSIDE };
  #holders!: Holders;

  constructor(outline: Outline, extent: Extent, lastOwner: number) {
    this.outline = outline;
    this.lastOwner = lastOwner;
    this.#wordEnd = lastOwner + 1;
    this.mask = fillMask(outline);
    this.margin = outline.model.spherical ? 1e-10 : Math.max(...extent.map(Math.abs)) * 2 ** -46 + 1e-290;
  }

  /** Adds a level if one fits the plan, and tells whether it did. */
  protected addLevel(stretches: Stretches, groups: Groups, box: Extent, plan: LevelPlan): boolean {
    const { outline, margin } = this;
    const { budget, entries } = plan;
    const edges = countEdges(stretches);
    const level = levelFor(outline, stretches, box, { wanted: Math.min(plan.wanted, budget / 3), entries, margin });
    const cells = level.columns * level.rows;
    if (cells < plan.fewest) return false;

    level.base = this.#wordEnd;
    this.#reserve(cells + (edges >> 1));
    this.words.fill(0, level.base, level.base + cells);
    const marks = new Marks(outline, level, this.words, margin, edges);
    if (!marks.markAll(stretches, cells > 1 ? budget - cells : Infinity)) {
      return this.addLevel(stretches, groups, box, { ...plan, wanted: cells / 4 });
    }
    this.#wordEnd += cells;
    this.#groups = groups;
    this.#holders = new Holders(groups.owners);
    groups.owners.forEach((_, group) => this.#holders.set(group, (groups.windings[group] & this.mask) !== 0));
    this.#fill(level, marks.links);
    level.wordsPerEdge = (budget - (this.#wordEnd - level.base)) / marks.entries;
    this.levels.push(level);
    return true;
  }

  #reserve(count: number): void {
    const needed = this.#wordEnd + count;
    if (needed > this.words.length) this.words = grown(this.words, needed + (needed >> 3) + 16);
  }

  /** Walks to and fro through the rows, so that each cell is entered at the corner where the last one was left. */
  #fill(level: GridLevel, links: Int32Array): void {
    const { columns, rows } = level;
    for (let row = 0; row < rows; row++) {
      const back = row & 1;
      const first = level.base + row * columns;
      const step = back ? -1 : 1;
      const stop = back ? first - 1 : first + columns;
      for (let cell = back ? first + columns - 1 : first; cell !== stop; cell += step) {
        const { words } = this;
        const plain = this.#lowestHolder();
        for (; cell !== stop && !words[cell]; cell += step) words[cell] = plain;
        if (cell === stop) break;
        from[0] = level.left(cell - first + back);
        from[1] = level.floor(row);
        to[0] = level.left(cell - first + 1 - back);
        to[1] = cell + step === stop ? level.floor(row + 1) : from[1];
        const value = this.#cross(links, words[cell]);
        this.words[cell] = value;
      }
    }
  }

  #lowestHolder(): number {
    return this.#holders.lowest(this.#groups.around);
  }

  /** Takes a cell's groups out of the holders, or puts them back, if they hold the point where the walk stands. */
  #setHolding(links: Int32Array, lastLink: number, isHolding: boolean): void {
    const { mask } = this;
    const holders = this.#holders;
    const { windings } = this.#groups;
    for (let link = lastLink; link; link = links[link + LINK_NEXT]) {
      const group = links[link + LINK_GROUP];
      if (windings[group] & mask) holders.set(group, isHolding);
    }
  }

  /** Carries the winding numbers across a cell, and writes its record on the way. Returns the cell's value. */
  #cross(links: Int32Array, lastLink: number): number {
    const record = this.#wordEnd++;
    // A part that has no edge here holds either the whole cell or none of it, and hides those of higher owners.
    this.#setHolding(links, lastLink, false);
    const around = this.#lowestHolder();
    const edges = this.#writeGroups(links, lastLink, around);
    this.#setHolding(links, lastLink, true);
    if (!edges) {
      this.#wordEnd = record;
      return around;
    }
    this.words[record] = visitsToDivide(edges);
    this.words[this.#wordEnd++] = -around;
    return record;
  }

  /** Writes the runs of a cell's groups whose owners are below `around`, and counts their edges. */
  #writeGroups(links: Int32Array, lastLink: number, around: number): number {
    const { outline } = this;
    const { owners, windings } = this.#groups;
    let edges = 0;
    for (let link = lastLink; link;) {
      const group = links[link + LINK_GROUP];
      const isHidden = around > 0 && owners[group] >= around;
      const header = this.#wordEnd;
      this.#wordEnd += HEADER;
      for (; link && links[link + LINK_GROUP] === group; link = links[link + LINK_NEXT]) {
        const end = links[link + LINK_END];
        if (!isHidden) edges += end - links[link + LINK_START];
        for (let start = links[link + LINK_START]; start < end; start += MAX_RUN) {
          this.#reserve(2);
          this.words[this.#wordEnd++] = packRun(outline.xy, start, Math.min(start + MAX_RUN, end), from[1]);
        }
      }
      const { words } = this;
      const wordEnd = this.#wordEnd;
      words[header] = wordEnd - header - HEADER;
      words[header + 1] = owners[group];
      words[header + 2] = windings[group] - (shareOf(outline, words, header + HEADER, wordEnd, from) >> 1);
      windings[group] = words[header + 2] + (shareOf(outline, words, header + HEADER, wordEnd, to) >> 1);
      if (isHidden) this.#wordEnd = header;
    }
    return edges;
  }
}
