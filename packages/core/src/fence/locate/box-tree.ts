import { angleBetween, RADIANS, wrapLongitude } from '../../base/longitude';
import type { Bounds } from '../../base/types';

const LEAF_SIZE = 4;
/** From this depth on, nodes are halved by count and not by place, which bounds the depth on any data. */
const DEEP = 48;
/** Covers the rounding in a shape's bounds: in degrees, or as a share of the coordinates on the plane. */
const SLACK = 1e-9;

/** West, south, east, north, and what the box stands for, with its bits inverted. */
type Entry = [...Bounds, item: number];

function entriesOf([west, south, east, north]: Bounds, item: number, planar: boolean): Entry[] {
  const slack = planar ? SLACK * Math.max(-west, -south, east, north) : SLACK;
  const entry = (from: number, to: number): Entry => [from - slack, south - slack, to + slack, north + slack, ~item];
  if (planar) return [entry(west, east)];
  // A pole has every longitude, and 180 is asked as -180.
  if (south <= -90 || north >= 90) return [entry(-180, 180)];
  if (west > east) return [entry(west, 180), entry(-180, east)];
  return east + slack >= 180 && west > -180 ? [entry(west, 180), entry(-180, -180)] : [entry(west, east)];
}

/** Parts entries across the axis on which their middles spread most. Gives where the second part starts. */
function partition(entries: Entry[], start: number, end: number): number {
  let [widest, axis, cut] = [0, 0, 0];
  for (let k = 0; k < 2; k++) {
    let [low, high] = [Infinity, -Infinity];
    for (let i = start; i < end; i += ((end - start) >> 5) + 1) {
      const middle = entries[i][k] + entries[i][k + 2];
      low = Math.min(low, middle);
      high = Math.max(high, middle);
    }
    if (high - low > widest) [widest, axis, cut] = [high - low, k, (low + high) / 2];
  }
  let split = start;
  for (let i = start; i < end; i++) {
    const entry = entries[i];
    if (entry[axis] + entry[axis + 2] < cut) {
      entries[i] = entries[split];
      entries[split++] = entry;
    }
  }
  return split > start && split < end ? split : (start + end) >> 1;
}

/** The node that follows a node's subtree. */
const after = (nodes: Float64Array, at: number): number => (nodes[at + 4] < 0 ? at + 5 : nodes[at + 4]);

/** Writes the subtree of some entries from `at` on, and gives where it ends. */
function addNode(nodes: Float64Array, at: number, entries: Entry[], start: number, end: number, depth: number): number {
  let next = at + 5;
  if (end - start <= LEAF_SIZE) {
    for (let i = start; i < end; i++) for (let k = 0; k < 5; k++) nodes[next++] = entries[i][k];
  } else {
    const split = depth < DEEP ? partition(entries, start, end) : (start + end) >> 1;
    next = addNode(nodes, next, entries, start, split, depth + 1);
    next = addNode(nodes, next, entries, split, end, depth + 1);
  }
  nodes[at] = nodes[at + 1] = Infinity;
  nodes[at + 2] = nodes[at + 3] = -Infinity;
  nodes[at + 4] = next;
  for (let child = at + 5; child < next; child = after(nodes, child)) {
    for (let k = 0; k < 2; k++) nodes[at + k] = Math.min(nodes[at + k], nodes[child + k]);
    for (let k = 2; k < 4; k++) nodes[at + k] = Math.max(nodes[at + k], nodes[child + k]);
  }
  return next;
}

/** A tree of the bounds of many shapes, which finds the few that a point could be in or near. */
export class BoxTree {
  /** Five numbers a node, in the order of a walk: its box, then the node after its subtree or, below 0, an item. */
  private readonly nodes: Float64Array;
  private readonly planar: boolean;

  /** A shape without bounds is never found. */
  constructor(bounds: (Bounds | null)[], planar: boolean) {
    const entries: Entry[] = [];
    bounds.forEach((box, item) => box && entries.push(...entriesOf(box, item, planar)));
    // Each entry is a node, and there are fewer than twice as many above them, or else the empty root.
    const nodes = new Float64Array(5 * (3 * entries.length + 1));
    this.nodes = nodes.slice(0, addNode(nodes, 0, entries, 0, entries.length, 0));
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
      for (let child = at + 5; child < nodes[at + 4]; child = after(nodes, child)) {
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
