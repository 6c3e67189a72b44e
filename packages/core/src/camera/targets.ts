import { widthOf } from '../base/longitude';
import type { Bounds } from '../base/types';
import type { Sides } from './view';

/** The reach of a bare point. */
export const NO_REACH: Sides = { top: 0, right: 0, bottom: 0, left: 0 };

/** A long run of points is sorted into strips of half a degree of longitude. */
const STRIPS = 720;

/** Whole on the border between two strips. */
export const stripAt = (lng: number): number => 2 * lng + 360;

/** The nearest border between two strips. Only there can the world be cut open without parting a thinned run. */
export const nearestBorder = (lng: number): number => Math.round(2 * lng) / 2;

const isSameReach = (a: Sides, b: Sides | undefined): boolean =>
  a === b || (a.top === b?.top && a.right === b.right && a.bottom === b.bottom && a.left === b.left);

/** What to bring into view. */
export class Targets {
  /** Points in a row whose icons reach equally far, each with its start in `xy`. A run is fitted as one box. */
  readonly runs: [start: number, reach: Sides][] = [];
  /** `lng0, lat0, ...` of what the map draws on one world copy only, and cannot be brought to another. */
  readonly fixed: number[] = [];
  /** Whether these are the corners of a view, which may lie above or below a Mercator world. */
  isRegion = false;
  readonly #xy: number[] = [];
  readonly #mayThin: boolean;
  #reach?: Sides;
  /** The extremes of a long run: south and north, then west and east in each strip. One array is the fastest. */
  #sieve?: Float64Array;

  /** With `mayThin`, a long run is reduced to its extremes, which is all that a fit on an upright plane needs. */
  constructor(mayThin = false) {
    this.#mayThin = mayThin;
  }

  /** `lng0, lat0, ...` of the points, each of which may be shown on any world copy. */
  get xy(): number[] {
    this.#emptySieve();
    return this.#xy;
  }

  get isEmpty(): boolean {
    return !this.#xy.length && !this.fixed.length;
  }

  /** `reach` is how far the point's icon extends from it. */
  add(lng: number, lat: number, reach = NO_REACH): void {
    const sieve = this.#sieve;
    const place = stripAt(lng);
    const strip = place | 0;
    // A point on a border may fall on either side of a cut, so it is kept, like one beyond ±180°.
    if (sieve && isSameReach(reach, this.#reach) && place > strip && place < STRIPS && strip >= 0) {
      const at = 2 + 2 * strip;
      if (lat < sieve[0]) sieve[0] = lat;
      if (lat > sieve[1]) sieve[1] = lat;
      if (lng < sieve[at]) sieve[at] = lng;
      if (lng > sieve[at + 1]) sieve[at + 1] = lng;
    } else {
      this.#keep(lng, lat, reach);
    }
  }

  /** Adds a box that runs east from its west side. Points along it keep a fit from cutting the world open inside it. */
  addBox(box: Bounds | null, planar: boolean): void {
    if (!box) return;
    const [west, south, , north] = box;
    const width = widthOf(box);
    const steps = planar ? 1 : Math.min(Math.ceil(4 * width), 2 * STRIPS) || 1;
    for (let step = 0; step <= steps; step++) {
      for (const lat of [south, north]) this.add(west + (width * step) / steps, lat);
    }
  }

  /** Adds the box of a circle that is drawn only round its centre's longitude as written. */
  fixCircle(box: Bounds, lng: number): void {
    this.fixed.push(lng - widthOf(box) / 2, box[1], lng + widthOf(box) / 2, box[3]);
  }

  #keep(lng: number, lat: number, reach: Sides): void {
    if (!isSameReach(reach, this.#reach)) this.runs.push([this.xy.length, reach]);
    this.#reach = reach;
    if (this.#xy.push(lng, lat) - this.runs.at(-1)![0] === STRIPS && this.#mayThin) {
      this.#sieve = new Float64Array(2 + 2 * STRIPS).map((_, i) => (i % 2 ? -Infinity : Infinity));
    }
  }

  /** Leaves points that have the same box as those sifted, at whichever border the world is cut open. */
  #emptySieve(): void {
    this.#sieve?.forEach((lng, i, sieve) => i > 1 && Number.isFinite(lng) && this.#xy.push(lng, sieve[i % 2]));
    this.#sieve = undefined;
  }
}
