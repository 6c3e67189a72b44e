import { clamp } from '../base/arithmetic';
import { RADIANS, shortWay } from '../base/longitude';
import { RingfenceError, show } from '../base/errors';
import { MAX_VERTICES } from '../input/structure';
import type { Position } from '../base/types';

/** A map projection. Both directions give NaN where it is not defined. */
export interface Projection {
  project(position: Position): Position;
  unproject(xy: Position): Position;
}

const METRES_PER_DEGREE = 111_320;
/** Half of the promised metre, since an edge is only sampled. */
const TOLERANCE = 0.5;
/** On a plane, whose units are unknown, also at most this share of an edge's length. */
const RELATIVE_TOLERANCE = 1e-6;
/** Ends the halving where a projection jumps, as longitude does at a pole. */
const MAX_DEPTH = 30;

function defined(result: Position, given: Position): Position {
  if (Number.isFinite(result[0] + result[1])) return result;
  throw new RingfenceError(
    'invalid-coordinate',
    `The map's projection is not defined at ${show(given)}. Keep the shape within the area that it covers.`,
  );
}

export function projectVertex(projection: Projection, vertex: Position): Position {
  return defined(projection.project(vertex), vertex);
}

export function unprojectVertex(projection: Projection, xy: Position): Position {
  return defined(projection.unproject(xy), xy);
}

/** How far `point` is from the segment that is straight in its own coordinates: metres, or units on a plane. */
function strayOf(point: Position, from: Position, to: Position, planar: boolean): number {
  const scale = planar ? 1 : Math.cos(point[1] * RADIANS);
  const eastOf = ([x]: Position): number => (planar ? x - from[0] : shortWay(x - from[0]) * scale);
  const [px, py, dx, dy] = [eastOf(point), point[1] - from[1], eastOf(to), to[1] - from[1]];
  const along = clamp((px * dx + py * dy) / (dx * dx + dy * dy) || 0, 0, 1);
  return Math.hypot(px - along * dx, py - along * dy) * (planar ? 1 : METRES_PER_DEGREE);
}

/**
 * Adds vertices to a ring whose edges are straight in the projection, until `'lnglat'` (or `'planar'`) edges follow
 * them within a metre. The given vertices are kept as they are, and `starts` is told where each one went.
 */
export function densify(ring: Position[], projection: Projection, planar: boolean, starts?: number[]): Position[] {
  const dense: Position[] = [];
  const projected = ring.map((vertex) => projectVertex(projection, vertex));
  ring.forEach((start, i) => {
    starts?.push(dense.length);
    const next = (i + 1) % ring.length;
    const end = ring[next];
    const [[x0, y0], [x1, y1]] = [projected[i], projected[next]];
    if (x0 === x1 && y0 === y1) return void dense.push(start);
    const at = (t: number): Position => unprojectVertex(projection, [x0 + t * (x1 - x0), y0 + t * (y1 - y0)]);
    const length = Math.hypot(end[0] - start[0], end[1] - start[1]);
    const tolerance = planar ? Math.min(TOLERANCE, length * RELATIVE_TOLERANCE) : TOLERANCE;

    const follow = (from: Position, middle: Position, to: Position, t: number, depth: number): void => {
      const step = 2 ** -depth;
      // The quarters too: an S-shaped curve meets its chord in the middle.
      const [early, late] = [at(t + step / 4), at(t + (step * 3) / 4)];
      const isClose =
        (planar || Math.abs(shortWay(to[0] - from[0])) <= 90) &&
        [early, middle, late].every((point) => strayOf(point, from, to, planar) <= tolerance);
      if (!isClose && depth < MAX_DEPTH) {
        follow(from, early, middle, t, depth + 1);
        follow(middle, late, to, t + step / 2, depth + 1);
      } else if (dense.push(from) > MAX_VERTICES) {
        throw new RingfenceError(
          'too-large',
          `Following the map's projection takes over ${MAX_VERTICES} vertices. Does its unproject undo its project?`,
        );
      }
    };
    follow(start, at(0.5), end, 0, 0);
  });
  return dense;
}
