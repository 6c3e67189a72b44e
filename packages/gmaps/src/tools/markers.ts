import {
  holdInside,
  holdOnRail,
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
import { api } from '../api';
import { pointOf, toLatLng, type AnyMarker, type LatLngInput } from '../points';
import { changing, markerTools } from '../ports/marker';
import { shapePort } from '../ports/shape';
import type { GoogleShape } from '../shapes/kinds';
import { PAINTING, paintingOf } from '../shapes/painting';
import type { WatchHandle } from './types';

/** A polyline, a list of points, or a GeoJSON LineString or its Feature. A bare array as a point is `[lng, lat]`. */
export type GooglePath = google.maps.Polyline | readonly LatLngInput[] | GeoJSONInput;

/** Reports `enter`, `exit` and `dwell` as a marker moves and as the shapes change. */
export function watchFences(
  marker: AnyMarker,
  shapes: GoogleShape | Iterable<GoogleShape> | google.maps.MVCArray<GoogleShape>,
  options?: WatchOptions,
): WatchHandle {
  const read = (now: unknown) => readFences<GoogleShape>(shapePort, now);
  const idOf = (shape: GoogleShape): unknown => (shape instanceof api().Data.Feature ? shape.getId() : undefined);
  const source = { changing: (given: unknown) => changing(given, read), idOf, toPoint: toLatLng };
  return watchMarker(markerTools(marker), source, shapes, options);
}

/** Keeps a marker inside a shape: dragged out, it slides along the border. Replaces the marker's earlier limit. */
export function keepInside(marker: AnyMarker, shape: GoogleShape): InsideHandle<google.maps.LatLng> {
  const read = (now: unknown) => readLimits(shapePort, now);
  return holdInside(markerTools(marker), changing(shape, read), toLatLng);
}

/** Makes a marker a slider on a line. Replaces the marker's earlier limit. */
export function keepOnPath(marker: AnyMarker, line: GooglePath, options?: SliderOptions): SliderHandle {
  const read = (now: unknown) =>
    now instanceof api().Polyline
      ? readRail(now.getPath().getArray(), { options: paintingOf(now) }, pointOf)
      : readRail(now, { options: PAINTING }, pointOf);
  return holdOnRail(markerTools(marker), changing(line, read), options);
}
