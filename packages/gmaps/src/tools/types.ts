// The core's generic handles and options, for this map's own points, shapes and markers.
import type * as watch from '../../../core/src/adapter';
import type { InsideHandle as Inside, StrokeHandle as Stroke, TraceOptions as Trace } from '../../../core/src/adapter';
import type { AnyMarker } from '../points';
import type { GoogleShape } from '../shapes/kinds';

export type InsideHandle = Inside<google.maps.LatLng>;
export type StrokeHandle = Stroke<google.maps.LatLng>;
export type TraceOptions = Trace<AnyMarker>;
export type WatchEvent = watch.WatchEvent<GoogleShape, google.maps.LatLng>;
export type WatchHandle = watch.WatchHandle<GoogleShape, google.maps.LatLng>;
