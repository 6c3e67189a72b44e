import { RingfenceError } from '../base/errors';
import type { Edges, Position } from '../base/types';
import { angleBetween, RADIANS } from '../base/longitude';
import { poleOnEdge } from './steps';
import { pointAlong } from './along-edge';

/** Halving further than this only adds rounding. */
const MAX_DEPTH = 40;
const MAX_ADDED = 1_000_000;

/** Counts the points added to one shape. Long edges or a tiny tolerance could ask for more than memory holds. */
export function allowance(most = MAX_ADDED): (points?: number) => void {
  let left = most;
  return (points = 1) => {
    left -= points;
    if (left >= 0) return;
    const message = `Following its curved edges takes over ${most.toLocaleString('en-US')} more vertices. Split it up, or allow more tolerance.`;
    throw new RingfenceError('too-large', message);
  };
}

/**
 * The points strictly between an edge's ends such that, joined by edges of the model `as`, they stay within
 * `tolerance` radians of it. `bx` is `ax` plus the step that the edge makes.
 */
export function densifyEdge(
  edges: Edges,
  ax: number,
  ay: number,
  bx: number,
  by: number,
  as: Edges,
  tolerance: number,
  spend = allowance(),
): Position[] {
  const points: Position[] = [];
  if (edges === as || edges === 'planar' || as === 'planar' || ax === bx) return points;
  if (ay === by && edges !== 'geodesic' && as !== 'geodesic') return points;

  // Far from the poles, no two models part by more than this.
  const size = (Math.abs(bx - ax) + Math.abs(by - ay)) * RADIANS;
  if (size < 0.01 && Math.abs(ay) < 80 && size * size < tolerance) return points;

  const pole = poleOnEdge(edges, ay, by, bx - ax);
  if (pole) {
    if (ay !== pole) points.push([ax, pole]);
    if (by !== pole) points.push([bx, pole]);
    return points;
  }

  const divide = (x0: number, y0: number, x1: number, y1: number, depth: number): void => {
    const isTooWide = as === 'geodesic' && Math.abs(x1 - x0) >= 180;
    if (!isTooWide && (depth === MAX_DEPTH || isClose(edges, x0, y0, x1, y1, as, tolerance))) return;
    spend();
    const middle = pointAlong(edges, x0, y0, x1, y1, 0.5);
    divide(x0, y0, middle[0], middle[1], depth + 1);
    points.push(middle);
    divide(middle[0], middle[1], x1, y1, depth + 1);
  };
  divide(ax, ay, bx, by, 0);
  return points;
}

/** Three samples, as an edge that crosses the equator bends both ways. The margin covers what lies between them. */
function isClose(edges: Edges, ax: number, ay: number, bx: number, by: number, as: Edges, tolerance: number): boolean {
  if (!ay && !by) return true;
  return [0.5, 0.2, 0.8].every((t) => {
    const [x, y] = pointAlong(edges, ax, ay, bx, by, t);
    return angleBetween(x, y, ...pointAlong(as, ax, ay, bx, by, t)) <= 0.8 * tolerance;
  });
}
