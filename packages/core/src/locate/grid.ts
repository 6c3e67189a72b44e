import { grown } from '../edges/lay-out';
import type { Outline } from '../edges/outline';
import type { Box } from './extent';
import { countEdges, frameFor, type Frame, type Stretches } from './frame';
import { LINK, Marks } from './mark';
import { MAX_RUN, packRun, runEnd, runStart, shareOf } from './runs';
import { BOUNDARY, crossing, fillMask, INSIDE, ON_EDGE, OUTSIDE } from './scan';

/** The memory that the index may come to take, in 4-byte words: so much for each edge, and a little for any shape. */
const WORDS_PER_EDGE = 11;
const SPARE_WORDS = 4096;
/** Lets a small ring have a grid that is mostly plain cells, as if it had this many more edges. */
const SPARE_EDGES = 300;
const INNER_CELLS_PER_EDGE = 2;
const INNER_ENTRIES_PER_EDGE = 8;
const MAX_INNER_CELLS = 1024;
const WORDS_PER_FRAME = 64;
/** A cell with more edges than this gets a grid of its own once it has been asked so often, if memory allows. */
const CROWDED = 12;
const VISITS_TO_DIVIDE = 200;

interface Plan {
  /** The number of cells to aim for, and the fewest that are worth having. */
  wanted: number;
  fewest: number;
  /** How often, in all, edges may pass into a further cell. This bounds the time. */
  entries: number;
  /** The most words to take. */
  budget: number;
}

const from = new Float64Array(2);
const to = new Float64Array(2);

/**
 * The index of one outline: a grid whose crowded cells get grids of their own where queries fall.
 *
 * A cell is `OUTSIDE`, `INSIDE`, the place of its record, or minus the number of its frame. A record has the visits
 * left until it is divided; then, for each part with edges in the cell, a count of runs, a constant and the runs; then 0.
 */
export class Grid {
  /** The cells of all frames, and the records. */
  words = new Int32Array(0);
  readonly frames: Frame[] = [];
  private wordEnd = INSIDE + 1;
  private readonly outline: Outline;
  private readonly mask: number;
  private readonly margin: number;
  /** While a frame is filled: each group's winding number where the walk stands, and how many hold that point. */
  private windings: number[] = [];
  private holders = 0;

  constructor(outline: Outline, extent: Box, cellsPerEdge: number) {
    const { xy, chainStarts, ringOf, partOfRing } = outline;
    this.outline = outline;
    this.mask = fillMask(outline);
    this.margin = outline.model.spherical ? 1e-10 : Math.max(...extent.map(Math.abs)) * 2 ** -46 + 1e-290;

    const windings = outline.source.partStarts.map(() => 0);
    outline.northWinding.forEach((winding, ring) => (windings[partOfRing[ring]] += winding));
    const stretches: Stretches = [];
    // Just west of a shape no edge is overhead. That fails only where the shape comes round the globe.
    const isAtSeam = outline.wraps && extent[0] - this.margin < -180;
    const [west, south] = [isAtSeam ? extent[0] : extent[0] - this.margin, extent[1]];
    for (let chain = 0; chain < chainStarts.length - 1; chain++) {
      const end = chainStarts[chain + 1] - 1;
      if (chainStarts[chain] === end) continue;
      const part = partOfRing[ringOf[end - 1]];
      stretches.push(chainStarts[chain], end, part);
      for (let s = chainStarts[chain]; isAtSeam && s < end; s++) {
        if (xy[2 * s] <= west || xy[2 * s + 2] <= west) windings[part] += crossing(outline, s, west, south) % ON_EDGE;
      }
    }
    const edges = ringOf.length;
    const wanted = cellsPerEdge * (edges + SPARE_EDGES);
    const plan = { wanted, entries: edges + SPARE_WORDS, budget: WORDS_PER_EDGE * edges + SPARE_WORDS, fewest: 1 };
    this.addFrame(stretches, windings, [west, south, extent[2], extent[3]], plan);
  }

  /** Locates a point whose cell of the root frame is neither `INSIDE` nor `OUTSIDE`. */
  locate(point: Float64Array, rootCell: number): number {
    const { outline, words, mask } = this;
    let frame = this.frames[0];
    let at = rootCell;
    while (at < 0) {
      frame = this.frames[-at];
      at = words[frame.cellAt(point[0], point[1])];
    }
    if (at <= INSIDE) return at;
    if (words[at] && !--words[at]) this.divide(frame, point, at);

    let found = OUTSIDE;
    for (at++; words[at]; at += words[at] + 2) {
      const share = shareOf(outline, words, at + 2, at + 2 + words[at], point);
      if (share & 1) found = BOUNDARY;
      else if ((words[at + 1] + (share >> 1)) & mask) return INSIDE;
    }
    return found;
  }

