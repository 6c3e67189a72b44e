import { wrapLongitude } from '../base/longitude';
import type { Position } from '../base/types';
import { rimOf } from '../edges/circle-rings';
import { storedFeature } from '../fence/stored';
import { DEFAULTS } from '../input/options';
import { readCircle } from '../input/shape';
import { MAX_LOAD } from './limits';
import type { Reading } from './reading';
import type { FileZone } from './types';

export const LEAST_SIDES = 8;
/** In degrees: a circle that comes nearer to a pole needs all of its vertices. */
const CLEAR_OF_POLES = 80;
const METRES_PER_DEGREE = 111_195;

export interface FoundCircle {
  zone: FileZone;
  center: Position;
  radius: number;
}

function roughRing({ center: [lng, lat], radius }: FoundCircle, sides: number): Position[] {
  const rimAt = rimOf([wrapLongitude(lng), lat], radius / DEFAULTS.earthRadius);
  return Array.from({ length: sides + 1 }, (_, i) => rimAt((-2 * Math.PI * (i % sides)) / sides));
}

/**
 * Gives circles the stored form. Answers come from `ringfence.circle`; the polygon beside it is for other tools, so it
 * is what gives way when there are too many circles for memory. The fewest vertices have been paid for.
 */
export async function storeCircles(circles: FoundCircle[], reading: Reading): Promise<void> {
  const { ringfence } = storedFeature(readCircle([0, 0], 0, {}));
  // Half of what is left, as the caller has work to do too.
  const sides = LEAST_SIDES + Math.floor((MAX_LOAD - reading.load) / 2 / circles.length);
  for (const [i, circle] of circles.entries()) {
    const { zone, center, radius } = circle;
    const usualSides = Math.max(64, Math.PI * Math.sqrt(radius));
    if (usualSides > sides && Math.abs(center[1]) + radius / METRES_PER_DEGREE < CLEAR_OF_POLES) {
      reading.spend(sides - LEAST_SIDES);
      zone.geometry = { type: 'Polygon', coordinates: [roughRing(circle, sides)] };
      zone.ringfence = { ...ringfence, circle: { center, radius } };
      reading.note(
        'converted',
        `There are so many circles that their polygons have only ${sides} sides. Answers still use the true circles.`,
      );
    } else {
      const stored = storedFeature(readCircle(center, radius, {}));
      reading.spend(stored.geometry.coordinates.reduce((sum, ring) => sum + ring.length, -LEAST_SIDES));
      zone.geometry = stored.geometry;
      zone.ringfence = stored.ringfence;
    }
    if (reading.isPauseDue()) await reading.pause(i / circles.length);
  }
}
