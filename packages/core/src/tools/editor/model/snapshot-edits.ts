import { wrapLongitude } from '../../../base/longitude';
import { mercatorLatitude, mercatorY } from '../../../edges/mercator';
import { circle } from '../../../fence/fence';
import { judge } from '../../../drawing/judge';
import type { CircleSnapshot, RingsSnapshot } from '../../../painted/snapshot';
import type { Position } from '../../../base/types';
import { fenceFor } from './features';
import { beside } from './nearness';
import type { EditableSnapshot, VertexRef } from './types';

function spliced<T>(list: T[], at: number, count: number, added: T[] = []): T[] {
  return list.slice(0, at).concat(added, list.slice(at + count));
}

/** The other rings are shared with the original. */
export function withRing(snapshot: RingsSnapshot, { part, ring }: VertexRef, points: Position[]): RingsSnapshot {
  return { ...snapshot, parts: spliced(snapshot.parts, part, 1, [spliced(snapshot.parts[part], ring, 1, [points])]) };
}

/** Replaces `count` vertices. All other positions are shared with the original. */
export function withVertices(snapshot: RingsSnapshot, at: VertexRef, count: number, added?: Position[]): RingsSnapshot {
  return withRing(snapshot, at, spliced(snapshot.parts[at.part][at.ring], at.vertex, count, added));
}

/** One edge, there and back. */
export const edgeFence = (snapshot: RingsSnapshot, a: Position, b: Position) =>
  fenceFor({ ...snapshot, parts: [[[a, b]]] });

/** The point of the edge after a vertex that is nearest to a position. */
export function nearestOnEdge(snapshot: RingsSnapshot, at: VertexRef, position: Position): Position {
  const ring = snapshot.parts[at.part][at.ring];
  const edge = edgeFence(snapshot, ring[at.vertex], ring[(at.vertex + 1) % ring.length]);
  return beside(edge.nearestEdge(position)?.position ?? position, position, edge.planar);
}

/** A ring that would be left with under three vertices goes whole, unless it is the only shell. */
export function withoutVertex(snapshot: RingsSnapshot, at: VertexRef): RingsSnapshot {
  const { parts } = snapshot;
  const { part, ring } = at;
  if (parts[part][ring].length > 3 || (!ring && parts.length < 2)) return withVertices(snapshot, at, 1);
  return { ...snapshot, parts: spliced(parts, part, 1, ring ? [spliced(parts[part], ring, 1)] : []) };
}

/** The hole goes in the part that holds most of it, and winds against its shell, as some maps need. */
export function withHole(snapshot: RingsSnapshot, hole: Position[]): RingsSnapshot {
  const held = snapshot.parts.map((rings) => {
    const fence = fenceFor({ ...snapshot, parts: [rings] });
    return hole.filter((point) => fence.containsXY(...point)).length;
  });
  const part = held.indexOf(held.reduce((most, count) => Math.max(most, count), 0));
  const rings = snapshot.parts[part] ?? [];
  const { problems } = judge({ ...snapshot, parts: [[...rings.slice(0, 1), hole]] }, {});
  const wound = problems.some(({ code }) => code === 'hole-winding') ? [...hole].reverse() : hole;
  return { ...snapshot, parts: spliced(snapshot.parts, Math.max(part, 0), 1, [[...rings, wound]]) };
}

/** Each coordinate that a corner shares with the one held follows it. */
export function withCorner(snapshot: RingsSnapshot, corner: number, to: Position): RingsSnapshot {
  const [[ring]] = snapshot.parts;
  const fixed = ring[(corner + 2) % 4];
  const [next, previous] = [ring[(corner + 1) % 4], ring[(corner + 3) % 4]];
  const isLevel = next[1] === ring[corner][1] && previous[0] === ring[corner][0];
  // prettier-ignore
  const corners: Position[] = [to, [fixed[0], to[1]], fixed, [to[0], fixed[1]]];
  return { ...snapshot, parts: [[ring.map((_, i) => corners[(isLevel ? i - corner + 4 : corner - i + 4) % 4])]] };
}

export function withRim(snapshot: CircleSnapshot, [x, y]: Position): CircleSnapshot {
  const radius = circle(snapshot.center, 0, snapshot.options).distanceMany(Float64Array.of(x, y))[0];
  return isNaN(radius) ? snapshot : { ...snapshot, radius };
}

/** Moved as a whole on the map, so that it keeps its look. A circle keeps its radius. */
export function moved(snapshot: EditableSnapshot, from: Position, to: Position): EditableSnapshot {
  const { projection, options } = snapshot;
  const isPlanar = options.edges === 'planar';
  const flat = (p: Position): Position => projection?.project(p) ?? (isPlanar ? p : [p[0], mercatorY(p[1])]);
  const [[x0, y0], [x1, y1]] = [flat(from), flat(to)];
  const move = (point: Position): Position => {
    const [x, y] = flat(point);
    const at: Position = [x + (x1 - x0), y + (y1 - y0)];
    if (projection || isPlanar) return projection?.unproject(at) ?? at;
    const lng = options.antimeridian === 'literal' ? at[0] : wrapLongitude(at[0]);
    return [lng, y0 === y1 ? point[1] : mercatorLatitude(at[1])];
  };
  return 'parts' in snapshot
    ? { ...snapshot, parts: snapshot.parts.map((rings) => rings.map((ring) => ring.map(move))) }
    : { ...snapshot, center: move(snapshot.center) };
}
