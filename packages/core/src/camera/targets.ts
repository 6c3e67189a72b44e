import type { Bounds } from '../types';
import type { Sides } from './view';

/** The reach of a bare point. */
export const NO_REACH: Sides = { top: 0, right: 0, bottom: 0, left: 0 };

/** Longitudes are sorted into this many buckets, of half a degree each. */
export const BUCKETS = 720;

/** Points in a row whose icons reach equally far. They are fitted as one box. */
interface Run {
  /** Where in `xy` it starts. */
  start: number;
  reach: Sides;
}

const isSameReach = (a: Sides, b: Sides): boolean =>
  a.top === b.top && a.right === b.right && a.bottom === b.bottom && a.left === b.left;

/** The extremes of a run's points: south, north, then west and east in each bucket. One array is the fastest. */
type Sieve = Float64Array;

const newSieve = (): Sieve => new Float64Array(2 + 2 * BUCKETS).map((_, i) => (i % 2 ? -Infinity : Infinity));

/** Refuses a point beyond ±180°, or on a bucket's border, where it may fall on either side of a cut. */
function sift(sieve: Sieve, lng: number, lat: number): boolean {
  const place = 2 * lng + 360;
  const bucket = place | 0;
  if (!(place > bucket && place < BUCKETS && bucket >= 0)) return false;
  const at = 2 + 2 * bucket;
  if (lat < sieve[0]) sieve[0] = lat;
  if (lat > sieve[1]) sieve[1] = lat;
  if (lng < sieve[at]) sieve[at] = lng;
  if (lng > sieve[at + 1]) sieve[at + 1] = lng;
  return true;
}

/** What to bring into view. */
export class Targets {
  readonly runs: Run[] = [];
  /** `lng0, lat0, ...` of what the map draws on one world copy only, and cannot be brought to another. */
  readonly fixed: number[] = [];
  /** Whether points may have been left out, so that the world must be cut open in a gap or between buckets. */
  isThinned = false;
  /** Whether these are the corners of a view, which may lie above or below a Mercator world. */
  isRegion = false;
  private buffer = new Float64Array(128);
  private length = 0;
  private reach: Sides | undefined;
  private sieve: Sieve | undefined;
  private readonly mayThin: boolean;

  /** With `mayThin`, a long run is reduced to its extremes, which is all that a fit on an upright plane needs. */
  constructor(mayThin = false) {
    this.mayThin = mayThin;
  }

  /** `lng0, lat0, ...` of the points, each of which may be shown on any world copy. */
  get xy(): Float64Array {
    this.emptySieve();
    return this.buffer.subarray(0, this.length);
  }

  get isEmpty(): boolean {
    return !this.length && !this.fixed.length;
  }

  /** `reach` is how far the point's icon extends from it. */
  add(lng: number, lat: number, reach = NO_REACH): void {
    if (reach !== this.reach || this.sieve === undefined || !sift(this.sieve, lng, lat)) this.keep(lng, lat, reach);
  }

  private keep(lng: number, lat: number, reach: Sides): void {
    if (reach !== this.reach && !(this.reach && isSameReach(reach, this.reach))) {
      this.emptySieve();
      this.runs.push({ start: this.length, reach });
    }
    this.reach = reach;
    this.put(lng, lat);
    // By now the run has a point for each bucket, so `narrowestSpan` will use the same buckets.
    if (this.mayThin && this.length - this.runs[this.runs.length - 1].start === 2 * BUCKETS) {
      this.sieve = newSieve();
      this.isThinned = true;
    }
  }

  /** Leaves points that have the same box as those sifted, wherever between buckets the world is cut open. */
  private emptySieve(): void {
    this.sieve?.forEach((lng, i, sieve) => i > 1 && Number.isFinite(lng) && this.put(lng, sieve[i % 2]));
    this.sieve = undefined;
  }

  private put(lng: number, lat: number): void {
    if (this.length === this.buffer.length) {
      const full = this.buffer;
      (this.buffer = new Float64Array(2 * full.length)).set(full);
    }
    this.buffer[this.length++] = lng;
    this.buffer[this.length++] = lat;
  }

  /** Adds a box that runs east from its west side. Points along it keep a fit from cutting the world open inside it. */
  addBox(box: Bounds | null, planar: boolean): void {
    if (!box) return;
    const [west, south, east, north] = box;
    const width = east - west + (east < west ? 360 : 0);
    const steps = planar ? 1 : Math.min(Math.ceil(4 * width), 1440) || 1;
    for (let step = 0; step <= steps; step++) {
      for (const lat of [south, north]) this.add(west + (width * step) / steps, lat);
    }
  }
}
