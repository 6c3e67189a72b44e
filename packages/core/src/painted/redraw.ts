import { gap, mix } from '../base/arithmetic';
import { angleBetween, widthOf } from '../base/longitude';
import type { Position } from '../base/types';
import { outlineBounds } from '../edges/bounds';
import { densifyEdge } from '../edges/densify';
import { outlinesOf } from '../edges/lay-out';
import { mercator, mercatorY } from '../edges/mercator';
import type { Projection } from '../edges/projection';
import { cutOpen } from '../geojson/cut';
import { signedArea, withShortSteps, type Ring } from '../geojson/ring';
import type { FlatShape } from '../input/flat-shape';
import type { Surface } from './snapshot';

/** Where Web Mercator ends. Maps move a vertex beyond it onto it, which would tilt the edges that lead there. */
const MERCATOR_LIMIT = 85.0511287798;
/** A projection's own seam is never followed closely enough. */
const MAX_HALVINGS = 16;

/** Adds points to each edge. It always asks eastward, so that a border gets the same points from both its sides. */
function withPoints(ring: Ring, between: (from: Position, to: Position) => Position[]): Ring {
  return ring.flatMap((a, i) => {
    const b = ring[(i + 1) % ring.length];
    return [a].concat(a[0] < b[0] ? between(a, b) : between(b, a).reverse());
  });
}

function crossingsOfLimit(a: Position, b: Position): Position[] {
  const limits = a[1] < b[1] ? [-MERCATOR_LIMIT, MERCATOR_LIMIT] : [MERCATOR_LIMIT, -MERCATOR_LIMIT];
  return limits
    .filter((lat) => (a[1] - lat) * (b[1] - lat) < 0)
    .map((lat) => [mix(a, b, (mercatorY(lat) - mercatorY(a[1])) / (mercatorY(b[1]) - mercatorY(a[1])))[0], lat]);
}

/** Halves an edge that is straight in its coordinates until `isClose` holds of it and the projection's straight line. */
function followIn(
  { project, unproject }: Projection,
  isClose: (a: Position, b: Position) => boolean,
  spend: () => void,
): (a: Position, b: Position) => Position[] {
  function halve(a: Position, b: Position, left: number): Position[] {
    const strays = (t: number): boolean => !isClose(mix(a, b, t), unproject(mix(project(a), project(b), t)));
    if (!left || ![0.25, 0.5, 0.75].some(strays)) return [];
    spend();
    const middle = mix(a, b, 0.5);
    return [...halve(a, middle, left - 1), middle, ...halve(middle, b, left - 1)];
  }
  return (a, b) => halve(a, b, MAX_HALVINGS);
}

/** `cutOpen` gives a ring round the south pole as the world without the north, whose outline a map would stroke. */
function closedAlongSouth(pieces: Ring[]): Ring[] {
  const isClosedNorth = (ring: Ring): boolean =>
    ring.slice(-2).every(([, y]) => y === 90) && Math.abs(ring.at(-1)![0] - ring.at(-2)![0]) === 360;
  const [cap, world, third] = pieces.filter(isClosedNorth);
  const isWorld = world?.length === 4 && world[0][1] === -90 && world[1][1] === -90;
  if (!isWorld || third || signedArea(cap) * signedArea(world) >= 0) return pieces;
  const south = cap.map(([x, y], i): Position => [x, i < cap.length - 2 ? y : -90]);
  return [south, ...pieces.filter((piece) => piece !== cap && piece !== world)];
}

/** Where to open the globe so that a part stays whole: at 180°, unless the part crosses it and leaves a gap elsewhere. */
function westFor(part: FlatShape): number {
  const bounds = part.settings.edges === 'planar' ? null : outlineBounds(outlinesOf(part));
  if (!bounds || bounds[0] <= bounds[2]) return -180;
  return bounds[0] + widthOf(bounds) / 2 - 180;
}

/**
 * One part of a shape with edges that a map paints within `tolerance` of the true ones, and longitudes that run on past
 * 180°. Gives, for each of its rings, the rings whose winding numbers add up to its own.
 */
export function redraw(part: FlatShape, surface: Surface, tolerance: number, spend: () => void): Ring[][] {
  const { options, projection } = surface;
  const { edges, earthRadius } = part.settings;
  const painted = options.edges!;
  const allowed = projection ? tolerance / 2 : tolerance;
  const distance = (a: Position, b: Position): number =>
    edges === 'planar' ? gap(a, b) : earthRadius * angleBetween(...a, ...b);
  // Where a projection has no answer, more points would not help.
  const inProjection = projection && followIn(projection, (a, b) => !(distance(a, b) > allowed), spend);

  function follow(given: Ring): Ring {
    let ring = withPoints(given, (a, b) => densifyEdge(edges, ...a, ...b, painted, allowed / earthRadius, spend));
    if (inProjection) return withPoints(ring, inProjection);
    if (painted !== 'mercator') return ring;
    ring = withPoints(ring, crossingsOfLimit);
    if (options.antimeridian === 'literal') return ring;
    return withShortSteps(ring, 120, (a, b, x) => mercator.yAt(...a, ...b, x));
  }
  return cutOpen(part, westFor(part))[0].map((pieces) => closedAlongSouth(pieces).map(follow));
}
