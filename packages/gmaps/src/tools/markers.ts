import {
  holdInside,
  holdOnRail,
  isObject,
  listFrom,
  readRail,
  readWatched,
  watchMarker,
  type Changing,
  type GeoJSONInput,
  type InsideHandle,
  type SliderHandle,
  type SliderOptions,
  type StayOptions,
  type WatchEvent,
  type WatchHandle,
} from '../../../core/src/adapter';
import { api } from '../api';
import { pointOf, toLatLng, type AnyMarker, type LatLngInput } from '../points';
import { markerTools } from '../ports/marker';
import { figureOf } from '../ports/shape';
import { onShapeChange } from '../shapes/changes';
import { areasIn, type GoogleShape } from '../shapes/kinds';
import { PAINTING, paintingOf } from '../shapes/painting';

export type { InsideHandle, SliderHandle, SliderOptions, StayOptions as WatchOptions, WatchEvent, WatchHandle };

/** A polyline, a list of points, or a GeoJSON LineString or its Feature. A bare array as a point is `[lng, lat]`. */
export type GooglePath = google.maps.Polyline | readonly LatLngInput[] | GeoJSONInput;

/** Reads a shape, or a list of them. An `MVCArray` is followed, and any other list is copied. */
function changing<T>(given: unknown, read: (shape: GoogleShape) => T): Changing<T> {
  const source = isObject(given) && Symbol.iterator in given ? listFrom(given as Iterable<unknown>) : given;
  return {
    read: () => read((source instanceof api().MVCArray ? source.getArray() : source) as GoogleShape),
    onChange: (listener) => onShapeChange(source, listener),
  };
}

/** Reports `enter`, `exit` and `dwell` as a marker moves and as the shapes change. */
export function watchFences(
  marker: AnyMarker,
  shapes: GoogleShape | Iterable<GoogleShape> | google.maps.MVCArray<GoogleShape>,
  options?: StayOptions,
): WatchHandle<GoogleShape> {
  const read = (now: GoogleShape) =>
    readWatched<GoogleShape>(Array.isArray(now) ? now : (areasIn(now) ?? now), figureOf);
  return watchMarker(markerTools(marker), changing(shapes, read), options);
}

/** Holds a marker in a shape: dragged out, it slides along the border. Replaces the marker's earlier limit. */
export function keepInside(marker: AnyMarker, shape: GoogleShape): InsideHandle<google.maps.LatLng> {
  const read = (now: GoogleShape) => (areasIn(now) ?? [now]).map((member) => figureOf(member));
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
