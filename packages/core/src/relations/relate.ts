import type { Outline } from '../edges/outline';
import { RingfenceError } from '../base/errors';
import { fencesOf, readTolerance, type FlatFence } from '../fence/fence';
import { FLAT_SHAPE } from '../input/flat-shape';
import { optionsObject } from '../input/options';
import type { FenceOptions, Rules, Shape } from '../base/types';
import { circleEscape, circleOverlap, escapeFromCircle } from './circles';
import { outlineAs } from './comparable';
import { escapeFromMembers, overlapOfMembers } from './members';
import { escapeFrom, overlapWith, type Conflict } from './polygons';
import { trespass } from './trespass';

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
export function findEscape(limit: FlatFence, shape: FlatFence, isBrief = false, tolerance = 0): Conflict | undefined {
  checkSameGround(limit, shape);
  if (tolerance > 0) return findEscape(limit, shape, true) && trespass(limit.members ?? [limit], shape, 1, tolerance);
  if (limit.members) return escapeFromMembers(limit.members, [shape], findEscape);
  if (shape[FLAT_SHAPE].circle) return circleEscape(limit, shape, shape[FLAT_SHAPE].circle);
  if (limit[FLAT_SHAPE].circle) return escapeFromCircle(limit, limit[FLAT_SHAPE].circle, shape);
  return escapeFrom(...comparable(limit, shape), isBrief);
}

/** Where a shape shares area with another, if it does. With `isLine`, where it runs through the other's inside. */
export function findOverlap(
  other: FlatFence,
  shape: FlatFence,
  isLine = false,
  isBrief = false,
  tolerance = 0,
): Conflict | undefined {
  checkSameGround(other, shape);
  if (other.members)
    return overlapOfMembers(other.members, [shape], (a, b) => findOverlap(a, b, isLine, false, tolerance));
  if (tolerance > 0) {
    if (!findOverlap(other, shape, isLine, true)) return undefined;
    const entry = trespass([other], shape, -1, tolerance, isBrief, !isLine);
    if (entry || isLine) return entry;
    // The other may be the one that reaches in, as a spike does. Its edges are not the shape's to name.
    const reverse = trespass([shape], other, -1, tolerance, true, true);
    return reverse && { ...reverse, vertices: [] };
  }
  if (shape[FLAT_SHAPE].circle) return circleOverlap(shape, other, false);
  if (other[FLAT_SHAPE].circle) return circleOverlap(other, shape, true, isLine);
  const { xy } = shape[FLAT_SHAPE];
  const conflict = overlapWith(...comparable(other, shape), isLine, isBrief);
  const start = isLine && !conflict && other.locate([xy[0], xy[1]]) === 'inside';
  return start ? { position: [xy[0], xy[1]], vertices: [] } : conflict;
}

/** Null is none, as for a rule. */
const toleranceOf = (options?: Pick<Rules, 'tolerance'>): number =>
  readTolerance({ tolerance: optionsObject(options).tolerance ?? 0 });

/**
 * Whether no point of `b` is outside `a`, or further outside than `tolerance`. Without one, each part of `b` must lie
 * within one part of `a`.
 */
export function covers(a: Shape, b: Shape, options?: FenceOptions & Pick<Rules, 'tolerance'>): boolean {
  const [limits, shapes, tolerance] = [fencesOf(a, options), fencesOf(b, options), toleranceOf(options)];
  return !shapes.some(
    (shape) =>
      escapeFromMembers(limits, [shape], (limit, part) => findEscape(limit, part, true)) &&
      (tolerance <= 0 || trespass(limits, shape, 1, tolerance, true)),
  );
}

/** Whether two shapes share area. Touching is not overlapping, nor is reaching in no deeper than `tolerance`. */
export function overlaps(a: Shape, b: Shape, options?: FenceOptions & Pick<Rules, 'tolerance'>): boolean {
  const [others, shapes, tolerance] = [fencesOf(a, options), fencesOf(b, options), toleranceOf(options)];
  return Boolean(overlapOfMembers(others, shapes, (other, shape) => findOverlap(other, shape, false, true, tolerance)));
}
