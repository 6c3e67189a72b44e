import { samePosition } from '../base/arithmetic';
import { allErrors, causedErrors } from './caused';
import { judge, judgeNewEdge } from './judge';
import { judgeChanges } from './judge-changes';
import { groupingOf } from '../painted/read-snapshot';
import type { ShapeSnapshot, Surface } from '../painted/snapshot';
import type { Position, Problem, Rules, Validation } from '../base/types';
import { isError, isValid } from '../validity/problems';

export type GuardMode = 'block' | 'warn';

export interface Verdict {
  /** Whether the step may go ahead. A step can be allowed and still leave problems that later steps must fix. */
  allowed: boolean;
  /** Set in an edit whose shape, as it stands, has an error that the edit caused. */
  causesError?: boolean;
  problems: Problem[];
  /** What was judged, which the problems' edge numbers refer to. */
  shape: ShapeSnapshot;
}

/** The rules as they stand now. `edited` is the map's object for the shape being judged, which they leave out. */
export type RuleSource = (edited?: unknown) => Rules;

/** Decides one edit: a drag from press to release, an insertion or a deletion. */
export interface GuardedEdit {
  /** How the shape stands in mid-edit. Always allowed, and fast while only one vertex moves. */
  review(shape: ShapeSnapshot): Verdict;
  /** Allowed unless the edit causes an error. One that the shape had, even hidden behind another, is only reported. */
  finish(shape: ShapeSnapshot): Verdict;
}

/** Decides each step of drawing or editing. It knows no map. In `'warn'` mode every step is allowed. */
export interface Guard {
  /** How an unfinished ring stands. Always allowed. */
  review(points: Position[]): Verdict;
  /** Refuses only what no further vertex could fix: a fault of the new vertex or its edge. */
  add(points: Position[], vertex: Position): Verdict;
  finish(points: Position[]): Verdict;
  /** Decides a new shape that is made whole, such as a rectangle, a circle or a freehand stroke. */
  accept(shape: ShapeSnapshot, edited?: unknown): Verdict;
  /** Begins an edit. The rules are read once, now. */
  edit(before: ShapeSnapshot, edited?: unknown): GuardedEdit;
}

/** A double click repeats the last vertex, and closing a ring repeats the first. */
export const isRepeat = (points: Position[], vertex: Position): boolean =>
  samePosition(vertex, points.at(-1)) || samePosition(vertex, points[0]);

/** Whether there are the three different vertices that a ring needs. */
function isRing(points: Position[]): boolean {
  const second = points.find((point) => !samePosition(point, points[0]));
  return points.some((point) => !samePosition(point, points[0]) && !samePosition(point, second));
}

const countRings = (shape: ShapeSnapshot): number => ('parts' in shape ? shape.parts.flat().length : 0);

/**
 * Where rings are written as GeoJSON wants them, each hole after its shell, an edit must keep them so. A map would
 * paint a hole that is left outside as an island, but the GeoJSON that its layer gives would be invalid.
 */
function keepingRoles(before: ShapeSnapshot): (shape: ShapeSnapshot) => ShapeSnapshot {
  const asWritten = (shape: ShapeSnapshot): ShapeSnapshot => ('parts' in shape ? { ...shape, grouped: true } : shape);
  const rings = countRings(before);
  const nesting = (shape: ShapeSnapshot) => 'parts' in shape && JSON.stringify(groupingOf(shape));
  const hasRoles = rings > 1 && (judge(asWritten(before), {}).valid || nesting(before) === nesting(asWritten(before)));
  return (shape) => (hasRoles && countRings(shape) <= rings ? asWritten(shape) : shape);
}

/** Only the first problem is worded on the map, and it should be one that the edit caused. */
function causedFirst(problems: Problem[], caused: Problem[]): Problem[] {
  const isAmong = (list: Problem[]) => {
    const codes = new Set(list.map(({ code }) => code));
    return ({ code }: Problem): boolean => codes.has(code);
  };
  const [isCaused, isListed] = [caused, problems].map(isAmong);
  return [...problems, ...caused.filter((found) => !isListed(found))].sort((a, b) => +isCaused(b) - +isCaused(a));
}

/** `surface` is how the map paints the rings that are drawn vertex by vertex. */
export function guard(mode: GuardMode, surface: Surface, rules: RuleSource = () => ({})): Guard {
  const snapshot = (points: Position[]): ShapeSnapshot => ({ ...surface, parts: [[points]] });
  const decide = (shape: ShapeSnapshot, problems: Problem[]): Verdict => ({
    allowed: mode === 'warn' || isValid(problems),
    problems,
    shape,
  });
  const newEdge = (points: Position[]): Verdict =>
    decide(snapshot(points), points.length ? judgeNewEdge(points, surface, rules()) : []);

  function finish(points: Position[]): Verdict {
    const [shape, now] = [snapshot(points), rules()];
    const { problems } = judge(shape, now);
    // Nobody has drawn this edge yet, so it needs naming.
    for (const problem of now.messages?.['self-intersection'] === undefined ? problems : []) {
      if (problem.code === 'self-intersection' && problem.edges.some(({ edge }) => edge === points.length - 1)) {
        problem.message = 'The closing edge would cross another edge.';
      }
    }
    return decide(shape, problems);
  }

  const review = (points: Position[]): Verdict => ({ ...(isRing(points) ? finish : newEdge)(points), allowed: true });

  return {
    review,
    add(before, vertex) {
      if (isRepeat(before, vertex)) return review(before);
      const points = [...before, vertex];
      const verdict = newEdge(points);
      return verdict.allowed ? review(points) : verdict;
    },
    finish,
    accept: (shape, edited) => decide(shape, judge(shape, rules(edited)).problems),
    edit(before, edited) {
      const now = rules(edited);
      const read = keepingRoles(before);
      const judgeNext = judgeChanges(read(before), now);
      let earlier: Problem[] | undefined;

      function verdictOn(shape: ShapeSnapshot, { problems, truncated }: Validation, isFinal: boolean): Verdict {
        if (isValid(problems)) return { allowed: true, problems, shape };
        earlier ??= allErrors(read(before), now);
        const errors = truncated && isFinal ? allErrors(read(shape), now) : problems.filter(isError);
        const caused = causedErrors([read(before), earlier], [read(shape), errors], now);
        const causesError = caused.length > 0;
        const allowed = !isFinal || mode === 'warn' || !causesError;
        return { allowed, causesError, problems: causedFirst(problems, caused).slice(0, now.maxProblems), shape };
      }

      return {
        review: (shape) => verdictOn(shape, judgeNext(read(shape)), false),
        finish: (shape) => verdictOn(shape, judge(read(shape), now), true),
      };
    },
  };
}
