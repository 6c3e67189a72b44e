import type { LngLat, Marker } from 'maplibre-gl';
import { all, type GlidePort } from '../../../core/src/adapter';
import { listen } from '../events';
import { mapOfMarker } from '../internals';
import { checkedMarker, placeOf, pointMaker } from '../points';
import { plane } from './camera';

export function glidePort(marker: Marker): GlidePort<LngLat> {
  const map = mapOfMarker(checkedMarker(marker));
  return {
    marker,
    plane,
    zoom: map?.getZoom(),
    // A marker has no event for leaving its map.
    get: () => (map && !mapOfMarker(marker) ? null : placeOf(marker)),
    set: (position) => void marker.setLngLat(position),
    toPoint: pointMaker(marker),
    onLost: (listener) => all(listen(marker, 'dragstart', listener), map && listen(map, 'remove', listener)),
  };
}
