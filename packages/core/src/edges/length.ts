import { angleBetween, RADIANS } from '../base/longitude';
import type { Edges } from '../base/types';
import { mercatorRise } from './mercator';

type Length = (ax: number, ay: number, bx: number, by: number) => number;

/** How far Gauss's outer two of three samples lie from the middle, as a share of the interval. */
const GAUSS_REACH = Math.sqrt(0.15);
/** In degrees of latitude. */
const LONGEST_STEP = 0.25;

/** A line that is straight in degrees has an elliptic integral for its length, so it is summed in steps. */
const lnglat: Length = (ax, ay, bx, by) => {
  const steps = Math.ceil(Math.abs(by - ay) / Math.min(LONGEST_STEP, latitudeScale(ay, by))) || 1;
  const [east, north] = [(bx - ax) / steps, (by - ay) / steps];
  const speed = (step: number): number =>
    Math.sqrt(north * north + (east * Math.cos((ay + north * step) * RADIANS)) ** 2);
  let sum = 0;
  for (let step = 0.5; step < steps; step++) {
    sum += 5 * speed(step - GAUSS_REACH) + 8 * speed(step) + 5 * speed(step + GAUSS_REACH);
  }
  return (sum / 18) * RADIANS;
};

/** Meridians close in quickly near a pole, so steps there shrink with the distance from it, down to 256 an edge. */
function latitudeScale(ay: number, by: number): number {
  return Math.max((90 - Math.max(Math.abs(ay), Math.abs(by))) / 8, Math.abs(by - ay) / 256);
}

const mercator: Length = (ax, ay, bx, by) => {
  const north = (by - ay) * RADIANS;
  const shrink = Math.abs(north) < 1e-100 || ax === bx ? Math.cos(ay * RADIANS) : north / mercatorRise(ay, by);
  return Math.hypot(north, (bx - ax) * RADIANS * shrink);
};

/** On the unit sphere, or on the plane. */
export const LENGTHS: Record<Edges, Length> = {
  lnglat,
  mercator,
  geodesic: angleBetween,
  planar: (ax, ay, bx, by) => Math.hypot(bx - ax, by - ay),
};
