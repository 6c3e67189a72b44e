import { treeOrder } from '../base/box-order';
import { BoxTree } from '../base/box-tree';
import { RingfenceError } from '../base/errors';
import { memo, once } from '../base/memo';
import type { Bounds } from '../base/types';
import { contact, CROSS } from '../edges/contact';
import { isOriginal, type Outline } from '../edges/outline';
import { treeOf } from '../edges/segment-tree';
import { sideOf, westEnd } from '../edges/side';
import { stubOfRing, stubOn } from '../fence/locate/beside';
import { fillMask } from '../fence/locate/scan';
import type { Stubs } from './filling';
import { alongFinder, eachPair } from './pairs';
import type { PairVisitor } from './slabs';
import { twinsIn } from './twins';

/**
 * How two outlines lie on each other. Where edges do not cross, the two cut the map into faces that each border on a
 * stub, so what holds beside all stubs holds everywhere.
 */
export interface Meetings {
  /** For each segment of the second outline that crosses the first, the segments that it crosses. All are first twins. */
  crossings: Map<number, Set<number>>;
  stubs: Stubs;
  /** The crossing that ended the search early, if one did. Nothing else is complete then. */
  decisive?: [s: number, t: number];
}

/** Crossings can grow with the square of the edges. */
const MAX_CROSSINGS = 1_000_000;
const EVERYWHERE: Bounds = [-Infinity, -Infinity, Infinity, Infinity];

/** A box on the map round all that an outline fills. Its own limits may be those of another edge model. */
const boxOf = /* @__PURE__ */ memo((outline: Outline): Bounds => {
  const { runs, ends } = treeOf(outline);
  const [west, south, east, north] = runs.nodes.subarray(4 * (ends.length - 2));
  const { southWinding, northWinding } = outline;
  return [west, southWinding.some(Boolean) ? -90 : south, east, northWinding.some(Boolean) ? 90 : north];
});

/** Gives a function that lists the segments of those rings' stubs that are in a box. A small shape asks about few. */
const ringStubFinder = /* @__PURE__ */ memo((outline: Outline): ((box: Bounds) => number[]) => {
  const { isFirst } = twinsIn(outline);
  const segments = outline.partOfRing.flatMap((_, ring) => stubOfRing(outline, ring)?.segment ?? []).filter(isFirst);
  const xy = new Float64Array(2 * segments.length).map(
    (_, at) => outline.xy[2 * westEnd(outline, segments[at >> 1]) + (at & 1)],
  );
  const order = treeOrder(xy);
  const nodes = new Float64Array(8 * segments.length);
  for (let at = 0; at < 4 * segments.length; at++) nodes[at] = xy[2 * order[at >> 2] + (at & 1)];
  const tree = new BoxTree(nodes, segments.length);
  return (box) =>
    tree
      .search(...box)
      .map((leaf) => segments[order[leaf]])
      .sort((a, b) => a - b);
});

/** With `isAllOfQ`, rings of `q` have their stubs even far from `p`. `decides` may end the search at a crossing. */
export function meetingsOf(p: Outline, q: Outline, isAllOfQ: boolean, decides?: PairVisitor): Meetings {
  const outlines = [p, q];
  /** For each stub, twice its segment plus its outline's place in `outlines`. */
  const codes: number[] = [];
  /** For a stub that starts part-way along its segment, the point of the other outline that lies there. */
  const starts = new Map<number, number>();
  const stubbed = once(() => outlines.map(({ ringOf }) => new Uint8Array(ringOf.length)));
  const meetings: Meetings = {
    crossings: new Map(),
    stubs: {
      length: 0,
      at(index) {
        const [own, segment, start] = [codes[index] & 1, codes[index] >> 1, starts.get(index)];
        if (start === undefined) return stubOn(outlines[own], segment);
        const { xy } = outlines[1 - own];
        return { outline: outlines[own], segment, x: xy[2 * start], y: xy[2 * start + 1] };
      },
    },
  };

  /** Adds the stubs of a segment on both sides of where the other one touches it. */
  function addStubs(own: number, segment: number, toucher: number): void {
    const outline = outlines[own];
    const other = outlines[1 - own];
    const { xy } = outline;
    const west = westEnd(outline, segment);
    if (!stubbed()[own][segment]) {
      stubbed()[own][segment] = 1;
      // A segment that starts off the map does so in its copy, the neighbouring chain.
      const isOff = outline.wraps && xy[2 * west] < -180;
      const onMap = isOff ? segment + (isOriginal(outline, segment) ? 2 : -2) : segment;
      if (stubOn(outline, onMap)) codes.push(2 * onMap + own);
    }
    const east = 2 * segment + 1 - west;
    for (let end = toucher; end <= toucher + 1; end++) {
      const x = other.xy[2 * end];
      const y = other.xy[2 * end + 1];
      const isBetween =
        (x - xy[2 * west] || y - xy[2 * west + 1]) > 0 && (xy[2 * east] - x || xy[2 * east + 1] - y) > 0;
      const isOnMap = !outline.wraps || (x >= -180 && x < 180);
      const isAtPole = outline.model.curved && Math.abs(y) === 90;
      if (isBetween && isOnMap && !isAtPole && !sideOf(outline, segment, x, y)) {
        starts.set(codes.push(2 * segment + own) - 1, end);
      }
    }
  }

  let count = 0;
  eachPair(p, q, (s, t) => {
    const met = contact(p, s, q, t);
    if (!met) return false;
    if (met === CROSS) {
      if (decides?.(s, t)) return Boolean((meetings.decisive = [s, t]));
      const crossed = meetings.crossings.get(t) ?? new Set<number>();
      if (!crossed.has(s) && ++count > MAX_CROSSINGS) {
        throw new RingfenceError('too-large', 'The two shapes cross more than 1,000,000 times. Simplify them.');
      }
      meetings.crossings.set(t, crossed.add(s));
    }
    addStubs(0, s, t);
    addStubs(1, t, s);
    return false;
  });
  for (const segment of ringStubFinder(q)(isAllOfQ ? EVERYWHERE : boxOf(p))) codes.push(2 * segment + 1);
  for (const segment of ringStubFinder(p)(boxOf(q))) codes.push(2 * segment);
  meetings.stubs.length = codes.length;
  return meetings;
}

export const partOf = (outline: Outline, segment: number): number => outline.partOfRing[outline.ringOf[segment]];

/**
 * The parts that one enters or leaves by crossing a segment and its twins. It leaves out those in which another runs
 * back along them there: a cut along the antimeridian, or the channel that leads to a keyhole.
 */
export function partsCrossed(outline: Outline, segment: number, other: Outline, crosser: number): number[] {
  const { xy } = outline;
  const changes = new Map<number, number>();
  for (const s of twinsIn(outline).of(segment)) changes.set(partOf(outline, s), 0);
  for (const s of alongFinder(outline)(segment)) {
    const part = partOf(outline, s);
    if (!changes.has(part)) continue;
    const at = 2 * westEnd(outline, s);
    // Where the crosser passes a joint of the returning edges, the one that starts there stands for both.
    const startsOnCrosser = (xy[at] - other.xy[2 * crosser]) * (xy[at] - other.xy[2 * crosser + 2]) <= 0;
    if (
      contact(outline, s, other, crosser) === CROSS ||
      (startsOnCrosser && !sideOf(other, crosser, xy[at], xy[at + 1]))
    ) {
      changes.set(part, changes.get(part)! + (at === 2 * s ? 1 : -1));
    }
  }
  return [...changes.keys()].filter((part) => changes.get(part)! & fillMask(outline));
}
