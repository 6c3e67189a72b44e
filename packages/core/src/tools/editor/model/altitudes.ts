import type { MultiPolygon, Polygon } from 'geojson';
import { capped } from '../../../input/list';
import { geometryOfParts } from '../../../input/polygons';
import type { Position } from '../../../base/types';
import type { Parts } from '../../../painted/read-snapshot';

/** Of one position. They are all copied, so a vast sparse one would fill the memory. */
const MAX_MEMBERS = 100;

/** What follows x and y in each vertex. An edit shares the positions it leaves alone, so they are the keys. */
export type Altitudes = ReadonlyMap<Position, number[]>;

/** Gives nothing for a geometry without altitudes. */
export function readAltitudes(geometries: (Polygon | MultiPolygon)[], parts: Parts): Altitudes | undefined {
  const all = geometries.flatMap(({ type, coordinates }) => coordinates.flat(type === 'Polygon' ? 1 : 2) as number[][]);
  const raised = all.filter((point) => capped(point, MAX_MEMBERS).length > 2);
  if (!raised.length) return;
  const byPlace = new Map(raised.map(([x, y, ...rest]) => [`${+x},${+y}`, rest]));
  return new Map(parts.flat(2).map((point) => [point, byPlace.get(`${point}`) ?? []]));
}

/** A moved vertex keeps its altitude, and a new one takes that of the vertex before it. */
export function carryAltitudes(altitudes: Altitudes, before: Parts, after: Parts): Altitudes {
  const carried = new Map<Position, number[]>();
  const kept = new Set(after.flat(2));
  let last: number[] = [];
  after.forEach((rings, part) =>
    rings.forEach((points, ring) =>
      points.forEach((point, vertex) => {
        const replaced = before[part]?.[ring]?.[vertex];
        last = altitudes.get(point) ?? (kept.has(replaced) ? last : (altitudes.get(replaced) ?? last));
        carried.set(point, last);
      }),
    ),
  );
  return carried;
}

export function raisedGeometry(parts: Parts, altitudes: Altitudes): Polygon | MultiPolygon {
  const raise = (ring: Position[]) => [...ring, ring[0]].map((point) => [...point, ...altitudes.get(point)!]);
  return geometryOfParts(parts.map((rings) => rings.map(raise)));
}
