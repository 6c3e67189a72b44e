import { grown } from '../edges/lay-out';
import type { Outline } from '../edges/outline';
import { sortPoints } from '../edges/sort-points';
import type { Probe } from '../locate/beside';

export const MAX_RUN = 16;
/** Splitting a band of probes costs about as much as this many looks at each of its runs. */
const SPLIT_COST = 32;

// The numbers of one run: its box, how far its segments may bulge, its first and last point, and its ring.
export const WEST = 0;
export const SOUTH = 1;
export const EAST = 2;
export const NORTH = 3;
export const REACH = 4;
export const START = 5;
export const END = 6;
const RING = 7;
const RUN_SIZE = 8;

/** Stretches of segments that keep going one way, and so cannot meet themselves. */
export interface Runs {
  runs: Float64Array;
  /** Where the numbers of each begin, from west to east. */
  order: Int32Array;
}

export function runsOf({ xy, ringOf, model: { bulge } }: Outline): Runs {
  let runs = new Float64Array(Math.ceil(1.5 * ringOf.length) + RUN_SIZE);
  let at = 0;
  for (let s = 0; s < ringOf.length; s++) {
    if (ringOf[s] < 0) continue;
    const start = s;
    let ax = xy[2 * s];
    let ay = xy[2 * s + 1];
    let west = ax;
    let east = ax;
    let south = ay;
    let north = ay;
    for (let ways = -1; ringOf[s] >= 0 && s < start + MAX_RUN; s++) {
      const bx = xy[2 * s + 2];
      const by = xy[2 * s + 3];
      // A great circle that is flatter than this may turn back between its ends.
      const least = bulge && 4 * bulge * (bx - ax) * (bx - ax);
      ways &= +(bx > ax) | (+(bx < ax) << 1) | (+(by - ay > least) << 2) | (+(ay - by > least) << 3);
      if (!ways && s > start) break;
      west = bx < west ? bx : west;
      east = bx > east ? bx : east;
      south = by < south ? by : south;
      north = by > north ? by : north;
      ax = bx;
      ay = by;
    }
    if (at + RUN_SIZE > runs.length) runs = grown(runs, 2 * runs.length);
    const reach = bulge && bulge * (east - west) * (east - west);
    runs[at + WEST] = west;
    runs[at + SOUTH] = south - reach;
    runs[at + EAST] = east;
    runs[at + NORTH] = north + reach;
    runs[at + REACH] = reach;
    runs[at + START] = start;
    runs[at + END] = s--;
    runs[at + RING] = ringOf[start];
    at += RUN_SIZE;
  }
  const corners = new Float64Array((2 * at) / RUN_SIZE);
  for (let i = 0; i < corners.length; i += 2) corners[i] = runs[(RUN_SIZE / 2) * i + WEST];
  const order = sortPoints(corners, at / RUN_SIZE);
  for (let i = 0; i < order.length; i++) order[i] *= RUN_SIZE;
  return { runs, order };
}

/** Each probe, in no set order, with at least all segments north of it that belong to rings which may wind round it. */
export function raysFrom(probes: Probe[], outline: Outline, { runs, order }: Runs): Generator<[Probe, number[]]> {
  const { xy, northWinding, southWinding } = outline;
  // From south of a ring, its crossings cancel, unless it circles the globe.
  const floors = northWinding.map((north, ring) => (north === southWinding[ring] ? Infinity : -Infinity));
  for (let run = 0; run < RUN_SIZE * order.length; run += RUN_SIZE) {
    const ring = runs[run + RING] | 0;
    if (runs[run + SOUTH] < floors[ring]) floors[ring] = runs[run + SOUTH];
  }
  const matters = (run: number, south: number, north: number): boolean =>
    runs[run + NORTH] >= south && floors[runs[run + RING] | 0] <= north;

  /** Halves a band of latitude, so that rings in a column do not all see each other, or crosses it from the west. */
  function* search(band: Probe[], near: Int32Array): Generator<[Probe, number[]]> {
    if (band.length > 1 && band.length ** 2 > SPLIT_COST * near.length) {
      for (const half of [band.splice(band.length / 2), band]) {
        yield* search(
          half,
          near.filter((run) => matters(run, half[0].y, half[half.length - 1].y)),
        );
      }
      return;
    }
    open = next = 0;
    for (const probe of band.sort((a, b) => a.x - b.x)) yield [probe, segmentsAbove(near, probe)];
  }

  // The first `open` runs of a list may still reach the next probe, and those from `next` on are yet to be seen.
  let open = 0;
  let next = 0;
  function segmentsAbove(near: Int32Array, { x, y }: Probe): number[] {
    while (next < near.length && runs[near[next] + WEST] <= x) near[open++] = near[next++];
    const found: number[] = [];
    let kept = 0;
    for (let i = 0; i < open; i++) {
      const run = near[i];
      if (runs[run + EAST] < x) continue;
      near[kept++] = run;
      if (!matters(run, y, y)) continue;
      for (let s = runs[run + START] | 0; s < runs[run + END]; s++) {
        if (xy[2 * s] < x ? xy[2 * s + 2] >= x : xy[2 * s] === x || xy[2 * s + 2] <= x) found.push(s);
      }
    }
    open = kept;
    return found;
  }

  return search(
    [...probes].sort((a, b) => a.y - b.y),
    order.slice(),
  );
}
