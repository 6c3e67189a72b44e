import { contact, TOUCH } from '../edges/contact';
import type { Outline } from '../edges/outline';
import { EAST, END, MAX_RUN, NORTH, REACH, SOUTH, START, WEST, type Runs } from './runs';

/** The box comparisons that a run may cost on average, and a head start, before the sweep is the better way. */
const WORK_PER_RUN = 400;
const SPARE_WORK = 20_000;
const WORK_PER_SEGMENT_PAIR = 3;
/** A strip is as high as this many average runs. */
const RUNS_PER_STRIP = 16;

/** One bit for each segment of run `a` that is not wholly to one side of the box of run `b`. */
function segmentsNear(xy: Float64Array, runs: Float64Array, a: number, b: number): number {
  const west = runs[b + WEST];
  const east = runs[b + EAST];
  const south = runs[b + SOUTH] - runs[a + REACH];
  const north = runs[b + NORTH] + runs[a + REACH];
  const start = runs[a + START] | 0;
  let near = 0;
  for (let point = runs[a + END] | 0, last = 0; point >= start; point--) {
    const x = xy[2 * point];
    const y = xy[2 * point + 1];
    // Without branches, as no one comparison can be predicted.
    const sides = +(x < west) | (+(x > east) << 1) | (+(y < south) << 2) | (+(y > north) << 3);
    near = (near << 1) | +!(sides & last);
    last = sides;
  }
  return near ^ (1 << (runs[a + END] - start));
}

/** Whether `s` is the last segment of a ring, and `t` its first. On the antimeridian, other chains end too. */
function closes({ xy, ringOf, roundings }: Outline, s: number, t: number): boolean {
  const areEnds = ringOf[s + 1] < 0 && !(t && ringOf[t - 1] >= 0) && ringOf[s] === ringOf[t] && !roundings;
  return areEnds && xy[2 * s + 2] === xy[2 * t] && xy[2 * s + 3] === xy[2 * t + 1] && Math.abs(xy[2 * t]) !== 180;
}

/** Adds the segments of two runs that meet to `found`. Returns the work that took. */
function compareRuns(outline: Outline, runs: Float64Array, a: number, b: number, found: number[]): number {
  const ofA = segmentsNear(outline.xy, runs, a, b);
  let pairs = MAX_RUN;
  for (let ofB = ofA && segmentsNear(outline.xy, runs, b, a); ofB; ofB &= ofB - 1) {
    const t = (runs[b + START] | 0) + 31 - Math.clz32(ofB & -ofB);
    for (let rest = ofA; rest; rest &= rest - 1, pairs++) {
      const s = (runs[a + START] | 0) + 31 - Math.clz32(rest & -rest);
      if (meet(outline, s, t)) found.push(s, t);
    }
  }
  return pairs * WORK_PER_SEGMENT_PAIR;
}

/** Whether two segments, of which `s` comes first, share more than the corner that joins them. */
function meet(outline: Outline, s: number, t: number): boolean {
  const { xy, model } = outline;
  const ax = xy[2 * s];
  const bx = xy[2 * s + 2];
  const cx = xy[2 * t];
  const dx = xy[2 * t + 2];
  const ay = xy[2 * s + 1];
  const by = xy[2 * s + 3];
  const cy = xy[2 * t + 1];
  const dy = xy[2 * t + 3];
  const reach = model.bulge && 4 * model.bulge * ((bx - ax) * (bx - ax) + (dx - cx) * (dx - cx));
  if (t === s + 1) {
    // At a corner they can only run together by turning back.
    if (
      +((bx - ax) * (dx - cx) > 0) |
      (+(by - ay > reach) & +(dy - cy > reach)) |
      (+(ay - by > reach) & +(cy - dy > reach))
    )
      return false;
    return contact(outline, s, outline, t) > TOUCH;
  }
  if (Math.min(cx, dx) > Math.max(ax, bx) || Math.min(ax, bx) > Math.max(cx, dx)) return false;
  if (Math.min(cy, dy) - Math.max(ay, by) > reach || Math.min(ay, by) - Math.max(cy, dy) > reach) return false;
  const met = contact(outline, s, outline, t);
  return met > TOUCH || (met === TOUCH && !closes(outline, t, s) && !closes(outline, s, t));
}

/**
 * The segments that meet another, some of them twice: on a real border, few or none. Comparing boxes finds them
 * several times faster than the sweep. On spirals and scribbles, where it would not, it gives up and returns nothing.
 */
export function findSuspects(outline: Outline, { runs, order }: Runs): number[] | undefined {
  const count = order.length;
  // Each strip of latitude lists its runs that reach as far east as the search has come.
  const bottom = outline.limits[1];
  const height = outline.limits[3] - bottom;
  let heights = 0;
  for (let i = 0; i < count; i++) heights += runs[order[i] + NORTH] - runs[order[i] + SOUTH];
  const strips = [[0]];
  while (strips.length < (count / RUNS_PER_STRIP) * Math.min(height / heights, 1)) strips.push([0]);
  const scale = strips.length / height;
  const stripAt = (y: number): number => Math.max(0, Math.min((y - bottom) * scale, strips.length - 1)) | 0;
  const found: number[] = [];
  let work = -SPARE_WORK;
  for (let i = 0; i < count; i++) {
    const a = order[i];
    const west = runs[a + WEST];
    const south = runs[a + SOUTH];
    const north = runs[a + NORTH];
    work -= WORK_PER_RUN;
    for (let first = stripAt(south), last = stripAt(north), row = first; row <= last; row++) {
      // Its first number is its length, as shortening an array is slow.
      const strip = strips[row];
      let kept = 1;
      for (let j = 1; j <= strip[0]; j++) {
        const b = (strip[kept] = strip[j]);
        const isAlive = +(runs[b + EAST] >= west);
        kept += isAlive;
        if (isAlive & +(runs[b + SOUTH] <= north) & +(runs[b + NORTH] >= south)) {
          // Two runs are compared in the lowest strip that they share.
          if (row === first || row === stripAt(runs[b + SOUTH])) {
            work += compareRuns(outline, runs, Math.min(a, b), Math.max(a, b), found);
          }
        }
        if (++work >= 0) return undefined;
      }
      strip[(strip[0] = kept)] = a;
    }
  }
  return found;
}
