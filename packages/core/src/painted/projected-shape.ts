import { circle, fence } from '../fence/fence';
import { readPoint } from '../input/point';
import { longitudeRange } from '../input/polygons';
import type { Fence, FenceOptions, Position } from '../base/types';
import { once } from '../base/memo';
import type { Member, PaintedRings } from './painted-shape';
import { densify, projectVertex, type Projection } from '../edges/projection';
import { projectedDiscRings, withWrapping } from './projected-rings';
import { withTolerance } from './tolerance';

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
  readEdges: () => PaintedRings,
): Member['contains'] {
  const edges = once(() => fenceOfRings(readEdges()));
  const project = ([x, y]: Position, west = paint().west): Position =>
    projection.project([west === undefined ? x : x - 360 * Math.floor((x - west) / 360), y]);

  function distanceToEdge(position: Position): number {
    const nearest = edges().nearestEdge(position);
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

  return (point, asked) => {
    const position = readPoint(point, options.edges === 'planar');
    return withTolerance(paint().plane.containsXY(...project(position)), asked, () => distanceToEdge(position));
  };
}

export const fenceOfRings = ({ parts, options }: PaintedRings): Fence => fence(parts, options);

export const planarOptions = ({ fillRule }: FenceOptions): FenceOptions => ({ edges: 'planar', fillRule });

export const projectRings = (rings: Position[][], projection: Projection): Position[][] =>
  rings.map((ring) => ring.map((vertex) => projectVertex(projection, vertex)));

/** Parts whose edges are straight in a projection, with enough vertices to be read without it. */
export function densifyParts(parts: Position[][][], options: FenceOptions, projection: Projection): PaintedRings {
  const dense = parts.map((rings) => rings.map((ring) => densify(ring, projection, options.edges === 'planar')));
  return withWrapping(dense, options, projection, (ring, xy) =>
    fence(projectRings([ring], projection), planarOptions(options)).containsXY(...xy),
  );
}

/** Like `paintRings`, for edges that are straight in a projection. `options` describe the unprojected coordinates. */
export function paintProjectedRings(
  readRings: () => Position[][],
  options: FenceOptions,
  projection: Projection,
): Member {
  const readFilled = () => readRings().filter((ring) => ring.length);
  const paint = once(() => {
    const rings = readFilled();
    const [west, east] = longitudeRange(rings);
    const repeats = options.edges !== 'planar' && rings.length > 0 && east - west <= 360;
    const plane = fence(projectRings(rings, projection), planarOptions(options));
    return { plane, west: repeats ? (west + east) / 2 - 180 : undefined };
  });
  const readEdges = () =>
    densifyParts(
      [readFilled()].filter((rings) => rings.length),
      options,
      projection,
    );
  return {
    contains: onProjection(paint, options, projection, readEdges),
    form: { kind: 'rings', readRings, options, projection },
  };
}

/** A disc in the projected plane, with its radius in that plane's units. */
export function paintProjectedDisc(
  center: Position,
  radius: number,
  options: FenceOptions,
  projection: Projection,
): Member {
  const plane = circle(projectVertex(projection, center), radius, { edges: 'planar' });
  const disc = { plane, west: options.edges === 'planar' ? undefined : center[0] - 180 };
  const readEdges = () => projectedDiscRings(center, radius, options, projection);
  return {
    contains: onProjection(() => disc, options, projection, readEdges),
    form: { kind: 'circle', center, radius, options, projection },
  };
}
