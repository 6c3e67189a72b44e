import { all, allOf, type Unsubscribe } from '../../../core/src/adapter';
import { api, listen, unproxied } from '../api';
import { onPathChange } from './path-changes';

function watchList(list: google.maps.MVCArray<unknown>, listener: () => void): Unsubscribe {
  let stopMembers = onShapeChange(list.getArray(), listener);
  const stopList = listen(list, 'insert_at remove_at set_at', () => {
    stopMembers();
    stopMembers = onShapeChange(list.getArray(), listener);
    listener();
  });
  return all(stopList, () => stopMembers());
}

/**
 * Calls back after a shape, or any member of a Data layer or list, changes shape, comes or goes; perhaps more than once.
 * A plain array or set cannot tell who comes and goes, so its present members are followed. Never calls for GeoJSON,
 * a `Fence` or bounds.
 */
export function onShapeChange(given: unknown, listener: () => void): Unsubscribe {
  const shape = unproxied(given);
  const { Polygon, Polyline, Rectangle, Circle, Data, MVCArray } = api();
  const changed = (): void => listener();
  const on = (types: string): Unsubscribe => listen(shape as object, types, changed);
  if (shape instanceof Polygon || shape instanceof Polyline) {
    return all(onPathChange(shape, changed), on('geodesic_changed'));
  }
  if (shape instanceof Rectangle) return on('bounds_changed');
  if (shape instanceof Circle) return on('center_changed radius_changed');
  if (shape instanceof Data.Feature) return on('setgeometry');
  if (shape instanceof Data) return on('addfeature removefeature setgeometry');
  if (shape instanceof MVCArray) return watchList(shape, listener);
  const members = Array.isArray(shape) || shape instanceof Set ? [...shape] : [];
  return allOf(members.map((member) => onShapeChange(member, listener)));
}
