import type { Position, Rules } from '../../../base/types';
import { guard, type Guard, type GuardMode, type Verdict } from '../../../drawing/guard';
import { fenceOf, type FlatFence } from '../../../fence/fence';
import { copyOf } from '../../../geojson/to-geojson';
import { attempt, featureOf } from '../../../painted/read-snapshot';
import type { Surface } from '../../../painted/snapshot';
import { isValid, reworded } from '../../../validity/problems';
import { placeProblems } from '../../../validity/rules';
import type { ValidateEvent } from '../../guard/drawing';
import { fenceFor } from './features';
import type { Neighbour } from './snap';
import type { ShapeStore } from './store';
import type { EditableSnapshot, ModelOptions, ModelShape, ShapeId } from './types';

/** What could not be stored or read back, and so is refused in `'warn'` mode too. */
const UNUSABLE = /^(invalid-coordinate|too-few-vertices|antipodal-edge)$/;

const isRefused = ({ allowed, problems }: Verdict): boolean =>
  !allowed || problems.some(({ code }) => UNUSABLE.test(code));

const worstOf = (verdicts: Verdict[]): Verdict =>
  verdicts.find(isRefused) ??
  verdicts.find(({ causesError }) => causesError) ??
  verdicts.find(({ problems }) => !isValid(problems)) ??
  verdicts.find(({ problems }) => problems.length) ??
  verdicts[0];

/** A shape that is being judged, and all that change in the same step. */
interface Judged {
  shape: ModelShape;
  changing: ShapeId[];
}

/** Holds the editor's shapes to the user's rules and to each other. Every change that a gesture makes passes `settle`. */
export class EditorRules {
  /** How the map paints a new shape. */
  readonly surface: Surface;
  /** While set, it is given each new shape that trespasses, and adds the part that does not, if there is one. */
  trim?: (snapshot: EditableSnapshot) => Verdict | undefined;
  readonly #store: ShapeStore;
  readonly #emit: ModelOptions['emit'];
  #lastCodes = '';

  constructor(store: ShapeStore, { emit, surface }: ModelOptions) {
    this.surface = surface;
    this.#store = store;
    this.#emit = emit;
  }

  get guard(): Guard {
    return guard(this.#mode, this.surface, (edited) => this.#rulesFor(edited as Judged | undefined));
  }

  /** Judges only the geometry of an outline that is not yet the shape to be kept. */
  get roughGuard(): Guard {
    return guard(this.#mode, this.surface, () => ({ messages: this.#given().messages }));
  }

  get #mode(): GuardMode {
    return this.#store.settings.mode ?? 'block';
  }

  get #allowOverlap(): boolean {
    return this.#store.settings.allowOverlap ?? true;
  }

  /**
   * Judges new or changed shapes as a whole: each against the rules and the shapes that stay, and all against each
   * other. Its two functions take what each shape becomes, and return the verdict on the one that fares worst.
   */
  judgeStep(shapes: ModelShape[], deleted: ShapeId[] = []) {
    const { guard } = this;
    const changing = [...shapes.map(({ id }) => id), ...deleted];
    const before = shapes.map(({ id }) => this.#store.byId(id)?.snapshot);
    const edits = shapes.map((shape, i) => {
      const accept = (snapshot: EditableSnapshot): Verdict => guard.accept(snapshot, { shape, changing });
      return before[i] ? guard.edit(before[i], { shape, changing }) : { review: accept, finish: accept };
    });
    const judge = (phase: 'review' | 'finish') => (after: EditableSnapshot[]) =>
      worstOf([...after.map((snapshot, i) => edits[i][phase](snapshot)), ...this.#overlapsAmong(before, after)]);
    return { review: judge('review'), finish: judge('finish') };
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
  neighbours(changing: ShapeId[] = []): Neighbour[] {
    const { within, avoid = [] } = this.#given();
    const isFree = this.#allowOverlap && !this.#store.settings.sharedBorders;
    return [
      ...(within ? [{ fence: fenceOf(within), side: -1 } as const] : []),
      ...avoid.map((shape): Neighbour => ({ fence: fenceOf(shape), side: 1 })),
      ...this.#others(changing).map((fence): Neighbour => ({ fence, side: 1, isFree })),
    ];
  }

  /** Those on which the rules let no shape trespass. */
  limits(changing?: ShapeId[]): Neighbour[] {
    return this.neighbours(this.#allowOverlap ? this.#store.shapes.map(({ id }) => id) : changing);
  }

  /** For a step that cannot be taken, whatever the rules. The reason stands at the last of the points. */
  refusal(code: string, message: string, points: Position[]): Verdict {
    const position = points.at(-1) ?? [NaN, NaN];
    const found = reworded({ code, severity: 'error', message, position, edges: [] }, this.#given().messages);
    return { allowed: false, problems: [found], shape: { ...this.surface, parts: points.length ? [[points]] : [] } };
  }

  /** Ends the drawing of a new shape, and adds it if it is allowed as it is, or trimmed. */
  settleNew(kind: ModelShape['kind'], verdict: Verdict): Verdict {
    const trespasses = verdict.problems.some(({ code }) => code === 'outside-limit' || code === 'overlaps-fence');
    const trimmed = trespasses && this.trim?.(verdict.shape as EditableSnapshot);
    if (trimmed) return trimmed;
    return this.settle(verdict, 'finish', (snapshot) =>
      this.#store.add(kind, 'parts' in snapshot ? { ...snapshot, grouped: true } : snapshot),
    );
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
    const allowed = isCurrent && !isRefused(verdict);
    if (allowed) keep(verdict.shape as EditableSnapshot);
    return { ...verdict, allowed };
  }

  #given(): Rules {
    return this.#store.settings.rules?.() ?? {};
  }

  #others(changing: ShapeId[] = []): FlatFence[] {
    const skipped = new Set(changing);
    return this.#store.shapes.filter(({ id }) => !skipped.has(id)).map(({ snapshot }) => fenceFor(snapshot));
  }

  /** A verdict for each pair that overlaps. It is allowed if they did so before. */
  #overlapsAmong(before: (EditableSnapshot | undefined)[], after: EditableSnapshot[]): Verdict[] {
    if (this.#allowOverlap || after.length < 2) return [];
    const { tolerance, messages } = this.#given();
    const overlap = (a?: EditableSnapshot, b?: EditableSnapshot) =>
      (a && b && attempt(() => placeProblems(fenceFor(a), { avoid: [fenceFor(b)], tolerance }))) ?? [];
    return after.flatMap((shape, i) =>
      after.slice(0, i).flatMap((other, j) => {
        const problems = overlap(shape, other).map((found) => reworded(found, messages));
        if (!problems.length) return [];
        return { shape, problems, allowed: this.#mode === 'warn' || overlap(before[i], before[j]).length > 0 };
      }),
    );
  }

  #rulesFor({ shape, changing }: Partial<Judged> = {}): Rules {
    const { avoid = [], custom, ...plain } = this.#given();
    const labels = () => shape && { id: shape.id, properties: copyOf(shape.members.properties ?? {}) };
    return {
      ...plain,
      avoid: this.#allowOverlap ? avoid : [...avoid, ...this.#others(changing)],
      custom: custom && ((feature) => custom({ ...feature, ...labels() })),
    };
  }
}
