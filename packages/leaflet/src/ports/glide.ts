import { CircleMarker, LatLng, Marker } from 'leaflet';
import { all, optionError, webMercator, type GlidePort } from '../../../core/src/adapter';
import { mapOfPin } from '../internals';
import { toLatLng } from '../points';
import type { Pin } from '../shapes/kinds';
import { planeOf } from './camera';
import { listen } from './map';

/** Reads and sets a marker's position. Refuses what is no marker. */
export function placeOf(marker: Pin): Pick<GlidePort<LatLng>, 'get' | 'set'> {
  if (!(marker instanceof Marker || marker instanceof CircleMarker)) {
    throw optionError('marker', marker, 'a Leaflet Marker');
  }
  return {
    get() {
      const at = marker.getLatLng();
      return at ? [at.lng, at.lat] : null;
    },
    set: ([lng, lat]) => void marker.setLatLng(new LatLng(lat, lng, marker.getLatLng()?.alt)),
  };
}

export function glidePort(marker: Pin): GlidePort<LatLng> {
  const place = placeOf(marker);
  const map = mapOfPin(marker);
  return {
    ...place,
    marker,
    plane: map ? planeOf(map.options.crs!) : webMercator,
    zoom: map?.getZoom(),
    toPoint: toLatLng,
    onLost: (listener) =>
      all(
        listen(marker, 'dragstart', listener),
        // A cluster group takes a marker out and puts it back whenever it moves, so look once that is done.
        listen(marker, 'remove', () => queueMicrotask(() => mapOfPin(marker) || listener())),
        map && listen(map, 'unload', listener),
      ),
  };
}
