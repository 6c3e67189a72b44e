import { contact, TOUCH } from '../edges/contact';
import type { Outline } from '../edges/outline';
import { sortPoints } from '../edges/sort-points';

const MAX_RUN = 16;
/** The box comparisons that a run may cost on average, and a head start, before the sweep is the better way. */
const WORK_PER_RUN = 400;
const SPARE_WORK = 20_000;
const WORK_PER_SEGMENT_PAIR = 3;

const [EASTWARD, WESTWARD, NORTHWARD, SOUTHWARD] = [1, 2, 4, 8];

/** Stretches of segments that keep going one way, and so cannot meet themselves. */
interface Runs {
  /** The start and end of each. */
  spans: number[];
  /** The south-west and the north-east corner of each one's box. */
  lows: number[];
  highs: number[];
}

function runsOf({ xy, model: { bulge } }: Outline, chosen: Uint8Array): Runs {
  const runs: Runs = { spans: [], lows: [], highs: [] };
  for (let s = 0; s < chosen.length; s++) {
    if (!chosen[s]) continue;
    const start = s;
    let ax = xy[2 * s];
    let ay = xy[2 * s + 1];
    let [west, south, east, north] = [ax, ay, ax, ay];
    for (let ways = -1; chosen[s] && s < start + MAX_RUN; s++) {
      const bx = xy[2 * s + 2];
      const by = xy[2 * s + 3];
      // A great circle that is flatter than this may turn back between its ends.
      const least = 4 * bulge * (bx - ax) * (bx - ax) || 0;
      ways &=
        +(bx > ax) * EASTWARD + +(bx < ax) * WESTWARD + +(by - ay > least) * NORTHWARD + +(ay - by > least) * SOUTHWARD;
      if (!ways && s > start) break;
      west = bx < west ? bx : west;
      east = bx > east ? bx : east;
      south = by < south ? by : south;
      north = by > north ? by : north;
      ax = bx;
      ay = by;
    }
    const reach = bulge && bulge * (east - west) * (east - west);
    runs.spans.push(start, s--);
    runs.lows.push(west, south - reach);
    runs.highs.push(east, north + reach);
  }
  return runs;
}

/** Whether a segment is wholly to one side of a box. */
function misses({ xy, model: { bulge } }: Outline, s: number, box: Float64Array): boolean {
  const ax = xy[2 * s];
  const bx = xy[2 * s + 2];
  const ay = xy[2 * s + 1];
  const by = xy[2 * s + 3];
  const reach = bulge && bulge * (bx - ax) * (bx - ax);
  const south = box[1] - reach;
  const north = box[3] + reach;
  // Without branches, as no one comparison can be predicted.
  const beside = (+(ax < box[0]) & +(bx < box[0])) | (+(ax > box[2]) & +(bx > box[2]));
  return (beside | (+(ay < south) & +(by < south)) | (+(ay > north) & +(by > north))) === 1;
}

/** Whether `s` is the last segment of a ring, and `t` its first. */
function closes({ xy, ringOf, roundings }: Outline, s: number, t: number): boolean {
  const areEnds = ringOf[s + 1] < 0 && !(ringOf[t - 1] >= 0) && ringOf[s] === ringOf[t] && !roundings;
  return areEnds && xy[2 * s + 2] === xy[2 * t] && xy[2 * s + 3] === xy[2 * t + 1];
}

const box = new Float64Array(4);
const near = new Int32Array(MAX_RUN);

/** Adds the segments of two runs that meet to `found`. Returns the work that took. */
function compareRuns(outline: Outline, { spans, lows, highs }: Runs, a: number, b: number, found: number[]): number {
  box[0] = Math.max(lows[a], lows[b]);
  box[1] = Math.max(lows[a + 1], lows[b + 1]);
  box[2] = Math.min(highs[a], highs[b]);
  box[3] = Math.min(highs[a + 1], highs[b + 1]);
  let count = 0;
  let pairs = MAX_RUN;
  for (let s = spans[a]; s < spans[a + 1]; s++) {
    near[count] = s;
    count += +!misses(outline, s, box);
  }
  for (let t = spans[b]; count && t < spans[b + 1]; t++) {
    if (misses(outline, t, box)) continue;
    pairs += count;
    for (let i = 0; i < count; i++) if (meet(outline, near[i], t)) found.push(near[i], t);
  }
  return pairs * WORK_PER_SEGMENT_PAIR;
}

/** Whether two segments share more than the corner that joins them. */
function meet(outline: Outline, s: number, t: number): boolean {
  const { xy } = outline;
  const isCorner = s < t ? t === s + 1 || closes(outline, t, s) : s === t + 1 || closes(outline, s, t);
  // At a corner they can only run together by turning back.
  if (isCorner && (xy[2 * s + 2] - xy[2 * s]) * (xy[2 * t + 2] - xy[2 * t]) > 0) return false;
  return contact(outline, s, outline, t) > (isCorner ? TOUCH : 0);
}

/**
 * The chosen segments that meet another, some of them twice: on a real border, few or none. Comparing boxes finds them
 * several times faster than the sweep. On spirals and scribbles, where it would not, it gives up and returns nothing.
 */
export function findSuspects(outline: Outline, chosen: Uint8Array): number[] | undefined {
  const runs = runsOf(outline, chosen);
  const count = runs.spans.length / 2;
  const order = sortPoints(new Float64Array(runs.lows), count);
  const { lows, highs } = runs;
  const found: number[] = [];
  let work = -SPARE_WORK;
  for (let i = 0; i < count; i++) {
    const a = 2 * order[i];
    const [south, east, north] = [lows[a + 1], highs[a], highs[a + 1]];
    work -= WORK_PER_RUN;
    for (let j = i + 1; j < count && work++ < 0; j++) {
      const b = 2 * order[j];
      if (lows[b] > east) break;
      if (+(lows[b + 1] <= north) & +(highs[b + 1] >= south)) work += compareRuns(outline, runs, a, b, found);
    }
    if (work >= 0) return undefined;
  }
  return found;
}
