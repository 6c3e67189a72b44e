import { inHalfTurn } from '../base/longitude';
import type { Edges } from '../base/types';
import type { Circle, FlatShape } from '../input/flat-shape';
import type { Settings } from '../input/options';
import { readShape } from '../input/shape';
import { capRings, discRing, seamOf } from './circle-rings';
import { allowance } from './densify';

/**
 * A polygon with its vertices on a circle's rim, and its sides within half of `tolerance` metres of it. It has these
 * `edges` where it can. On the plane it has so many `sides`.
 */
export function circlePolygon(
  { center, radius }: Circle,
  settings: Settings,
  tolerance = 1,
  edges: Edges = 'lnglat',
  sides?: number,
): FlatShape {
  const { earthRadius } = settings;
  if (settings.edges === 'planar') return readShape(discRing(center, radius, sides), { edges: 'planar' });
  // `capRings` keeps within half a unit of length, so the tolerance is made that unit.
  const rings = capRings([inHalfTurn(center[0]), center[1]], radius / tolerance, earthRadius / tolerance, allowance());
  const seam = seamOf(rings, center[1], radius / earthRadius);
  if (seam?.rim) return readShape(seam.rim, { edges, pole: seam.pole, earthRadius });
  return readShape(rings, { edges: seam ? 'lnglat' : edges, antimeridian: 'literal', earthRadius });
}
