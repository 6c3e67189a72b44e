import { fence } from '../fence/fence';
import { clippedRings, paintCircle, paintFence, paintRings, type Member } from './painted-shape';
import type { ShapeSnapshot } from './snapshot';

/** A snapshot without a projection as a painted shape. Each part is painted on its own. */
export function paintSnapshot(snapshot: ShapeSnapshot): Member {
  const { options } = snapshot;
  if ('center' in snapshot) return paintCircle(snapshot.center, snapshot.radius, options);
  if ('box' in snapshot) return paintFence(fence(snapshot.box, options), { kind: 'box', box: snapshot.box, options });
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
