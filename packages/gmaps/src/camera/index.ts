import type { Flight } from '../../../core/src/camera/flight';
import { ASSUMED_ZOOM, Glider, type GlidePort } from '../../../core/src/camera/glide';
import {
  reportingAs,
  type FitOptions,
  type FlightOptions,
  type RegionFlightOptions,
} from '../../../core/src/camera/options';
import type { Region } from '../../../core/src/camera/region';
import { webMercator } from '../../../core/src/camera/web-mercator';
import { optionError } from '../../../core/src/input/options';
import { Camera } from '../../../core/src/ui/camera';
import { browserClock } from '../../../core/src/ui/camera-browser';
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

const cameras = new WeakMap<google.maps.Map, Camera>();
const gliders = new WeakMap<AnyMarker, Glider>();

function cameraFor(map: google.maps.Map): Camera {
  const camera = cameras.get(map) ?? new Camera(cameraPort(map));
  cameras.set(map, camera);
  return camera;
}

function glidePort(marker: AnyMarker): GlidePort {
  let wasOnMap = false;
  return {
    surface: () => ({ plane: webMercator, scale: 2 ** (mapOfMarker(marker)?.getZoom() ?? ASSUMED_ZOOM) }),
    // An advanced marker has no event for leaving its map.
    get: () => (isPlaceless(marker) || (wasOnMap && !mapOfMarker(marker)) ? null : readLatLng(marker)),
    set: (position) => placeMarker(marker, position),
    onLost(listener) {
      wasOnMap = !!mapOfMarker(marker);
      return listenToMarker(marker, 'dragstart', listener);
    },
  };
}

/** Flies a map to the closest view that shows every marker, icon and all, inside the padding. */
export function fitMarkers(map: google.maps.Map, markers: Markers, options?: FitOptions): Flight {
  return cameraFor(map).fit(markerSubject(markers), options);
}

/** Flies a map to the closest view that shows the whole region. */
export function animateToRegion(map: google.maps.Map, region: Region, options?: RegionFlightOptions): Flight {
  return cameraFor(map).toRegion(region, options);
}

/** The region in view, or `null` until the map has a view. */
export function getRegion(map: google.maps.Map): Region | null {
  return cameraFor(map).region();
}

/** Glides a marker to a point, the short way round the globe. */
export function animateTo(marker: AnyMarker, point: LatLngInput, options?: FlightOptions<google.maps.LatLng>): Flight {
  if (!isMarker(marker)) throw optionError('marker', marker, 'a Marker or an AdvancedMarkerElement');
  const goal = readLatLng(point);
  if (!gliders.has(marker)) gliders.set(marker, new Glider(glidePort(marker), browserClock));
  return gliders.get(marker)!.to(goal, reportingAs(toLatLng, options));
}
