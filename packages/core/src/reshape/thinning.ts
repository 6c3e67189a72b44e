import { clamp } from '../base/arithmetic';
import { treeOrder } from '../base/box-order';
import { BoxTree } from '../base/box-tree';
import { RADIANS } from '../base/longitude';
import type { Edges } from '../base/types';
import type { Graph } from './overlay/graph';
import { NEAR } from './overlay/lattice';

/** How far vertex `p` lies from the edge that would join `a` and `b`: in radians, or in the chart's units on the plane. */
type Gap = (a: number, b: number, p: number) => number;

/** In degrees. A longer edge might be read the other way round. */
const WIDEST_CHORD = 90;
/** Past so many divisions, an arc is halved, which bounds the time that a spiral or a zigzag takes. */
const MAX_UNEVEN = 48;
/** A chord that takes more steps than this to clear is divided instead. */
const MAX_CLEARING_WORK = 200_000;

/** Never less than the distance on the ground, as long as that is within `reach`. */
function straightGap({ lattice, nodes }: Graph, edges: Edges, reach: number): Gap {
  const { xy } = lattice;
  const widths = new Float64Array(nodes.length).fill(1);
  for (let vertex = 0; edges !== 'planar' && vertex < nodes.length; vertex++) {
    const lat = edges === 'lnglat' ? xy[2 * nodes[vertex] + 1] : lattice.positionOf(nodes[vertex])[1];
    widths[vertex] = RADIANS * Math.cos(Math.max(Math.abs(lat) * RADIANS - reach, 0));
  }
  return (a, b, p) => {
    const wide = widths[p];
    const high = edges === 'lnglat' ? RADIANS : wide;
    const from = 2 * nodes[a];
    const dx = (xy[2 * nodes[b]] - xy[from]) * wide;
    const dy = (xy[2 * nodes[b] + 1] - xy[from + 1]) * high;
    const px = (xy[2 * nodes[p]] - xy[from]) * wide;
    const py = (xy[2 * nodes[p] + 1] - xy[from + 1]) * high;
    const along = clamp((px * dx + py * dy) / (dx * dx + dy * dy) || 0, 0, 1);
    return Math.sqrt((px - along * dx) ** 2 + (py - along * dy) ** 2);
  };
}

function greatCircleGap({ lattice, nodes }: Graph): Gap {
  const vectors = Array.from(nodes, (node) => {
    const [lng, lat] = lattice.positionOf(node).map((degrees) => degrees * RADIANS);
    return [Math.cos(lat) * Math.cos(lng), Math.cos(lat) * Math.sin(lng), Math.sin(lat)];
  });
  return (a, b, p) => {
    const [from, to, point] = [vectors[a], vectors[b], vectors[p]];
    const [dx, dy, dz] = [to[0] - from[0], to[1] - from[1], to[2] - from[2]];
    const dot = (point[0] - from[0]) * dx + (point[1] - from[1]) * dy + (point[2] - from[2]) * dz;
    // Any point of the edge gives a bound. This is the one over the nearest point of its chord.
    const along = clamp(dot / (dx * dx + dy * dy + dz * dz) || 0, 0, 1);
    const [x, y, z] = [from[0] + along * dx, from[1] + along * dy, from[2] + along * dz];
    const size = Math.sqrt(x * x + y * y + z * z);
    const chord = Math.sqrt((point[0] - x / size) ** 2 + (point[1] - y / size) ** 2 + (point[2] - z / size) ** 2);
    return 2 * Math.asin(Math.min(chord / 2, 1));
  };
}

/**
 * Douglas and Peucker's thinning of a graph's arcs, such that no arc comes to cross another or to pass over a vertex.
 * An arc is a list of vertices, of which only the ends belong to other arcs too.
 */
export class Thinning {
  private readonly graph: Graph;
  private readonly tolerance: number;
  private readonly gap: Gap;
  private readonly maxWidth: number;
  private readonly tree: BoxTree;
  private readonly vertexIn: Int32Array;
  /** Set for a vertex that is gone, and for those under the chord being tried. */
  private readonly isDropped: Uint8Array;
  /** The edges that a chord might repeat. */
  private readonly joined = new Set<number>();