  /** Gives the cell of `frame` that holds `point` a frame of its own. */
  private divide(frame: Frame, point: Float64Array, record: number): void {
    const { outline, words } = this;
    const box = frame.boxAt(point[0], point[1]);
    const stretches: Stretches = [];
    const windings: number[] = [];
    [from[0], from[1]] = box;
    for (let at = record + 1; words[at]; at += words[at] + 2) {
      const end = at + 2 + words[at];
      for (let i = at + 2; i < end; i++) stretches.push(runStart(words[i]), runEnd(words[i]), windings.length);
      windings.push(words[at + 1] + (shareOf(outline, words, at + 2, end, from) >> 1));
    }
    const edges = countEdges(stretches);
    const plan = {
      wanted: Math.min(INNER_CELLS_PER_EDGE * edges, MAX_INNER_CELLS),
      entries: INNER_ENTRIES_PER_EDGE * edges,
      budget: edges * frame.wordsPerEdge - WORDS_PER_FRAME,
      fewest: 4,
    };
    if (this.addFrame(stretches, windings, box, plan)) {
      this.words[frame.cellAt(point[0], point[1])] = 1 - this.frames.length;
    }
  }

  /** Adds a frame if one fits the plan, and tells whether it did. `windings` hold at the box's south-west corner. */
  private addFrame(stretches: Stretches, windings: number[], box: Box, plan: Plan): boolean {
    const { outline, margin } = this;
    const { budget, entries } = plan;
    const edges = countEdges(stretches);
    const frame = frameFor(outline, stretches, box, { wanted: Math.min(plan.wanted, budget / 3), entries, margin });
    const cells = frame.columns * frame.rows;
    if (cells < plan.fewest) return false;

    frame.base = this.wordEnd;
    this.reserve(cells + (edges >> 1));
    this.words.fill(0, frame.base, frame.base + cells);
    const marks = new Marks(outline, frame, this.words, margin, edges);
    if (!marks.markAll(stretches, cells > 1 ? budget - cells : Infinity)) {
      return this.addFrame(stretches, windings, box, { ...plan, wanted: cells / 4 });
    }
    this.wordEnd += cells;
    this.windings = windings;
    this.holders = windings.filter((winding) => winding & this.mask).length;
    this.fill(frame, marks.links);
    frame.wordsPerEdge = (budget - (this.wordEnd - frame.base)) / marks.entries;
    this.frames.push(frame);
    return true;
  }

  private reserve(count: number): void {
    const needed = this.wordEnd + count;
    if (needed > this.words.length) this.words = grown(this.words, needed + (needed >> 3) + 16);
  }

  /** Walks to and fro through the rows, so that each cell is entered at the corner where the last one was left. */
  private fill(frame: Frame, links: Int32Array): void {
    const { columns, rows } = frame;
    for (let row = 0; row < rows; row++) {
      const back = row & 1;
      const first = frame.base + row * columns;
      const step = back ? -1 : 1;
      const stop = back ? first - 1 : first + columns;
      for (let cell = back ? first + columns - 1 : first; cell !== stop; cell += step) {
        const { words } = this;
        const plain = this.holders ? INSIDE : OUTSIDE;
        for (; cell !== stop && !words[cell]; cell += step) words[cell] = plain;
        if (cell === stop) break;
        from[0] = frame.left(cell - first + back);
        from[1] = frame.floor(row);
        to[0] = frame.left(cell - first + 1 - back);
        to[1] = cell + step === stop ? frame.floor(row + 1) : from[1];
        const value = this.cross(links, words[cell]);
        this.words[cell] = value;
      }
    }
  }

  /** Carries the winding numbers across a cell, and writes its record on the way. Returns the cell's value. */
  private cross(links: Int32Array, lastLink: number): number {
    const { outline, windings, mask } = this;
    const record = this.wordEnd++;
    let otherHolders = this.holders;
    let edges = 0;
    for (let link = lastLink; link;) {
      const group = links[link + LINK.GROUP];
      const header = this.wordEnd;
      this.wordEnd += 2;
      for (; link && links[link + LINK.GROUP] === group; link = links[link + LINK.NEXT]) {
        const end = links[link + LINK.END];
        edges += end - links[link + LINK.START];
        for (let start = links[link + LINK.START]; start < end; start += MAX_RUN) {
          this.reserve(2);
          this.words[this.wordEnd++] = packRun(outline.xy, start, Math.min(start + MAX_RUN, end), from[1]);
        }
      }
      const { words, wordEnd } = this;
      const held = windings[group] & mask ? 1 : 0;
      words[header] = wordEnd - header - 2;
      words[header + 1] = windings[group] - (shareOf(outline, words, header + 2, wordEnd, from) >> 1);
      windings[group] = words[header + 1] + (shareOf(outline, words, header + 2, wordEnd, to) >> 1);
      otherHolders -= held;
      this.holders += (windings[group] & mask ? 1 : 0) - held;
    }
    // A part that has no edge here holds either the whole cell or none of it.
    if (otherHolders) {
      this.wordEnd = record;
      return INSIDE;
    }
    this.words[record] = edges > CROWDED ? VISITS_TO_DIVIDE : 0;
    this.words[this.wordEnd++] = 0;
    return record;
  }
}
