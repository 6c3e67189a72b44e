import { CircleMarker, Marker, Polyline, type CRS, type LatLng } from 'leaflet';
import {
  holdInside,
  holdOnRail,
  oneOrMany,
  readFences,
  readLimits,
  readRail,
  watchMarker,
  type GeoJSONInput,
  type InsideHandle,
  type SliderHandle,
  type SliderOptions,
  type WatchOptions,
} from '../../../core/src/adapter';
import { mapOf } from '../internals';
import { pointOf, toLatLng, type LatLngInput } from '../points';
import { changing, markerTools } from '../ports/marker';
import { shapePort } from '../ports/shape';
import type { LeafletShape } from '../shapes/kinds';
import { customProjectionOf, paintingOf } from '../shapes/painting';
import { pointsOfPath } from '../shapes/path';
import type { WatchHandle } from './types';

/** A polyline, a list of points, or a GeoJSON LineString or its Feature. A bare array as a point is `[lat, lng]`. */
export type LeafletPath = Polyline | readonly LatLngInput[] | GeoJSONInput;

/** Reports `enter`, `exit` and `dwell` as a marker moves and as the shapes change. */
export function watchFences(
  marker: Marker | CircleMarker,
  shapes: LeafletShape | readonly LeafletShape[],
  options?: WatchOptions,
): WatchHandle {
  function changingFences(given: unknown) {
    const list = oneOrMany(given);
    const read = (crs?: CRS) => readFences<LeafletShape>(shapePort(crs), Array.isArray(given) ? list : given);
    return changing(marker, list, read);
  }
  const idOf = (shape: LeafletShape): unknown => (shape as { feature?: { id?: unknown } }).feature?.id;
  return watchMarker(markerTools(marker), { changing: changingFences, idOf, toPoint: toLatLng }, shapes, options);
}

/** Keeps a marker inside a shape: dragged out, it slides along the border. Replaces the marker's earlier limit. */
export function keepInside(marker: Marker | CircleMarker, shape: LeafletShape): InsideHandle<LatLng> {
  const read = (crs?: CRS) => readLimits(shapePort(crs), shape);
  return holdInside(markerTools(marker), changing(marker, [shape], read), toLatLng);
}

/** Makes a marker a slider on a line. Replaces the marker's earlier limit. */
export function keepOnPath(marker: Marker | CircleMarker, line: LeafletPath, options?: SliderOptions): SliderHandle {
  function read(crs?: CRS) {
    if (line instanceof Polyline) crs = mapOf(line)?.options.crs ?? crs;
    return readRail(pointsOfPath(line), { options: paintingOf(crs), projection: customProjectionOf(crs) }, pointOf);
  }
  return holdOnRail(markerTools(marker), changing(marker, [line], read), options);
}
