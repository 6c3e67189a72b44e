import type { Marker } from 'maplibre-gl';
import {
  all,
  allOf,
  isObject,
  listFrom,
  toolsOf,
  type Changing,
  type MarkerTools,
  type Position,
  type Unsubscribe,
} from '../../../core/src/adapter';
import { afterSetter, listen } from '../events';
import { isDragged, mapOfMarker } from '../internals';
import { checkedMarker, placeOf } from '../points';
import { onShapeChange } from '../shapes/changes';

/** MapLibre adds and takes whole turns as the map moves. On this lattice that is exact, so no border is crossed. */
const STEPS_PER_DEGREE = 2 ** 42;
const stored = ([lng, lat]: Position): Position => [Math.round(lng * STEPS_PER_DEGREE) / STEPS_PER_DEGREE, lat];

export function markerTools(marker: Marker): MarkerTools {
  return toolsOf(checkedMarker(marker), {
    get: () => placeOf(marker),
    set: (position) => void marker.setLngLat(stored(position)),
    stored,
    onMove: (listener) =>
      all(
        afterSetter(marker, () => listener(isDragged(marker))),
        // `dragstart` comes after the first move, so one drag is told from the next by its end.
        listen(marker, 'dragend', () => listener(false)),
      ),
    onMapRemove(listener) {
      let stop: Unsubscribe | undefined;
      function follow(): void {
        const map = mapOfMarker(marker);
        stop?.();
        stop = map && listen(map, 'remove', listener);
      }
      follow();
      return all(afterSetter(marker, follow), () => stop?.());
    },
  });
}

/** Reads a shape, or a list of them. Sources are followed, and a list is copied. */
export function changing<T>(given: unknown, read: (now: unknown) => T): Changing<T> {
  const kept = isObject(given) && Symbol.iterator in given ? listFrom(given as Iterable<unknown>) : given;
  return {
    read: () => read(kept),
    onChange: (listener) => allOf((Array.isArray(kept) ? kept : [kept]).map((each) => onShapeChange(each, listener))),
  };
}
