import { shortWay, widthOf } from '../base/longitude';
import type { Bounds, Position } from '../base/types';

/** Covers the rounding in a shape's bounds, as a share of its coordinates. */
const SLACK = 1e-9;

/** False only if no shape with these bounds can hold the position, whether they are on the globe or on the plane. */
export function mayHold(box: Bounds, position: Position): boolean {
  const y = position[1];
  // A pole has every longitude, and a position beyond it is asked there.
  if ((y >= 90 && box[3] === 90) || (y <= -90 && box[1] === -90)) return true;
  const slack = SLACK * Math.max(-box[0], -box[1], box[2], box[3], 180);
  if (y < box[1] - slack || y > box[3] + slack) return false;
  const half = widthOf(box) / 2;
  return Math.abs(shortWay(position[0] - box[0] - half)) <= half + slack;
}
