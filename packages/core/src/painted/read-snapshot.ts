import { RingfenceError } from '../base/errors';
import { circle } from '../fence/fence';
import { readShape } from '../input/shape';
import { storedFeature, type StoredFeature } from '../fence/stored';
import type { Position, Shape } from '../base/types';
import { nestRings } from './nesting';
import { paintProjectedDisc } from './projected-shape';
import { densify, projectVertex, type Projection } from '../edges/projection';
import type { RingsSnapshot, ShapeSnapshot } from './snapshot';
import { fenceOfPainted } from './to-fence';

/** For each part that is judged, where its rings stand in the snapshot. */
export type Grouping = { part: number; ring: number }[][];

export type Parts = Position[][][];

export const PLANE = { edges: 'planar' } as const;

/** For steps that only prepare a shape. If a vertex stops them, validating the shape as it is will say why. */
export function attempt<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof RingfenceError && /invalid-coordinate|antipodal-edge/.test(error.code))) throw error;
  }
}

export const mapRings = <T>(parts: Parts, change: (ring: Position[]) => T): T[][] =>
  parts.map((rings) => rings.map(change));

export const projected = (parts: Parts, projection: Projection): Parts =>
  mapRings(parts, (ring) => ring.map((vertex) => projectVertex(projection, vertex)));

export function groupingOf({ parts, grouped, options, projection }: RingsSnapshot): Grouping {
  const given = parts.map((rings, part) => rings.map((_, ring) => ({ part, ring })));
  const places = given.flat();
  if (grouped || places.length < 2) return given;
  const nested = attempt(() =>
    projection
      ? nestRings(projected(parts, projection).flat(), { ...PLANE, fillRule: options.fillRule })
      : nestRings(parts.flat(), options),
  );
  return nested?.map((rings) => rings.map((i) => places[i])) ?? given;
}

export const regroup = ({ parts }: RingsSnapshot, grouping: Grouping): Parts =>
  grouping.map((places) => places.map(({ part, ring }) => parts[part][ring]));

/** A snapshot as a shape that the core reads. */
export function shapeOf(snapshot: ShapeSnapshot): Shape {
  if ('parts' in snapshot) return regroup(snapshot, groupingOf(snapshot));
  if ('box' in snapshot) return snapshot.box;
  const { center, radius, options, projection } = snapshot;
  const read = () =>
    projection
      ? fenceOfPainted(paintProjectedDisc(center, radius, options, projection))
      : circle(center, radius, options);
  return attempt(read) ?? [[center]];
}

/** A snapshot in the stored format. An unusable vertex is written as it is. */
export function featureOf(snapshot: ShapeSnapshot): StoredFeature {
  const { options, projection } = snapshot;
  let shape = shapeOf(snapshot);
  if (projection && 'parts' in snapshot) {
    const follow = (ring: Position[]) => densify(ring, projection, options.edges === 'planar');
    shape = attempt(() => mapRings(shape as Parts, follow)) ?? shape;
  }
  return storedFeature(readShape(shape, options, () => {}));
}
