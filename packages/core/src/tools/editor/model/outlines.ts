import { wrapLongitude } from '../../../base/longitude';
import { mercatorLatitude, mercatorY } from '../../../edges/mercator';
import { circle } from '../../../fence/fence';
import { judge } from '../../../drawing/judge';
import type { CircleSketch, RingsSketch } from '../../../painted/snapshot';
import type { Position } from '../../../base/types';
import { fenceFor } from './features';
import type { Outline, VertexRef } from './types';

function spliced<T>(list: T[], at: number, count: number, added: T[] = []): T[] {
  return list.slice(0, at).concat(added, list.slice(at + count));
}

/** Replaces `count` vertices. The other rings, and all positions, are shared with the original. */
export function withVertices(sketch: RingsSketch, at: VertexRef, count: number, added?: Position[]): RingsSketch {
  const rings = sketch.parts[at.part];
  const ring = spliced(rings[at.ring], at.vertex, count, added);
  return { ...sketch, parts: spliced(sketch.parts, at.part, 1, [spliced(rings, at.ring, 1, [ring])]) };
}

/** A ring that would be left with under three vertices goes whole, unless it is the only shell. */
export function withoutVertex(sketch: RingsSketch, at: VertexRef): RingsSketch {
  const { parts } = sketch;
  const { part, ring } = at;
  if (parts[part][ring].length > 3 || (!ring && parts.length < 2)) return withVertices(sketch, at, 1);
  return { ...sketch, parts: spliced(parts, part, 1, ring ? [spliced(parts[part], ring, 1)] : []) };
}

/** The hole goes in the part that holds most of it, and winds against its shell, as some maps need. */
export function withHole(sketch: RingsSketch, hole: Position[]): RingsSketch {
  const held = sketch.parts.map((rings) => {
    const fence = fenceFor({ ...sketch, parts: [rings] });
    return hole.filter((point) => fence.containsXY(...point)).length;
  });
  const part = held.indexOf(Math.max(...held));
  const rings = sketch.parts[part] ?? [];
  const { problems } = judge({ ...sketch, parts: [[...rings.slice(0, 1), hole]] }, {});
  const wound = problems.some(({ code }) => code === 'hole-winding') ? [...hole].reverse() : hole;
  return { ...sketch, parts: spliced(sketch.parts, Math.max(part, 0), 1, [[...rings, wound]]) };
}

/** Each coordinate that a corner shares with the one held follows it. */
export function withCorner(sketch: RingsSketch, corner: number, to: Position): RingsSketch {
  const [[ring]] = sketch.parts;
  const fixed = ring[(corner + 2) % 4];
  const [next, previous] = [ring[(corner + 1) % 4], ring[(corner + 3) % 4]];
  const isLevel = next[1] === ring[corner][1] && previous[0] === ring[corner][0];
  // prettier-ignore
  const corners: Position[] = [to, [fixed[0], to[1]], fixed, [to[0], fixed[1]]];
  return { ...sketch, parts: [[ring.map((_, i) => corners[(isLevel ? i - corner + 4 : corner - i + 4) % 4])]] };
}

export function withRim(sketch: CircleSketch, [x, y]: Position): CircleSketch {
  const radius = circle(sketch.center, 0, sketch.options).distanceMany(Float64Array.of(x, y))[0];
  return isNaN(radius) ? sketch : { ...sketch, radius };
}

/** Moved as a whole on the map, so that it keeps its look. A circle keeps its radius. */
export function moved(sketch: Outline, from: Position, to: Position): Outline {
  const { projection, options } = sketch;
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
  return 'parts' in sketch
    ? { ...sketch, parts: sketch.parts.map((rings) => rings.map((ring) => ring.map(move))) }
    : { ...sketch, center: move(sketch.center) };
}
