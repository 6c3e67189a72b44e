import type { Position } from '../base/types';
import type { FlatFence } from '../fence/fence';
import { check, FLAG, LIMIT, readAmount } from '../input/option-checks';
import { legFor } from '../relations/stretches';
import { passagesOf, type Fix } from './passages';

export type FenceEventType = 'enter' | 'exit' | 'dwell';

export interface StayOptions {
  /** How far outside a fence, in metres or planar units, a position must be to count as leaving it. Default 0. */
  hysteresis?: number;
  /** How long a stay lasts before its one `dwell` event. Default: there is none. */
  dwellMs?: number;
  /** Also test the way from the last position, so that a fence passed through has its events. Default false. */
  between?: boolean;
  /** The way between two positions further apart in time is not tested. Default 10 minutes. */
  maxGapMs?: number;
}

export type StayRules = Required<StayOptions>;

export function readStayOptions({
  hysteresis = 0,
  dwellMs,
  between = false,
  maxGapMs = 600_000,
}: StayOptions): StayRules {
  check('between', between, FLAG);
  return {
    hysteresis: readAmount('hysteresis', hysteresis),
    dwellMs: dwellMs === undefined ? Infinity : readAmount('dwellMs', dwellMs),
    between,
    maxGapMs: readAmount('maxGapMs', maxGapMs, LIMIT),
  };
}

/** The time that one moving thing spends in one fence. */
export interface Stay<Fence> {
  fence: Fence;
  enterMs: number;
  hasDwelt: boolean;
}

export const dueOf = ({ enterMs, hasDwelt }: Stay<unknown>, { dwellMs }: StayRules): number =>
  hasDwelt ? Infinity : enterMs + dwellMs;

/** When the next `dwell` is due, or Infinity. */
export const nextDueOf = (stays: readonly Stay<unknown>[], rules: StayRules): number =>
  stays.reduce((next, stay) => Math.min(next, dueOf(stay, rules)), Infinity);

/** A move to a new fix, as the fences see it. */
export interface Move<Fence> {
  fix: Fix;
  /** The fences that contain the fix. */
  inside: readonly Fence[];
  /** Whether a fence contains it, given a tolerance. */
  isWithin(fence: Fence, tolerance: number): boolean;
  /** Events at one time come in this order of their fences. */
  orderOf(fence: Fence): number;
  /** If the way is to be tested: the last fix, and at least the fences whose borders lie on it. */
  way?: { from: Fix; near: readonly Fence[]; areaOf(fence: Fence): FlatFence };
}

export interface StayChange<Fence> {
  type: FenceEventType;
  fence: Fence;
  /** Of the way from the last fix. */
  fraction: number;
  timeMs: number;
  position: Position;
}

const ORDER: FenceEventType[] = ['exit', 'enter', 'dwell'];

/** In time order; at one time exits, then entries, then dwells, except that each fence keeps the order of its own. */
function sorted<Fence>(changes: StayChange<Fence>[], { orderOf }: Move<Fence>): StayChange<Fence>[] {
  const latest = new Map<Fence, { fraction: number; rank: number }>();
  const ranked = changes.map((change) => {
    const { fence, fraction, type } = change;
    const before = latest.get(fence);
    const rank = Math.max(ORDER.indexOf(type), before?.fraction === fraction ? before.rank : 0);
    latest.set(fence, { fraction, rank });
    return { change, fraction, rank, order: orderOf(fence) };
  });
  return ranked
    .sort((a, b) => a.fraction - b.fraction || a.rank - b.rank || a.order - b.order)
    .map(({ change }) => change);
}

function changesOnWay<Fence>(
  stays: Map<Fence, Stay<Fence>>,
  { fix, way }: Move<Fence>,
  rules: StayRules,
): StayChange<Fence>[] {
  if (!way) return [];
  const { from, near, areaOf } = way;
  const tookMs = fix.timeMs - from.timeMs;
  const changes: StayChange<Fence>[] = [];
  for (const fence of near) {
    for (const passage of passagesOf(areaOf(fence), from, fix, stays.has(fence), rules.hysteresis)) {
      const timeMs = Math.min(from.timeMs + tookMs * passage.fraction, fix.timeMs);
      const stay = stays.get(fence);
      if (stay && dueOf(stay, rules) <= timeMs) {
        const dueMs = Math.max(dueOf(stay, rules), from.timeMs);
        const fraction = dueMs < timeMs ? (dueMs - from.timeMs) / tookMs : passage.fraction;
        const leg = legFor(areaOf(fence), from.position, fix.position, true);
        const position = leg.onMap(leg.pointBetween(leg.from, leg.end.position, fraction));
        changes.push({ type: 'dwell', fence, fraction, timeMs: dueMs, position });
      }
      if (stay) stays.delete(fence);
      else stays.set(fence, { fence, enterMs: timeMs, hasDwelt: false });
      changes.push({ ...passage, fence, timeMs });
    }
  }
  return changes;
}

/** The stays after a move, and what changed. A fence is entered or left only when the move leaves no doubt of it. */
export function moveStays<Fence>(
  before: readonly Stay<Fence>[],
  move: Move<Fence>,
  rules: StayRules,
): { stays: Stay<Fence>[]; changes: StayChange<Fence>[] } {
  const { inside, isWithin } = move;
  const { position, accuracy, timeMs } = move.fix;
  const stays = new Map(before.map((stay) => [stay.fence, stay]));
  const changes = changesOnWay(stays, move, rules);
  const note = (type: FenceEventType, fence: Fence): void =>
    void changes.push({ type, fence, fraction: 1, timeMs, position });

  const holding = new Set(inside);
  for (const fence of stays.keys()) {
    if (holding.has(fence) || isWithin(fence, rules.hysteresis + accuracy)) continue;
    stays.delete(fence);
    note('exit', fence);
  }
  for (const fence of inside) {
    if (stays.has(fence) || (accuracy && !isWithin(fence, -accuracy))) continue;
    stays.set(fence, { fence, enterMs: timeMs, hasDwelt: false });
    note('enter', fence);
  }
  for (const [fence, stay] of stays) {
    if (dueOf(stay, rules) > timeMs) continue;
    stays.set(fence, { ...stay, hasDwelt: true });
    note('dwell', fence);
  }
  return { stays: [...stays.values()], changes: changes.length > 1 ? sorted(changes, move) : changes };
}
