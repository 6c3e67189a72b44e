import type { CRS, LatLng, Map as LeafletMap } from 'leaflet';
import { all, allOf, isSame, toolsOf, type Changing, type MarkerTools } from '../../../core/src/adapter';
import { clusterGroupOf, mapOfPin } from '../internals';
import { onShapeChange } from '../shapes/changes';
import type { Pin } from '../shapes/kinds';
import { placeOf } from './glide';
import { listen } from './map';

export function markerTools(marker: Pin): MarkerTools {
  const { get, set } = placeOf(marker);
  let dragged: LatLng | undefined;
  return toolsOf(marker, {
    // Off a map, a latitude beyond the poles is a place on some plane that is not known yet.
    get: () => (mapOfPin(marker) || Math.abs(marker.getLatLng()?.lat) <= 90 ? get() : null),
    set([lng, lat]) {
      // The `drag` event that follows carries this same object.
      if (dragged) marker.setLatLng(Object.assign(dragged, { lat, lng }));
      else set([lng, lat]);
    },
    stored: (position) => position,
    onMove: (listener) =>
      listen<{ latlng?: LatLng; originalEvent?: Event }>(marker, 'move dragstart', (event) => {
        dragged = event.originalEvent && event.latlng;
        listener(!!dragged);
        dragged = undefined;
      }),
    onMapRemove(listener) {
      let stop: (() => void) | undefined;
      function follow(map?: LeafletMap | null): void {
        stop?.();
        stop = map ? listen(map, 'unload', listener) : undefined;
      }
      follow(mapOfPin(marker));
      const stopFollowing = listen<{ type: string }>(marker, 'add remove', ({ type }) =>
        follow(type === 'add' || clusterGroupOf(marker) ? mapOfPin(marker) : null),
      );
      return all(stopFollowing, () => follow());
    },
  });
}

/** Something that is read under the marker's CRS, from these shapes. */
export function changing<T>(marker: Pin, shapes: unknown[], read: (crs: CRS | undefined) => T): Changing<T> {
  const crsNow = (): CRS | undefined => mapOfPin(marker)?.options.crs;
  let crs: CRS | undefined;
  return {
    read() {
      crs = crsNow() ?? crs;
      return read(crs);
    },
    onChange(listener) {
      return all(
        listen(marker, 'add', () => isSame(crs, crsNow()) || listener()),
        allOf(shapes.map((shape) => onShapeChange(shape, listener))),
      );
    },
  };
}
