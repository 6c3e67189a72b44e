import { CircleMarker, Map as LeafletMap, Marker, type LatLng } from 'leaflet';
import {
  browserClock,
  flyToFit,
  flyToRegion,
  glide,
  memoByIdentity,
  optionError,
  regionOn,
  type CameraPort,
  type FitOptions,
  type Flight,
  type FlightOptions,
  type Region,
  type RegionFlightOptions,
} from '../../../core/src/adapter';
import { mapOfPin } from '../internals';
import { readLatLng, type LatLngInput } from '../points';
import { cameraPort } from '../ports/camera';
import { destinationOf, type Markers } from '../ports/destination';
import { glidePort } from '../ports/glide';
import { paintingOf } from '../shapes/painting';

const portOf = /* @__PURE__ */ memoByIdentity((map: LeafletMap): CameraPort => {
  if (!(map instanceof LeafletMap)) throw optionError('map', map, 'a Leaflet Map');
  return cameraPort(map);
});

/** Flies a map to the closest view that shows every marker, icon and all, inside the padding. */
export function fitMarkers(map: LeafletMap, markers: Markers, options?: FitOptions): Flight {
  return flyToFit(portOf(map), destinationOf(markers, map), options);
}

/** Flies a map to the closest view that shows the whole region. */
export function animateToRegion(map: LeafletMap, region: Region, options?: RegionFlightOptions): Flight {
  return flyToRegion(portOf(map), region, options);
}

/** The region in view, or `null` until the map has a view. */
export function getRegion(map: LeafletMap): Region | null {
  return regionOn(portOf(map));
}

/** Glides a marker or circle to a point, the short way round the globe. */
export function animateTo(marker: Marker | CircleMarker, point: LatLngInput, options?: FlightOptions<LatLng>): Flight {
  const port = glidePort(marker);
  const goal = readLatLng(point, paintingOf(mapOfPin(marker)?.options.crs).edges === 'planar');
  return glide(port, browserClock, goal, options);
}
