import { slowOrientation } from '../base/exact';
import type { Outline, Segments } from './outline';

/** The end of a segment that comes first from west to east, and then from south to north. */
export function westEnd({ xy }: Outline, segment: number): number {
  const ax = xy[2 * segment];
  const bx = xy[2 * segment + 2];
  return ax < bx || (ax === bx && xy[2 * segment + 1] <= xy[2 * segment + 3]) ? segment : segment + 1;
}

/**
 * 1 if (x, y) is above a segment, -1 if below, 0 if on it. Needs x within the segment's longitudes.
 * `rounding` is what was taken from x, if the point lies off the map.
 */
export function sideOf(outline: Segments, segment: number, x: number, y: number, rounding = 0): number {
  const { xy, model } = outline;
  const a = xy[2 * segment] <= xy[2 * segment + 2] ? segment : segment + 1;
  const b = 2 * segment + 1 - a;
  const ax = xy[2 * a];
  const ay = xy[2 * a + 1];
  const bx = xy[2 * b];
  const by = xy[2 * b + 1];
  const bulge = model.bulge && model.bulge * (bx - ax) * (bx - ax);
  if (y > ay + bulge && y > by + bulge) return 1;
  if (y < ay - bulge && y < by - bulge) return -1;
  if (ax === bx) return 0;
  if (x === ax || (ay === by && (!bulge || Math.abs(ay) === 90))) return y > ay ? 1 : y < ay ? -1 : 0;
  if (x === bx) return y > by ? 1 : y < by ? -1 : 0;
  if ((outline.roundings || rounding) && !model.curved) return sideOfRounded(outline, a, b, x, y, rounding);
  return model.side(ax, ay, bx, by, x, y);
}

function sideOfRounded(outline: Segments, a: number, b: number, x: number, y: number, rounding: number): number {
  const { xy, model, roundings } = outline;
  const [ax, ay, bx, by] = [xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1]];
  const lost = [roundings?.get(a) ?? 0, roundings?.get(b) ?? 0, rounding];
  // Rounding moved each x by less than 1e-12, which matters only to a point that close to the line.
  const isClear = Math.abs((bx - ax) * (y - ay) - (by - ay) * (x - ax)) > 1e-8;
  return isClear || !lost.some(Boolean)
    ? model.side(ax, ay, bx, by, x, y)
    : slowOrientation([ax, bx, x], [ay, by, y], lost);
}
