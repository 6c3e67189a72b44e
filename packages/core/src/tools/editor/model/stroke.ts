import { simplify } from 'points-on-curve';
import { gap } from '../../../base/arithmetic';
import { PLANE } from '../../../painted/read-snapshot';
import type { Pixel } from '../../../ports/map-port';
import { validate } from '../../../validity/validate';

/** A stroke is back at its start within this part of the farthest that it has been from there. */
const BACK_AT_START = 0.2;
/** A loop with less than this part of the other's area is a slip of the hand. */
const SLIP = 0.1;

/** A freehand stroke as an open ring, without the points that lie within `tolerance` pixels of the rest. */
export function simplifyStroke(stroke: Pixel[], tolerance = 2): Pixel[] {
  if (stroke.length < 3) return stroke;
  // Closed first, so that a last point beside the first goes too.
  return simplify([...stroke, stroke[0]], tolerance).slice(0, -1) as Pixel[];
}

const sizeOf = (ring: Pixel[]): number =>
  Math.abs(ring.reduce((sum, [x, y], i) => sum + ring.at(i - 1)![0] * y - x * ring.at(i - 1)![1], 0));

/** Ends a stroke where it passes its start, if from there it only goes over its own beginning. */
function withoutOvershoot(stroke: Pixel[]): Pixel[] {
  const distances = stroke.map((pixel) => gap(pixel, stroke[0]));
  const near = BACK_AT_START * Math.max(...distances);
  const half = stroke.length >> 1;
  const end = distances.indexOf(Math.min(...distances.slice(half)), half);
  const isRetraced = (pixel: Pixel): boolean => stroke.slice(0, half).some((early) => gap(early, pixel) < near);
  return distances[end] < near && stroke.slice(end).every(isRetraced) ? stroke.slice(0, end + 1) : stroke;
}

/** The ring that a stroke was meant to be: without its overshoot and small curls. A figure of eight stays one. */
export function loopOf(stroke: Pixel[]): Pixel[] {
  let ring = simplifyStroke(withoutOvershoot(stroke));
  for (let tries = ring.length; tries > 3; tries--) {
    const crossing = validate([ring], PLANE).problems.find(({ edges }) => edges.length > 1);
    if (!crossing) break;
    const [i, j] = crossing.edges.map(({ edge }) => edge + 1).sort((a, b) => a - b);
    const loops = [ring.slice(i, j), [...ring.slice(j), ...ring.slice(0, i)]];
    const [small, large] = loops.map((loop) => [crossing.position, ...loop]).sort((a, b) => sizeOf(a) - sizeOf(b));
    if (sizeOf(small) > SLIP * sizeOf(large)) break;
    // The crossing is rounded, and could touch the edges that made it once more.
    ring = simplifyStroke(large, 0.5);
  }
  return ring;
}
