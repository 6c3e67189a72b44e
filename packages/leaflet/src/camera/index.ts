import { CircleMarker, Map as LeafletMap, Marker, type LatLng } from 'leaflet';
import type { Flight } from '../../../core/src/camera/flight';
import { glide } from '../../../core/src/camera/glide';
import type { FitOptions, FlightOptions, RegionFlightOptions } from '../../../core/src/camera/options';
import type { Region } from '../../../core/src/camera/region';
import { optionError } from '../../../core/src/input/options';
import { flyToFit, flyToRegion, regionOn } from '../../../core/src/tools/camera/camera';
import { memo } from '../../../core/src/base/memo';
import { browserClock } from '../../../core/src/tools/camera/browser';
import type { CameraPort } from '../../../core/src/ports/camera-port';
import { addMethods } from '../../../core/src/painted/methods';
import { paintingOf } from '../crs';
import { readLatLng, type LatLngInput } from '../points';
import { glidePort, mapOfPin } from './glide';
import { markerSubject, type Markers } from './markers';
import { cameraPort } from './port';

export type { Flight, FlightOutcome } from '../../../core/src/camera/flight';
export type { FitOptions, FlightOptions, Markers, Region, RegionFlightOptions };

declare module 'leaflet' {
  interface Map {
    /** Flies to the closest view that shows every marker, icon and all, inside the padding. */
    fitMarkers(markers: Markers, options?: FitOptions): Flight;
    /** Flies to the closest view that shows the whole region. */
    animateToRegion(region: Region, options?: RegionFlightOptions): Flight;
    /** The region in view, or `null` until the map has a view. */
    getRegion(): Region | null;
  }
  interface Marker {
    /** Glides to a point, the short way round the globe. */
    animateTo(point: LatLngInput, options?: FlightOptions<LatLng>): Flight;
  }
  interface CircleMarker {
    /** Glides to a point, the short way round the globe. */
    animateTo(point: LatLngInput, options?: FlightOptions<LatLng>): Flight;
  }
}

const portOf = /* @__PURE__ */ memo((map: LeafletMap): CameraPort => {
  if (!(map instanceof LeafletMap)) throw optionError('map', map, 'a Leaflet Map');
  return cameraPort(map);
});

/** Flies a map to the closest view that shows every marker, icon and all, inside the padding. */
export function fitMarkers(map: LeafletMap, markers: Markers, options?: FitOptions): Flight {
  return flyToFit(portOf(map), markerSubject(markers, map), options);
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

addMethods([LeafletMap], { fitMarkers, animateToRegion, getRegion });
addMethods([Marker, CircleMarker], { animateTo });
