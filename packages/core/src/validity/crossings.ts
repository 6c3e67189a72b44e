import { layOut } from '../edges/lay-out';
import { isPoleRun, type Outline } from '../edges/outline';
import { needsUnrolling } from '../edges/steps';
import { readShape } from '../input/shape';
import { edgeAt, type Source } from '../input/source';
import type { EdgeRef, FenceOptions, Position, Shape } from '../types';
import { isVertical, meetingPoint } from '../edges/contact';
import { JunctionReader, type Meeting, type Pass } from './junctions';
import { sweep } from './sweep';

/** Two edges that cross or overlap, or where a ring touches itself. */
export interface Crossing {
  position: Position;
  edges: [EdgeRef, EdgeRef];
}

/** A point that different rings share without crossing. */
export interface Touch {
  position: Position;
  passes: Pass[];
}

/** The segments that can meet others: one side's copy of an edge on the antimeridian, and nothing without length. */
function chooseSegments(outline: Outline): Uint8Array {
  const { xy, ringOf, vertexOf, source, wraps } = outline;
  const chosen = new Uint8Array(ringOf.length);
  for (let s = 0; s < ringOf.length; s++) {
    if (ringOf[s] < 0 || isPoleRun(outline, s)) continue;
    if (isVertical(outline, s)) {
      if (xy[2 * s + 1] === xy[2 * s + 3]) continue;
      // It stays on the side where it was written, so that data cut along 180 does not touch itself.
      if (wraps && Math.abs(xy[2 * s]) === 180 && xy[2 * s] * writtenLongitude(source, vertexOf[s]) < 0) continue;
    }
    chosen[s] = 1;
  }
  return chosen;
}

/** How an edge along 180 writes it: at its start, unless it comes from or over a pole. */
function writtenLongitude(source: Source, vertex: number): number {
  const { xy } = source;
  if (Math.abs(xy[2 * vertex] % 360) === 180) return xy[2 * vertex];
  const { part, ring, edge } = edgeAt(source, vertex);
  const isLast = vertex + 1 === source.ringStarts[source.partStarts[part] + ring + 1];
  return xy[2 * (isLast ? vertex - edge : vertex + 1)];
}

/** Up to `limit` crossings of an outline. The touches are complete only if there is none. */
export function findMeetings(
  outline: Outline,
  limit: number,
  open = false,
): { crossings: Crossing[]; touches: Touch[] } {
  const { source, vertexOf, wraps, model } = outline;
  const crossings = new Map<string, Crossing>();
  const touches: Touch[] = [];
  const chosen = chooseSegments(outline);
  let junctions: JunctionReader | undefined;

  function addCrossing(s: number, t: number, position?: Position): boolean {
    const [a, b] = [Math.min(vertexOf[s], vertexOf[t]), Math.max(vertexOf[s], vertexOf[t])];
    if (!crossings.has(`${a} ${b}`)) {
      position ??= meetingPoint(outline, s, outline, t);
      crossings.set(`${a} ${b}`, { position, edges: [edgeAt(source, a), edgeAt(source, b)] });
    }
    return crossings.size < limit;
  }

  function addMeeting(position: Position, { passes, fault }: Meeting): boolean {
    if (fault) return addCrossing(fault[0].segment, fault[1].segment, position);
    if (passes.length > 1) touches.push({ position, passes });
    return true;
  }

  sweep(outline, chosen, {
    clash: addCrossing,
    junction(junction) {
      const { x, y } = junction;
      if ((wraps && Math.abs(x) > 180) || (model.curved && Math.abs(y) === 90)) return true;
      junctions ??= new JunctionReader(outline, open);
      return addMeeting([x, y], junctions.at(junction));
    },
  });
  for (const lat of model.curved && wraps ? [-90, 90] : []) {
    if (crossings.size >= limit || !outline.xy.includes(lat)) continue;
    junctions ??= new JunctionReader(outline, open);
    addMeeting([0, lat], junctions.atPole(lat, chosen));
  }
  return { crossings: [...crossings.values()], touches };
}

/** Where a shape's edges cross or overlap, or a ring touches itself. Different rings may touch. */
export function findCrossings(shape: Shape, options?: FenceOptions, limit = 100): Crossing[] {
  const source = readShape(shape, options);
  return findMeetings(layOut(source, { unrolled: needsUnrolling(source) }), limit).crossings;
}
