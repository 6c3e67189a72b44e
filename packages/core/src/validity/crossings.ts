import { layOut, type LayoutOptions } from '../edges/lay-out';
import { isPoleRun, type Outline } from '../edges/outline';
import { SegmentTree } from '../edges/segment-tree';
import { needsUnrolling } from '../edges/steps';
import { edgeAt, type FlatShape } from '../input/flat-shape';
import type { Position, Problem } from '../base/types';
import { isVertical, meetingPoint } from '../edges/contact';
import { cutSide, meetingAt, meetingAtPole, type Meeting, type Pass } from './junctions';
import { problem } from './problems';
import { findSuspects } from './suspects';
import { sweep } from './sweep';

/** A point that different rings share without crossing. */
export interface Touch {
  position: Position;
  passes: Pass[];
}

/** A shape's edges, all on one map. */
export const edgesOf = (flat: FlatShape, options?: LayoutOptions): SegmentTree =>
  new SegmentTree(layOut(flat, { ...options, unrolled: needsUnrolling(flat) }));

/** The problem of the edges that start at two vertices, which cross or overlap, or where a ring touches itself. */
export const crossingOf = (flat: FlatShape, a: number, b: number, position: Position): Problem =>
  problem('self-intersection', position, [edgeAt(flat, Math.min(a, b)), edgeAt(flat, Math.max(a, b))]);

/** Whether an outline keeps away from the antimeridian and the poles. */
export const isClearOfBorder = ({ model, limits }: Outline): boolean =>
  !model.spherical || (limits[0] > -180 && limits[1] > -90 && limits[2] < 180 && limits[3] < 90);

/**
 * The segments that can meet others: nothing without length, and an edge along 180 only on the side where it is
 * written, so that cut data does not touch itself. `eastCuts` has the twins at -180 of those not written on -180 alone.
 */
export function chooseSegments(outline: Outline): [chosen: Uint8Array, eastCuts: number[]] {
  const { xy, ringOf, chainStarts } = outline;
  const chosen = new Uint8Array(ringOf.length).fill(1);
  const eastCuts: number[] = [];
  // Clear of the map's border, only a ring that is a single point has a segment to leave out.
  const isClear = isClearOfBorder(outline);
  for (let chain = 1; chain < chainStarts.length; chain++) {
    const end = chainStarts[chain] - 1;
    chosen[end] = 0;
    for (let s = chainStarts[chain - 1]; s < end; s = isClear ? end : s + 1) {
      const side = cutSide(outline, s);
      const isPoint = xy[2 * s + 1] === xy[2 * s + 3] && (isVertical(outline, s) || isPoleRun(outline, s));
      if (isPoint || side * xy[2 * s] < 0) chosen[s] = 0;
      const isAlongSeam = outline.wraps && xy[2 * s] === -180 && isVertical(outline, s);
      if (!isPoint && side >= 0 && isAlongSeam) eastCuts.push(s);
    }
  }
  return [chosen, eastCuts];
}

/** Up to `limit` crossings of an outline. The touches are complete only if there is none. */
export function findMeetings(tree: SegmentTree, limit: number): { crossings: Problem[]; touches: Touch[] } {
  const { outline } = tree;
  const { flat, xy, vertexOf, wraps, model, limits } = outline;
  const crossings = new Map<string, Problem>();
  const touches: Touch[] = [];
  const [chosen, eastCuts] = chooseSegments(outline);
  const suspects = findSuspects(tree);

  function addCrossing(s: number, t: number, position?: Position): boolean {
    const [a, b] = [vertexOf[s], vertexOf[t]];
    const key = a < b ? `${a} ${b}` : `${b} ${a}`;
    if (!crossings.has(key))
      crossings.set(key, crossingOf(flat, a, b, position ?? meetingPoint(outline, s, outline, t)));
    return crossings.size < limit;
  }

  function addMeeting(position: Position, { passes, fault }: Meeting): boolean {
    if (fault) return addCrossing(fault[0].segment, fault[1].segment, position);
    if (passes.length > 1) touches.push({ position, passes });
    return true;
  }

  // Only at -180 does an outline have every edge that meets the antimeridian, so its junctions are read there.
  function search(segments: Uint8Array, side: number): void {
    sweep(outline, segments, suspects, {
      clash: addCrossing,
      junction(junction) {
        const { x, y } = junction;
        if (model.curved && Math.abs(y) === 90) return true;
        if (wraps && x === -180) return addMeeting([180 * side, y], meetingAt(outline, junction, side));
        return side > 0 || (wraps && Math.abs(x) >= 180) || addMeeting([x, y], meetingAt(outline, junction, 0));
      },
    });
  }
  search(chosen, -1);
  if (eastCuts.length && crossings.size < limit) {
    const seam = new Uint8Array(chosen.length);
    for (let s = 0; s < seam.length - 1; s++) {
      if (Math.sign(xy[2 * s] + 180) !== Math.sign(xy[2 * s + 2] + 180)) seam[s] = chosen[s];
    }
    for (const s of eastCuts) seam[s] = 1;
    search(seam, 1);
  }
  for (const lat of model.curved && wraps ? [limits[1], limits[3]] : []) {
    if (crossings.size < limit && Math.abs(lat) === 90) addMeeting([0, lat], meetingAtPole(outline, lat, chosen));
  }
  return { crossings: [...crossings.values()], touches };
}
