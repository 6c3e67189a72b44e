import { BoxHierarchy, inColumns } from '../box-hierarchy';
import { memo } from '../memo';
import { grown } from './lay-out';
import type { Outline } from './outline';

/** So that a small integer has a bit for each segment of a run. */
const MAX_RUN = 28;

/** An outline's segments, to be found by box. A run is a stretch that keeps going one way, so it cannot meet itself. */
export class SegmentTree {
  readonly outline: Outline;
  /** The first and the last point of each run. */
  readonly ends: number[] = [];
  /** The box of each run, with room for its segments to bulge. */
  readonly boxes: Float64Array;
  readonly runs: BoxHierarchy;
  /** The rings that wind round the north pole. */
  readonly polarRings: number[];
  /** The runs again, each reaching as far south as its ring may wind round a point. */
  #shadows?: BoxHierarchy;

  constructor(outline: Outline) {
    const { xy, ringOf, ringStarts, partOfRing } = outline;
    const { bulge, curved } = outline.model;
    // One bit for each point of the compass. Only an exactly straight edge can be trusted to keep to a diagonal one.
    const compass = curved || outline.roundings ? 0x0f : 0xff;
    const { ends } = this;
    const rings = inColumns(
      [...partOfRing.keys()].filter((ring) => ringStarts[ring] < ringStarts[ring + 1]),
      (ring) => xy[2 * ringStarts[ring]],
      (ring) => xy[2 * ringStarts[ring] + 1],
    );
    let boxes = new Float64Array((ringOf.length >> 1) + 4);
    let at = 0;
    for (const ring of rings) {
      for (let s = ringStarts[ring], end = ringStarts[ring + 1]; s < end; s++) {
        if (ringOf[s] < 0) continue;
        const start = s;
        let ax = xy[2 * s];
        let ay = xy[2 * s + 1];
        let west = ax;
        let east = ax;
        let south = ay;
        let north = ay;
        for (let ways = compass; ringOf[s] >= 0 && s < start + MAX_RUN; s++) {
          const bx = xy[2 * s + 2];
          const by = xy[2 * s + 3];
          const dx = bx - ax;
          const dy = by - ay;
          // A great circle that is flatter than this may turn back between its ends.
          const least = bulge && 4 * bulge * dx * dx;
          const upright = +(dx > 0) | (+(dx < 0) << 1) | (+(dy > least) << 2) | (+(-dy > least) << 3);
          const diagonal = +(dx > dy) | (+(dx < dy) << 1) | (+(dx > -dy) << 2) | (+(dx < -dy) << 3);
          ways &= upright | (diagonal << 4);
          if (!ways && s > start) break;
          west = bx < west ? bx : west;
          east = bx > east ? bx : east;
          south = by < south ? by : south;
          north = by > north ? by : north;
          ax = bx;
          ay = by;
        }
        if (at + 4 > boxes.length) boxes = grown(boxes, 2 * boxes.length);
        const reach = bulge && bulge * (east - west) * (east - west);
        boxes[at++] = west;
        boxes[at++] = south - reach;
        boxes[at++] = east;
        boxes[at++] = north + reach;
        ends.push(start, s--);
      }
    }
    this.outline = outline;
    this.polarRings = rings.filter((ring) => outline.northWinding[ring]);
    this.boxes = boxes.subarray(0, at);
    this.runs = new BoxHierarchy(this.boxes);
  }

  /** At least all segments that touch a segment of any outline. */
  near({ xy, model }: Outline, segment: number): number[] {
    const [ax, ay, bx, by] = [xy[2 * segment], xy[2 * segment + 1], xy[2 * segment + 2], xy[2 * segment + 3]];
    const bulge = model.bulge && model.bulge * (bx - ax) ** 2;
    return this.#search(
      this.runs,
      Math.min(ax, bx),
      Math.min(ay, by) - bulge,
      Math.max(ax, bx),
      Math.max(ay, by) + bulge,
    );
  }

  /** At least all segments on the ray from a point to the north, of the rings that may wind round that point. */
  above(x: number, y: number): number[] {
    return this.#search((this.#shadows ??= this.#castShadows()), x, y, x, y);
  }

  #castShadows(): BoxHierarchy {
    const { ringOf, northWinding, southWinding } = this.outline;
    const { ends } = this;
    const boxes = this.boxes.slice();
    // From south of a ring, its crossings cancel, unless it circles the globe.
    const floors = northWinding.map((north, ring) => (north === southWinding[ring] ? Infinity : -Infinity));
    for (let i = 0; i < ends.length; i += 2)
      floors[ringOf[ends[i]]] = Math.min(floors[ringOf[ends[i]]], boxes[2 * i + 1]);
    for (let i = 0; i < ends.length; i += 2) boxes[2 * i + 1] = floors[ringOf[ends[i]]];
    return new BoxHierarchy(boxes);
  }

  #search(runs: BoxHierarchy, west: number, south: number, east: number, north: number): number[] {
    const { xy } = this.outline;
    const found: number[] = [];
    for (const run of runs.search(west, south, east, north)) {
      for (let s = this.ends[2 * run]; s < this.ends[2 * run + 1]; s++) {
        if (xy[2 * s] < west ? xy[2 * s + 2] >= west : xy[2 * s] <= east || xy[2 * s + 2] <= east) found.push(s);
      }
    }
    return found;
  }
}

/** The tree of an outline that will be asked again. */
export const treeOf = /* @__PURE__ */ memo((outline: Outline) => new SegmentTree(outline));
