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
import { unproxied } from '../api';
import { readLatLng, type AnyMarker, type LatLngInput } from '../points';
import { cameraPort } from '../ports/camera';
import { destinationOf, type Markers } from '../ports/destination';
import { glidePort } from '../ports/glide';

const portOf = /* @__PURE__ */ memoByIdentity(cameraPort);

/** Flies a map to the closest view that shows every marker, icon and all, inside the padding. */
export function fitMarkers(map: google.maps.Map, markers: Markers, options?: FitOptions): Flight {
  return flyToFit(portOf(unproxied(map)), destinationOf(unproxied(map), markers), options);
}

/** Flies a map to the closest view that shows the whole region. */
export function animateToRegion(map: google.maps.Map, region: Region, options?: RegionFlightOptions): Flight {
  return flyToRegion(portOf(unproxied(map)), region, options);
}

/** The region in view, or `null` until the map has a view. */
export function getRegion(map: google.maps.Map): Region | null {
  return regionOn(portOf(unproxied(map)));
}

/** Glides a marker to a point, the short way round the globe. */
export function animateTo(marker: AnyMarker, point: LatLngInput, options?: FlightOptions<google.maps.LatLng>): Flight {
  return glide(glidePort(unproxied(marker)), browserClock, readLatLng(point), options);
}
