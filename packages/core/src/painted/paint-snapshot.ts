import { widthOf } from '../base/longitude';
import { fence } from '../fence/fence';
import type { Position } from '../base/types';
import { circleFigure, fenceFigure, ringsFigure, type Member } from './painted-shape';
import type { BoxSketch, Sketch } from './snapshot';

/** A box's ring, in steps so short that they go the same way round under any reading. */
function boxRing(box: BoxSketch['box']): Position[] {
  const [west, south, east, north] = box;
  const width = widthOf(box);
  const steps = Math.ceil(width / 90) || 1;
  const lngs = Array.from({ length: steps + 1 }, (_, i) => (i === steps ? east : west + (width * i) / steps));
  return [...lngs.map((lng): Position => [lng, south]), ...lngs.reverse().map((lng): Position => [lng, north])];
}

/** A sketch without a projection as a figure. Each part is painted on its own. */
export function sketchFigure(sketch: Sketch): Member {
  const { options } = sketch;
  if ('center' in sketch) return circleFigure(sketch.center, sketch.radius, options);
  if ('box' in sketch) {
    return { ...fenceFigure(fence(sketch.box, options)), outline: () => ({ parts: [[boxRing(sketch.box)]], options }) };
  }
  const members = sketch.parts.map((rings) => ringsFigure(() => rings, options));
  if (members.length === 1) return members[0];
  const parts = members.flatMap((member) => member.outline().parts);
  return { ...fenceFigure(fence(parts, options)), outline: () => ({ parts, options }) };
}
