import { optionError, webMercator, type GlidePort } from '../../../core/src/adapter';
import { isMarker, isPlaceless, mapOfMarker, placeMarker, readLatLng, toLatLng, type AnyMarker } from '../points';
import { listenToMarker } from './marker-events';

export function glidePort(marker: AnyMarker): GlidePort<google.maps.LatLng> {
  if (!isMarker(marker)) throw optionError('marker', marker, 'a Marker or an AdvancedMarkerElement');
  const map = mapOfMarker(marker);
  return {
    marker,
    plane: webMercator,
    zoom: map?.getZoom(),
    // An advanced marker has no event for leaving its map.
    get: () => (isPlaceless(marker) || (map && !mapOfMarker(marker)) ? null : readLatLng(marker)),
    set: (position) => placeMarker(marker, position),
    toPoint: toLatLng,
    onLost: (listener) => listenToMarker(marker, 'dragstart', listener),
  };
}
