import type { Graph } from './graph';
import type { EdgeSet } from './edge-set';

/** Which winding numbers of a part are inside it. A knife's edges bound nothing. */
export type Rule = 'evenodd' | 'nonzero' | 'positive' | 'knife';

/** Rings whose winding numbers add up. An operand covers what any of its parts does. */
export interface Part {
  operand: number;
  rule: Rule;
}

const fills = (rule: Rule, winding: number): boolean =>
  rule === 'evenodd' ? (winding & 1) !== 0 : rule === 'nonzero' ? winding !== 0 : rule === 'positive' && winding > 0;

/** The operands that cover one face, as a walk goes from face to face. */
export class Cover {
  /** In no order. */
  readonly operands: number[] = [];
  /** Whether the edge last crossed is a knife's. */
  isCut = false;
  private readonly parts: Part[];
  private readonly edges: EdgeSet;
  private readonly windings: Int32Array;
  /** For each operand: how many of its parts cover the face, and its place in `operands`. */
  private readonly counts: Int32Array;
  private readonly places: Int32Array;
  private readonly pending: number[] = [];
  private readonly toggles: number[] = [];
  private toggleCount = 0;

  constructor(parts: Part[], edges: EdgeSet, operandCount: number) {
    this.parts = parts;
    this.edges = edges;
    this.windings = new Int32Array(parts.length);
    this.counts = new Int32Array(operandCount);
    this.places = new Int32Array(operandCount);
  }

  has(operand: number): boolean {
    return this.counts[operand] > 0;
  }

  /** The operands that the last crossing entered or left. */
  changed(): number[] {
    const toggles = this.toggles.slice(0, this.toggleCount);
    if (toggles.length < 2 || (toggles.length === 2 && toggles[0] !== toggles[1])) return toggles;
    const odd = new Set<number>();
    for (const operand of toggles) if (!odd.delete(operand)) odd.add(operand);
    return [...odd];
  }

  /** Crosses an edge with this label from its left to its right. */
  cross(label: number): void {
    const { pending, edges } = this;
    this.toggleCount = 0;
    this.isCut = false;
    for (let next: number | undefined = label; next !== undefined; next = pending.pop()) {
      const way = next > 0 ? 1 : -1;
      const join: number = next * way - edges.parts - 1;
      if (join < 0) this.wind(next * way - 1, -way);
      else pending.push(way * edges.joins.items[2 * join], way * edges.joins.items[2 * join + 1]);
    }
  }

  private wind(part: number, turn: number): void {
    const { operand, rule } = this.parts[part];
    const { windings, counts, places, operands } = this;
    this.isCut ||= rule === 'knife';
    const wasFilled = fills(rule, windings[part]);
    windings[part] += turn;
    if (fills(rule, windings[part]) === wasFilled) return;
    counts[operand] += wasFilled ? -1 : 1;
    if (counts[operand] !== (wasFilled ? 0 : 1)) return;
    this.toggles[this.toggleCount++] = operand;
    if (wasFilled) {
      const last = operands.pop()!;
      if (last === operand) return;
      operands[places[operand]] = last;
      places[last] = places[operand];
    } else {
      places[operand] = operands.push(operand) - 1;
    }
  }
}

/**
 * Labelling: visits each edge with `cover` at the face below it, having just crossed it from the face above. That face
 * is the one below the edge `above`, which was visited earlier, or the outside if that is -1.
 */
export function eachFace(
  graph: Graph,
  labels: Int32Array,
  cover: Cover,
  visit: (edge: number, above: number) => void,
): void {
  const above = graph.edgesAbove();
  const count = above.length;
  // Each edge hangs from the one above it, and the topmost from an extra place. The walk goes down and back up that tree.
  const firstBelow = new Int32Array(count + 1).fill(-1);
  const nextBeside = new Int32Array(count);
  for (let e = 0; e < count; e++) {
    nextBeside[e] = firstBelow[above[e] + 1];
    firstBelow[above[e] + 1] = e;
  }
  for (let at = -1; ;) {
    const edge = firstBelow[at + 1];
    if (edge >= 0) {
      firstBelow[at + 1] = nextBeside[edge];
      cover.cross(labels[graph.sources[edge]]);
      visit(edge, at);
      at = edge;
    } else if (at >= 0) {
      cover.cross(-labels[graph.sources[at]]);
      at = above[at];
    } else {
      return;
    }
  }
}
