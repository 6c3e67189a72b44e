import { angleBetween, wrapLongitude } from '../base/longitude';
import { FlatFence } from '../fence/fence';
import { readShape } from '../input/shape';
import { FLAT_SHAPE, type Circle } from '../input/flat-shape';
import { capRings } from '../edges/circle-rings';
import type { Position } from '../base/types';
import { outlineAs } from './comparable';
import { partsOf } from './members';
import { neighbourFinder } from './neighbours';
import { escapeFrom, hasArea, type Conflict } from './polygons';

/** On the sphere, a circle that reaches no more than this over a border only touches it: a micrometre, in radians. */
const TANGENT = 1.6e-13;

/** A length of one fence in the units of another, whose earth may have another radius. */
function scaled(length: number, from: FlatFence, to: FlatFence): number {
  return from.planar ? length : length * (to[FLAT_SHAPE].settings.earthRadius / from[FLAT_SHAPE].settings.earthRadius);
}

const slackOf = (area: FlatFence): number => (area.planar ? 0 : TANGENT * area[FLAT_SHAPE].settings.earthRadius);

/** From a fence's border to a point, negative inside. */
function reach(area: FlatFence, [x, y]: Position): number {
  const { circle, settings } = area[FLAT_SHAPE];
  if (!circle) return area.bounds ? area.distance([x, y]) : Infinity;
  const [cx, cy] = circle.center;
  return (area.planar ? Math.hypot(x - cx, y - cy) : angleBetween(cx, cy, x, y) * settings.earthRadius) - circle.radius;
}

/** A conflict at the point of a fence's border that is nearest to a position. */
function conflictNear(area: FlatFence, position: Position, hasEdges: boolean): Conflict {
  const { ringStarts, partStarts, circle } = area[FLAT_SHAPE];
  const near = area.nearestEdge(position);
  const vertices = near && hasEdges && !circle ? [ringStarts[partStarts[near.part] + near.ring] + near.edge] : [];
  return { position: near?.position ?? position, vertices };
}

/** Where a circle leaves a fence. */
export function circleEscape(limit: FlatFence, round: FlatFence, { center, radius }: Circle): Conflict | undefined {
  const flat = limit[FLAT_SHAPE];
  const needed = scaled(radius, round, limit) - slackOf(limit);
  const isWholeEarth = !limit.planar && flat.circle && flat.circle.radius >= Math.PI * flat.settings.earthRadius;
  if (isWholeEarth || (flat.partStarts.length <= 2 && -reach(limit, center) >= needed)) return undefined;
  if (!limit.contains(center)) return { position: [...center], vertices: [] };

  // One part must hold it alone, whatever edges of other parts run through.
  const parts = flat.partStarts.length > 2 ? neighbourFinder(partsOf(limit))(round) : [limit];
  const holds = (alone: FlatFence): boolean => {
    if (!alone.contains(center)) return false;
    if (-reach(alone, center) >= needed) return true;
    // A cut along the antimeridian is an edge for distances, but no border.
    const [x, y] = alone.nearestEdge(center)!.position;
    if (limit.planar || (Math.abs(x) < 180 - 1e-9 && Math.abs(y) < 90 - 1e-9)) return false;
    const polygon = new FlatFence(readShape(capRings(center, radius, round[FLAT_SHAPE].settings.earthRadius)));
    return !escapeFrom(outlineAs(alone, 'lnglat', false), polygon.outlines[0]);
  };
  return parts.some(holds) ? undefined : conflictNear(limit, center, false);
}

/** Where a polygon leaves a circle. */
export function escapeFromCircle(limit: FlatFence, { center, radius }: Circle, shape: FlatFence): Conflict | undefined {
  const quarter = (Math.PI / 2) * limit[FLAT_SHAPE].settings.earthRadius;
  if (!limit.planar) {
    // What a cap leaves out is a cap round the antipode.
    const antipode: Position = [center[0] + 180, -center[1]];
    const clearance = scaled(reach(shape, antipode), shape, limit);
    if (radius >= 2 * quarter) return undefined;
    if (clearance < (radius > quarter ? 2 * quarter - radius - slackOf(limit) : 0))
      return conflictNear(shape, antipode, true);
    if (radius > quarter) return undefined;
  }
  // Up to a hemisphere, a circle that holds both ends of a shortest line holds the line.
  const { xy, ringOf, vertexOf } = outlineAs(shape, limit.planar ? 'planar' : 'geodesic', false);
  for (let s = 0; s < ringOf.length; s++) {
    const position: Position = [limit.planar ? xy[2 * s] : wrapLongitude(xy[2 * s]), xy[2 * s + 1]];
    if (ringOf[s] < 0 || vertexOf[s] < 0 || limit.containsXY(...position)) continue;
    if (limit.planar || reach(limit, position) > slackOf(limit)) return { position, vertices: [vertexOf[s]] };
  }
  return undefined;
}

/** Where a circle shares area with a fence. `hasEdges` asks for the edge of that fence, which needs no area if it `isLine`. */
export function circleOverlap(
  round: FlatFence,
  other: FlatFence,
  hasEdges: boolean,
  isLine = false,
): Conflict | undefined {
  const { center, radius } = round[FLAT_SHAPE].circle!;
  const gap = reach(other, center);
  if (!radius || gap >= scaled(radius, round, other) - slackOf(other)) return undefined;
  if (!(isLine || gap < 0 || (other[FLAT_SHAPE].circle?.radius ?? other.outlines.some(hasArea)))) return undefined;
  return gap < 0 ? { position: [...center], vertices: [] } : conflictNear(other, center, hasEdges);
}
