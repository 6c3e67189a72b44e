import { all, allOf, onSetter, wrapSetters, type Unsubscribe } from '../../../core/src/adapter';
import { api, listen, type Maps } from '../api';

export type Poly = google.maps.Polygon | google.maps.Polyline;
type VertexArray = google.maps.MVCArray<google.maps.LatLng>;

const CHANGES = 'insert_at remove_at set_at';

/** Calls back round each change of an MVCArray, a Data layer or a feature, and when a polygon's or line's paths are set. */
export function hook(target: object, listener: (isDone: boolean) => void): Unsubscribe {
  hookPathSetters(api());
  return onSetter(target, listener);
}

/**
 * Events are not enough to follow a path: `setPaths` may fire none, and an application's listener that was added before
 * ours would ask about a shape that we still think unchanged. So the documented setters are wrapped: once, by
 * `install` or by the first call that keeps a shape.
 */
export function hookPathSetters({ MVCArray, Polygon, Polyline, Data }: Maps): void {
  wrapSetters(Data.prototype, ['add', 'remove', 'addGeoJson']);
  wrapSetters(Data.Feature.prototype, ['setGeometry']);
  wrapSetters(MVCArray.prototype, ['setAt', 'insertAt', 'removeAt', 'push', 'pop', 'clear']);
  for (const type of [Polygon, Polyline]) wrapSetters(type.prototype, ['setPath', 'setPaths', 'setOptions']);
}

export const pathsOf = (shape: Poly): VertexArray[] =>
  shape instanceof api().Polygon ? shape.getPaths().getArray() : [shape.getPath()];

const arraysOf = (shape: Poly): object[] => [
  ...pathsOf(shape),
  ...(shape instanceof api().Polygon ? [shape.getPaths()] : []),
];

/** Calls back at the first sign of any change to the arrays that a shape has now, and perhaps again. */
export function onStale(shape: Poly, listener: () => void): Unsubscribe {
  return all(
    hook(shape, listener),
    allOf(arraysOf(shape).flatMap((array) => [hook(array, listener), listen(array, CHANGES, listener)])),
  );
}

/** Calls back after each change of a shape's vertices. `isSet` tells that the application gave it other paths. */
export function onPathChange(shape: Poly, listener: (isSet: boolean) => void): Unsubscribe {
  let arrays: object[] = [];
  let stopArrays: Unsubscribe | undefined;
  let setters = 0;
  /** Listens to the arrays that the shape has now, and tells whether they are others than before. */
  function follow(): boolean {
    const now = arraysOf(shape);
    if (now.length === arrays.length && now.every((array, i) => array === arrays[i])) return false;
    stopArrays?.();
    arrays = now;
    stopArrays = allOf(now.map((array) => listen(array, CHANGES, changed)));
    return true;
  }
  let wasChanged = false;
  function changed(): void {
    if (setters) return void (wasChanged = true);
    follow();
    listener(false);
  }
  follow();
  const unhook = hook(shape, (isDone) => {
    setters += isDone ? -1 : 1;
    if (setters || !(follow() || wasChanged)) return;
    wasChanged = false;
    listener(true);
  });
  return all(unhook, () => stopArrays?.());
}
