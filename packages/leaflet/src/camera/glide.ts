import { CircleMarker, LatLng, Marker, type Map as LeafletMap } from 'leaflet';
import type { GlidePort } from '../../../core/src/camera/glide';
import { webMercator } from '../../../core/src/camera/web-mercator';
import { optionError } from '../../../core/src/input/options';
import { all } from '../../../core/src/dom/subscriptions';
import { clusterGroupOf, mapOf } from '../internals';
import { listen } from '../map-port';
import { toLatLng } from '../points';
import type { Pin } from './markers';
import { planeOf } from './port';

/** A marker that a cluster hides is on no map itself. */
export const mapOfPin = (marker: Pin): LeafletMap | undefined => mapOf(clusterGroupOf(marker) ?? marker);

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
