import { RingfenceError, show } from '../base/errors';
import type { Position } from '../base/types';
import { capped } from './list';
import { isObject, pointError, tryPointInto } from './point';
import { MAX_LONGITUDE } from './shape';

const scratch = /* @__PURE__ */ new Float64Array(2);

/** Reads a list of points, or a GeoJSON LineString or its Feature. `pointOf` translates the list's members. */
export function readPath(line: unknown, planar: boolean, pointOf = (point: unknown) => point): Position[] {
  const geometry = isObject(line) && line.type === 'Feature' ? line.geometry : line;
  const isGeoJSON = isObject(geometry) && geometry.type === 'LineString';
  const points = isGeoJSON ? geometry.coordinates : line;
  if (!Array.isArray(points)) {
    throw new RingfenceError(
      'unsupported-shape',
      `A path is one unbroken polyline, a list of points or a GeoJSON LineString, not ${show(line)}.`,
    );
  }
  const path: Position[] = [];
  for (let i = 0, count = capped(points).length; i < count; i++) {
    const point = isGeoJSON ? points[i] : pointOf(points[i]);
    // An edge is followed through every turn that it makes.
    if (!tryPointInto(point, planar, scratch, 0) || (!planar && Math.abs(scratch[0]) > MAX_LONGITUDE)) {
      throw pointError(point, `vertex ${i}`);
    }
    path.push([scratch[0], scratch[1]]);
  }
  return path;
}
