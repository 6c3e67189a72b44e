import { RingfenceError, show } from '../base/errors';
import type { Position } from '../base/types';
import { capped } from './list';
import { isObject, pointError, readPoint } from './point';
import { MAX_LONGITUDE } from './shape';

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
  return Array.from(capped(points), (point, i) => {
    const position = readPoint(isGeoJSON ? point : pointOf(point), planar, `vertex ${i}`);
    // An edge is followed through every turn that it makes.
    if (!planar && Math.abs(position[0]) > MAX_LONGITUDE) throw pointError(position, `vertex ${i}`);
    return position;
  });
}
