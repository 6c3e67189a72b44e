import { grown } from '../edges/lay-out';
import type { Outline } from '../edges/outline';
import type { Box } from './extent';
import { entryOf, joins, slotIn, type Grid } from './grid';
import { crossing, fillMask, INSIDE, ON_EDGE } from './scan';

/** The memory that the index may take, in 4-byte words: so much for each edge, and a little for any shape. */
const WORDS_PER_EDGE = 13;
const SPARE_WORDS = 1024;
const ROOT_CELLS_PER_EDGE = 3;
const SPARE_ROOT_CELLS = 400;
/** A cell with more edges than this gets a grid of its own, as long as memory allows. */
const CROWDED = 10;
const MAX_INNER_CELLS = 1024;

export function buildGrid(outline: Outline, extent: Box): Grid {
  return new GridBuilder(outline, extent).build();
}

/** Lists each cell's edges, then walks through all cells, carrying each part's winding number along. */
class GridBuilder {
  private readonly outline: Outline;
  private readonly extent: Box;
  private readonly mask: number;
  /** Cells count as this much larger than they are, which covers all rounding. */
  private readonly margin: number;
  private readonly frames: number[] = [];
  private cells = new Int32Array(0);
  private cellCount = 0;
  private records = new Int32Array(256);
  private recordEnd = INSIDE + 1;
  /** Linked lists of segments, as pairs of segment and next link. Until it is walked, a cell holds its first link. */
  private links: Int32Array;
  private linkEnd = 2;
  /** Each part's winding number where the walk stands, and the number of parts that hold that point. */
  private readonly windings: Int32Array;
  private holders = 0;
  /** The x and y that the walk comes from, then those that it goes to. */
  private readonly leg = new Float64Array(4);

  constructor(outline: Outline, extent: Box) {
    this.outline = outline;
    this.extent = extent;
    this.mask = fillMask(outline);
    this.margin = outline.model.spherical ? 1e-10 : Math.max(...extent.map(Math.abs)) * 2 ** -46 + 1e-290;
    this.windings = new Int32Array(outline.source.partStarts.length);
    this.links = new Int32Array(4 * outline.ringOf.length + 64);
  }

  build(): Grid {
    const { outline, extent, windings } = this;
    const { ringOf, partOfRing } = outline;
    outline.northWinding.forEach((winding, ring) => (windings[partOfRing[ring]] += winding));
    let first = 0;
    for (let segment = 0; segment < ringOf.length; segment++) {
      if (ringOf[segment] < 0) continue;
      first = this.link(segment, first);
      const crossed = crossing(outline, segment, extent[0], extent[1]);
      if (crossed !== ON_EDGE) windings[partOfRing[ringOf[segment]]] += crossed;
    }
    for (const winding of windings) if (winding & this.mask) this.holders++;

    const edges = ringOf.length;
    const words = WORDS_PER_EDGE * edges + SPARE_WORDS;
    const [columns, rows] = this.resolution(first, extent, ROOT_CELLS_PER_EDGE * edges + SPARE_ROOT_CELLS, words);
    this.addGrid(first, extent, columns, rows, words);
    return {
      cells: this.cells.slice(0, this.cellCount),
      records: this.records.slice(0, this.recordEnd),
      frames: Float64Array.from(this.frames),
    };
  }

  private link(segment: number, next: number): number {
    const at = this.linkEnd;
    if (at === this.links.length) this.links = grown(this.links, 2 * at);
    this.links[at] = segment;
    this.links[at + 1] = next;
    this.linkEnd += 2;
    return at;
  }

  /** Columns and rows, shaped so that edges touch the fewest cells, and few enough that long edges fit in `words`. */
  private resolution(first: number, box: Box, wanted: number, words: number): [number, number] {
    const { links, margin } = this;
    const { xy } = this.outline;
    const width = box[2] - box[0] + margin;
    const height = box[3] - box[1] + margin;
    let edges = 0;
    let across = 1;
    let up = 1;
    for (let link = first; link; link = links[link + 1], edges++) {
      const at = 2 * links[link];
      const dx = Math.abs(xy[at + 2] - xy[at]) / width;
      const dy = Math.abs(xy[at + 3] - xy[at + 1]) / height;
      // Only so much of a long edge lies in the box.
      const length = Math.max(dx, dy, 1);
      across += dx / length;
      up += dy / length;
    }
    const spare = Math.max(words - 2 * edges, 0);
    const cells = Math.max(Math.min(wanted, spare / 3, (spare / 3) ** 2 / (across * up)), 1);
    const limit = (count: number, size: number): number => Math.floor(Math.min(count, cells, size / margin / 16)) || 1;
    const columns = limit(Math.sqrt((cells * up) / across), width);
    return [columns, limit(cells / columns, height)];
  }

