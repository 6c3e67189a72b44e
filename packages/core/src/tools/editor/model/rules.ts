import type { Position, Rules } from '../../../base/types';
import { guard, type Guard, type GuardMode, type RuleSource, type Verdict } from '../../../drawing/guard';
import { fenceOf, type FlatFence } from '../../../fence/fence';
import { copyOf } from '../../../geojson/to-geojson';
import { featureOf } from '../../../painted/read-snapshot';
import type { Surface } from '../../../painted/snapshot';
import { isValid } from '../../../validity/problems';
import type { ValidateEvent } from '../../guard/drawing';
import { fenceFor } from './features';
import { detour, type Neighbour } from './snap';
import type { ShapeStore } from './store';
import type { EditableSnapshot, ModelOptions, ModelShape } from './types';

/** What could not be stored or read back, and so is refused in `'warn'` mode too. */
const UNUSABLE = /^(invalid-coordinate|too-few-vertices|antipodal-edge)$/;

/** Holds the editor's shapes to the user's rules and to each other. Every change that a gesture makes passes `settle`. */
export class EditorRules {
  /** How the map paints a new shape. */
  readonly surface: Surface;
  readonly guard: Guard;
  readonly #store: ShapeStore;
  readonly #emit: ModelOptions['emit'];
  readonly #mode: GuardMode;
  readonly #given?: RuleSource;
  readonly #allowOverlap: boolean;
  #lastCodes = '';

  constructor(store: ShapeStore, { emit, surface, mode = 'block', rules, allowOverlap = true }: ModelOptions) {
    this.surface = surface;
    this.guard = guard(mode, surface, (edited) => this.#rulesFor(edited as ModelShape | undefined));
    this.#store = store;
    this.#emit = emit;
    this.#mode = mode;
    this.#given = rules;
    this.#allowOverlap = allowOverlap;
  }

  /** Judges an unfinished hole, which need only stay in its shape. */
  holeGuard({ snapshot }: ModelShape): Guard {
    const { options, projection } = snapshot;
    return guard(this.#mode, { options, projection }, () => {
      const { messages } = this.#rulesFor();
      const outside = messages?.['hole-outside'] ?? 'A hole must stay inside its shape.';
      return { within: fenceFor(snapshot), messages: { ...messages, 'outside-limit': outside } };
    });
  }

  /** All whose borders a shape may snap to and follow. */
  neighbours(edited?: ModelShape): Neighbour[] {
    const { within, avoid = [] } = this.#given?.() ?? {};
    return [
      ...(within ? [{ fence: fenceOf(within), side: -1 } as const] : []),
      ...avoid.map((shape): Neighbour => ({ fence: fenceOf(shape), side: 1 })),
      ...this.#others(edited).map((fence): Neighbour => ({ fence, side: 1, isFree: this.#allowOverlap })),
    ];
  }

  /** The vertices by which an edge of a new shape follows a neighbour's border. */
  detour(from: Position, to: Position): Position[] {
    return detour(this.neighbours(), this.surface, from, to);
  }

  /** Emits `validate` for each attempt, and for a preview when its verdict differs from the last. */
  announce(verdict: Verdict, phase: ValidateEvent['phase']): Verdict {
    const { problems } = verdict;
    const codes = [...new Set(problems.map(({ code }) => code))].join();
    const isNews = phase !== 'preview' || codes !== this.#lastCodes;
    this.#lastCodes = codes;
    if (isNews) this.#emit('validate', { valid: isValid(problems), problems, phase, shape: featureOf(verdict.shape) });
    return verdict;
  }

  /** Ends an operation, and calls `keep` if it is allowed. */
  settle(verdict: Verdict, phase: 'finish' | 'edit', keep: (snapshot: EditableSnapshot) => void): Verdict {
    const { shapes } = this.#store;
    this.announce(verdict, phase);
    // A listener to `validate` may change the shapes, which leaves the verdict out of date.
    const isCurrent = shapes === this.#store.shapes;
    const allowed = verdict.allowed && isCurrent && !verdict.problems.some(({ code }) => UNUSABLE.test(code));
    if (allowed) keep(verdict.shape as EditableSnapshot);
    return { ...verdict, allowed };
  }

  #others(edited?: ModelShape): FlatFence[] {
    return this.#store.shapes.filter(({ id }) => id !== edited?.id).map(({ snapshot }) => fenceFor(snapshot));
  }

  #rulesFor(edited?: ModelShape): Rules {
    const { avoid = [], custom, ...plain } = this.#given?.() ?? {};
    const labels = () => edited && { id: edited.id, properties: copyOf(edited.members.properties ?? {}) };
    return {
      ...plain,
      avoid: this.#allowOverlap ? avoid : [...avoid, ...this.#others(edited)],
      custom: custom && ((feature) => custom({ ...feature, ...labels() })),
    };
  }
}
