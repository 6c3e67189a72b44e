import { RingfenceError } from '../errors';
import type { EdgeRef, FenceOptions, Position, Problem } from '../types';
import { findCrossings, findPathCrossings } from '../validity/crossings';

export const samePosition = (a: Position, b: Position | undefined): boolean => a[0] === b?.[0] && a[1] === b[1];

/** Whether there are the three different vertices that a ring needs. */
export const isRing = (points: Position[]): boolean => new Set(points.map(String)).size > 2;

/** What is wrong with these vertices, as a ring or as an open path. Bad geometry is reported, never thrown. */
export function judge(points: Position[], closed: boolean, options: FenceOptions): Problem[] {
  const problem = (code: string, message: string, position = points.at(-1)!, edges: EdgeRef[] = []): Problem => ({
    code,
    severity: 'error',
    message,
    position,
    edges,
  });
  if (closed && !isRing(points)) return [problem('too-few-vertices', 'A shape needs at least three corners.')];
  try {
    const crossings = closed ? findCrossings(points, options, Infinity) : findPathCrossings(points, options, Infinity);
    return crossings.map(({ position, edges }) => {
      const isClosing = closed && edges.some(({ edge }) => edge === points.length - 1);
      const message = isClosing ? 'The closing edge would cross another edge.' : 'Edges must not cross or touch.';
      return problem('self-intersection', message, position, edges);
    });
  } catch (error) {
    if (!(error instanceof RingfenceError)) throw error;
    if (error.code === 'invalid-coordinate') return [problem(error.code, 'A corner is off the map.')];
    if (error.code === 'antipodal-edge') return [problem(error.code, 'An edge joins opposite ends of the earth.')];
    throw error;
  }
}
