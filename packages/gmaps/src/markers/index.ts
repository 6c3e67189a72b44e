import { listFrom } from '../../../core/src/input/list';
import { isObject } from '../../../core/src/input/point';
import type { StayOptions } from '../../../core/src/tracking/stays';
import type { GeoJSONInput } from '../../../core/src/base/types';
import { holdInside, type InsideHandle } from '../../../core/src/tools/markers/keep-inside';
import {
  holdOnRail,
  readRail,
  type SliderHandle,
  type SliderOptions,
} from '../../../core/src/tools/markers/keep-on-path';
import type { Changing } from '../../../core/src/ports/marker-port';
import {
  readWatched,
  watchMarker,
  type WatchEvent,
  type WatchHandle,
} from '../../../core/src/tools/markers/watch-fences';
import { api } from '../api';
import { pointOf, toLatLng, type AnyMarker, type LatLngInput } from '../points';
import { onShapeChange } from '../shape-changes';
import { areasIn, figureOf, type GoogleShape } from '../shapes';
import { PAINTING, paintingOf } from '../sketch';
import { markerTools } from './port';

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
