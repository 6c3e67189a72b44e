import { clamp } from '../base/arithmetic';
import { treeOrder } from '../base/box-order';
import { BoxTree } from '../base/box-tree';
import { wrapLongitude } from '../base/longitude';
import type { Bounds, Position } from '../base/types';

/** Covers the rounding in a shape's bounds: in degrees, or as a share of the coordinates on the plane. */
const SLACK = 1e-9;

/** A box round all that bounds may hold. On the globe it starts within ±180°, and may run on to the east of that. */
export function looseBox([west, south, east, north]: Bounds, planar: boolean): Bounds {
  const slack = planar ? SLACK * Math.max(-west, -south, east, north) : SLACK;
  // A pole has every longitude.
  if (!planar && (south <= -90 || north >= 90)) [west, east] = [-180, 180];
  return [west - slack, south - slack, east + slack + (west > east ? 360 : 0), north + slack];
}

/** Finds, among the bounds of many shapes, the few that a point could be in. It knows 180° and the poles. */
export class BoundsIndex {
  protected readonly tree: BoxTree;
  /** For each box of the tree, its position in the list. */
  protected readonly items: Int32Array;
  protected readonly planar: boolean;
  /** How far east the boxes run. */
  protected readonly east: number;

  /** A shape without bounds is never found. */
  constructor(bounds: readonly (Bounds | null | undefined)[], planar: boolean) {
    const boxes: Bounds[] = [];
    const items: number[] = [];
    bounds.forEach((own, item) => {
      if (!own) return;
      boxes.push(looseBox(own, planar));
      items.push(item);
    });
    const middles = new Float64Array(2 * boxes.length);
    for (let at = 0; at < middles.length; at++) middles[at] = boxes[at >> 1][at & 1] + boxes[at >> 1][2 + (at & 1)];
    const order = treeOrder(middles);
    const nodes = new Float64Array(8 * boxes.length);
    for (let at = 0; at < 4 * boxes.length; at++) nodes[at] = boxes[order[at >> 2]][at & 3];
    this.tree = new BoxTree(nodes, boxes.length);
    this.items = order.map((i) => items[i]);
    this.planar = planar;
    this.east = nodes[nodes.length - 6];
  }

  /** The shapes whose bounds hold a point, ascending. */
  at(x: number, y: number): number[] {
    if (!this.planar) x = wrapLongitude(x);
    let found = this.tree.at(x, y);
    if (!this.planar && x + 360 <= this.east) {
      found = [...new Set(found.concat(this.tree.at(x + 360, y)))];
    }
    for (let i = 0; i < found.length; i++) found[i] = this.items[found[i]];
    return found.length > 1 ? found.sort((a, b) => a - b) : found;
  }

  /** The shapes whose bounds touch these, ascending. */
  touching(bounds: Bounds): number[] {
    const [west, south, east, north] = looseBox(bounds, this.planar);
    const shifts = this.planar ? [0] : [-360, 0, 360];
    const leaves = shifts.flatMap((shift) => this.tree.search(west + shift, south, east + shift, north));
    return [...new Set(leaves)].map((leaf) => this.items[leaf]).sort((a, b) => a - b);
  }
}

/** What `BoundsIndex` asks of each shape, for one whose units are not known: false only if neither reading holds. */
export function mayHold(bounds: Bounds, [x, y]: Position, reach = 0): boolean {
  const holds = (box: Bounds, x: number, y: number): boolean =>
    x + reach >= box[0] && x - reach <= box[2] && y + reach >= box[1] && y - reach <= box[3];
  // A position beyond a pole is asked there.
  const [lng, lat, onGlobe] = [wrapLongitude(x), clamp(y, -90, 90), looseBox(bounds, false)];
  return [0, 360, -360].some((turn) => holds(onGlobe, lng + turn, lat)) || holds(looseBox(bounds, true), x, y);
}
