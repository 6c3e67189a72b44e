import { RingfenceError } from '../base/errors';
import type { Bounds, FenceOptions, GeoJSONInput, PointInput, Position, Shape } from '../base/types';
import type { Leg, Spot } from '../edges/leg';
import { fencesOf } from '../fence/fence';
import { FLAT_SHAPE } from '../input/flat-shape';
import { readPath } from '../input/path';
import { mayMeetIn } from './leg-contacts';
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

/** So many legs are tested by one box, and halved only if edges are in it. */
const LEGS_AT_ONCE = 32;

function boxOf(points: Position[], first: number, last: number): Bounds {
  const box: Bounds = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = first; i <= last; i++) {
    box[0] = Math.min(box[0], points[i][0]);
    box[1] = Math.min(box[1], points[i][1]);
    box[2] = Math.max(box[2], points[i][0]);
    box[3] = Math.max(box[3], points[i][1]);
  }
  return box;
}

function refuseAntipodes(leg: Leg, segment: number): void {
  if (leg.edges !== 'geodesic' || leg.length < Math.PI - ANTIPODE_REACH) return;
  const message = `Segment ${segment} of the path ends at its antipode: every great circle joins them. Add a point in between.`;
  throw new RingfenceError('antipodal-edge', message);
}

/**
 * Where a path enters and leaves a shape, in path order. They alternate, and lead from `contains` of the first point to
 * `contains` of the last. A touch on the way, and an edge buried in another part, are no crossings.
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
  const legAt = (segment: number): Leg => legFor(first, points[segment], points[segment + 1]);
  let [measured, travelled] = [0, 0];
  function cross(segment: number, { fraction, position }: Spot): void {
    while (measured < segment) travelled += legAt(measured++).length;
    const leg = legAt(segment);
    isInside = !isInside;
    const distance = (travelled + fraction * leg.length) * unit;
    found.push({ type: isInside ? 'enter' : 'exit', position: leg.onMap(position), segment, fraction, distance });
    if (found.length > MAX_CROSSINGS) {
      throw new RingfenceError('too-large', 'The path crosses the border over 1,000,000 times. Split it up.');
    }
  }

  // After a contact at the very end of a leg, the next one shows which side the path went on.
  let wasAtBorder = false;
  function follow(start: number, end: number): void {
    if (!wasAtBorder && !members.some((member) => mayMeetIn(member, boxOf(points, start, end)))) return;
    if (end - start > 1) {
      const middle = (start + end) >> 1;
      follow(start, middle);
      return follow(middle, end);
    }
    const leg = legAt(start);
    refuseAntipodes(leg, start);
    if (!leg.length) return;
    const { stretches, mayEndOnBorder } = stretchesOf(members, leg, wasAtBorder);
    wasAtBorder = mayEndOnBorder;
    for (const stretch of stretches) if (stretch.isInside !== isInside) cross(start, stretch);
  }

  const last = points.length - 1;
  for (let start = 0; start < last; start += LEGS_AT_ONCE) follow(start, Math.min(start + LEGS_AT_ONCE, last));
  if (holds(points[last]) !== isInside) cross(last - 1, legAt(last - 1).end);
  return found;
}
