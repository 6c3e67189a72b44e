import { optionError, webMercator, type GlidePort } from '../../../core/src/adapter';
import { isMarker, isPlaceless, mapOfMarker, placeMarker, readLatLng, toLatLng, type AnyMarker } from '../points';
import { listenToMarker } from './marker-events';

export function glidePort(marker: AnyMarker): GlidePort<google.maps.LatLng> {
  if (!isMarker(marker)) throw optionError('marker', marker, 'a Marker or an AdvancedMarkerElement');

  return {
    marker,
    plane: webMercator,
    zoom: mapOfMarker(marker)?.getZoom(),
    // A marker that leaves its map glides on: that is also how a clusterer hides one.
    get: () => (isPlaceless(marker) ? null : readLatLng(marker)),
    set: (position) => placeMarker(marker, position),
    toPoint: toLatLng,
    onLost: (listener) => listenToMarker(marker, 'dragstart', listener),
  };
}
