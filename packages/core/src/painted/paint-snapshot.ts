import { widthOf } from '../base/longitude';
import { fence } from '../fence/fence';
import type { Position } from '../base/types';
import { paintCircle, paintFence, paintRings, type Member } from './painted-shape';
import type { BoxSnapshot, ShapeSnapshot } from './snapshot';

/** A box's ring, in steps so short that they go the same way round under any reading. */
function boxRing(box: BoxSnapshot['box']): Position[] {
  const [west, south, east, north] = box;
  const width = widthOf(box);
  const steps = Math.ceil(width / 90) || 1;
  const lngs = Array.from({ length: steps + 1 }, (_, i) => (i === steps ? east : west + (width * i) / steps));
  return [...lngs.map((lng): Position => [lng, south]), ...lngs.reverse().map((lng): Position => [lng, north])];
}

/** A snapshot without a projection as a painted shape. Each part is painted on its own. */
export function paintSnapshot(snapshot: ShapeSnapshot): Member {
  const { options } = snapshot;
  if ('center' in snapshot) return paintCircle(snapshot.center, snapshot.radius, options);
  if ('box' in snapshot) {
    return {
      ...paintFence(fence(snapshot.box, options)),
      rings: () => ({ parts: [[boxRing(snapshot.box)]], options }),
    };
  }
  const members = snapshot.parts.map((rings) => paintRings(() => rings, options));
  if (members.length === 1) return members[0];
  const parts = members.flatMap((member) => member.rings().parts);
  return { ...paintFence(fence(parts, options)), rings: () => ({ parts, options }) };
}
