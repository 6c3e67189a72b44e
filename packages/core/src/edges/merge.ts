import { RingfenceError } from '../base/errors';
import { inHalfTurn } from '../base/longitude';
import type { FenceOptions, Position } from '../base/types';
import type { FlatShape } from '../input/flat-shape';
import { readMembers, readShape } from '../input/shape';
import { circlePolygon } from './circle-polygon';
import { allowance, densifyEdge } from './densify';
import { layOut } from './lay-out';
import { isOriginal, POLE_PAD, sweptArea, type Outline } from './outline';
import { needsUnrolling } from './steps';

/** How far, in radians, an edge may move: a centimetre. */
const TOLERANCE = 1.5e-9;

// prettier-ignore
const WORLD: Position[] = [[-180, -90], [180, -90], [180, 90], [-180, 90]];

/** A ring in steps that are straight in degrees, and too short to be taken the other way round. */
function straightRing(outline: Outline, ring: number, spend: () => void): Position[] {
  const { xy, ringStarts, vertexOf, flat, wraps } = outline;
  const points: Position[] = [];
  for (let s = ringStarts[ring]; s < ringStarts[ring + 1]; s++) {
    if (!isOriginal(outline, s) || vertexOf[s] === POLE_PAD) continue;
    const [ax, ay, bx, by] = xy.subarray(2 * s, 2 * s + 4);
    const isAlongPole = Math.abs(ay + by) === 180;
    const between = isAlongPole ? [] : densifyEdge(flat.settings.edges, ax, ay, bx, by, 'lnglat', TOLERANCE, spend);
    if (wraps && !between.length && Math.abs(bx - ax) >= 180) {
      for (const t of [0.25, 0.5, 0.75]) between.push([ax + (bx - ax) * t, ay + (by - ay) * t]);
    }
    points.push([ax, ay]);
    for (const point of between) points.push(point);
  }
  // A piece that was cut at 180° stays on its own side of the map.
  const isEastern = wraps && points.every(([x]) => x === -180 || x > 0);
  return wraps ? points.map(([x, y]) => [isEastern && x === -180 ? 180 : inHalfTurn(x), y]) : points;
}

/** A shape's parts, such that the default options read them as the same area. */
function plainParts(member: FlatShape, spend: () => void): Position[][][] {
  if (needsUnrolling(member)) {
    throw new RingfenceError('unsupported-shape', 'A mask that is wider than the world cannot join other shapes.');
  }
  const outline = layOut(member.circle ? circlePolygon(member.circle, member.settings) : member);
  const { flat, ringStarts, wraps, northWinding } = outline;
  const turnOf = (ring: number): boolean => sweptArea(outline, ringStarts[ring], ringStarts[ring + 1]) > 0;
  return flat.partStarts.slice(1).map((end, part) => {
    const shell = flat.partStarts[part];
    const rings: Position[][] = [];
    for (let ring = shell; ring < end; ring++) {
      if (ring > shell && flat.settings.fillRule === 'nonzero' && turnOf(ring) === turnOf(shell)) continue;
      const points = straightRing(outline, ring, spend);
      const isInsideOut =
        wraps && points.length && (layOut(readShape(points)).northWinding[0] - northWinding[ring]) % 2;
      if (isInsideOut) rings.push(WORLD);
      rings.push(points);
    }
    return rings;
  });
}

/**
 * The members of a mixed collection as one shape, for work that needs one edge model. Edges move by up to a centimetre
 * and circles by up to a metre, so exact answers come from its `members`.
 */
export function merged(members: FlatShape[]): FlatShape {
  if (members.length === 1) return members[0];
  const { edges, earthRadius } = members[0].settings;
  const spend = allowance();
  const geometries = members.map((member) => ({ type: 'MultiPolygon', coordinates: plainParts(member, spend) }));
  const options: FenceOptions = { edges: edges === 'planar' ? edges : 'lnglat', antimeridian: 'shortest', earthRadius };
  return { ...readShape({ type: 'GeometryCollection', geometries }, options), members };
}

export const readMerged = (shape: unknown, options?: unknown): FlatShape => merged(readMembers(shape, options));
