import type { Graph } from './graph';

/** A shell and its holes, as open rings of the lattice's nodes. The area is on the left of each. */
export type NodePolygon = number[][];

const NONE = -1;
const SEVERAL = -2;
const UNKNOWN = -2;

/** Assembly: joins half-edges of one graph into valid polygons. It can be used again, at the cost of the edges given. */
export class Assembler {
  private readonly graph: Graph;
  /** For each vertex: a half-edge that leaves it, or `SEVERAL`; then, in a walk, its place in the path plus 1. */
  private readonly exits: Int32Array;
  private readonly places: Int32Array;
  /** For each half-edge, the next one plus 1. */
  private readonly nexts: Int32Array;

  constructor(graph: Graph) {
    this.graph = graph;
    this.exits = new Int32Array(graph.nodes.length).fill(NONE);
    this.places = new Int32Array(graph.nodes.length);
    this.nexts = new Int32Array(2 * graph.from.length);
  }

  /** If the area `isUnbounded`, what reaches the outside is left out. */
  polygonsOf(halves: readonly number[], isUnbounded = false): NodePolygon[] {
    this.link(halves);
    const loops: number[][] = [];
    for (const half of halves) if (this.nexts[half]) this.walkFrom(half, loops);
    const isShell = loops.map((loop) => this.isAnticlockwise(loop));
    const shellCount = isShell.filter(Boolean).length;
    const isPlain = shellCount === loops.length || (shellCount === 1 && !isUnbounded);
    const owners = isPlain ? [] : this.ownersOf(loops, isShell);

    const polygons = new Map<number, NodePolygon>();
    const ringOf = (loop: number[]): number[] => loop.map((half) => this.graph.nodes[this.tailOf(half)]);
    loops.forEach((loop, i) => isShell[i] && polygons.set(i, [ringOf(loop)]));
    const onlyShell = isShell.indexOf(true);
    loops.forEach((loop, i) => isShell[i] || polygons.get(isPlain ? onlyShell : owners[i])?.push(ringOf(loop)));
    return [...polygons.values()];
  }

  private tailOf(half: number): number {
    return half & 1 ? this.graph.to[half >> 1] : this.graph.from[half >> 1];
  }

  /** Gives each half-edge the next, which turns furthest left and so keeps to the same piece of the area. */
  private link(halves: readonly number[]): void {
    const { exits, nexts } = this;
    const junctions = new Map<number, number[]>();
    for (const half of halves) {
      const tail = this.tailOf(half);
      if (exits[tail] === NONE) exits[tail] = half;
      else if (exits[tail] === SEVERAL) junctions.get(tail)!.push(half);
      else {
        junctions.set(tail, [exits[tail], half]);
        exits[tail] = SEVERAL;
      }
    }
    for (const half of halves) {
      const head = this.tailOf(half ^ 1);
      if (exits[head] === SEVERAL) junctions.get(head)!.push(half);
      else nexts[half] = exits[head] + 1;
    }
    for (const half of halves) exits[this.tailOf(half)] = NONE;
    for (const [vertex, around] of junctions) {
      around.sort((p, q) => this.compareAround(vertex, p, q));
      around.forEach((half, i) => {
        if (this.tailOf(half) !== vertex) nexts[half] = around.at(i - 1)! + 1;
      });
    }
  }

  /** Anticlockwise from due south. Along one edge, the half that arrives comes first. */
  private compareAround(vertex: number, p: number, q: number): number {
    const { graph } = this;
    const [e, f] = [p >> 1, q >> 1];
    if (e === f) return this.tailOf(p) === vertex ? 1 : -1;
    const goesEast = graph.from[e] === vertex;
    if (goesEast !== (graph.from[f] === vertex)) return goesEast ? -1 : 1;
    return graph.runsAbove(e, f) === goesEast ? 1 : -1;
  }

  /** Walks once round a piece of the area, and splits that walk wherever it touches itself. */
  private walkFrom(first: number, loops: number[][]): void {
    const { nexts, places } = this;
    const path: number[] = [];
    for (let half = first; nexts[half];) {
      places[this.tailOf(half)] = path.push(half);
      const place = places[this.tailOf(half ^ 1)];
      if (place) {
        const loop = path.splice(place - 1);
        for (const passed of loop) places[this.tailOf(passed)] = 0;
        // A knife that ends inside goes there and back.
        if (loop.length > 2) loops.push(loop);
      }
      const next = nexts[half] - 1;
      nexts[half] = 0;
      half = next;
    }
  }

  private westernmostOf(loop: number[]): number {
    let least = 0;
    for (let i = 1; i < loop.length; i++) if (this.tailOf(loop[i]) < this.tailOf(loop[least])) least = i;
    return least;
  }

  private isAnticlockwise(loop: number[]): boolean {
    const i = this.westernmostOf(loop);
    return this.graph.runsAbove(loop.at(i - 1)! >> 1, loop[i] >> 1);
  }

  /** The shell of each loop, or -1. Right above a hole's westernmost edge lies its shell, or another of its holes. */
  private ownersOf(loops: number[][], isShell: boolean[]): number[] {
    const above = this.graph.edgesAbove();
    // `nexts` is free again. It marks each half-edge with its loop, and each edge passed with the loop above it.
    const loopOf = this.nexts;
    loops.forEach((loop, i) => loop.forEach((half) => (loopOf[half] = i + 1)));
    const passed: number[] = [];
    const loopAbove = loops.map((loop, i) => {
      if (isShell[i]) return i;
      const first = passed.length;
      let edge = above[loop[this.westernmostOf(loop)] >> 1];
      for (; edge >= 0 && !loopOf[2 * edge + 1]; edge = above[edge]) passed.push(2 * edge + 1);
      const mark = edge < 0 ? NONE : loopOf[2 * edge + 1];
      for (let at = first; at < passed.length; at++) loopOf[passed[at]] = mark;
      return mark === NONE ? NONE : mark - 1;
    });
    for (const halves of [...loops, passed]) for (const half of halves) loopOf[half] = 0;

    const owners = isShell.map((own, i) => (own ? i : UNKNOWN));
    owners.forEach((_, start) => {
      const chain: number[] = [];
      let loop = start;
      for (; loop >= 0 && owners[loop] === UNKNOWN; loop = loopAbove[loop]) chain.push(loop);
      for (const hole of chain) owners[hole] = loop < 0 ? -1 : owners[loop];
    });
    return owners;
  }
}
