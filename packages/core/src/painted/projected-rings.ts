import type { Bounds, FenceOptions, Position } from '../base/types';
import { densify, projectVertex, unprojectVertex, type Projection } from '../edges/projection';
import type { PaintedRings } from './painted-shape';
import { discRing } from '../edges/circle-rings';
import { gap } from '../base/arithmetic';
import type { CircleSnapshot } from './snapshot';
import { readCircle, readShape } from '../input/shape';
import { flatBounds } from '../camera/read-targets';

/**
 * Densified rings, with the options to read them by. Their edges are short, so a long step is the projection wrapping
 * its longitudes, perhaps round a pole. `encloses` tells whether a ring goes round a point of the projected plane.
 */
export function withWrapping(
  parts: Position[][][],
  options: FenceOptions,
  projection: Projection,
  encloses: (ring: Position[], xy: Position) => boolean,
): PaintedRings {
  const jumps = (ring: Position[]) => ring.some(([lng], i) => Math.abs(lng - ring.at(i - 1)![0]) > 180);
  const wrapped = options.edges === 'planar' ? undefined : parts.flat().find(jumps);
  if (!wrapped) return { parts, options };
  const [north, south] = [90, -90].map((lat) => encloses(wrapped, projection.project([0, lat])));
  const pole = options.pole ?? (north === south ? undefined : north ? 'north' : 'south');
  return { parts, options: { ...options, antimeridian: 'shortest', ...(pole && { pole }) } };
}

/** The rim of a disc in the projected plane, in the map's coordinates. */
export function projectedDiscRings(
  center: Position,
  radius: number,
  options: FenceOptions,
  projection: Projection,
): PaintedRings {
  const middle = projectVertex(projection, center);
  const rim = discRing(middle, radius).map((xy) => unprojectVertex(projection, xy));
  const parts = [[densify(rim, projection, options.edges === 'planar')]];
  return withWrapping(parts, options, projection, (_, xy) => gap(xy, middle) <= radius);
}

/** The bounds of a circle as its map paints it. It makes no fence, so that a fit does not carry one. */
export function circleSnapshotBounds({ center, radius, options, projection }: CircleSnapshot): Bounds {
  const flat = readCircle(center, radius, options);
  if (!projection) return flatBounds(flat)!;
  const rim = projectedDiscRings(center, radius, options, projection);
  return flatBounds(readShape(rim.parts, rim.options))!;
}
