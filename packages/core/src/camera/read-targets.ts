import { capped, markerList, oneOrMany } from '../input/list';
import { isObject, membersOf, readPoint } from '../input/point';
import { FLAT_SHAPE, isFence, type FlatShape } from '../input/flat-shape';
import type { Targets } from './targets';
import type { Bounds } from '../base/types';
import { circleBounds, outlineBounds } from '../edges/bounds';
import { outlinesOf } from '../edges/lay-out';
import { refuseProjected } from '../input/foreign';
import { readMembers } from '../input/shape';

const isGeoJSON = (item: unknown): item is Record<string, unknown> & { type: string } =>
  isObject(item) && typeof item.type === 'string';

/**
 * The things to fit, as they are each time they are asked for. `isOne` says that `given` is one of the map's own
 * objects and no list. An iterator can be read only once, so it is copied.
 */
export function listOf(given: unknown, isOne: boolean): () => unknown[] {
  if (isOne || isFence(given) || isGeoJSON(given)) return () => [given];
  const read = (): unknown[] => (Array.isArray(given) ? capped(given) : markerList(given as Iterable<unknown>));
  const kept = isObject(given) && 'next' in given && read();
  return () => kept || read();
}

/** A fence's bounds without the fence, whose searches a page that only fits markers should not carry. */
export const flatBounds = (flat: FlatShape): Bounds | null =>
  flat.circle ? circleBounds(flat.circle, flat.settings) : outlineBounds(outlinesOf(flat));

/** Adds a `Fence`, or GeoJSON of any type but a point. Gives false for anything else. */
export function addGeoJSON(targets: Targets, item: unknown, planar: boolean, place?: string): boolean {
  if (!isFence(item) && (!isGeoJSON(item) || membersOf(item))) return false;
  const add = (node: unknown, depth: number): void => {
    const { type, coordinates, geometry, features, geometries, ringfence } = isGeoJSON(node) ? node : { type: '' };
    if (!planar && !ringfence) refuseProjected(node, {});
    const inner = !ringfence && (type === 'Feature' ? [geometry] : (features ?? geometries));
    if (/Point$|LineString$/.test(type) && Array.isArray(coordinates)) {
      const list = type === 'Point' ? [coordinates] : oneOrMany(coordinates);
      const points = type === 'MultiLineString' ? list.flatMap(oneOrMany) : list;
      for (const point of points) targets.add(...readPoint(point, planar, place));
    } else if (Array.isArray(inner) && depth < 64) {
      for (const each of capped(inner)) if (each !== null) add(each, depth + 1);
    } else {
      for (const flat of readMembers(node, planar ? { edges: 'planar' } : undefined)) {
        targets.addBox(isFence(node) && node[FLAT_SHAPE] === flat ? node.bounds : flatBounds(flat), planar);
      }
    }
  };
  add(item, 0);
  return true;
}
