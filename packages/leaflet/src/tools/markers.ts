import { CircleMarker, Layer, LayerGroup, Marker, Polyline, type CRS, type LatLng } from 'leaflet';
import {
  addMethods,
  holdInside,
  holdOnRail,
  isFence,
  oneOrMany,
  readRail,
  readWatched,
  watchMarker,
  type GeoJSONInput,
  type InsideHandle,
  type PaintedShape,
  type SliderHandle,
  type SliderOptions,
  type StayOptions,
  type WatchEvent,
  type WatchHandle,
} from '../../../core/src/adapter';
import { mapOf } from '../internals';
import { pointOf, toLatLng, type LatLngInput } from '../points';
import { changing, markerTools } from '../ports/marker';
import { figureOf } from '../ports/shape';
import { areasIn, type LeafletShape } from '../shapes/kinds';
import { customProjectionOf, paintingOf } from '../shapes/painting';
import { pointsOfPath } from '../shapes/path';

export type { InsideHandle, SliderHandle, SliderOptions, StayOptions as WatchOptions, WatchEvent, WatchHandle };

/** A polyline, a list of points, or a GeoJSON LineString or its Feature. A bare array as a point is `[lat, lng]`. */
export type LeafletPath = Polyline | readonly LatLngInput[] | GeoJSONInput;

/** The methods that markers and circle markers gain. */
export interface FenceMarkerMethods {
  /** Reports `enter`, `exit` and `dwell` as this marker moves and as the shapes change. */
  watchFences(shapes: LeafletShape | readonly LeafletShape[], options?: StayOptions): WatchHandle<LeafletShape>;
  /** Holds this marker in a shape. Replaces its earlier limit. */
  keepInside(shape: LeafletShape): InsideHandle<LatLng>;
  /** Makes this marker a slider on a line. Replaces its earlier limit. */
  keepOnPath(line: LeafletPath, options?: SliderOptions): SliderHandle;
}

declare module 'leaflet' {
  /* eslint-disable @typescript-eslint/no-empty-object-type -- merged into Leaflet's classes */
  interface Marker extends FenceMarkerMethods {}
  interface CircleMarker extends FenceMarkerMethods {}
  /* eslint-enable @typescript-eslint/no-empty-object-type */
}

const membersOf = (shape: LeafletShape): LeafletShape[] => (shape instanceof LayerGroup ? areasIn(shape) : [shape]);

/** On a flat map, GeoJSON is in that map's units. */
function figureOn(shape: LeafletShape, crs: CRS | undefined): PaintedShape {
  const isFlat = !(shape instanceof Layer || isFence(shape)) && paintingOf(crs).edges === 'planar';
  return figureOf(shape, isFlat ? { edges: 'planar' } : undefined, crs);
}

/** Reports `enter`, `exit` and `dwell` as a marker moves and as the shapes change. */
export function watchFences(
  marker: Marker | CircleMarker,
  shapes: LeafletShape | readonly LeafletShape[],
  options?: StayOptions,
): WatchHandle<LeafletShape> {
  const given = oneOrMany<LeafletShape>(shapes);
  const read = (crs?: CRS) =>
    readWatched(
      shapes instanceof LayerGroup ? membersOf(shapes) : Array.isArray(shapes) ? given : shapes,
      (shape: LeafletShape) => figureOn(shape, crs),
    );
  return watchMarker(markerTools(marker), changing(marker, given, read), options);
}

/** Holds a marker in a shape: dragged out, it slides along the border. Replaces the marker's earlier limit. */
export function keepInside(marker: Marker | CircleMarker, shape: LeafletShape): InsideHandle<LatLng> {
  const read = (crs?: CRS) => membersOf(shape).map((member) => figureOn(member, crs));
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

addMethods([Marker, CircleMarker], { watchFences, keepInside, keepOnPath });
