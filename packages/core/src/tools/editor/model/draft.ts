import type { Position } from '../../../base/types';
import { isRepeat, type Guard, type Verdict } from '../../../drawing/guard';
import { isValid } from '../../../validity/problems';
import type { Hand } from './border-walk';
import { detour, handOf } from './detour';
import type { EditorRules } from './rules';
import type { ModelShape } from './types';

/** An unfinished ring: a polygon, or a hole in `host`. To cancel it, drop it. */
export class RingDraft {
  readonly #rules: EditorRules;
  readonly #host?: ModelShape;
  readonly #close: (points: Position[]) => Verdict;
  /** For each `add`, the vertices that follow a neighbour's border, and then the one that was placed. */
  readonly #additions: Position[][] = [];

  /** A ring that `isCutter` will be no shape itself, so no rule holds it. */
  constructor(
    rules: EditorRules,
    host: ModelShape | undefined,
    close: (points: Position[]) => Verdict,
    readonly isCutter = false,
  ) {
    this.#close = close;
    this.#rules = rules;
    this.#host = host;
  }

  /** Whether the ring may run over borders. */
  get #isRough(): boolean {
    return this.isCutter || (!this.#host && !!this.#rules.trim);
  }

  get #guard(): Guard {
    if (this.#isRough) return this.#rules.roughGuard;
    return this.#host ? this.#rules.holeGuard(this.#host) : this.#rules.guard;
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
    return this.#close(this.#closed(this.#additions));
  }

  /** Takes back the last `add`. */
  back(): void {
    this.#additions.pop();
  }

  #attempt(position?: Position): { verdict: Verdict; added: Position[] } {
    const { points } = this;

    if (!position || isRepeat(points, position)) {
      return { verdict: this.#asClosed(this.#guard.review(points), this.#additions), added: [] };
    }
    const lead = this.#isRough ? [] : this.#between(points.at(-1), position);
    const added = [...lead, position];
    const verdict = this.#guard.add([...points, ...lead], position);
    return { verdict: this.#asClosed(verdict, [...this.#additions, added]), added };
  }

  #between(from: Position | undefined, to: Position, hand?: Hand): Position[] {
    return from && !this.#host ? detour(this.#rules.neighbours(), this.#rules.surface, from, to, hand) : [];
  }

  /** Only the whole ring shows on which side of a border the shape lies, and so which way round to follow it. */
  #closed(additions: Position[][]): Position[] {
    const points = additions.flat();
    if (points.length < 2 || this.#host || this.isCutter) return points;
    const shortest = this.#isRough ? points : [...points, ...this.#between(points.at(-1), points[0])];
    if (additions.length < 3) return shortest;
    const hand = handOf(shortest, this.#rules.surface.options.edges === 'planar');
    const placed = additions.map((added) => added.at(-1)!);
    const ring = placed.flatMap((point, i) => [point, ...this.#between(point, placed[(i + 1) % placed.length], hand)]);
    return ring.length > placed.length && isValid(this.#rules.guard.finish(ring).problems) ? ring : shortest;
  }

  /** An allowed ring as it would be closed. Two vertices make no ring, whatever was added between them. */
  #asClosed(verdict: Verdict, additions: Position[][]): Verdict {
    if (!verdict.allowed || !verdict.problems.length) return verdict;
    const ring = this.#closed(additions);
    if (ring.length === additions.length) return verdict;
    return additions.length < 3 ? { ...verdict, problems: [] } : this.#guard.review(ring);
  }
}
