import type { ContainsOptions } from '../base/types';

/** Applies a question's tolerance to the exact answer. The distance to the edge is measured only if it can matter. */
export function withTolerance(
  isIn: boolean,
  asked: ContainsOptions | undefined,
  distanceToEdge: () => number,
): boolean {
  const tolerance = asked?.tolerance;
  if (!tolerance || isIn === tolerance > 0) return isIn;
  return (isIn ? -1 : 1) * distanceToEdge() <= tolerance;
}
