import type { FenceOptions, Position, Problem } from '../types';
import { isRing, judge, samePosition } from './judge';

export type GuardMode = 'block' | 'warn';

export interface Verdict {
  /** Whether the step may go ahead. A step can be allowed and still leave problems that later steps must cure. */
  allowed: boolean;
  problems: Problem[];
  /** The vertices that were judged, which the problems' edge numbers refer to. */
  points: Position[];
}

/** Decides each step of drawing a ring. It knows no map and keeps no state. */
export interface Guard {
  /** How an unfinished ring stands. */
  review(points: Position[]): Verdict;
  /** Refuses only what no further vertex could cure: a fault of the new edge itself. */
  add(points: Position[], vertex: Position): Verdict;
  finish(points: Position[]): Verdict;
}

export const isValid = (problems: Problem[]): boolean => problems.every(({ severity }) => severity !== 'error');

/** A double click repeats the last vertex, and closing a ring repeats the first. */
export const isRepeat = (points: Position[], vertex: Position): boolean =>
  samePosition(vertex, points.at(-1)) || samePosition(vertex, points[0]);

export function guard(mode: GuardMode, options: FenceOptions): Guard {
  const review = (points: Position[]): Verdict => ({
    allowed: true,
    problems: points.length ? judge(points, isRing(points), options) : [],
    points,
  });
  return {
    review,
    add(before, vertex) {
      if (isRepeat(before, vertex)) return review(before);
      const points = [...before, vertex];
      const problems = judge(points, false, options).filter(
        ({ edges }) => !edges.length || edges.some(({ edge }) => edge === before.length - 1),
      );
      return mode === 'warn' || isValid(problems) ? review(points) : { allowed: false, problems, points };
    },
    finish(points) {
      const problems = judge(points, true, options);
      return { allowed: mode === 'warn' || isValid(problems), problems, points };
    },
  };
}
