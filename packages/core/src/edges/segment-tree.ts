import { treeOrder } from '../base/box-order';
import { BoxTree } from '../base/box-tree';
import { memo } from '../base/memo';
import type { Bounds } from '../base/types';
import { grown } from './lay-out';
import type { Outline } from './outline';

/** So that a small integer has a bit for each segment of a run. */
const MAX_RUN = 28;

function boxAround(boxes: Float64Array, start: number, end: number): Bounds {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 4 * start; at < 4 * end; at += 4) {
    if (boxes[at] < west) west = boxes[at];
    if (boxes[at + 1] < south) south = boxes[at + 1];
    if (boxes[at + 2] > east) east = boxes[at + 2];
    if (boxes[at + 3] > north) north = boxes[at + 3];
  }
  return [west, south, east, north];
}

/** An outline's segments, to be found by box. A run is a stretch that keeps going one way, so it cannot meet itself. */
export class SegmentTree {
  readonly outline: Outline;
  /** The first and the last point of each run. */
  readonly ends: number[] = [];
  /** The ways that each run keeps going: from the lowest bit, east, west, north and south. */
  readonly ways: number[] = [];
  /** The box of each run, with room for its segments to bulge. */
  readonly runs: BoxTree;
  /** The rings that wind round the north pole. */
  readonly polarRings: number[];
  /** The box of each ring, reaching as far south as the ring may wind round a point, and where its runs start. */
  readonly #rings: BoxTree;
  readonly #firstRuns = [0];
  #boxes: Float64Array;

  constructor(outline: Outline) {
    const { xy, ringOf, ringStarts, partOfRing, northWinding, southWinding } = outline;
    const drawn = [...partOfRing.keys()].filter((ring) => ringStarts[ring] < ringStarts[ring + 1]);
    const firstPoints = new Float64Array(2 * drawn.length).map(
      (_, at) => xy[2 * ringStarts[drawn[at >> 1]] + (at & 1)],
    );
    const rings = drawn.length > 2 ? Array.from(treeOrder(firstPoints), (i) => drawn[i]) : drawn;
    this.outline = outline;
    this.#boxes = new Float64Array(2 * ringOf.length + 8);
    const ringBoxes = new Float64Array(8 * rings.length);
    rings.forEach((ring, i) => {
      this.#addRuns(ringStarts[ring], ringStarts[ring + 1]);
      this.#firstRuns.push(this.ends.length / 2);
      ringBoxes.set(boxAround(this.#boxes, this.#firstRuns[i], this.#firstRuns[i + 1]), 4 * i);
      // From south of a ring, its crossings cancel, unless it circles the globe.
      if (northWinding[ring] !== southWinding[ring]) ringBoxes[4 * i + 1] = -Infinity;
    });
    this.polarRings = rings.filter((ring) => northWinding[ring]);
    this.runs = new BoxTree(this.#boxes, this.ends.length / 2);
    this.#rings = new BoxTree(ringBoxes, rings.length);
  }

  #addRuns(s: number, end: number): void {
    const { outline, ends } = this;
    const { xy, ringOf } = outline;
    const { bulge } = outline.model;
    for (; s < end; s++) {
      if (ringOf[s] < 0) continue;
      const start = s;
      let ax = xy[2 * s];
      let ay = xy[2 * s + 1];
      let west = ax;
      let east = ax;
      let south = ay;
      let north = ay;
      let ways = 0b1111;
      for (; ringOf[s] >= 0 && s < start + MAX_RUN; s++) {
        const bx = xy[2 * s + 2];
        const by = xy[2 * s + 3];
        const dx = bx - ax;
        const dy = by - ay;
        // A great circle that is flatter than this may turn back between its ends.
        const least = bulge && 4 * bulge * dx * dx;
        const kept = ways & (+(dx > 0) | (+(dx < 0) << 1) | (+(dy > least) << 2) | (+(-dy > least) << 3));
        if (!kept && s > start) break;
        ways = kept;
        west = bx < west ? bx : west;
        east = bx > east ? bx : east;
        south = by < south ? by : south;
        north = by > north ? by : north;
        ax = bx;
        ay = by;
      }
      const at = 2 * ends.length;
      if (2 * at + 8 > this.#boxes.length) this.#boxes = grown(this.#boxes, 4 * at + 8);
      const boxes = this.#boxes;
      const reach = bulge && bulge * (east - west) * (east - west);
      boxes[at] = west;
      boxes[at + 1] = south - reach;
      boxes[at + 2] = east;
      boxes[at + 3] = north + reach;
      ends.push(start, s--);
      this.ways.push(ways);
    }
  }

  /** At least all segments that touch a segment of any outline. */
  near({ xy, model }: Outline, segment: number): number[] {
    const [ax, ay, bx, by] = [xy[2 * segment], xy[2 * segment + 1], xy[2 * segment + 2], xy[2 * segment + 3]];
    const [west, east] = [Math.min(ax, bx), Math.max(ax, bx)];
    const bulge = model.bulge && model.bulge * (bx - ax) ** 2;
    return this.#segmentsOf(
      this.runs.search(west, Math.min(ay, by) - bulge, east, Math.max(ay, by) + bulge),
      west,
      east,
    );
  }

  /** At least all segments on the ray from a point to the north, of the rings that may wind round that point. */
  above(x: number, y: number): number[] {
    const found: number[] = [];
    for (const i of this.#rings.search(x, y, x, y)) {
      this.#segmentsOf(this.runs.search(x, y, x, Infinity, this.#firstRuns[i], this.#firstRuns[i + 1]), x, x, found);
    }
    return found;
  }

  /** Those of the runs' segments that lie between two meridians, even in part. */
  #segmentsOf(runs: number[], west: number, east: number, found: number[] = []): number[] {
    const { xy } = this.outline;
    for (const run of runs) {
      for (let s = this.ends[2 * run]; s < this.ends[2 * run + 1]; s++) {
        if (xy[2 * s] < west ? xy[2 * s + 2] >= west : xy[2 * s] <= east || xy[2 * s + 2] <= east) found.push(s);
      }
    }
    return found;
  }
}

/** The tree of an outline that will be asked again. */
export const treeOf = /* @__PURE__ */ memo((outline: Outline) => new SegmentTree(outline));
