import { CRS, LatLng } from 'leaflet';
import type { GlidePort } from '../../../core/src/camera/glide';
import { isClustered, mapOf } from '../internals';
import { listen } from '../map-port';
import type { Pin } from './markers';
import { planeOf } from './port';

/** A street-level zoom, for a marker that is on no map. */
const ASSUMED_ZOOM = 14;

export function glidePort(marker: Pin): GlidePort {
  let isSetting = false;
  return {
    surface() {
      const map = mapOf(marker);
      const plane = planeOf(map?.options.crs ?? CRS.EPSG3857);
      return { plane, scale: plane.scaleAt(map?.getZoom() ?? ASSUMED_ZOOM) };
    },
    get() {
      const at = marker.getLatLng();
      return at ? [at.lng, at.lat] : null;
    },
    set([lng, lat]) {
      isSetting = true;
      try {
        marker.setLatLng(new LatLng(lat, lng, marker.getLatLng()?.alt));
      } finally {
        isSetting = false;
      }
    },
    // A cluster group takes its markers off the map and puts them back as they move, or as the map does.
    onLost: (listener) =>
      listen<{ type: string }>(marker, 'dragstart remove', ({ type }) => {
        if (type !== 'remove' || !(isSetting || isClustered(marker))) listener();
      }),
  };
}
