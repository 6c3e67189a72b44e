import { circle, fence } from '../fence/fence';
import { readPoint } from '../input/point';
import { longitudeRange } from '../input/polygons';
import type { Fence, FenceOptions, Position } from '../base/types';
import { once, paintedFromRings, type Member, type PaintedRings } from './painted-shape';
import { nestRings } from './nesting';
import { densify, projectVertex, type Projection } from '../edges/projection';
import { projectedDiscRings, withWrapping } from './projected-rings';

/** A shape in the projected plane. If the world repeats, `west` is where the copy that is centred on it starts. */
interface Projected {
  plane: Fence;
  west?: number;
}

/** Answers in the projected plane, and measures a tolerance on the ground. */
function onProjection(
  paint: () => Projected,
  options: FenceOptions,
  projection: Projection,
  readParts: () => PaintedRings,
): Member {
  const project = ([x, y]: Position, west = paint().west): Position =>
    projection.project([west === undefined ? x : x - 360 * Math.floor((x - west) / 360), y]);

  function distanceToEdge(position: Position): number {
    const nearest = member.toFence().nearestEdge(position);
    if (!nearest) return Infinity;
    // The fence only comes within a metre of the painted edge, so points of that edge itself are measured to.
    const here = circle(position, 0, options);
    const distances = [position, nearest.position].map((near) => {
      const xy = project(near);
      if (!Number.isFinite(xy[0] + xy[1])) return Infinity;
      const foot = projection.unproject(paint().plane.nearestEdge(xy)!.position);
      return here.distanceMany(Float64Array.from(foot))[0];
    });
    return Math.min(nearest.distance + 1, ...distances.filter(Number.isFinite));
  }

  const member = paintedFromRings((point, asked) => {
    const position = readPoint(point, options.edges === 'planar');
    const isIn = paint().plane.containsXY(...project(position));
    const tolerance = asked?.tolerance;
    if (!tolerance || isIn === tolerance > 0) return isIn;
    return (isIn ? -1 : 1) * distanceToEdge(position) <= tolerance;
  }, readParts);
  return member;
}

/** Like `paintRings`, for edges that are straight in a projection. `options` describe the unprojected coordinates. */
export function paintProjectedRings(
  readRings: () => Position[][],
  options: FenceOptions,
  projection: Projection,
): Member {
  const planar = options.edges === 'planar';
  const onPlane: FenceOptions = { edges: 'planar', fillRule: options.fillRule };
  const project = (rings: Position[][]) => rings.map((ring) => ring.map((at) => projectVertex(projection, at)));
  const paint = once(() => {
    const rings = readRings().filter((ring) => ring.length);
    const [west, east] = longitudeRange(rings);
    const repeats = !planar && rings.length > 0 && east - west <= 360;
    return { plane: fence(project(rings), onPlane), west: repeats ? (west + east) / 2 - 180 : undefined };
  });

  return onProjection(paint, options, projection, () => {
    const rings = readRings();
    const parts = nestRings(project(rings), onPlane).map((part) =>
      part.map((i) => densify(rings[i], projection, planar)),
    );
    return withWrapping(parts, options, projection, (ring, xy) => fence(project([ring]), onPlane).containsXY(...xy));
  });
}

/** A disc in the projected plane, with its radius in that plane's units. */
export function paintProjectedDisc(
  center: Position,
  radius: number,
  options: FenceOptions,
  projection: Projection,
): Member {
  const middle = projectVertex(projection, center);
  const plane = circle(middle, radius, { edges: 'planar' });
  const disc = { plane, west: options.edges === 'planar' ? undefined : center[0] - 180 };
  return onProjection(
    () => disc,
    options,
    projection,
    () => projectedDiscRings(center, radius, options, projection),
  );
}
