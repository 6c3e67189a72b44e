import type { LngLat, Map as MapLibreMap, Marker } from 'maplibre-gl';
import {
  browserClock,
  flyToFit,
  flyToRegion,
  glide,
  memoByIdentity,
  regionOn,
  type FitOptions,
  type Flight,
  type FlightOptions,
  type Region,
  type RegionFlightOptions,
} from '../../../core/src/adapter';
import { readLatLng, type LatLngInput } from '../points';
import { cameraPort } from '../ports/camera';
import { destinationOf, type Markers } from '../ports/destination';
import { glidePort } from '../ports/glide';
import { checkedMap } from '../ports/map';

const portOf = /* @__PURE__ */ memoByIdentity(cameraPort);

/** Flies a map to the closest view that shows every marker, icon and all, inside the padding. */
export function fitMarkers(map: MapLibreMap, markers: Markers, options?: FitOptions): Flight {
  return flyToFit(portOf(checkedMap(map)), destinationOf(markers, map), options);
}

/** Flies a map to the closest view that shows the whole region. */
export function animateToRegion(map: MapLibreMap, region: Region, options?: RegionFlightOptions): Flight {
  return flyToRegion(portOf(checkedMap(map)), region, options);
}

/** The region in view, or `null` until the map has a view. */
export function getRegion(map: MapLibreMap): Region | null {
  return regionOn(portOf(checkedMap(map)));
}

/** Glides a marker to a point, the short way round the globe. */
export function animateTo(marker: Marker, point: LatLngInput, options?: FlightOptions<LngLat>): Flight {
  return glide(glidePort(marker), browserClock, readLatLng(point), options);
}