  /** Fills a grid. The walk starts at the box's south-west corner, and is left in `leg` at a northern one. */
  private addGrid(first: number, box: Box, columns: number, rows: number, words: number): void {
    const [west, south, east, north] = box;
    const { leg } = this;
    const base = this.cellCount;
    const linkStart = this.linkEnd;
    const frame = this.frames.length;
    const [perX, perY] = [columns > 1 ? columns / (east - west) : 0, rows > 1 ? rows / (north - south) : 0];
    this.frames.push(west, south, perX, perY, columns, rows, base);
    this.cellCount += columns * rows;
    if (this.cellCount > this.cells.length) this.cells = grown(this.cells, Math.ceil(1.5 * this.cellCount));
    this.mark(first, frame, box);
    const wordsPerLink = (words - columns * rows) / ((this.linkEnd - linkStart) / 2);

    const cellWidth = (east - west) / columns;
    const cellHeight = (north - south) / rows;
    // To and fro, row by row, so that each cell is entered at a corner where the last one was left.
    for (let row = 0; row < rows; row++) {
      const floor = Math.min(south + row * cellHeight, north);
      const ceiling = Math.min(south + (row + 1) * cellHeight, north);
      const back = row & 1;
      for (let step = 0; step < columns; step++) {
        const column = back ? columns - 1 - step : step;
        const cell = base + row * columns + column;
        const link = this.cells[cell];
        if (!link) {
          if (this.holders) this.cells[cell] = INSIDE;
          continue;
        }
        const left = Math.min(west + column * cellWidth, east);
        const right = Math.min(west + (column + 1) * cellWidth, east);
        leg[0] = back ? right : left;
        leg[1] = floor;
        const inner = this.subdivide(link, [left, floor, right, ceiling], wordsPerLink);
        leg[2] = back ? left : right;
        leg[3] = step === columns - 1 ? ceiling : floor;
        const record = this.recordEnd;
        const value = this.cross(link);
        if (inner) this.recordEnd = record;
        this.cells[cell] = inner || value;
      }
    }
    leg[0] = rows & 1 ? Math.min(west + columns * cellWidth, east) : west;
    leg[1] = Math.min(south + rows * cellHeight, north);
    this.linkEnd = linkStart;
  }

  /** Gives a crowded cell its own grid where that pays. Returns the cell's value then, and otherwise 0. */
  private subdivide(first: number, box: Box, wordsPerLink: number): number {
    let edges = 0;
    for (let link = first; link; link = this.links[link + 1]) edges++;
    if (edges <= CROWDED) return 0;
    // A grid's frame takes 14 words.
    const words = edges * wordsPerLink - 14;
    const [columns, rows] = this.resolution(first, box, Math.min(1.5 * edges, MAX_INNER_CELLS), words);
    if (columns * rows < 4) return 0;

    const record = this.recordEnd;
    this.leg[2] = box[0];
    this.leg[3] = box[1];
    if (this.cross(first) === INSIDE) {
      this.leg.copyWithin(0, 2);
      return INSIDE;
    }
    this.recordEnd = record;
    const frame = this.frames.length;
    this.addGrid(first, box, columns, rows, words);
    return -frame;
  }

  /** Links each segment of a list to every cell of a grid that it may touch. */
  private mark(first: number, frame: number, box: Box): void {
    const { margin, cells } = this;
    const { xy, model } = this.outline;
    const [west, south, perX, perY, columns, rows, base] = this.frames.slice(frame);
    const cellWidth = (box[2] - west) / columns;
    for (let link = first; link; link = this.links[link + 1]) {
      const segment = this.links[link];
      const a = xy[2 * segment] <= xy[2 * segment + 2] ? segment : segment + 1;
      const b = 2 * segment + 1 - a;
      const ax = xy[2 * a];
      const ay = xy[2 * a + 1];
      const bx = xy[2 * b];
      const by = xy[2 * b + 1];
      const firstColumn = slotIn(ax - margin - west, perX, columns);
      const lastColumn = slotIn(bx + margin - west, perX, columns);
      const isLevel = ay === by && (!model.bulge || Math.abs(ay) === 90);
      // A short edge marks its whole box, which takes no trigonometry.
      const isShort = ax === bx || isLevel || bx - ax < cellWidth;
      for (let column = firstColumn; column <= lastColumn; column++) {
        const left = isShort ? ax : Math.max(ax, west + column * cellWidth - margin);
        const right = isShort ? bx : Math.min(bx, west + (column + 1) * cellWidth + margin);
        if (left > right) continue;
        const leftY = left === ax ? ay : model.yAt(ax, ay, bx, by, left);
        const rightY = right === bx ? by : model.yAt(ax, ay, bx, by, right);
        const reach = margin + (isLevel ? 0 : model.bulge * (right - left) * (right - left));
        const low = Math.min(leftY, rightY) - reach;
        const high = Math.max(leftY, rightY) + reach;
        if (high < south || low > box[3]) continue;
        const lastRow = slotIn(high - south, perY, rows);
        for (let row = slotIn(low - south, perY, rows); row <= lastRow; row++) {
          const cell = (base + row * columns + column) | 0;
          cells[cell] = this.link(segment, cells[cell]);
        }
      }
    }
  }

  /** Walks `leg` within a cell, and writes the cell's record on the way. Returns the cell's value. */
  private cross(first: number): number {
    const { outline, links, windings, mask, leg } = this;
    const { xy, ringOf, partOfRing } = outline;
    const start = this.recordEnd;
    let end = start;
    let otherHolders = this.holders;
    for (let link = first; link;) {
      const part = partOfRing[ringOf[links[link]]];
      const header = end;
      let before = 0;
      let after = 0;
      for (end += 2; link && partOfRing[ringOf[links[link]]] === part; link = links[link + 1]) {
        if (end + 2 > this.records.length) this.records = grown(this.records, 2 * end);
        const entry = entryOf(outline, links[link], leg[1]);
        this.records[end++] = entry;
        before += (crossing(outline, links[link], leg[0], leg[1]) % ON_EDGE) + joins(xy, entry, leg[0]);
        after += (crossing(outline, links[link], leg[2], leg[3]) % ON_EDGE) + joins(xy, entry, leg[2]);
      }
      const held = windings[part] & mask ? 1 : 0;
      this.records[header] = end - header - 2;
      this.records[header + 1] = windings[part] - before;
      windings[part] += after - before;
      otherHolders -= held;
      this.holders += (windings[part] & mask ? 1 : 0) - held;
    }
    // A part that has no edge here holds either the whole cell or none of it.
    if (otherHolders) return INSIDE;
    this.records[end] = 0;
    this.recordEnd = end + 1;
    return start;
  }
}
