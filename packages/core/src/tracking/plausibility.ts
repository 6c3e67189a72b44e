import { gap } from '../base/arithmetic';
import { angleBetween } from '../base/longitude';
import type { FenceOptions, Position } from '../base/types';
import { LIMIT, readAmount } from '../input/option-checks';
import { readOptions, settingsOf } from '../input/options';
import type { Fix } from './passages';
import type { Track } from './track-table';

export interface PlausibilityOptions {
  /** A position that needs more than this, in metres or planar units a second, is ignored. Default: none is. */
  maxSpeed?: number;
  /** A position dated further than this ahead of the clock is ignored. Default: none is. */
  maxAheadMs?: number;
}

/** What to do with a position: take it as the end of a way, take it as a new start, or ignore it. */
export type Ruling = 'follows' | 'restarts' | 'ignored';

const DAY_MS = 86_400_000;
/** Once ignored positions have agreed with each other for so long, it is the last accepted one that was wild. */
const STRAY_MS = 600_000;

/** The guards against late and wild positions. */
export class Plausibility {
  /** Whether a position that is not late can still be ignored. */
  readonly isStrict: boolean;
  private readonly maxSpeed: number;
  private readonly maxAheadMs: number;
  private readonly earthRadius: number;

  constructor(options: PlausibilityOptions & FenceOptions) {
    const { maxSpeed = Infinity, maxAheadMs = Infinity } = options;
    this.maxSpeed = readAmount('maxSpeed', maxSpeed, [
      (value) => typeof value === 'number' && value > 0,
      'a positive number',
    ]);
    this.maxAheadMs = readAmount('maxAheadMs', maxAheadMs, LIMIT);
    this.earthRadius = settingsOf(readOptions(options)).earthRadius;
    this.isStrict = maxSpeed < Infinity || maxAheadMs < Infinity;
  }

  judge(track: Track | undefined, last: Fix | undefined, { position, timeMs }: Fix, planar: boolean): Ruling {
    if (this.maxAheadMs < Infinity && timeMs > Date.now() + this.maxAheadMs) return 'ignored';
    if (!track || !last) return 'restarts';
    if (timeMs < last.timeMs) {
      const horizon = Date.now() + DAY_MS;
      return last.timeMs > horizon && timeMs <= horizon ? 'restarts' : 'ignored';
    }
    if (this.maxSpeed === Infinity || this.canReach(last, position, timeMs, planar)) return 'follows';

    const { stray } = track;
    if (stray && timeMs < stray.timeMs) return 'ignored';
    const agrees = stray && this.canReach(stray, position, timeMs, planar);
    if (agrees && timeMs - stray.sinceMs > STRAY_MS && stray.timeMs > stray.sinceMs) return 'restarts';
    track.stray = { position, timeMs, sinceMs: agrees ? stray.sinceMs : timeMs };
    return 'ignored';
  }

  private canReach(
    from: { position: Position; timeMs: number },
    to: Position,
    timeMs: number,
    planar: boolean,
  ): boolean {
    const distance = planar ? gap(from.position, to) : angleBetween(...from.position, ...to) * this.earthRadius;
    return distance <= (this.maxSpeed * (timeMs - from.timeMs)) / 1000;
  }
}
