import { isOriginal, isPoleRun, type Outline } from '../edges/outline';
import { westEnd } from '../edges/side';
import { compareBeyond, isVertical } from '../edges/contact';
import type { Position } from '../base/types';
import { edgeAt, vertexAt } from '../input/flat-shape';
import type { Junction } from './sweep';

/** One passage of a ring through a junction. */
export interface Pass {
  ring: number;
  /** One of its segments there. */
  segment: number;
}

/**
 * A piece of edge that starts at a junction, and the way along the ring to the other ray of its pass: 1 if the ring
 * comes along it, -1 if it leaves along it, 0 if it passes through on this one segment.
 */
type Ray = [segment: number, way: number];

/** The passes through a junction, and two of them that cross there or belong to one ring, if there are such. */
export interface Meeting {
  passes: Pass[];
  fault?: [Pass, Pass];
}

/** For a segment along the antimeridian, 1 if its edge is written on 180 and -1 if on -180. Otherwise, or if on both, 0. */
export function cutSide(outline: Outline, segment: number): number {
  if (!outline.wraps || Math.abs(outline.xy[2 * segment]) !== 180 || !isVertical(outline, segment)) return 0;
  const { flat } = outline;
  const start = outline.vertexOf[segment];
  const { part, ring, edge } = edgeAt(flat, start);
  const end = start + 1 === flat.ringStarts[flat.partStarts[part] + ring + 1] ? start - edge : start + 1;
  const [a, b] = [start, end].map((vertex) => vertexAt(flat, vertex));
  // Where a pole is one point, an edge follows the meridian of its other end, or from pole to pole, of the southern one.
  const isAtPole = ([, y]: Position, [, otherY]: Position): boolean =>
    outline.model.curved && (y === 90 || (y === -90 && otherY !== 90));
  const sideOf = (own: Position, other: Position): number =>
    Math.abs(own[0] % 360) === 180 && !isAtPole(own, other) ? Math.sign(own[0]) : 0;
  return Math.sign(sideOf(a, b) + sideOf(b, a));
}

/** The next segment round the ring, forwards or backwards, that is no copy and has length. */
function stepFrom(outline: Outline, segment: number, way: number): number {
  const ring = outline.ringOf[segment];
  const start = outline.ringStarts[ring];
  const count = outline.ringStarts[ring + 1] - start;
  do segment = start + ((segment - start + way + count) % count);
  while (!isOriginal(outline, segment) || isPoleRun(outline, segment));
  return segment;
}

/** The segment that carries a ray's pass on. Copies follow their original, so they are never the first of an edge. */
function partnerOf(outline: Outline, [segment, way]: Ray): number {
  return stepFrom(outline, way < 0 && !isOriginal(outline, segment) ? stepFrom(outline, segment, -1) : segment, way);
}

/**
 * How rings meet at a junction. On the antimeridian, it lists the cuts of one `side` only. Those on 180 count as lying
 * just west of those on -180, so a ring that turns onto a cut of the other side passes this one only if it comes from
 * this side.
 */
export function meetingAt(outline: Outline, { x, y, west, east }: Junction, side: number): Meeting {
  const isHere = (point: number): boolean => outline.xy[2 * point] === x && outline.xy[2 * point + 1] === y;
  const rayOf = (segment: number): Ray => [segment, isHere(segment) ? -1 : +isHere(segment + 1)];
  const rays: Ray[][] = [[], []];
  [east, west].forEach((segments, isWest) => {
    for (const ray of segments.map(rayOf)) {
      const partner = side && ray[1] && partnerOf(outline, ray);
      if (side && ray[1] && cutSide(outline, partner) === -side && rayOf(partner)[1]) {
        if (!isVertical(outline, ray[0]) && isWest !== +(side > 0)) continue;
        rays[+!isHere(westEnd(outline, partner))].push(rayOf(partner));
      }
      rays[isWest].push(ray);
    }
  });
  const order = ([s]: Ray, [t]: Ray, westward?: boolean): number =>
    compareBeyond(outline, s, outline, t, westward) || cutSide(outline, s) - cutSide(outline, t);
  return read(outline, [...rays[0].sort(order), ...rays[1].sort((a, b) => order(b, a, true))]);
}

/** Where a pole is one point, the meridians that reach it meet there, in the order of their longitudes. */
export function meetingAtPole(outline: Outline, lat: number, chosen: Uint8Array): Meeting {
  const { xy } = outline;
  const rays: Ray[] = [];
  chosen.forEach((isChosen, segment) => {
    if (!isChosen || !isVertical(outline, segment)) return;
    const end = lat < 0 ? westEnd(outline, segment) : 2 * segment + 1 - westEnd(outline, segment);
    if (xy[2 * end + 1] === lat) rays.push([segment, end === segment ? -1 : 1]);
  });
  rays.sort(([s], [t]) => xy[2 * s] - xy[2 * t]);
  return read(outline, rays);
}

/** Pairs the rays, given in their order round the junction, into passes. Passes that do not cross nest like brackets. */
function read(outline: Outline, rays: Ray[]): Meeting {
  const found = new Map<number, Pass & { rays: number }>();
  const around = rays.map((ray) => {
    const [segment, way] = ray;
    // Both rays of a corner name the segment that leaves it.
    const key = !way ? ~segment : stepFrom(outline, way > 0 ? segment : partnerOf(outline, ray), 1);
    const pass = found.get(key) ?? { ring: outline.ringOf[segment], segment, rays: 0 };
    found.set(key, pass);
    pass.rays++;
    return pass;
  });
  const passes = [...found.values()];

  const byRing = new Map<number, Pass>();
  for (const pass of passes) {
    const earlier = byRing.get(pass.ring);
    if (earlier) return { passes, fault: [earlier, pass] };
    byRing.set(pass.ring, pass);
  }
  const unclosed: Pass[] = [];
  const seen = new Set<Pass>();
  for (const pass of around) {
    // The end of an open path crosses nothing.
    if (pass.rays < 2) continue;
    if (!seen.has(pass)) unclosed.push(pass);
    else if (unclosed.at(-1) === pass) unclosed.pop();
    else return { passes, fault: [pass, unclosed[unclosed.length - 1]] };
    seen.add(pass);
  }
  return { passes };
}
