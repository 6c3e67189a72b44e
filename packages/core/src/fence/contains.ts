import { RingfenceError } from '../base/errors';
import { wrapLongitude } from '../base/longitude';
import type { FenceOptions, PointInput, Shape } from '../base/types';
import { outlinesOf } from '../edges/lay-out';
import { FLAT_SHAPE, isFence } from '../input/flat-shape';
import { optionsObject } from '../input/options';
import { plainPolygons } from '../input/plain-polygons';
import { readPoint, tryPointInto } from '../input/point';
import { readShape } from '../input/shape';
import { circleLocator } from './locate/circle';
import { OUTSIDE, scan } from './locate/scan';
import { scanInPlace, UNDECIDED } from './locate/scan-in-place';

const query = /* @__PURE__ */ new Float64Array(2);

/** For any shape and point, and the source of every error. */
function containsOnceRead(shape: unknown, point: unknown, options: unknown): boolean {
  const flat = readShape(shape, options);
  if (isFence(shape) && shape[FLAT_SHAPE] === flat) return shape.contains(point as PointInput);
  const outlines = flat.circle ? [] : outlinesOf(flat);
  const [x, y] = readPoint(point, flat.settings.edges === 'planar');
  if (flat.circle) return circleLocator(flat.circle, flat.settings).locate(x, y) !== OUTSIDE;
  return outlines.some((outline) => scan(outline, outline.wraps ? wrapLongitude(x) : x, y) !== OUTSIDE);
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
