import { circle, fence } from '../fence';
import { settingsOf } from '../input/options';
import { readPoint } from '../input/point';
import { longitudeRange } from '../polygons';
import type { Bounds, ContainsOptions, Fence, FenceOptions, PointInput, Position } from '../types';
import { capRings, discRing, seamOf, type Seam } from './circle-rings';
import { clipAtPoles } from './clip-poles';
import { nestRings } from './nesting';
import { densify, projectVertex, unprojectVertex, type Projection } from './projection';

/** Polygons, each a shell and its holes, and the options to read them with. */
export interface Outline {
  parts: Position[][][];
  options: FenceOptions;
  /** Set for a circle that was cut open to get round a pole. */
  seam?: Seam;
}

/** A shape as a map paints it. Each answer is prepared when it is first asked for. */
export interface Figure {
  contains(point: PointInput, options?: ContainsOptions): boolean;
  toFence(): Fence;
}

/** A figure that can be one of many in a group. */
export interface Member extends Figure {
  outline(): Outline;
  /** A box round all that it contains. Absent under a custom projection, whose edges may stray from any box. */
  bounds?(): Bounds | null;
}

export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

function withOutline(contains: Figure['contains'], outline: () => Outline): Member {
  const toFence = once(() => {
    const { parts, options } = outline();
    return fence(parts, options);
  });
  return { contains, outline, toFence };
}

/** Rings that are painted as one path under `options.fillRule`. They are read when needed, so no copy is kept. */
export function ringsFigure(readGiven: () => Position[][], options: FenceOptions): Member {
  const { edges } = options;
  const readRings = edges === 'planar' ? readGiven : () => readGiven().map((ring) => clipAtPoles(ring, edges));
  let painted: Fence | undefined;
  const paint = (): Fence => {
    const rings = readRings().filter((ring) => ring.length);
    const [west, east] = longitudeRange(rings);
    // As one part, islands that lie more than a turn apart would pass for a mask, which has no world copies.
    return edges !== 'planar' && east - west > 360 ? figure.toFence() : fence(rings, options);
  };
  const figure = withOutline(
    (point, asked) => (painted ??= paint()).contains(point, asked),
    () => {
      const rings = readRings();
      return { parts: nestRings(rings, options).map((part) => part.map((i) => rings[i])), options };
    },
  );
  figure.bounds = () => (painted ??= paint()).bounds;
  return figure;
}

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
  outline: () => Outline,
): Member {
  const project = ([x, y]: Position, west = paint().west): Position =>
    projection.project([west === undefined ? x : x - 360 * Math.floor((x - west) / 360), y]);

  function distanceToEdge(position: Position): number {
    const nearest = figure.toFence().nearestEdge(position);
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

  const figure = withOutline((point, asked) => {
    const position = readPoint(point, options.edges === 'planar');
    const isIn = paint().plane.containsXY(...project(position));
    const tolerance = asked?.tolerance;
    if (!tolerance || isIn === tolerance > 0) return isIn;
    return (isIn ? -1 : 1) * distanceToEdge(position) <= tolerance;
  }, outline);
  return figure;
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
    return { plane: fence(project(rings), onPlane), west: repeats ? (west + east) / 2 - 180 : undefined };
  });

  return onProjection(paint, options, projection, () => {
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
  const outline = (): Outline => {
    if (options.edges === 'planar') return { parts: [[discRing(center, radius)]], options };
    const { earthRadius } = settingsOf(options);
    const rings = capRings(center, radius, earthRadius);
    const seam = seamOf(rings, center[1], radius / earthRadius);
    return { parts: [rings], options: { ...options, antimeridian: 'literal' }, seam };
  };
  return { ...fenceFigure(area), outline };
}

/** A disc in the projected plane, with its radius in that plane's units. */
export function projectedDiscFigure(
  center: Position,
  radius: number,
  options: FenceOptions,
  projection: Projection,
): Member {
  const middle = projectVertex(projection, center);
  const plane = circle(middle, radius, { edges: 'planar' });
  const disc = { plane, west: options.edges === 'planar' ? undefined : center[0] - 180 };
  const rings = () => [discRing(middle, radius).map((xy) => unprojectVertex(projection, xy))];
  return onProjection(() => disc, options, projection, projectedFigure(rings, options, projection).outline);
}

/** GeoJSON or a `Fence`, which no map has a say in. */
export function fenceFigure(area: Fence): Omit<Member, 'outline'> {
  return { contains: (point, asked) => area.contains(point, asked), toFence: () => area, bounds: () => area.bounds };
}
