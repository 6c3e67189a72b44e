import { RingfenceError, show } from '../errors';
import type { Position } from '../types';
import { isObject, readPoint } from './point';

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
  return Array.from(points, (point, i) => readPoint(isGeoJSON ? point : pointOf(point), planar, `vertex ${i}`));
}
