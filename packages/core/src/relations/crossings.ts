import { RingfenceError } from '../base/errors';
import type { FenceOptions, GeoJSONInput, PointInput, Position, Shape } from '../base/types';
import type { Leg, Spot } from '../edges/leg';
import { fencesOf } from '../fence/fence';
import { FLAT_SHAPE } from '../input/flat-shape';
import { readPath } from '../input/path';
import { legFor, stretchesOf } from './stretches';

/** A place where a path enters or leaves a shape. */
export interface Crossing {
  type: 'enter' | 'exit';
  position: Position;
  /** Segment `i` of the path starts at its point `i`. */
  segment: number;
  /** Of that segment's length. */
  fraction: number;
  /** From the path's start, in metres or planar units. */
  distance: number;
}

const MAX_CROSSINGS = 1_000_000;
/** Within this many radians of the antipode, rounding decides which way a great circle goes. */
const ANTIPODE_REACH = 2e-11;

function refuseAntipodes(leg: Leg, segment: number): void {
  if (leg.edges !== 'geodesic' || leg.length < Math.PI - ANTIPODE_REACH) return;
  const message = `Segment ${segment} of the path ends at its antipode: every great circle joins them. Add a point in between.`;
  throw new RingfenceError('antipodal-edge', message);
}

/**
 * Where a path enters and leaves a shape, in path order. They alternate, and lead from `contains` of the first point to
 * `contains` of the last. A touch on the way, and an edge buried in another part, give none.
 */
export function crossings(
  shape: Shape,
  path: readonly PointInput[] | GeoJSONInput,
  options?: FenceOptions,
): Crossing[] {
  const members = fencesOf(shape, options);
  const [first] = members;
  const points = readPath(path, first.planar);
  if (points.length < 2) return [];
  const unit = first.planar ? 1 : first[FLAT_SHAPE].settings.earthRadius;
  const holds = ([x, y]: Position): boolean => members.some((member) => member.containsXY(x, y));

  const found: Crossing[] = [];
  let isInside = holds(points[0]);
  let travelled = 0;
  function cross(leg: Leg, segment: number, { fraction, position }: Spot): void {
    isInside = !isInside;
    const distance = (travelled + fraction * leg.length) * unit;
    found.push({ type: isInside ? 'enter' : 'exit', position: leg.onMap(position), segment, fraction, distance });
    if (found.length > MAX_CROSSINGS) {
      throw new RingfenceError('too-large', 'The path crosses the border over 1,000,000 times. Split it up.');
    }
  }

  // After a contact at the very end of a leg, the next one shows which side the path went on.
  let wasAtBorder = false;
  for (let segment = 0; segment < points.length - 1; segment++) {
    const leg = legFor(first, points[segment], points[segment + 1]);
    refuseAntipodes(leg, segment);
    if (leg.length) {
      const { stretches, meetsBorder } = stretchesOf(members, leg, wasAtBorder);
      wasAtBorder = meetsBorder;
      for (const stretch of stretches) if (stretch.isInside !== isInside) cross(leg, segment, stretch);
    }
    if (segment === points.length - 2 && holds(leg.to) !== isInside) cross(leg, segment, leg.end);
    travelled += leg.length;
  }
  return found;
}
