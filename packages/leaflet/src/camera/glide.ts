import { LatLng, type Map as LeafletMap } from 'leaflet';
import { ASSUMED_ZOOM, type GlidePort } from '../../../core/src/camera/glide';
import { webMercator } from '../../../core/src/camera/web-mercator';
import { all } from '../../../core/src/ui/subscriptions';
import { clusterGroupOf, mapOf } from '../internals';
import { listen } from '../map-port';
import type { Pin } from './markers';
import { planeOf } from './port';

/** A marker that a cluster hides is on no map itself. */
export const mapOfPin = (marker: Pin): LeafletMap | undefined => mapOf(clusterGroupOf(marker) ?? marker);

export function glidePort(marker: Pin): GlidePort {
  return {
    surface() {
      const map = mapOfPin(marker);
      const plane = map ? planeOf(map.options.crs!) : webMercator;
      return { plane, scale: plane.scaleAt(map?.getZoom() ?? ASSUMED_ZOOM) };
    },
    get() {
      const at = marker.getLatLng();
      return at ? [at.lng, at.lat] : null;
    },
    set: ([lng, lat]) => void marker.setLatLng(new LatLng(lat, lng, marker.getLatLng()?.alt)),
    onLost(listener) {
      const map = mapOfPin(marker);
      return all(
        listen(marker, 'dragstart', listener),
        // A cluster group takes a marker out and puts it back whenever it moves, so look once that is done.
        listen(marker, 'remove', () => queueMicrotask(() => mapOfPin(marker) || listener())),
        map && listen(map, 'unload', listener),
      );
    },
  };
}
