import { samePosition } from '../../../base/arithmetic';
import { RADIANS } from '../../../base/longitude';
import type { Position } from '../../../base/types';
import { judgeNewEdge } from '../../../drawing/judge';
import { clearOf, MARGIN } from '../../../drawing/off-border';
import { densifyEdge } from '../../../edges/densify';
import { FLAT_SHAPE } from '../../../input/flat-shape';
import type { Surface } from '../../../painted/snapshot';
import { borderWalker, passing, type Hand, type Walk } from './border-walk';
import { beside, distanceBetween } from './nearness';
import { edgesOf, type Neighbour } from './snap';

// How many times longer than the straight edge a detour may be.
/** Where the border may be crossed, or the straight edge may be meant to divide the limit. */
const SLIGHT = 1.05;
/** Where the straight edge would only leave a gap. */
const INTO_BAY = 2;
/** Where it would be refused. This bounds the search. */
const LONGEST = 100;

/** The stops between a walk's ends, and enough points to follow edges of another model. */
function pointsOf({ stops }: Walk, surface: Surface, from: Position, to: Position): Position[] {
  const points = stops.flatMap(({ point, along }, i) => {
    const start = stops[i - 1]?.point ?? from;
    const { edges } = along.fence[FLAT_SHAPE].settings;
    const between = densifyEdge(edges, ...start, ...point, edgesOf(surface), MARGIN * RADIANS * 0.85);
    // Rounding may have left one neighbour's corner just inside the other.
    const meeting = [along, stops[i + 1]?.along ?? along];
    const isInside = i + 1 < stops.length && meeting.some(({ fence, side }) => side * fence.distanceXY(...point) < 0);
    return [
      ...between.map((each) => clearOf([along], each, surface)),
      isInside && meeting[0] !== meeting[1] ? clearOf(meeting, point, surface) : point,
    ];
  });
  return points.filter((point) => !samePosition(point, beside(to, point, edgesOf(surface) === 'planar')));
}

/**
 * The vertices to put between two that lie on neighbours' borders, where a straight edge would cut into one: the
 * shorter way round. Once the ring's `hand` is known it is that way round, and bays are filled too.
 */
export function detour(all: Neighbour[], surface: Surface, from: Position, to: Position, hand?: Hand): Position[] {
  const atEnd = passing(all, to);
  if (!atEnd.length || !passing(all, from).length) return [];
  const straight = distanceBetween(from, to, atEnd[0].fence.planar);
  // Borders that cross have no vertex at which to change over, so each is also tried alone.
  for (const neighbours of all.length > 1 ? [all, ...atEnd.map((one) => [one])] : [all]) {
    const walkWith = borderWalker(neighbours, from, to);
    const first = walkWith(hand ?? 1, LONGEST * straight);
    const walk = hand ? first : (walkWith(-1, first?.length ?? LONGEST * straight) ?? first);
    if (!walk) continue;
    const followed = [...new Set(walk.stops.map(({ along }) => along))];
    const cut = followed.filter(
      ({ fence, side }) => judgeNewEdge([from, to], surface, side > 0 ? { avoid: [fence] } : { within: fence }).length,
    );
    let most = cut.length ? SLIGHT : 0;
    if (cut.some(({ isFree }) => !isFree)) most = LONGEST;
    else if (hand && followed.every(({ isFree }) => !isFree)) {
      most = followed.every(({ side }) => side > 0) ? INTO_BAY : SLIGHT;
    }
    if (walk.length <= most * straight) return pointsOf(walk, surface, from, to);
  }
  return [];
}

/** Which way a ring turns. */
export function handOf(ring: Position[], planar: boolean): Hand {
  const [x0, y0] = ring[0];
  const placed = ring.map((point) => beside(point, ring[0], planar));
  const twiceArea = placed.reduce((sum, [x, y], i) => {
    const [lastX, lastY] = placed.at(i - 1)!;
    return sum + (lastX - x0) * (y - y0) - (x - x0) * (lastY - y0);
  }, 0);
  return twiceArea < 0 ? -1 : 1;
}
