import type { Edges, FenceOptions, Position } from '../base/types';
import { angleBetween, excessTurns, RADIANS, takesShortWay } from '../base/longitude';
import { mercatorLatitude, mercatorY } from './mercator';

/** The point a fraction `t` of the way along an edge. `bx` is `ax` plus the step that the edge makes. */
export function pointAlong(edges: Edges, ax: number, ay: number, bx: number, by: number, t: number): Position {
  const x = ax + (bx - ax) * t;
  const y = ay + (by - ay) * t;
  if (edges === 'planar' || edges === 'lnglat' || ax === bx) return [x, y];
  if (Math.abs(ay) === 90 || Math.abs(by) === 90) return [Math.abs(by) === 90 && ay !== 90 ? ax : bx, y];
  if (edges === 'mercator') return [x, ay === by ? ay : mercatorLatitude(mercatorY(ay) * (1 - t) + mercatorY(by) * t)];

  // A weighted sum of both ends' vectors, in a frame turned so that `a` has longitude 0.
  const angle = angleBetween(ax, ay, bx, by);
  const [fromA, fromB] = [Math.sin((1 - t) * angle), Math.sin(t * angle)];
  const outB = fromB * Math.cos(by * RADIANS);
  const ahead = fromA * Math.cos(ay * RADIANS) + outB * Math.cos((bx - ax) * RADIANS);
  const east = outB * Math.sin((bx - ax) * RADIANS);
  const up = fromA * Math.sin(ay * RADIANS) + fromB * Math.sin(by * RADIANS);
  return angle ? [ax + Math.atan2(east, ahead) / RADIANS, Math.atan2(up, Math.hypot(ahead, east)) / RADIANS] : [x, y];
}

/** `pieces + 1` points along an edge as its model draws it, with longitudes that run on from `a`'s. */
export function sampleEdge(a: Position, b: Position, options: FenceOptions, pieces: number): Position[] {
  const { edges = 'lnglat' } = options;
  const bx = takesShortWay(options) ? b[0] - 360 * excessTurns(b[0] - a[0]) : b[0];
  const points: Position[] = [[a[0], a[1]]];
  for (let i = 1; i < pieces; i++) points.push(pointAlong(edges, a[0], a[1], bx, b[1], i / pieces));
  points.push([bx, b[1]]);
  return points;
}
