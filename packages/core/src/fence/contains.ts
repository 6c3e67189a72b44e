import { RingfenceError } from '../base/errors';
import { wrapLongitude } from '../base/longitude';
import type { FenceOptions, PointInput, Shape } from '../base/types';
import { outlinesOf } from '../edges/lay-out';
import { FLAT_SHAPE, isFence } from '../input/flat-shape';
import { optionsObject } from '../input/options';
import { plainPolygons } from '../input/plain-polygons';
import { readPoint, tryPointInto } from '../input/point';
import { readMembers } from '../input/shape';
import { circleLocator } from './locate/circle';
import { OUTSIDE, scan } from './locate/scan';
import { scanInPlace, UNDECIDED } from './locate/scan-in-place';

const query = /* @__PURE__ */ new Float64Array(2);

/** For any shape and point, and the source of every error. */
function containsOnceRead(shape: unknown, point: unknown, options: unknown): boolean {
  const members = readMembers(shape, options);
  if (isFence(shape) && shape[FLAT_SHAPE] === members[0]) return shape.contains(point as PointInput);
  const outlines = members.flatMap((flat) => (flat.circle ? [] : outlinesOf(flat)));
  const [x, y] = readPoint(point, members[0].settings.edges === 'planar');
  return (
    members.some(({ circle, settings }) => circle && circleLocator(circle, settings).locate(x, y) !== OUTSIDE) ||
    outlines.some((outline) => scan(outline, outline.wraps ? wrapLongitude(x) : x, y) !== OUTSIDE)
  );
}

/**
 * Whether a shape contains a point, as `fence(shape, options).contains(point)` answers. It keeps nothing and builds no
 * index, so make a `fence` to ask about many points.
 */
export function contains(shape: Shape, point: PointInput, options?: FenceOptions): boolean {
  if (options != null && optionsObject(options as { tolerance?: unknown }).tolerance !== undefined) {
    const message = 'contains takes no tolerance. Use fence(shape).contains(point, { tolerance }).';
    throw new RingfenceError('invalid-option', message);
  }
  const plain = plainPolygons(shape, options);
  if (plain && tryPointInto(point, plain.settings.edges === 'planar', query, 0)) {
    const found = scanInPlace(plain, query[0], query[1]);
    if (found !== UNDECIDED) return found !== OUTSIDE;
  }
  return containsOnceRead(shape, point, options);
}
