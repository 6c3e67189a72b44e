import { RADIANS, takesShortWay } from '../base/longitude';
import type { Position } from '../base/types';
import { Leg, type Spot } from '../edges/leg';
import type { FlatFence } from '../fence/fence';
import { FLAT_SHAPE } from '../input/flat-shape';
import { contactsOf, type Contact } from './leg-contacts';

/** A stretch of a leg that is all inside a fence or all outside. It lasts until the next one starts. */
export interface Stretch extends Spot {
  isInside: boolean;
}

/** A leg as a fence draws it: under its edge model, and along a great circle for a circle on the globe. */
export function legFor(fence: FlatFence, from: Position, to: Position, isShortWay?: boolean): Leg {
  const { circle, settings } = fence.members?.[0][FLAT_SHAPE] ?? fence[FLAT_SHAPE];
  const edges = circle && !fence.planar ? 'geodesic' : settings.edges;
  return new Leg(from, to, edges, isShortWay || edges === 'geodesic' || takesShortWay(settings));
}

/** The share of a leg within which rounding cannot tell spots apart. */
function blurOf({ edges, from, to, length }: Leg): number {
  const size = edges === 'planar' ? Math.max(...from.map(Math.abs), ...to.map(Math.abs)) : 180 * RADIANS;
  return (size * 2 ** -46) / length;
}

/** Between two contacts nothing changes, so the middle tells for the whole stretch. Along an edge is inside. */
function divide(fence: FlatFence, leg: Leg, contacts: Contact[]): Stretch[] {
  const blur = blurOf(leg);
  const spots = contacts.flat().filter(({ fraction }) => fraction < 1 - blur);
  spots.sort((a, b) => a.fraction - b.fraction).push(leg.end);
  contacts.sort((a, b) => b[0].fraction - a[0].fraction);
  const stretches: Stretch[] = [];
  let from = leg.start;
  let alongUntil = -1;
  for (const to of spots) {
    if (to.fraction < 1 && to.fraction - from.fraction <= blur) continue;
    const middle = (from.fraction + to.fraction) / 2;
    while (contacts.length && contacts[contacts.length - 1][0].fraction < middle) {
      alongUntil = Math.max(alongUntil, contacts.pop()![1].fraction);
    }
    const isInside = middle < alongUntil || fence.containsXY(...leg.pointBetween(from.position, to.position, 0.5));
    if (isInside !== stretches.at(-1)?.isInside) stretches.push({ ...from, isInside });
    from = to;
  }
  return stretches;
}

/** Inside any is inside. Where one member ends and the next begins, nothing changes. */
function united(lists: Stretch[][], blur: number): Stretch[] {
  const changes = lists.flatMap((list) => (list[0].isInside ? list : list.slice(1)));
  changes.sort((a, b) => a.fraction - b.fraction);
  const stretches: Stretch[] = [{ ...lists[0][0], isInside: lists.some(([first]) => first.isInside) }];
  let depth = 0;
  changes.forEach((change, i) => {
    depth += change.isInside ? 1 : -1;
    if (changes[i + 1]?.fraction - change.fraction <= blur) return;
    if (depth > 0 !== stretches[stretches.length - 1].isInside) stretches.push({ ...change, isInside: depth > 0 });
  });
  return stretches;
}

/**
 * The stretches of a leg, in order and alternating, for the members of one fence. A leg that keeps clear of all edges
 * has them only if they `areNeeded`. If it `mayEndOnBorder`, the next leg may start on the other side.
 */
export function stretchesOf(
  members: FlatFence[],
  leg: Leg,
  areNeeded: boolean,
): { stretches: Stretch[]; mayEndOnBorder: boolean } {
  const legs = members.map((member, i) => (i ? legFor(member, leg.from, leg.to, leg.isShortWay) : leg));
  const contacts = members.map((member, i) => contactsOf(member, legs[i]));
  // A rim is found by rounded arithmetic, so a crossing at the very end of a leg may be missed.
  const hasRim = members.some((member) => member[FLAT_SHAPE].circle);
  if (!hasRim && !areNeeded && contacts.every(({ length }) => !length)) return { stretches: [], mayEndOnBorder: false };
  const blur = blurOf(leg);
  const mayEndOnBorder = hasRim || contacts.some((own) => own.some(([, to]) => to.fraction >= 1 - blur));
  const lists = members.map((member, i) => divide(member, legs[i], contacts[i]));
  return { stretches: lists.length > 1 ? united(lists, blur) : lists[0], mayEndOnBorder };
}
