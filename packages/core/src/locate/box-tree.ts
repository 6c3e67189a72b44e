import { angleBetween, RADIANS, wrapLongitude } from '../edges/longitude';
import type { Bounds } from '../types';

const LEAF_SIZE = 4;
/** Covers the rounding in a shape's bounds: in degrees, or as a share of the coordinates on the plane. */
const SLACK = 1e-9;

/** West, south, east, north, and what the box stands for. */
type Entry = [...Bounds, item: number];

function entriesOf([west, south, east, north]: Bounds, item: number, planar: boolean): Entry[] {
  const slack = planar ? SLACK * Math.max(-west, -south, east, north) : SLACK;
  const entry = (from: number, to: number): Entry => [from - slack, south - slack, to + slack, north + slack, item];
  if (planar) return [entry(west, east)];
  // A pole has every longitude, and 180 is asked as -180.
  if (south <= -90 || north >= 90) return [entry(-180, 180)];
  if (west > east) return [entry(west, 180), entry(-180, east)];
  return east + slack >= 180 && west > -180 ? [entry(west, 180), entry(-180, -180)] : [entry(west, east)];
}

/** A tree of the bounds of many shapes, which finds the few that a point could be in or near. */
export class BoxTree {
  /** Five numbers a node, in the order of a walk: its box, then the node after its subtree or, below 0, an item. */
  private readonly nodes: Float64Array;
  private readonly planar: boolean;

  /** A shape without bounds is never found. */
  constructor(bounds: (Bounds | null)[], planar: boolean) {
    const nodes: number[] = [];
    const add = (entries: Entry[]): void => {
      const at = nodes.length;
      const box = [Infinity, Infinity, -Infinity, -Infinity];
      for (const entry of entries) {
        for (let side = 0; side < 4; side++) box[side] = (side < 2 ? Math.min : Math.max)(box[side], entry[side]);
      }
      nodes.push(...box, 0);
      if (entries.length <= LEAF_SIZE) {
        for (const [west, south, east, north, item] of entries) nodes.push(west, south, east, north, ~item);
      } else {
        const axis = box[2] - box[0] > box[3] - box[1] ? 0 : 1;
        entries.sort((a, b) => a[axis] + a[axis + 2] - b[axis] - b[axis + 2]);
        add(entries.slice(0, entries.length >> 1));
        add(entries.slice(entries.length >> 1));
      }
      nodes[at + 4] = nodes.length;
    };
    add(bounds.flatMap((box, item) => (box ? entriesOf(box, item, planar) : [])));
    this.nodes = Float64Array.from(nodes);
    this.planar = planar;
  }

  /** The shapes whose bounds hold a point, ascending. */
  at(x: number, y: number): number[] {
    const { nodes } = this;
    const found: number[] = [];
    if (!this.planar) x = wrapLongitude(x);
    for (let at = 0; at < nodes.length;) {
      const holds = x >= nodes[at] && y >= nodes[at + 1] && x <= nodes[at + 2] && y <= nodes[at + 3];
      const link = nodes[at + 4] | 0;
      if (holds && link < 0) found.push(~link);
      at = holds || link < 0 ? at + 5 : link;
    }
    return found.length > 1 ? found.sort((a, b) => a - b).filter((item, i) => item !== found[i - 1]) : found;
  }

  /**
   * Visits shapes, near ones first, until none can be as near as the reach that `visit` last returned.
   * On the sphere a reach is in radians.
   */
  near(x: number, y: number, visit: (item: number) => number): void {
    const { nodes, planar } = this;
    let reach = Infinity;
    const walk = (at: number): void => {
      if (nodes[at + 4] < 0) return void (reach = visit(~nodes[at + 4]));
      const children: [gap: number, at: number][] = [];
      for (let child = at + 5; child < nodes[at + 4]; child = nodes[child + 4] < 0 ? child + 5 : nodes[child + 4]) {
        children.push([(planar ? flatGap : roundGap)(x, y, nodes.subarray(child, child + 4)), child]);
      }
      for (const [gap, child] of children.sort((a, b) => a[0] - b[0])) if (!(gap > reach)) walk(child);
    };
    walk(0);
  }
}

function flatGap(x: number, y: number, [west, south, east, north]: Float64Array): number {
  return Math.hypot(Math.max(west - x, x - east, 0), Math.max(south - y, y - north, 0));
}

/** The angle from a point to a box. It is nearest on the closer meridian, at an end or where that passes closest. */
function roundGap(x: number, y: number, [west, south, east, north]: Float64Array): number {
  const across = Math.max(Math.abs(wrapLongitude(x - (west + east) / 2)) - (east - west) / 2, 0);
  const closest = Math.atan2(Math.sin(y * RADIANS), Math.cos(y * RADIANS) * Math.cos(across * RADIANS)) / RADIANS;
  const lats = [south, north, Math.min(Math.max(closest, south), north)];
  return Math.min(...lats.map((lat) => angleBetween(0, y, across, lat)));
}
