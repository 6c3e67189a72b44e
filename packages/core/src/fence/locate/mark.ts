import { grown } from '../../edges/lay-out';
import type { Outline } from '../../edges/outline';
import type { GridLevel, Stretches } from './grid-level';
import { MAX_RUN } from './runs';

/** The members of a link: a stretch of segments in one cell, and the cell's link before it, or 0. */
export const LINK_START = 0;
export const LINK_END = 1;
export const LINK_GROUP = 2;
export const LINK_NEXT = 3;
const LINK_SIZE = 4;

/** Lists, for each cell of a level, the stretches of segments that may touch it. */
export class Marks {
  links: Int32Array;
  /** How many times an edge is listed. */
  entries = 0;
  #linkEnd: number = LINK_SIZE;
  #group = 0;
  readonly #outline: Outline;
  readonly #level: GridLevel;
  /** Holds each cell's last link, from the level's base. */
  readonly #heads: Int32Array;
  readonly #margin: number;

  /** Cells count as `margin` larger than they are, which covers all rounding. */
  constructor(outline: Outline, level: GridLevel, heads: Int32Array, margin: number, edges: number) {
    this.#outline = outline;
    this.#level = level;
    this.#heads = heads;
    this.#margin = margin;
    this.links = new Int32Array(LINK_SIZE * ((edges >> 2) + 16));
  }

  /** Returns false, unfinished, if the cells' records would take more than about `maxWords`. */
  markAll(stretches: Stretches, maxWords: number): boolean {
    const level = this.#level;
    const margin = this.#margin;
    const { xy, model } = this.#outline;
    const reach = margin + model.bulge * level.cellWidth ** 2;
    for (let i = 0; i < stretches.length; i += 3) {
      const end = stretches[i + 1];
      this.#group = stretches[i + 2];
      for (let s = stretches[i]; s < end; s++) {
        // A border mostly stays in one cell for a while, and those segments go in at once.
        const column = level.column(xy[2 * s]);
        const row = level.row(xy[2 * s + 1]);
        const left = level.west + column * level.cellWidth + margin;
        const right = left + level.cellWidth - 2 * margin;
        const floor = level.south + row * level.cellHeight + reach;
        const ceiling = floor + level.cellHeight - 2 * reach;
        let point = s;
        for (; point <= end; point++) {
          const x = xy[2 * point];
          const y = xy[2 * point + 1];
          if (x < left || x > right || y < floor || y > ceiling) break;
        }
        if (point > s + 1) {
          this.#add(level.base + row * level.columns + column, s, point - 1);
          s = point - 1;
        }
        if (s < end) this.#markSegment(s);
        if ((2 * this.#linkEnd) / LINK_SIZE + this.entries / MAX_RUN > maxWords) return false;
      }
    }
    return true;
  }

  #markSegment(segment: number): void {
    const level = this.#level;
    const margin = this.#margin;
    const { xy, model } = this.#outline;
    const { west, cellWidth } = level;
    const a = xy[2 * segment] <= xy[2 * segment + 2] ? segment : segment + 1;
    const b = 2 * segment + 1 - a;
    const ax = xy[2 * a];
    const ay = xy[2 * a + 1];
    const bx = xy[2 * b];
    const by = xy[2 * b + 1];
    const isLevel = ay === by && (!model.bulge || Math.abs(ay) === 90);
    // A short edge marks its whole box, which takes no trigonometry.
    const isShort = isLevel || bx - ax <= cellWidth;
    const lastColumn = level.column(bx + margin);
    for (let column = level.column(ax - margin); column <= lastColumn; column++) {
      const left = isShort ? ax : Math.max(ax, west + column * cellWidth - margin);
      const right = isShort ? bx : Math.min(bx, west + (column + 1) * cellWidth + margin);
      if (left > right) continue;
      const leftY = left === ax ? ay : model.yAt(ax, ay, bx, by, left);
      const rightY = right === bx ? by : model.yAt(ax, ay, bx, by, right);
      const reach = margin + (isLevel ? 0 : model.bulge * (right - left) * (right - left));
      const low = (leftY < rightY ? leftY : rightY) - reach;
      const high = (leftY < rightY ? rightY : leftY) + reach;
      if (high < level.south || low > level.north) continue;
      const lastRow = level.row(high);
      for (let row = level.row(low); row <= lastRow; row++) {
        this.#add(level.base + row * level.columns + column, segment, segment + 1);
      }
    }
  }

  #add(cell: number, start: number, end: number): void {
    const last = this.#heads[cell];
    this.entries += end - start;
    if (last && this.links[last + LINK_END] === start) {
      this.links[last + LINK_END] = end;
      return;
    }
    const link = this.#linkEnd;
    if (link === this.links.length) this.links = grown(this.links, 2 * link);
    const { links } = this;
    links[link + LINK_START] = start;
    links[link + LINK_END] = end;
    links[link + LINK_GROUP] = this.#group;
    links[link + LINK_NEXT] = last;
    this.#heads[cell] = link;
    this.#linkEnd += LINK_SIZE;
  }
}
