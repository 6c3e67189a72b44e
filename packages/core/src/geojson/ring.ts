import { samePosition } from '../base/arithmetic';
import { orientation } from '../base/exact';
import type { Bounds, Position } from '../base/types';

/** An open ring on a flat map. Anticlockwise counts as positive. */
export type Ring = Position[];

export const withoutRepeats = (ring: Ring): Ring =>
  ring.filter((point, i) => !samePosition(point, ring[(i + 1) % ring.length]));

export const closed = (ring: Ring): Position[] => [...ring, ring[0]].map(([x, y]) => [x + 0, y + 0]);

export function signedArea(ring: Ring): number {
  const [x, y] = ring[0];
  let sum = 0;
  for (let i = 2; i < ring.length; i++) {
    sum += (ring[i - 1][0] - x) * (ring[i][1] - y) - (ring[i][0] - x) * (ring[i - 1][1] - y);
  }
  return sum / 2;
}

export function boxOf(points: Position[]): Bounds {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    west = Math.min(west, x);
    south = Math.min(south, y);
    east = Math.max(east, x);
    north = Math.max(north, y);
  }
  return [west, south, east, north];
}

/** How often a ring winds round a point. NaN if it passes through it. */
function windingAt(ring: Ring, [x, y]: Position): number {
  let winding = 0;
  let a = ring[ring.length - 1];
  for (const b of ring) {
    if (a[0] < x ? b[0] >= x : a[0] === x || b[0] <= x) {
      const side = orientation(a[0], a[1], b[0], b[1], x, y);
      if (!side && Math.min(a[1], b[1]) <= y && y <= Math.max(a[1], b[1])) return NaN;
      if (a[0] <= x !== b[0] <= x && side * (b[0] - a[0]) < 0) winding += side;
    }
    a = b;
  }
  return winding;
}

/** Whether `inner` lies in the area that some rings make together. It may touch them, but not cross them. */
export function encloses(rings: Ring[], inner: Ring): boolean {
  for (const along of [0, 0.5]) {
    for (const [i, [x, y]] of inner.entries()) {
      const before = inner.at(i - 1)!;
      const sample: Position = [x + (before[0] - x) * along, y + (before[1] - y) * along];
      const winding = rings.reduce((sum, ring) => sum + windingAt(ring, sample), 0);
      if (!Number.isNaN(winding)) return winding !== 0;
    }
  }
  return true;
}

/** Divides the edges that span half a turn or more, which a reader might take the other way round the globe. */
export function withShortSteps(
  ring: Ring,
  halfTurn = 180,
  yAt?: (a: Position, b: Position, x: number) => number,
): Ring {
  return ring.flatMap((a, i) => {
    const b = ring[(i + 1) % ring.length];
    const halves = Math.abs(b[0] - a[0]) / halfTurn;
    const shares = halves < 1 ? [] : halves < 2 ? [0.5] : [0.25, 0.5, 0.75];
    const pointAt = (t: number): Position => {
      const x = a[0] + (b[0] - a[0]) * t;
      return [x, yAt && a[1] !== b[1] ? yAt(a, b, x) : a[1] + (b[1] - a[1]) * t];
    };
    return [a, ...shares.map(pointAt)];
  });
}
