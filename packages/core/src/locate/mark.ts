import { grown } from '../edges/lay-out';
import type { Outline } from '../edges/outline';
import { countEdges, type Frame, type Stretches } from './frame';
import { MAX_RUN } from './runs';

/** The members of a link: a stretch of segments in one cell, and the cell's link before it, or 0. */
export const LINK_START = 0;
export const LINK_END = 1;
export const LINK_GROUP = 2;
export const LINK_NEXT = 3;
const LINK_SIZE = 4;

/**
 * Lists, for each cell of a frame, the stretches of segments that may touch it, and leaves its last link in `heads`.
 * Cells count as `margin` larger than they are, which covers all rounding.
 * Gives the links and how many times an edge is listed, or nothing if the records would take over about `maxWords`.
 */
export function markCells(
  { xy, model }: Outline,
  stretches: Stretches,
  frame: Frame,
  heads: Int32Array,
  margin: number,
  maxWords: number,
): [links: Int32Array, entries: number] | undefined {
  let links = new Int32Array(LINK_SIZE * ((countEdges(stretches) >> 2) + 16));
  let linkEnd = LINK_SIZE;
  let entries = 0;
  let group = 0;

  function markSegment(segment: number): void {
    const { west, cellWidth } = frame;
    const a = xy[2 * segment] <= xy[2 * segment + 2] ? segment : segment + 1;
    const b = 2 * segment + 1 - a;
    const ax = xy[2 * a];
    const ay = xy[2 * a + 1];
    const bx = xy[2 * b];
    const by = xy[2 * b + 1];
    const isLevel = ay === by && (!model.bulge || Math.abs(ay) === 90);
    // A short edge marks its whole box, which takes no trigonometry.
    const isShort = isLevel || bx - ax <= cellWidth;
    const lastColumn = frame.column(bx + margin);
    for (let column = frame.column(ax - margin); column <= lastColumn; column++) {
      const left = isShort ? ax : Math.max(ax, west + column * cellWidth - margin);
      const right = isShort ? bx : Math.min(bx, west + (column + 1) * cellWidth + margin);
      if (left > right) continue;
      const leftY = left === ax ? ay : model.yAt(ax, ay, bx, by, left);
      const rightY = right === bx ? by : model.yAt(ax, ay, bx, by, right);
      const reach = margin + (isLevel ? 0 : model.bulge * (right - left) * (right - left));
      const low = (leftY < rightY ? leftY : rightY) - reach;
      const high = (leftY < rightY ? rightY : leftY) + reach;
      if (high < frame.south || low > frame.north) continue;
      const lastRow = frame.row(high);
      for (let row = frame.row(low); row <= lastRow; row++) {
        add(frame.base + row * frame.columns + column, segment, segment + 1);
      }
    }
  }

  function add(cell: number, start: number, end: number): void {
    const last = heads[cell];
    entries += end - start;
    if (last && links[last + LINK_END] === start) {
      links[last + LINK_END] = end;
      return;
    }
    const link = linkEnd;
    if (link === links.length) links = grown(links, 2 * link);
    links[link + LINK_START] = start;
    links[link + LINK_END] = end;
    links[link + LINK_GROUP] = group;
    links[link + LINK_NEXT] = last;
    heads[cell] = link;
    linkEnd += LINK_SIZE;
  }

  const reach = margin + model.bulge * frame.cellWidth ** 2;
  for (let i = 0; i < stretches.length; i += 3) {
    const end = stretches[i + 1];
    group = stretches[i + 2];
    for (let s = stretches[i]; s < end; s++) {
      // A border mostly stays in one cell for a while, and those segments go in at once.
      const column = frame.column(xy[2 * s]);
      const row = frame.row(xy[2 * s + 1]);
      const left = frame.west + column * frame.cellWidth + margin;
      const right = left + frame.cellWidth - 2 * margin;
      const floor = frame.south + row * frame.cellHeight + reach;
      const ceiling = floor + frame.cellHeight - 2 * reach;
      let point = s;
      for (; point <= end; point++) {
        const x = xy[2 * point];
        const y = xy[2 * point + 1];
        if (x < left || x > right || y < floor || y > ceiling) break;
      }
      if (point > s + 1) {
        add(frame.base + row * frame.columns + column, s, point - 1);
        s = point - 1;
      }
      if (s < end) markSegment(s);
      if ((2 * linkEnd) / LINK_SIZE + entries / MAX_RUN > maxWords) return undefined;
    }
  }
  return [links, entries];
}
