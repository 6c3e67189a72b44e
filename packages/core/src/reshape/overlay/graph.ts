import { sortPoints } from '../../base/sort-points';
import { SweepLine } from '../../base/sweep-line';
import { IntList } from './int-list';
import type { Lattice } from './lattice';

const FEW_EDGES = 8;

/**
 * Edges that meet only at their ends. Vertices are numbered from west to east, then from south to north, and edges by
 * their first vertex. Of an edge that runs due north, the west side counts as above.
 */
export class Graph {
  readonly lattice: Lattice;
  /** The lattice's node for each vertex. */
  readonly nodes: Int32Array;
  /** Each edge's vertices, the lower number first. */
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** The edges that start at vertex `v` are those from `starts[v]` up to `starts[v + 1]`. */
  readonly starts: Int32Array;
  /** Each edge's place among those given. */
  readonly sources: Int32Array;
  private above: Int32Array | undefined;

  /** `ends` has two nodes for each edge, in either order. */
  constructor(lattice: Lattice, ends: ArrayLike<number>) {
    const vertexOf = lattice.scratch();
    const used = new IntList(ends.length / 2 + 2);
    for (let at = 0; at < ends.length; at++) {
      if (!vertexOf[ends[at]]) used.push(ends[at]);
      vertexOf[ends[at]] = 1;
    }
    const nodes = used.view();
    sortPoints(lattice.xy, nodes);
    for (let vertex = 0; vertex < nodes.length; vertex++) vertexOf[nodes[vertex]] = vertex;
    const count = ends.length / 2;
    const starts = new Int32Array(nodes.length + 2);
    for (let at = 0; at < ends.length; at += 2) starts[Math.min(vertexOf[ends[at]], vertexOf[ends[at + 1]]) + 2]++;
    for (let vertex = 2; vertex < starts.length; vertex++) starts[vertex] += starts[vertex - 1];
    const order = new Int32Array(count);
    this.from = new Int32Array(count);
    this.to = new Int32Array(count);
    for (let source = 0; source < count; source++) {
      const a = vertexOf[ends[2 * source]];
      const b = vertexOf[ends[2 * source + 1]];
      const e = starts[Math.min(a, b) + 1]++;
      order[e] = source;
      this.from[e] = Math.min(a, b);
      this.to[e] = Math.max(a, b);
    }
    vertexOf.fill(0);
    this.lattice = lattice;
    this.nodes = nodes;
    this.starts = starts;
    this.sources = order;
  }

  /** Whether a vertex that comes between an edge's two lies above it. */
  isAbove(vertex: number, edge: number): boolean {
    const { nodes } = this;
    return this.lattice.side(nodes[this.from[edge]], nodes[this.to[edge]], nodes[vertex]) > 0;
  }

  /** For two edges with the same first or the same last vertex: whether `e` runs above `f`. */
  runsAbove(e: number, f: number): boolean {
    const { from, to } = this;
    if (from[e] === from[f]) return to[e] < to[f] ? this.isAbove(to[e], f) : !this.isAbove(to[f], e);
    return from[e] > from[f] ? this.isAbove(from[e], f) : !this.isAbove(from[f], e);
  }

  /** For each edge, the next one above its start, or -1. The face between them is the same. */
  edgesAbove(): Int32Array {
    return (this.above ??= this.sweep());
  }

  private sweep(): Int32Array {
    const { from, to, starts } = this;
    const line = new SweepLine(from.length);
    const above = new Int32Array(from.length);
    const slots = new Int32Array(from.length);
    // The edges that end at each vertex, as linked lists.
    const lastEnding = new Int32Array(this.nodes.length).fill(-1);
    const endingBefore = new Int32Array(from.length);
    const rising = new Int32Array(FEW_EDGES);
    let placed = 0;
    const goesAbove = (other: number): boolean =>
      from[other] === from[placed] ? this.runsAbove(placed, other) : this.isAbove(from[placed], other);

    for (let vertex = 0; vertex < this.nodes.length; vertex++) {
      const first = starts[vertex];
      const end = starts[vertex + 1];
      const ending = lastEnding[vertex];
      // Edges that start take the slots of those that end, which lie together, and only the others are searched for.
      let slot = ending < 0 ? 0 : slots[ending];
      while (slot && line.below[slot] && to[line.segmentIn[line.below[slot]]] === vertex) slot = line.below[slot];
      const sorted = end - first > FEW_EDGES ? 0 : end - first;
      for (let i = 0; i < sorted; i++) {
        let at = i;
        for (; at && this.runsAbove(rising[at - 1], first + i); at--) rising[at] = rising[at - 1];
        rising[at] = first + i;
      }
      let taken = 0;
      for (let e = ending; e >= 0; e = endingBefore[e]) {
        const next = line.above[slot];
        if (taken < sorted) line.segmentIn[(slots[rising[taken]] = slot)] = rising[taken++];
        else line.remove(slot);
        slot = next;
      }
      for (; taken < end - first; taken++) {
        placed = sorted ? rising[taken] : first + taken;
        slots[placed] = line.insert(placed, goesAbove);
      }
      for (let e = first; e < end; e++) {
        slot = line.above[slots[e]];
        above[e] = slot ? line.segmentIn[slot] : -1;
        endingBefore[e] = lastEnding[to[e]];
        lastEnding[to[e]] = e;
      }
    }
    return above;
  }
}

/** An edge taken one way, with the area that it bounds on its left: eastward if that is above. */
export const halfEdge = (edge: number, isAreaBelow: boolean): number => 2 * edge + (isAreaBelow ? 1 : 0);
