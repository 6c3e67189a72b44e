import type { Position } from '../../../base/types';
import { isRepeat, type Guard, type Verdict } from '../../../drawing/guard';
import type { EditorRules } from './rules';
import type { ModelShape } from './types';

/** An unfinished ring: a polygon, or a hole in `host`. To cancel it, drop it. */
export class RingDraft {
  readonly #rules: EditorRules;
  readonly #guard: Guard;
  readonly #isHole: boolean;
  readonly #close: (points: Position[]) => Verdict;
  /** For each `add`, the vertices that follow a neighbour's border, and then the one that was placed. */
  readonly #additions: Position[][] = [];

  constructor(rules: EditorRules, host: ModelShape | undefined, close: (points: Position[]) => Verdict) {
    this.#close = close;
    this.#rules = rules;
    this.#guard = host ? rules.holeGuard(host) : rules.guard;
    this.#isHole = !!host;
  }

  get points(): Position[] {
    return this.#additions.flat();
  }

  /** How it would stand with one more vertex, or as it is. `allowed` is what `add` would say. */
  preview(pointer?: Position): Verdict {
    return this.#rules.announce(this.#attempt(pointer).verdict, 'preview');
  }

  add(position: Position): Verdict {
    const { verdict, added } = this.#attempt(position);
    if (verdict.allowed && added.length) this.#additions.push(added);
    return this.#rules.announce(verdict, 'vertex');
  }

  /** If allowed, the shape or hole is made. */
  finish(): Verdict {
    return this.#close(this.points);
  }

  /** Takes back the last `add`. */
  back(): void {
    this.#additions.pop();
  }

  #attempt(position?: Position): { verdict: Verdict; added: Position[] } {
    const { points } = this;
    const placed = this.#additions.length;
    if (!position || isRepeat(points, position)) {
      return { verdict: this.#asClosed(this.#guard.review(points), points, placed), added: [] };
    }
    const lead = this.#between(points.at(-1), position);
    const path = [...points, ...lead];
    const verdict = this.#asClosed(this.#guard.add(path, position), [...path, position], placed + 1);
    return { verdict, added: [...lead, position] };
  }

  #between(from: Position | undefined, to: Position): Position[] {
    return from && !this.#isHole ? this.#rules.detour(from, to) : [];
  }

  /** An allowed ring as it would be closed. Two vertices make no ring, whatever was added between them. */
  #asClosed(verdict: Verdict, points: Position[], placed: number): Verdict {
    if (!verdict.allowed || !verdict.problems.length || !points.length) return verdict;
    const closing = this.#between(points.at(-1), points[0]);
    if (!closing.length) return verdict;
    return placed < 3 ? { ...verdict, problems: [] } : this.#guard.review([...points, ...closing]);
  }
}
