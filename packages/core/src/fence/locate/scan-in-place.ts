import { wrapLongitude } from '../../base/longitude';
import { MODELS, type EdgeModel } from '../../edges/model';
import type { Segments } from '../../edges/outline';
import type { PlainPolygons } from '../../input/plain-polygons';
import { CLEAR_OF_POLES } from '../../input/rounding';
import { MAX_VERTICES } from '../../input/structure';
import { crossing, INSIDE, ON_EDGE, OUTSIDE } from './scan';

/** The shape needs reading in full: it has a point in another form or a bad one, or meets a pole or crosses 180°. */
export const UNDECIDED = -1;

/** So many rings are well within the limits that reading in full enforces. */
const MAX_RINGS = 1_000_000;
/** In degrees. A longer edge may go the other way round, or over a pole. */
const LONGEST_STEP = 179;

/** The edge under test. It is filled and asked with none of the caller's code in between. */
const edge: Segments = { xy: /* @__PURE__ */ new Float64Array(4), model: MODELS.planar, roundings: null };

/** The strip that `passStrip` keeps to: west, east, and the furthest from the equator. Arguments would be boxed. */
const strip = /* @__PURE__ */ new Float64Array(3);

/** The first point from `start` on that is not a pair of numbers in the strip. With no call in it, the loop runs fast. */
function passStrip(ring: unknown[], start: number): number {
  const west = strip[0];
  const east = strip[1];
  const maxY = strip[2];
  let i = start;
  for (; i < ring.length; i++) {
    const point = ring[i];
    if (!Array.isArray(point)) break;
    const x: unknown = point[0];
    const y: unknown = point[1];
    if (typeof x !== 'number' || typeof y !== 'number' || !(x > west && x < east && Math.abs(y) <= maxY)) break;
  }
  return i;
}

/** Twice a ring's winding number round a point, plus 1 if the point is on it. NaN if the ring is not plain. */
function windingOf(ring: unknown[], model: EdgeModel, x: number, y: number): number {
  const maxX = model.spherical ? 180 : Number.MAX_VALUE;
  const maxY = model.curved ? CLEAR_OF_POLES : model.spherical ? 90 : Number.MAX_VALUE;
  const maxStep = model.spherical ? LONGEST_STEP : Infinity;
  let share = 0;
  for (let i = 0; i < ring.length;) {
    const a = ring[(i || ring.length) - 1];
    const b = ring[i];
    if (!Array.isArray(a) || !Array.isArray(b)) return NaN;
    const ax: unknown = a[0];
    const ay: unknown = a[1];
    const bx: unknown = b[0];
    const by: unknown = b[1];
    if (typeof ax !== 'number' || typeof ay !== 'number' || typeof bx !== 'number' || typeof by !== 'number')
      return NaN;
    if (!(Math.abs(ax) <= maxX && Math.abs(bx) <= maxX && Math.abs(ay) <= maxY && Math.abs(by) <= maxY)) return NaN;
    if (Math.abs(bx - ax) > maxStep) return NaN;
    if (ax < x ? bx >= x : ax === x || bx <= x) {
      edge.model = model;
      edge.xy[0] = ax;
      edge.xy[1] = ay;
      edge.xy[2] = bx;
      edge.xy[3] = by;
      const count = crossing(edge, 0, x, y);
      share = count === ON_EDGE ? share | 1 : share + 2 * count;
    }
    // One test of a longitude then shows that it is in range, ends a short edge, and is on the same side of the point.
    strip[0] = Math.max(bx < x ? -maxX : x, bx - maxStep / 2);
    strip[1] = Math.min(bx > x ? maxX : x, bx + maxStep / 2);
    strip[2] = maxY;
    i = passStrip(ring, i + 1);
  }
  return share;
}

/** `scan` on the caller's own arrays, with the boundary counted as inside. It checks every vertex on the way. */
export function scanInPlace({ polygons, settings }: PlainPolygons, x: number, y: number): number {
  const model = MODELS[settings.edges];
  if (model.spherical && !(Math.abs(x) < 180)) {
    // The antimeridian is on both sides of the map.
    x = wrapLongitude(x);
    if (x === -180) return UNDECIDED;
  }
  const mask = settings.fillRule === 'nonzero' ? -1 : 1;
  let found = OUTSIDE;
  let ringsLeft = MAX_RINGS - polygons.length;
  let verticesLeft = MAX_VERTICES;
  for (let part = 0; part < polygons.length; part++) {
    const rings = polygons[part];
    if (!Array.isArray(rings)) return UNDECIDED;
    ringsLeft -= rings.length;
    if (ringsLeft < 0) return UNDECIDED;
    let winding = 0;
    for (let i = 0; i < rings.length; i++) {
      const ring: unknown = rings[i];
      if (!Array.isArray(ring)) return UNDECIDED;
      verticesLeft -= ring.length;
      const share = verticesLeft < 0 ? NaN : windingOf(ring, model, x, y);
      if (Number.isNaN(share)) return UNDECIDED;
      if (share & 1) found = INSIDE;
      winding += share >> 1;
    }
    if (winding & mask) found = INSIDE;
  }
  return found;
}
