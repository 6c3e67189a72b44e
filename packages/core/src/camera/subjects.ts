import { RingfenceError, show } from '../errors';
import { fenceOf } from '../fence';
import { capped, listFrom, oneOrMany } from '../input/list';
import { isObject, membersOf, readPoint } from '../input/point';
import { isFence } from '../input/source';
import type { Targets } from './targets';

const isGeoJSON = (item: unknown): item is Record<string, unknown> => isObject(item) && typeof item.type === 'string';

/**
 * The things to fit, as they are each time they are asked for. `isOne` says that `given` is one of the map's own
 * objects and no list. An iterator can be read only once, so it is copied.
 */
export function listOf(given: unknown, isOne: boolean): () => unknown[] {
  if (isOne || isFence(given) || isGeoJSON(given)) return () => [given];
  if (!isObject(given) || !(Symbol.iterator in given)) {
    throw new RingfenceError(
      'unsupported-shape',
      `Expected a group or a list of markers, but got ${show(given)}. Put a single point in an array.`,
    );
  }
  const list = given as Iterable<unknown>;
  const kept = Array.isArray(list) ? capped(list) : 'next' in list ? listFrom(list) : undefined;
  return () => kept ?? listFrom(list);
}

/** Adds a `Fence`, or GeoJSON of any type but a point. Gives false for anything else. */
export function addFree(targets: Targets, item: unknown, planar: boolean, place?: string): boolean {
  if (!isFence(item) && (!isGeoJSON(item) || membersOf(item))) return false;
  const add = (node: unknown, depth: number): void => {
    const isLoose =
      isGeoJSON(node) && /Point$|LineString$/.test(node.type as string) && Array.isArray(node.coordinates);
    const inner =
      isGeoJSON(node) &&
      !node.ringfence &&
      (node.type === 'Feature' ? [node.geometry] : (node.features ?? node.geometries));
    if (isLoose) {
      const points =
        node.type === 'Point'
          ? [node.coordinates]
          : node.type === 'MultiLineString'
            ? oneOrMany(node.coordinates).flatMap(oneOrMany)
            : oneOrMany(node.coordinates);
      for (const point of points) targets.add(...readPoint(point, planar, place));
    } else if (Array.isArray(inner) && depth < 64) {
      for (const each of capped(inner)) if (each !== null) add(each, depth + 1);
    } else {
      targets.addBox(fenceOf(node, planar ? { edges: 'planar' } : undefined).bounds, planar);
    }
  };
  add(item, 0);
  return true;
}
