import { angleBetween, RADIANS, wrapLongitude } from '../../base/longitude';
import { rimOf } from '../../edges/circle-rings';
import type { Settings } from '../../input/options';
import type { Circle } from '../../input/flat-shape';
import type { Search } from './search';
import { DISTANCE, FOUND_X, FOUND_Y, query, WANTS_POSITION, X, Y } from './space';

/** A circle's rim is its one edge. */
export function rimSearch({ center, radius }: Circle, { edges, earthRadius }: Settings): Search {
  const [cx, cy] = center;
  function onPlane(): number {
    const dx = query[X] - cx;
    const dy = query[Y] - cy;
    const direction = Math.atan2(dy, dx);
    query[DISTANCE] = Math.abs(Math.hypot(dx, dy) - radius);
    query[FOUND_X] = cx + radius * Math.cos(direction);
    query[FOUND_Y] = cy + radius * Math.sin(direction);
    return 0;
  }

  // The rim of a cap that covers the globe has shrunk to the antipode.
  const angle = Math.min(radius / earthRadius, Math.PI);
  const lng = wrapLongitude(cx);
  const [sin, cos] = [Math.sin(cy * RADIANS), Math.cos(cy * RADIANS)];
  const rimAt = rimOf([lng, cy], angle);
  function onSphere(): number {
    const east = wrapLongitude(query[X]) - lng;
    const ring = Math.cos(query[Y] * RADIANS);
    const north = cos * Math.sin(query[Y] * RADIANS) - sin * ring * Math.cos(east * RADIANS);
    const bearing = Math.atan2(ring * Math.sin(east * RADIANS), north);
    query[DISTANCE] = Math.abs(angleBetween(0, cy, east, query[Y]) - angle) * earthRadius;
    if (query[WANTS_POSITION]) query.set(rimAt(bearing), FOUND_X);
    return 0;
  }
  return { find: edges === 'planar' ? onPlane : onSphere };
}
