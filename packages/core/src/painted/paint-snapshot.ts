import { widthOf } from '../base/longitude';
import type { Bounds, Position } from '../base/types';
import { fence } from '../fence/fence';
import { clippedRings, paintCircle, paintFence, paintRings, type Member } from './painted-shape';
import type { ShapeSnapshot } from './snapshot';

/** A box's ring, in steps so short that they go the same way round under any reading. */
function boxRing(box: Bounds): Position[] {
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
    const { box } = snapshot;
    return paintFence(fence(box, options), { kind: 'rings', readRings: () => [boxRing(box)], options });
  }
  const members = snapshot.parts.map((rings) => paintRings(() => rings, options));
  if (members.length === 1) return members[0];
  const parts = snapshot.parts.map((rings) => clippedRings(rings, options).filter((ring) => ring.length));
  const { contains, bounds } = paintFence(
    fence(
      parts.filter((rings) => rings.length),
      options,
    ),
  );
  return { contains, bounds, form: { kind: 'parts', members, options } };
}
