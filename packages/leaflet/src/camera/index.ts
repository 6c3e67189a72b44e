import { Map as LeafletMap } from 'leaflet';
import type { Flight } from '../../../core/src/camera/flight';
import type { FitOptions } from '../../../core/src/camera/options';
import { optionError } from '../../../core/src/input/options';
import { Camera } from '../../../core/src/ui/camera';
import { paintingOf } from '../crs';
import { gatherPins, readMarkers, type Markers } from './markers';
import { cameraPort } from './port';

export type { Flight, FlightOutcome } from '../../../core/src/camera/flight';
export type { FitOptions } from '../../../core/src/camera/options';
export type { Markers };

declare module 'leaflet' {
  interface Map {
    /** Flies to the closest view that shows every marker, icon and all, inside the padding. */
    fitMarkers(markers: Markers, options?: FitOptions): Flight;
  }
}

const cameras = new WeakMap<LeafletMap, Camera>();

/** Flies a map to the closest view that shows every marker, icon and all, inside the padding. */
export function fitMarkers(map: LeafletMap, markers: Markers, options?: FitOptions): Flight {
  if (!(map instanceof LeafletMap)) throw optionError('map', map, 'a Leaflet Map');
  const targets = readMarkers(markers, paintingOf(map.options.crs!).edges === 'planar');
  const camera = cameras.get(map) ?? new Camera(cameraPort(map));
  cameras.set(map, camera);
  return camera.fit(targets, options, (middle) => gatherPins(targets.pins, middle));
}

LeafletMap.include({
  fitMarkers(this: LeafletMap, markers: Markers, options?: FitOptions): Flight {
    return fitMarkers(this, markers, options);
  },
});
