import type { Outline } from '../edges/outline';
import { RingfenceError } from '../base/errors';
import { fencesOf, type FlatFence } from '../fence/fence';
import { FLAT_SHAPE } from '../input/flat-shape';
import type { FenceOptions, Shape } from '../base/types';
import { circleEscape, circleOverlap, escapeFromCircle } from './circles';
import { outlineAs } from './comparable';
import { escapeFromMembers, overlapOfMembers } from './members';
import { escapeFrom, overlapWith, type Conflict } from './polygons';

export type { Conflict };

function checkSameGround(a: FlatFence, b: FlatFence): void {
  if (a.planar === b.planar) return;
  const message = "One shape is planar and the other is on the globe. Pass { edges: 'planar' } to read both alike.";
  throw new RingfenceError('invalid-option', message);
}

/** Both outlines under the second shape's edge model, which so keeps its own edges. */
function comparable(a: FlatFence, b: FlatFence): [Outline, Outline] {
  const { edges } = b[FLAT_SHAPE].settings;
  const unrolled = a.outlines.length > 1 || b.outlines.length > 1;
  return [outlineAs(a, edges, unrolled), outlineAs(b, edges, unrolled)];
}

/** Where a shape leaves its limit, if it does. If it `isBrief`, the conflict may name too few edges. */
export function findEscape(limit: FlatFence, shape: FlatFence, isBrief = false): Conflict | undefined {
  checkSameGround(limit, shape);
  if (limit.members) return escapeFromMembers(limit.members, [shape], findEscape);
  if (shape[FLAT_SHAPE].circle) return circleEscape(limit, shape, shape[FLAT_SHAPE].circle);
  if (limit[FLAT_SHAPE].circle) return escapeFromCircle(limit, limit[FLAT_SHAPE].circle, shape);
  return escapeFrom(...comparable(limit, shape), isBrief);
}

/** Where a shape shares area with another, if it does. With `isLine`, where it runs through the other's inside. */
export function findOverlap(other: FlatFence, shape: FlatFence, isLine = false, isBrief = false): Conflict | undefined {
  checkSameGround(other, shape);
  if (other.members) return overlapOfMembers(other.members, [shape], (a, b) => findOverlap(a, b, isLine));
  if (shape[FLAT_SHAPE].circle) return circleOverlap(shape, other, false);
  if (other[FLAT_SHAPE].circle) return circleOverlap(other, shape, true, isLine);
  const { xy } = shape[FLAT_SHAPE];
  const conflict = overlapWith(...comparable(other, shape), isLine, isBrief);
  const start = isLine && !conflict && other.locate([xy[0], xy[1]]) === 'inside';
  return start ? { position: [xy[0], xy[1]], vertices: [] } : conflict;
}

/** Whether no point of `b` is outside `a`. Each part of `b` must lie within one part of `a`. */
export function covers(a: Shape, b: Shape, options?: FenceOptions): boolean {
  return !escapeFromMembers(fencesOf(a, options), fencesOf(b, options), (limit, shape) =>
    findEscape(limit, shape, true),
  );
}

/** Whether two shapes share area. Touching is not overlapping. */
export function overlaps(a: Shape, b: Shape, options?: FenceOptions): boolean {
  return Boolean(
    overlapOfMembers(fencesOf(a, options), fencesOf(b, options), (other, shape) =>
      findOverlap(other, shape, false, true),
    ),
  );
}
