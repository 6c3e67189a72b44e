import type { Position } from '../base/types';
import type { Leg } from '../edges/leg';
import type { FlatFence } from '../fence/fence';
import { FLAT_SHAPE } from '../input/flat-shape';
import { legFor, stretchesOf } from '../relations/stretches';

/** One reported position. */
export interface Fix {
  position: Position;
  accuracy: number;
  timeMs: number;
}

/** A crossing between two fixes that leaves no doubt. */
export interface Passage {
  type: 'enter' | 'exit';
  /** Of the way between them. */
  fraction: number;
  position: Position;
}

/** A stretch is searched to within a 2,048th of its length. */
const MAX_HALVINGS = 10;
/** Fractions are rounded, so that two neighbours agree on where their border is crossed. */
const FRACTION_STEPS = 1e10;

/** Whether `excess` is 0 or more anywhere from `a` to `b`. It changes no faster than the way is long, in `unit`s. */
function reachesZero(leg: Leg, a: Position, b: Position, unit: number, excess: (point: Position) => number): boolean {
  function search(from: Position, atFrom: number, to: Position, atTo: number, halvings: number): boolean {
    if (atFrom >= 0 || atTo >= 0) return true;
    if (halvings === MAX_HALVINGS || atFrom + atTo + leg.lengthBetween(from, to) * unit < 0) return false;
    const middle = leg.pointBetween(from, to, 0.5);
    const atMiddle = excess(middle);
    return search(from, atFrom, middle, atMiddle, halvings + 1) || search(middle, atMiddle, to, atTo, halvings + 1);
  }
  return search(a, excess(a), b, excess(b), 0);
}

/** How something that `isStaying` in a fence, or not, enters and leaves it on the short way between two fixes. */
export function passagesOf(fence: FlatFence, from: Fix, to: Fix, isStaying: boolean, hysteresis: number): Passage[] {
  const members = fence.members ?? [fence];
  const leg = legFor(fence, from.position, to.position, true);
  const { stretches } = stretchesOf(members, leg, false);
  if (!stretches.length || !leg.length) return [];
  const startsInside = fence.containsXY(...from.position);
  if (startsInside !== stretches[0].isInside) stretches.unshift({ ...leg.start, isInside: startsInside });
  if (stretches.length === 1) return [];

  const accuracy = Math.max(from.accuracy, to.accuracy);
  const unit = fence.planar ? 1 : fence[FLAT_SHAPE].settings.earthRadius;
  const distanceAt = (point: Position): number =>
    members.reduce((least, member) => Math.min(least, member.distanceXY(...point)), Infinity);
  const passages: Passage[] = [];
  stretches.forEach(({ isInside, fraction, position }, i) => {
    if (isInside === isStaying) return;
    const doubt = isInside ? accuracy : hysteresis + accuracy;
    // To leave, it must be further out than the doubt, and not just as far.
    const excess = (point: Position): number =>
      isInside ? -distanceAt(point) - doubt : distanceAt(point) - doubt * (1 + 1e-12);
    // A start that is clearly on the wrong side means that the fence has changed since. That crosses nothing.
    if (!i && (!doubt || excess(position) >= 0)) return;
    if (doubt && !reachesZero(leg, position, (stretches[i + 1] ?? leg.end).position, unit, excess)) return;
    isStaying = isInside;
    const rounded = Math.round(fraction * FRACTION_STEPS) / FRACTION_STEPS;
    passages.push({ type: isInside ? 'enter' : 'exit', fraction: rounded, position: leg.onMap(position) });
  });
  return passages;
}
