import { CircleMarker, Map as LeafletMap, Marker, type LatLng } from 'leaflet';
import type { Flight } from '../../../core/src/camera/flight';
import { Glider } from '../../../core/src/camera/glide';
import {
  reportingAs,
  type FitOptions,
  type FlightOptions,
  type RegionFlightOptions,
} from '../../../core/src/camera/options';
import type { Region } from '../../../core/src/camera/region';
import { optionError } from '../../../core/src/input/options';
import { Camera } from '../../../core/src/ui/camera';
import { browserClock } from '../../../core/src/ui/camera-browser';
import { paintingOf } from '../crs';
import { addMethods } from '../../../core/src/ui/methods';
import { readLatLng, toLatLng, type LatLngInput } from '../points';
import { glidePort, mapOfPin } from './glide';
import { markerSubject, type Markers, type Pin } from './markers';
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

const cameras = new WeakMap<LeafletMap, Camera>();
const gliders = new WeakMap<Pin, Glider>();

function cameraOf(map: LeafletMap): Camera {
  if (!(map instanceof LeafletMap)) throw optionError('map', map, 'a Leaflet Map');
  if (!cameras.has(map)) cameras.set(map, new Camera(cameraPort(map)));
  return cameras.get(map)!;
}

/** Flies a map to the closest view that shows every marker, icon and all, inside the padding. */
export function fitMarkers(map: LeafletMap, markers: Markers, options?: FitOptions): Flight {
  return cameraOf(map).fit(markerSubject(markers, map.options.crs!), options);
}

/** Flies a map to the closest view that shows the whole region. */
export function animateToRegion(map: LeafletMap, region: Region, options?: RegionFlightOptions): Flight {
  return cameraOf(map).toRegion(region, options);
}

/** The region in view, or `null` until the map has a view. */
export function getRegion(map: LeafletMap): Region | null {
  return cameraOf(map).region();
}

/** Glides a marker or circle to a point, the short way round the globe. */
export function animateTo(marker: Marker | CircleMarker, point: LatLngInput, options?: FlightOptions<LatLng>): Flight {
  if (!(marker instanceof Marker || marker instanceof CircleMarker))
    throw optionError('marker', marker, 'a Leaflet Marker');
  const goal = readLatLng(point, paintingOf(mapOfPin(marker)?.options.crs).edges === 'planar');
  if (!gliders.has(marker)) gliders.set(marker, new Glider(glidePort(marker), browserClock));
  return gliders.get(marker)!.to(goal, reportingAs(toLatLng, options));
}

addMethods([LeafletMap], { fitMarkers, animateToRegion, getRegion });
addMethods([Marker, CircleMarker], { animateTo });
