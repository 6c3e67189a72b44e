import { textOf } from '../input/point';
import type { EdgeRef, Position, Problem, Rules } from '../base/types';

const MESSAGES = {
  'invalid-coordinate': 'A corner is not a place on the map.',
  'too-few-vertices': 'A shape needs at least three corners.',
  'antipodal-edge': 'An edge joins opposite ends of the earth. Add a corner in between.',
  'self-intersection': 'Edges must not cross or touch.',
  'hole-outside': 'A hole must stay inside its shape.',
  'nested-holes': 'A hole must not lie inside another hole.',
  'overlapping-parts': 'One part of the shape lies on top of another.',
  'disconnected-interior': 'Holes must not cut the shape into pieces.',
  'min-area': 'The shape is too small.',
  'max-area': 'The shape is too large.',
  'max-vertices': 'The shape has too many corners.',
  'outside-limit': 'The shape must stay inside the allowed area.',
  'overlaps-fence': 'The shape must not overlap another area.',
  'stale-circle': 'The polygon no longer matches the circle stored with it, and the circle decides what is inside.',
  'no-area': 'This is left out, as it has no area.',
  'ambiguous-edge': 'An edge spans more than half the world, so it is taken the other way round, across 180°.',
  'hole-winding': 'A hole runs the same way round as its shape, so some maps will paint it filled.',
};

export type ProblemCode = keyof typeof MESSAGES;

const WARNINGS: ProblemCode[] = ['ambiguous-edge', 'hole-winding', 'no-area'];

/** A problem in our own words. `detail` is a further sentence. */
export function problem(code: ProblemCode, position: Position, edges: EdgeRef[] = [], detail?: string): Problem {
  const severity = WARNINGS.includes(code) ? 'warning' : 'error';
  return { code, severity, message: detail ? `${MESSAGES[code]} ${detail}` : MESSAGES[code], position, edges };
}

export const isError = ({ severity }: Problem): boolean => severity === 'error';

/** The problem in the caller's words, where there are any for its code. */
export function reworded(found: Problem, messages: Rules['messages']): Problem {
  const wording = messages && Object.hasOwn(messages, found.code) ? messages[found.code] : undefined;
  const message = typeof wording === 'function' ? wording(found) : wording;
  return { ...found, message: textOf(message) ?? found.message };
}

export const isValid = (problems: Problem[]): boolean => !problems.some(isError);
