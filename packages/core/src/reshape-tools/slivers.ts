// Borders that count as shared may lie centimetres apart. An exact overlay turns that ground into hairs and cracks.
import type { Position } from '../base/types';
import { mapRings } from '../painted/read-snapshot';
import type { RingsSnapshot } from '../painted/snapshot';
import { beside, distanceBetween, isOnBorder, isSamePlace, reachAt } from '../tools/editor/model/nearness';
import { edgeFence } from '../tools/editor/model/snapshot-edits';
import { untangled } from './snapshots';

/** In degrees, more than the reach of a shared border below 89° of latitude. */
const SLACK = 1e-4;
/** An edge `w` degrees wide stays within this times `w²` of the latitudes of its ends. */
const BULGE = 0.01;

/** Returns what lists the points that may lie on the edge between two positions. */
export function pointsNear(points: Position[], planar: boolean): (a: Position, b: Position) => Position[] {
  const xOf = (point: Position): number => beside(point, points[0], planar)[0];
  const sorted = [...points].sort((a, b) => xOf(a) - xOf(b));
  function firstFrom(x: number): number {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (xOf(sorted[middle]) < x) low = middle + 1;
      else high = middle;
    }
    return low;
  }
  return (a, b) => {
    const [west, east] = [xOf(a), xOf(b)].sort((x, other) => x - other);
    const slack = planar ? 2 * Math.max(reachAt(a, true), reachAt(b, true)) : SLACK;
    const reach = Math.abs(a[1] - b[1]) / 2 + slack + (planar ? 0 : BULGE * (east - west) ** 2);
    const column = sorted.slice(firstFrom(west - slack), firstFrom(east + slack));
    return column.filter(([, y]) => Math.abs(y - (a[1] + b[1]) / 2) <= reach);
  };
}

/** A ring with each of the points that lie on its edges, away from their ends. */
export function noded(ring: Position[], surface: RingsSnapshot, near: ReturnType<typeof pointsNear>): Position[] {
  const planar = surface.options.edges === 'planar';
  return ring.flatMap((a, i) => {
    const b = ring[(i + 1) % ring.length];
    const others = near(a, b).filter((point) => !isSamePlace(point, a, planar) && !isSamePlace(point, b, planar));
    if (!others.length) return [a];
    const edge = edgeFence(surface, a, b);
    const onEdge = others.filter((point) => isOnBorder(edge, point));
    return [a, ...onEdge.sort((p, q) => distanceBetween(a, p, planar) - distanceBetween(a, q, planar))];
  });
}

/** For each point, the earliest one that is in the same place. */
export function standInsFor(points: Position[], planar: boolean): Map<Position, Position> {
  const near = pointsNear(points, planar);
  const standIns = new Map<Position, Position>();
  for (const point of points) {
    if (standIns.has(point)) continue;
    standIns.set(point, point);
    for (const other of near(point, point)) {
      if (!standIns.has(other) && isSamePlace(point, other, planar)) standIns.set(other, point);
    }
  }
  return standIns;
}

export const withStandIns = (ring: Position[], standIns: Map<Position, Position>): Position[] =>
  ring.map((point) => standIns.get(point)!).filter((point, i, all) => point !== all.at(i - 1));

/**
 * Removes the spikes, and closes the cracks, that are narrower than a shared border: both sides of each get the same
 * vertices, and so cancel. Of vertices in one place, one that `isPreferred` stays.
 */
export function withoutSlivers(snapshot: RingsSnapshot, isPreferred: (point: Position) => boolean): RingsSnapshot {
  const planar = snapshot.options.edges === 'planar';
  const points = snapshot.parts.flat(2);
  const standIns = standInsFor([...points.filter(isPreferred), ...points], planar);
  const near = pointsNear([...new Set(standIns.values())], planar);
  const closed = mapRings(snapshot.parts, (ring) => noded(withStandIns(ring, standIns), snapshot, near));
  const after = closed.flat(2);
  if (after.length === points.length && after.every((point, i) => point === points[i])) return snapshot;
  const parts = closed.filter(([shell]) => shell.length > 2).map((rings) => rings.filter((ring) => ring.length > 2));
  return parts.length ? untangled({ ...snapshot, parts }) : { ...snapshot, parts };
}
