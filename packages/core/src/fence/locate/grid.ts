import type { Outline } from '../../edges/outline';
import type { Extent } from '../../edges/extent';
import { countEdges, type GridLevel, type Stretches } from './grid-level';
import { GridBuilder, HEADER, type Groups } from './grid-builder';
import { runEnd, runStart, shareOf } from './runs';
import { crossing, INSIDE, ON_EDGE, OUTSIDE } from './scan';

/** The memory that the index may come to take, in 4-byte words: so much for each edge, and a little for any shape. */
const WORDS_PER_EDGE = 11;
const SPARE_WORDS = 4096;
/** Lets a small ring have a grid that is mostly plain cells, as if it had this many more edges. */
const SPARE_EDGES = 300;
const INNER_CELLS_PER_EDGE = 2;
const INNER_ENTRIES_PER_EDGE = 8;
const MAX_INNER_CELLS = 1024;
const WORDS_PER_LEVEL = 64;

/**
 * The index of one outline: a grid whose crowded cells get grids of their own where queries fall. Most answers take one
 * read, where `BoxTree` takes a walk: `npm run bench -- trees` shows the gain.
 */
export class Grid extends GridBuilder {
  constructor(outline: Outline, extent: Extent, cellsPerEdge: number, partOwners?: number[]) {
    super(outline, extent, partOwners?.at(-1) ?? INSIDE);
    const { xy, chainStarts, ringOf, partOfRing } = outline;
    const windings = outline.flat.partStarts.map(() => 0);
    outline.northWinding.forEach((winding, ring) => (windings[partOfRing[ring]] += winding));
    const stretches: Stretches = [];
    // Just west of a shape no edge is overhead. That fails only where the shape comes round the globe.
    const isAtSeam = outline.wraps && extent[0] - this.margin < -180;
    const [west, south] = [isAtSeam ? extent[0] : extent[0] - this.margin, extent[1]];
    // Cells list their parts in the reverse of this order.
    for (let chain = chainStarts.length - 2; chain >= 0; chain--) {
      const end = chainStarts[chain + 1] - 1;
      if (chainStarts[chain] === end) continue;
      const part = partOfRing[ringOf[end - 1]];
      stretches.push(chainStarts[chain], end, part);
      for (let s = chainStarts[chain]; isAtSeam && s < end; s++) {
        if (xy[2 * s] <= west || xy[2 * s + 2] <= west)
          windings[part] += (crossing(outline, s, west, south) % ON_EDGE) | 0;
      }
    }
    const edges = ringOf.length;
    const wanted = cellsPerEdge * (edges + SPARE_EDGES);
    const plan = {
      wanted,
      entries: edges + SPARE_WORDS,
      budget: Math.max(WORDS_PER_EDGE, 2.75 * cellsPerEdge) * edges + SPARE_WORDS,
      fewest: 1,
    };
    const owners = partOwners ?? windings.map(() => INSIDE);
    this.addLevel(stretches, { owners, windings, around: OUTSIDE }, [west, south, extent[2], extent[3]], plan);
  }

  /** Gives the cell of `level` that holds `point` a level of its own. */
  divide(level: GridLevel, point: Float64Array, record: number): void {
    const { outline, words } = this;
    const box = level.boxAt(point[0], point[1]);
    const stretches: Stretches = [];
    const headers: number[] = [];
    let at = record + 1;
    for (; words[at] > 0; at += words[at] + HEADER) headers.push(at);
    const groups: Groups = { owners: [], windings: [], around: 0 - words[at] };
    const corner = Float64Array.from(box);
    headers.reverse().forEach((header, group) => {
      const end = header + HEADER + words[header];
      for (let i = header + HEADER; i < end; i++) stretches.push(runStart(words[i]), runEnd(words[i]), group);
      groups.owners.push(words[header + 1]);
      groups.windings.push(words[header + 2] + (shareOf(outline, words, header + HEADER, end, corner) >> 1));
    });
    const edges = countEdges(stretches);
    const plan = {
      wanted: Math.min(INNER_CELLS_PER_EDGE * edges, Math.max(MAX_INNER_CELLS, edges)),
      entries: INNER_ENTRIES_PER_EDGE * edges,
      budget: edges * level.wordsPerEdge - WORDS_PER_LEVEL,
      fewest: 4,
    };
    if (this.addLevel(stretches, groups, box, plan)) {
      this.words[level.cellAt(point[0], point[1])] = 1 - this.levels.length;
    }
  }
}
