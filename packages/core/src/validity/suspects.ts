import { eachTouchingPair } from '../base/box-walks';
import { contact, TOUCH } from '../edges/contact';
import type { Outline } from '../edges/outline';
import type { SegmentTree } from '../edges/segment-tree';

/** The box comparisons that a run may cost on average before the sweep is the better way. */
const WORK_PER_RUN = 400;
const WORK_PER_RUN_PAIR = 50;
const WORK_PER_SEGMENT_PAIR = 3;

/** One bit for each segment of run `a` that is not wholly to one side of the box of run `b`. */
function segmentsNear(
  { outline: { xy, model }, runs: { nodes: boxes }, ends, ways }: SegmentTree,
  a: number,
  b: number,
): number {
  const reach = model.bulge && model.bulge * (boxes[4 * a + 2] - boxes[4 * a]) * (boxes[4 * a + 2] - boxes[4 * a]);
  const west = boxes[4 * b];
  const south = boxes[4 * b + 1] - reach;
  const east = boxes[4 * b + 2];
  const north = boxes[4 * b + 3] + reach;
  const start = ends[2 * a];
  const end = ends[2 * a + 1];
  // Runs mostly touch where one follows the other, so the walk starts at that end, and stops once it has passed the box.
  const back = +(a < b);
  const passed = back ? ways[a] : ((ways[a] & 0b0101) << 1) | ((ways[a] >> 1) & 0b0101);
  let near = 0;
  for (let point = back ? end : start, last = -1; point >= start && point <= end; point += 1 - 2 * back) {
    const x = xy[2 * point];
    const y = xy[2 * point + 1];
    // Without branches, as no one comparison can be predicted.
    const sides = +(x < west) | (+(x > east) << 1) | (+(y < south) << 2) | (+(y > north) << 3);
    near |= +(last >= 0 && !(sides & last)) << (point - start - 1 + back);
    if (sides & passed) break;
    last = sides;
  }
  return near;
}

/** Whether `s` is the last segment of a ring, and `t` its first. On the antimeridian, other chains end too. */
function closes({ xy, ringOf, roundings }: Outline, s: number, t: number): boolean {
  const areEnds = ringOf[s + 1] < 0 && !(t && ringOf[t - 1] >= 0) && ringOf[s] === ringOf[t] && !roundings;
  return areEnds && xy[2 * s + 2] === xy[2 * t] && xy[2 * s + 3] === xy[2 * t + 1] && Math.abs(xy[2 * t]) !== 180;
}

/**
 * A quick proof that two segments share no point, or, if `t` follows `s`, only their corner: it takes them for straight,
 * and allows for rounding and for how far they may bend.
 */
function areClear({ xy, model }: Outline, s: number, t: number): boolean {
  const sx = xy[2 * s + 2] - xy[2 * s];
  const sy = xy[2 * s + 3] - xy[2 * s + 1];
  const tx = xy[2 * t + 2] - xy[2 * t];
  const ty = xy[2 * t + 3] - xy[2 * t + 1];
  const dx = xy[2 * t] - xy[2 * s];
  const dy = xy[2 * t + 1] - xy[2 * s + 1];
  const size = Math.abs(sx) + Math.abs(sy) + Math.abs(tx) + Math.abs(ty) + Math.abs(dx) + Math.abs(dy);
  let slack = size * (size * 1e-14 + (model.spherical ? 1e-11 : 0)) + 1e-300;
  if (model.curved) {
    if (size > 1 || Math.abs(xy[2 * s + 1]) > 85) return false;
    // Such an edge strays north or south of its chord by less than a tenth of its length squared.
    slack += 0.1 * (sx * sx + sy * sy + tx * tx + ty * ty) * (Math.abs(sx) + Math.abs(tx));
  }
  const halfTurn = (sx * ty - sy * tx) / 2;
  const reach = Math.abs(halfTurn) + slack;
  // Whether the middle of either is further from the other's line than its ends reach.
  return !!(
    +(Math.abs(sx * dy - sy * dx + halfTurn) > reach) |
    +(Math.abs(tx * dy - ty * dx + halfTurn) > reach) |
    (+(t === s + 1) & +(2 * Math.abs(halfTurn) > slack))
  );
}

/** Whether two segments share more than the corner that joins them. Within a ring, `s` comes first. */
function meet(outline: Outline, s: number, t: number): boolean {
  const met = contact(outline, s, outline, t);
  return met > TOUCH || (met === TOUCH && t !== s + 1 && !closes(outline, t, s) && !closes(outline, s, t));
}

/**
 * The segments that meet another, some of them twice: on a real border, few or none. Comparing boxes finds them
 * several times faster than the sweep. On spirals and scribbles, where it would not, it gives up and returns nothing.
 */
export function findSuspects(tree: SegmentTree): number[] | undefined {
  const { outline, ends } = tree;
  const found: number[] = [];
  const isDone = eachTouchingPair(tree.runs, WORK_PER_RUN, (a, b) => {
    const ofA = segmentsNear(tree, a, b);
    let work = WORK_PER_RUN_PAIR;
    for (let ofB = ofA && segmentsNear(tree, b, a); ofB; ofB &= ofB - 1) {
      const t = ends[2 * b] + 31 - Math.clz32(ofB & -ofB);
      for (let rest = ofA; rest; rest &= rest - 1, work += WORK_PER_SEGMENT_PAIR) {
        const s = ends[2 * a] + 31 - Math.clz32(rest & -rest);
        if (!areClear(outline, s, t) && meet(outline, s, t)) found.push(s, t);
      }
    }
    return work;
  });
  return isDone ? found : undefined;
}
