import type { Flight } from '../../../core/src/camera/flight';
import { glide, type GlidePort } from '../../../core/src/camera/glide';
import type { FitOptions, FlightOptions, RegionFlightOptions } from '../../../core/src/camera/options';
import type { Region } from '../../../core/src/camera/region';
import { webMercator } from '../../../core/src/camera/web-mercator';
import { optionError } from '../../../core/src/input/options';
import { flyToFit, flyToRegion, regionOn } from '../../../core/src/tools/camera/camera';
import { memo } from '../../../core/src/base/memo';
import { browserClock } from '../../../core/src/tools/camera/browser';
import { listenToMarker } from '../marker-events';
import {
  isMarker,
  isPlaceless,
  mapOfMarker,
  placeMarker,
  readLatLng,
  toLatLng,
  type AnyMarker,
  type LatLngInput,
} from '../points';
import { markerSubject, type Markers } from './markers';
import { cameraPort } from './port';

const portOf = /* @__PURE__ */ memo(cameraPort);

function glidePort(marker: AnyMarker): GlidePort<google.maps.LatLng> {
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

/** Flies a map to the closest view that shows every marker, icon and all, inside the padding. */
export function fitMarkers(map: google.maps.Map, markers: Markers, options?: FitOptions): Flight {
  return flyToFit(portOf(map), markerSubject(markers), options);
}

/** Flies a map to the closest view that shows the whole region. */
export function animateToRegion(map: google.maps.Map, region: Region, options?: RegionFlightOptions): Flight {
  return flyToRegion(portOf(map), region, options);
}

/** The region in view, or `null` until the map has a view. */
export function getRegion(map: google.maps.Map): Region | null {
  return regionOn(portOf(map));
}

/** Glides a marker to a point, the short way round the globe. */
export function animateTo(marker: AnyMarker, point: LatLngInput, options?: FlightOptions<google.maps.LatLng>): Flight {
  return glide(glidePort(marker), browserClock, readLatLng(point), options);
}
