import { isObject } from '../input/point';
import { readAmount } from '../input/option-checks';

export type FenceEventType = 'enter' | 'exit' | 'dwell';

export interface StayOptions {
  /** How far outside a fence, in metres or planar units, a position must be to count as leaving it. Default 0. */
  hysteresis?: number;
  /** How long a stay lasts before its one `dwell` event. Default: there is none. */
  dwellMs?: number;
}

export function readStayOptions({ hysteresis = 0, dwellMs }: StayOptions): Required<StayOptions> {
  return {
    hysteresis: readAmount('hysteresis', hysteresis),
    dwellMs: dwellMs === undefined ? Infinity : readAmount('dwellMs', dwellMs),
  };
}

/** How far from the truth a position says it may be. */
export const accuracyOf = (point: unknown): number =>
  readAmount('accuracy', (isObject(point) ? point.accuracy : 0) ?? 0);

/** Where one moving thing is, as the fences see it. */
export interface Fix<Key> {
  /** The fences that contain it. */
  inside: Key[];
  /** Whether a fence contains it, given a tolerance. */
  isWithin(fence: Key, tolerance: number): boolean;
  accuracy: number;
  timeMs: number;
}

/** The fences that one moving thing is in. A fence is entered or left only when the fix leaves no doubt of it. */
export class Stays<Key> {
  /** For each fence, when its `dwell` is due. Infinity once that is past. */
  private readonly dueMs = new Map<Key, number>();

  /** When the next `dwell` is due, or Infinity. */
  get nextDueMs(): number {
    let next = Infinity;
    for (const due of this.dueMs.values()) next = Math.min(next, due);
    return next;
  }

  /** Gives exits, then entries, then dwells. */
  step({ inside, isWithin, accuracy, timeMs }: Fix<Key>, options: Required<StayOptions>): [FenceEventType, Key][] {
    const { dueMs } = this;
    const events: [FenceEventType, Key][] = [];
    const holding = new Set(inside);
    for (const fence of dueMs.keys()) {
      if (holding.has(fence) || isWithin(fence, options.hysteresis + accuracy)) continue;
      dueMs.delete(fence);
      events.push(['exit', fence]);
    }
    for (const fence of inside) {
      if (dueMs.has(fence) || (accuracy && !isWithin(fence, -accuracy))) continue;
      dueMs.set(fence, timeMs + options.dwellMs);
      events.push(['enter', fence]);
    }
    for (const [fence, due] of dueMs) {
      if (due > timeMs) continue;
      dueMs.set(fence, Infinity);
      events.push(['dwell', fence]);
    }
    return events;
  }
}
