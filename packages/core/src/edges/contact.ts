import { inHalfTurn } from '../base/longitude';
import type { Outline } from './outline';
import { sideOf, westEnd } from './side';
import type { Position } from '../base/types';

const APART = 0;
/** They share one point, an end of at least one of them. */
export const TOUCH = 1;
/** They share one point, inside both. */
export const CROSS = 2;
/** They run together for a stretch. */
export const OVERLAP = 3;

/** The side of segment `s` of `p` on which point `point` of `q` lies. */
function sideOfPoint(p: Outline, s: number, q: Outline, point: number): number {
  return sideOf(p, s, q.xy[2 * point], q.xy[2 * point + 1], q.roundings?.get(point));
}

export function isVertical({ xy }: Outline, segment: number): boolean {
  return xy[2 * segment] === xy[2 * segment + 2];
}

/** How segment `s` of `p` meets segment `t` of `q`. Both outlines have the same edge model. */
export function contact(p: Outline, s: number, q: Outline, t: number): number {
  const sWest = westEnd(p, s);
  const tWest = westEnd(q, t);
  const sEast = 2 * s + 1 - sWest;
  const tEast = 2 * t + 1 - tWest;
  const west = Math.max(p.xy[2 * sWest], q.xy[2 * tWest]);
  const east = Math.min(p.xy[2 * sEast], q.xy[2 * tEast]);
  if (west > east) return APART;

  if (isVertical(q, t)) {
    if (!isVertical(p, s)) return contact(q, t, p, s);
    const south = Math.max(p.xy[2 * sWest + 1], q.xy[2 * tWest + 1]);
    const north = Math.min(p.xy[2 * sEast + 1], q.xy[2 * tEast + 1]);
    return south < north ? OVERLAP : south === north ? TOUCH : APART;
  }
  // Two edges meet at most once unless they run together, so it is enough to compare them at both ends of their
  // common longitudes.
  const atWest = p.xy[2 * sWest] === west ? sideOfPoint(q, t, p, sWest) : -sideOfPoint(p, s, q, tWest);
  const atEast = p.xy[2 * sEast] === east ? sideOfPoint(q, t, p, sEast) : -sideOfPoint(p, s, q, tEast);
  if (atWest * atEast > 0) return APART;
  if (west === east) return atWest && atEast && q.xy[2 * tWest] < west && west < q.xy[2 * tEast] ? CROSS : TOUCH;
  return atWest && atEast ? CROSS : atWest || atEast ? TOUCH : OVERLAP;
}

/**
 * For two segments through one point, which both go on to the east of it (or to the west, with `westward`): 1 if `s`
 * is then above `t`, -1 if below, 0 if they run together. Due north counts as east, and due south as west.
 */
export function compareBeyond(p: Outline, s: number, q: Outline, t: number, westward = false): number {
  const steeper = +isVertical(p, s) - +isVertical(q, t);
  if (steeper || isVertical(p, s)) return westward ? -steeper : steeper;
  const sEnd = westward ? westEnd(p, s) : 2 * s + 1 - westEnd(p, s);
  const tEnd = westward ? westEnd(q, t) : 2 * t + 1 - westEnd(q, t);
  const sEndsFirst = p.xy[2 * sEnd] <= q.xy[2 * tEnd] !== westward;
  return sEndsFirst ? sideOfPoint(q, t, p, sEnd) : -sideOfPoint(p, s, q, tEnd);
}

function yOn({ xy, model }: Outline, s: number, x: number): number {
  if (x === xy[2 * s] || x === xy[2 * s + 2]) return xy[x === xy[2 * s] ? 2 * s + 1 : 2 * s + 3];
  return model.yAt(xy[2 * s], xy[2 * s + 1], xy[2 * s + 2], xy[2 * s + 3], x);
}

/** Where two segments that are not apart meet, or begin to run together. For showing, so it may be rounded. */
export function meetingPoint(p: Outline, s: number, q: Outline, t: number): Position {
  const [sWest, tWest] = [westEnd(p, s), westEnd(q, t)];
  let west = Math.max(p.xy[2 * sWest], q.xy[2 * tWest]);
  let east = Math.min(p.xy[2 * (2 * s + 1 - sWest)], q.xy[2 * (2 * t + 1 - tWest)]);
  const onMap = (x: number, y: number): Position => [p.wraps ? inHalfTurn(x) : x, y];
  if (isVertical(q, t)) {
    return onMap(west, isVertical(p, s) ? Math.max(p.xy[2 * sWest + 1], q.xy[2 * tWest + 1]) : yOn(p, s, west));
  }
  if (isVertical(p, s)) return onMap(west, yOn(q, t, west));

  const gap = (x: number): number => yOn(p, s, x) - yOn(q, t, x);
  // Curved edges are as good as straight once the stretch has been halved often enough.
  for (let i = 0; p.model.curved && i < 30 && gap(west); i++) {
    const middle = (west + east) / 2;
    if (gap(middle) * gap(west) > 0) west = middle;
    else east = middle;
  }
  const fraction = gap(west) / (gap(west) - gap(east));
  const x = fraction > 0 ? Math.min(west + (east - west) * fraction, east) : west;
  return onMap(x, yOn(q, t, x));
}
