import { simplify } from 'points-on-curve';
import type { Pixel } from '../../../ports/map-port';

/** A freehand stroke as an open ring, without the points that lie within `tolerance` pixels of the rest. */
export function simplifyStroke(stroke: Pixel[], tolerance = 2): Pixel[] {
  if (stroke.length < 3) return stroke;
  // Closed first, so that a last point beside the first goes too.
  return simplify([...stroke, stroke[0]], tolerance).slice(0, -1) as Pixel[];
}
