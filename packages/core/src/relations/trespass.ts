// The ground deeper than a tolerance lies in patches. A shape that reaches one either has a point of its border there,
// or holds the whole patch, and so its rim, which runs at that distance from an edge or a vertex. So only curves are
// searched, each by cutting it up until every piece is shown to be harmless.
import { RADIANS } from '../base/longitude';
import type { Position } from '../base/types';
import { pointAlong } from '../edges/along-edge';
import { rimOf } from '../edges/circle-rings';
import { LENGTHS } from '../edges/length';
import { FlatFence } from '../fence/fence';
import { FLAT_SHAPE, flatRing, vertexAt } from '../input/flat-shape';
import { bearing } from './leg-contacts';
import type { Conflict } from './polygons';
import { legFor, stretchesOf } from './stretches';

/** The point at each share of the way, from 0 to 1. */
type Curve = (share: number) => Position;

/** Whether a piece, given at its thirds, stays within `depth` of one edge. */
function hugs(area: FlatFence, points: Position[], depth: number): boolean {
  const near = area.nearestEdge(points[1]);
  if (!near || near.distance > depth) return false;
  const flat = area[FLAT_SHAPE];
  const [start, end] = flat.ringStarts.slice(flat.partStarts[near.part] + near.ring);
  const ends = [0, 1].map((i) => vertexAt(flat, start + ((near.edge + i) % (end - start))));
  const edge = flat.circle ? area : new FlatFence(flatRing(ends, flat));
  const [a, b, c, d] = points.map((point) => Math.abs(edge.distanceXY(...point)));
  // Distance to one edge is convex along a straight line. The second differences allow for a bend in either.
  return Math.max(a, b, c, d) + Math.max(0, 2 * b - a - c, 2 * c - b - d) <= depth;
}

/**
 * Where a shape is further than `tolerance` outside all the `fences`, or, with a `side` of -1, inside the only one.
 * If it `isBrief`, the conflict names one edge at most. Hairlines are spikes so thin that an overlay rounds them away.
 */
export function trespass(
  fences: FlatFence[],
  shape: FlatFence,
  side: 1 | -1,
  tolerance: number,
  isBrief?: boolean,
  skipsHairlines?: boolean,
): Conflict | undefined {
  const { planar } = shape;
  const unit = planar ? 1 : fences[0][FLAT_SHAPE].settings.earthRadius;
  // More than distances are rounded by. Depths between one and two slacks over count either way, so the search ends.
  const extent = planar ? Math.hypot(...shape.bounds!, ...(fences[0].bounds ?? [])) : 0;
  const slack = tolerance / 1e4 + (extent / 1e13 || unit / 5e10);
  const allowed = tolerance + 2 * slack;
  const gap = (a: Position, b: Position): number => unit * LENGTHS[planar ? 'planar' : 'geodesic'](...a, ...b);
  const vertices: number[] = [];
  let position: Position | undefined;
  /** How far from a border the curves run: the shape's own at first, and then those of the fences. */
  let offset = 0;

  /** Whether nothing within `reach` of a point is both in the shape and too deep. */
  const isClear = (point: Position, reach: number, depth = allowed): boolean =>
    (offset > 0 && shape.distanceXY(...point, reach) > reach) ||
    fences.some((area) => side * area.distanceXY(...point, reach + depth) + reach <= depth);

  const hair = extent / 1e10 || 1e-9;
  const isHairline = ([x, y]: Position): boolean =>
    !!skipsHairlines &&
    ![1, 3, 5].some((angle) => shape.containsXY(x + hair * Math.sin(angle), y + hair * Math.cos(angle)));

  /** Whether a piece is within `bend` of a leg that keeps to one side of a border. */
  function keepsTo(area: FlatFence, points: Position[], isInside: boolean, bend: number): boolean {
    const leg = legFor(area, points[0], points[3]);
    const follows = (point: Position, i: number): boolean =>
      area.containsXY(...point) === isInside && gap(point, leg.pointBetween(leg.from, leg.end.position, i / 3)) < bend;
    return points.every(follows) && stretchesOf([area], leg, false).stretches.every((own) => own.isInside === isInside);
  }

  function search(curve: Curve, from = 0, size = 1): boolean {
    const points = [0, 1, 2, 3].map((i) => curve(from + (i * size) / 3));
    const reach = 0.7 * Math.max(...[1, 2, 3].map((i) => gap(points[i - 1], points[i])));
    if (
      points.every((point) => isClear(point, reach)) ||
      (offset ? keepsTo(shape, points, false, allowed / 100) : points.every(isHairline)) ||
      fences.some((area) => keepsTo(area, points, side > 0, allowed) || hugs(area, points, allowed))
    ) {
      return false;
    }
    const deep = points.find((point) => !isClear(point, 0, allowed - slack) && !isHairline(point));
    if (deep) return !!(position ??= legFor(shape, deep, deep).onMap(deep));
    // The doubt is mostly at the corners, so the first cuts are close to them.
    const tip = size < 1 ? size / 3 : Math.min(1 / 3, allowed / reach);
    return (
      size > 1e-15 &&
      (search(curve, from + tip, size - 2 * tip) || search(curve, from, tip) || search(curve, from + size - tip, tip))
    );
  }

  function searchAlong(area: FlatFence): void {
    const { circle, settings } = area[FLAT_SHAPE];
    const step = ([x, y]: Position, length: number, angle: number): Position =>
      planar
        ? [x + length * Math.sin(angle), y + length * Math.cos(angle)]
        : rimOf([x, y], length / settings.earthRadius)(angle);
    if (circle) {
      const rim: Curve = (share) => step(circle.center, circle.radius + side * offset, 2 * Math.PI * share);
      // A lone circle has one patch, for which any point of the rim stands.
      return void search(rim, 0, +(!offset || fences.length > 1));
    }

    const [{ xy, ringOf, vertexOf }] = area.outlines;
    let lastNormal = 0;
    for (let s = 0; s < ringOf.length && !(position && (isBrief || offset)); s++) {
      // The last point of a chain starts no segment, but may be all that there is of a ring.
      const end = ringOf[s] < 0 ? s : s + 1;
      const [ax, ay, bx, by] = [xy[2 * s], xy[2 * s + 1], xy[2 * end], xy[2 * end + 1]];
      if (isClear([ax, ay], Math.hypot(bx - ax, by - ay) * (planar ? 1 : unit * RADIANS) + offset)) continue;
      const edge: Curve = (share) => pointAlong(settings.edges, ax, ay, bx, by, share);
      const normal = (share: number): number => {
        const [at, ahead] = [edge(share), edge(share + 1e-4)];
        return (planar ? Math.atan2(ahead[0] - at[0], ahead[1] - at[1]) : bearing(at, ahead)) + Math.PI / 2;
      };
      if (!offset) {
        if (search(edge) && end > s) vertices.push(vertexOf[s]);
        continue;
      }
      // On each side: round the corner, or half-way round the end of a chain, and then along the edge.
      const turn = end > s ? normal(0) - lastNormal : Math.PI;
      for (const length of [offset, -offset]) {
        search((share) => step([ax, ay], length, lastNormal + turn * share));
        search((share) => step(edge(share), length, normal(share)));
      }
      lastNormal = normal(1);
    }
  }

  searchAlong(shape);
  offset = allowed + slack;
  for (const area of fences) if (!position) searchAlong(area);
  return position && { position, vertices };
}
