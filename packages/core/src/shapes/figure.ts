import { circle, fence } from '../fence';
import { readPoint } from '../input/point';
import type { Fence, FenceOptions, PointInput, Position } from '../types';
import { capRings, discRing } from './circle-rings';
import { nestRings } from './nesting';
import { densify, projectVertex, unprojectVertex, type Projection } from './projection';

/** Polygons, each a shell and its holes, and the options to read them with. */
export interface Outline {
  parts: Position[][][];
  options: FenceOptions;
}

/** A shape as a map paints it. Each answer is prepared when it is first asked for. */
export interface Figure {
  contains(point: PointInput): boolean;
  toFence(): Fence;
}

/** A figure that can be one of many in a group. */
export interface Member extends Figure {
  outline(): Outline;
}

const MEAN_EARTH_RADIUS = 6371008.8;

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

function longitudeRange(rings: Position[][]): [west: number, east: number] {
  let [west, east] = [Infinity, -Infinity];
  for (const ring of rings) {
    for (const vertex of ring) {
      west = Math.min(west, vertex[0]);
      east = Math.max(east, vertex[0]);
    }
  }
  return [west, east];
}

function withOutline(contains: Figure['contains'], outline: () => Outline): Member {
  const toFence = once(() => {
    const { parts, options } = outline();
    return fence(parts, options);
  });
  return { contains, outline, toFence };
}

/** Rings that are painted as one path under `options.fillRule`. They are read when needed, so no copy is kept. */
export function ringsFigure(readRings: () => Position[][], options: FenceOptions): Member {
  let painted: Fence | undefined;
  const paint = (): Fence => {
    const rings = readRings().filter((ring) => ring.length);
    const [west, east] = longitudeRange(rings);
    // As one part, islands that lie more than a turn apart would pass for a mask, which has no world copies.
    return options.edges !== 'planar' && east - west > 360 ? figure.toFence() : fence(rings, options);
  };
  const figure = withOutline(
    (point) => (painted ??= paint()).contains(point),
    () => {
      const rings = readRings();
      return { parts: nestRings(rings, options).map((part) => part.map((i) => rings[i])), options };
    },
  );
  return figure;
}

/** Asks a fence in the projected plane about a point, on the world copy that starts at `west` if there is one. */
function containsProjected(plane: Fence, projection: Projection, point: PointInput, planar: boolean, west?: number) {
  const position = readPoint(point, planar);
  if (west !== undefined) position[0] -= 360 * Math.floor((position[0] - west) / 360);
  const [x, y] = projection.project(position);
  return plane.containsXY(x, y);
}

/** Like `ringsFigure`, for edges that are straight in a projection. `options` describe the unprojected coordinates. */
export function projectedFigure(readRings: () => Position[][], options: FenceOptions, projection: Projection): Member {
  const planar = options.edges === 'planar';
  const onPlane: FenceOptions = { edges: 'planar', fillRule: options.fillRule };
  const project = (rings: Position[][]) => rings.map((ring) => ring.map((at) => projectVertex(projection, at)));
  const paint = once(() => {
    const rings = readRings().filter((ring) => ring.length);
    const [west, east] = longitudeRange(rings);
    const repeats = !planar && rings.length > 0 && east - west <= 360;
    return { plane: fence(project(rings), onPlane), west: repeats ? west : undefined };
  });
  const contains = (point: PointInput): boolean =>
    containsProjected(paint().plane, projection, point, planar, paint().west);

  return withOutline(contains, () => {
    const rings = readRings();
    const parts = nestRings(project(rings), onPlane).map((part) =>
      part.map((i) => densify(rings[i], projection, planar)),
    );
    // Dense edges are short, so a long step is the projection wrapping its longitudes, perhaps round a pole.
    const jumps = (ring: Position[]) => ring.some(([lng], i) => Math.abs(lng - ring.at(i - 1)![0]) > 180);
    const wrapped = planar ? undefined : parts.flat().find(jumps);
    if (!wrapped) return { parts, options };
    const shell = fence(project([wrapped]), onPlane);
    const [north, south] = [90, -90].map((lat) => shell.containsXY(...projection.project([0, lat])));
    const pole = options.pole ?? (north === south ? undefined : north ? 'north' : 'south');
    return { parts, options: { ...options, antimeridian: 'shortest', ...(pole && { pole }) } };
  });
}

/** A true spherical cap, or a disc on the plane. */
export function circleFigure(center: Position, radius: number, options: FenceOptions): Member {
  const area = circle(center, radius, options);
  const rings = (): Position[][] =>
    options.edges === 'planar'
      ? [discRing(center, radius)]
      : capRings(center, radius, options.earthRadius ?? MEAN_EARTH_RADIUS);
  return {
    contains: (point) => area.contains(point),
    toFence: () => area,
    outline: () => ({ parts: [rings()], options }),
  };
}

/** A disc in the projected plane, with its radius in that plane's units. */
export function projectedDiscFigure(
  center: Position,
  radius: number,
  options: FenceOptions,
  projection: Projection,
): Member {
  const middle = projectVertex(projection, center);
  const disc = circle(middle, radius, { edges: 'planar' });
  const planar = options.edges === 'planar';
  const rings = () => [discRing(middle, radius).map((xy) => unprojectVertex(projection, xy))];
  return withOutline(
    (point) => containsProjected(disc, projection, point, planar, planar ? undefined : center[0] - 180),
    projectedFigure(rings, options, projection).outline,
  );
}

/** GeoJSON or a `Fence`, which no map has a say in. */
export function fenceFigure(area: Fence): Figure {
  return { contains: (point) => area.contains(point), toFence: () => area };
}