  constructor(graph: Graph, arcs: number[][], edges: Edges, tolerance: number) {
    const { nodes } = graph;
    const { xy } = graph.lattice;
    const firsts = new Float64Array(2 * arcs.length).map((_, at) => xy[2 * nodes[arcs[at >> 1][0]] + (at & 1)]);
    const [isListed, boxes] = [new Uint8Array(nodes.length), new Float64Array(8 * nodes.length)];
    this.vertexIn = new Int32Array(nodes.length);
    let leaf = 0;
    for (const arc of treeOrder(firsts)) {
      for (const vertex of arcs[arc]) {
        if (isListed[vertex]) continue;
        isListed[vertex] = 1;
        boxes[4 * leaf] = boxes[4 * leaf + 2] = xy[2 * nodes[vertex]];
        boxes[4 * leaf + 1] = boxes[4 * leaf + 3] = xy[2 * nodes[vertex] + 1];
        this.vertexIn[leaf++] = vertex;
      }
    }
    this.tree = new BoxTree(boxes, nodes.length);
    this.graph = graph;
    this.tolerance = tolerance;
    this.gap = edges === 'geodesic' ? greatCircleGap(graph) : straightGap(graph, edges, tolerance);
    this.maxWidth = edges === 'planar' ? Infinity : WIDEST_CHORD;
    this.isDropped = new Uint8Array(nodes.length);
    for (const arc of arcs) for (const i of [0, arc.length - 2]) this.joined.add(this.keyOf(arc[i], arc[i + 1]));
  }

  /** The vertices of an arc that are kept. */
  thin(arc: number[]): number[] {
    const kept = [arc[0]];
    const divide = (first: number, last: number, depth: number): void => {
      let furthest = first;
      let widest = -1;
      for (let i = first + 1; i < last; i++) {
        const gap = this.gap(arc[first], arc[last], arc[i]);
        if (gap > widest) {
          furthest = i;
          widest = gap;
        }
      }
      if (furthest === first || (widest <= this.tolerance && this.tryChord(arc, first, last, widest)))
        return void kept.push(arc[last]);
      const middle = depth < MAX_UNEVEN ? furthest : (first + last) >> 1;
      divide(first, middle, depth + 1);
      divide(middle, last, depth + 1);
    };
    divide(0, arc.length - 1, 0);
    return kept;
  }

  private keyOf(a: number, b: number): number {
    return Math.min(a, b) * this.graph.nodes.length + Math.max(a, b);
  }

  /** Replaces a stretch by its chord, unless another vertex lies between the two. Then no edge can cross the chord. */
  private tryChord(arc: number[], first: number, last: number, widest: number): boolean {
    const { isDropped, graph } = this;
    const { lattice, nodes } = graph;
    const { xy } = lattice;
    const [a, b] = [arc[first], arc[last]];
    if (a === b || this.joined.has(this.keyOf(a, b))) return false;
    let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let i = first; i <= last; i++) {
      west = Math.min(west, xy[2 * nodes[arc[i]]]);
      east = Math.max(east, xy[2 * nodes[arc[i]]]);
      south = Math.min(south, xy[2 * nodes[arc[i]] + 1]);
      north = Math.max(north, xy[2 * nodes[arc[i]] + 1]);
    }
    if (east - west > this.maxWidth) return false;

    const near = NEAR * lattice.step;
    const pad = near + lattice.bulge * (east - west) ** 2;
    let work = MAX_CLEARING_WORK;
    for (let i = first + 1; i < last; i++) isDropped[arc[i]] = 1;
    const isBlocked = this.tree.search(west - near, south - pad, east + near, north + pad).some((leaf) => {
      const p = this.vertexIn[leaf];
      if (isDropped[p] || p === a || p === b || this.gap(a, b, p) > 2 * widest + near) return false;
      work -= last - first;
      return (
        work < 0 ||
        Math.abs(lattice.offset(nodes[a], nodes[b], nodes[p])) <= near ||
        this.windsRound(arc, first, last, p)
      );
    });
    if (isBlocked) for (let i = first + 1; i < last; i++) isDropped[arc[i]] = 0;
    else this.joined.add(this.keyOf(a, b));
    return !isBlocked;
  }

  /** Whether a stretch and its chord together wind round a vertex. */
  private windsRound(arc: number[], first: number, last: number, p: number): boolean {
    const { lattice, nodes } = this.graph;
    let winding = 0;
    for (let i = first, u = arc[last]; i <= last; u = arc[i++]) {
      const v = arc[i];
      if (u < p === v < p) continue;
      if (lattice.side(nodes[Math.min(u, v)], nodes[Math.max(u, v)], nodes[p]) < 0) winding += u < v ? 1 : -1;
    }
    return winding !== 0;
  }
}
