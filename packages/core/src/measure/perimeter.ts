import { LENGTHS } from '../edges/length';
import { isOriginal } from '../edges/outline';
import { fencesOf, type FlatFence } from '../fence/fence';
import { FLAT_SHAPE } from '../input/flat-shape';
import type { FenceOptions, Shape } from '../base/types';

/** The length of all edges, those of holes too, in metres, or in input units on the plane. */
export function perimeter(shape: Shape, options?: FenceOptions): number {
  return fencesOf(shape, options).reduce((sum, member) => sum + perimeterOf(member), 0);
}

function perimeterOf({ outlines, planar, [FLAT_SHAPE]: flat }: FlatFence): number {
  const scale = planar ? 1 : flat.settings.earthRadius;
  if (flat.circle) {
    const angle = flat.circle.radius / scale;
    return 2 * Math.PI * scale * (planar ? angle : angle < Math.PI ? Math.sin(angle) : 0);
  }
  const length = LENGTHS[flat.settings.edges];
  let sum = 0;
  for (const outline of outlines) {
    const { xy, ringOf } = outline;
    for (let s = 0; s < ringOf.length; s++) {
      const isAlongPole = !planar && Math.abs(xy[2 * s + 1]) === 90 && xy[2 * s + 1] === xy[2 * s + 3];
      if (isOriginal(outline, s) && !isAlongPole) sum += length(xy[2 * s], xy[2 * s + 1], xy[2 * s + 2], xy[2 * s + 3]);
    }
  }
  return sum * scale;
}
