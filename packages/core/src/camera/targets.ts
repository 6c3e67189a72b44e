import type { Bounds } from '../types';
import type { Sides } from './view';

/** The reach of a bare point. */
export const NO_REACH: Sides = { top: 0, right: 0, bottom: 0, left: 0 };

/** Points in a row whose icons reach equally far. They are fitted as one box. */
interface Run {
  /** Where in `xy` it starts. */
  start: number;
  reach: Sides;
}

const isSameReach = (a: Sides, b: Sides): boolean =>
  a.top === b.top && a.right === b.right && a.bottom === b.bottom && a.left === b.left;

/** What to bring into view. */
export class Targets {
  readonly runs: Run[] = [];
  /** `lng0, lat0, ...` of what the map draws on one world copy only, and cannot be brought to another. */
  readonly fixed: number[] = [];
  private buffer: Float64Array;
  private length = 0;
  private reach: Sides | undefined;

  constructor(expected = 64) {
    this.buffer = new Float64Array(2 * expected + 2);
  }

  /** `lng0, lat0, ...` of the points, each of which may be shown on any world copy. */
  get xy(): Float64Array {
    return this.buffer.subarray(0, this.length);
  }

  get isEmpty(): boolean {
    return !this.length && !this.fixed.length;
  }

  /** `reach` is how far the point's icon extends from it. */
  add(lng: number, lat: number, reach = NO_REACH): void {
    if (reach !== this.reach) {
      if (!this.reach || !isSameReach(reach, this.reach)) this.runs.push({ start: this.length, reach });
      this.reach = reach;
    }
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
