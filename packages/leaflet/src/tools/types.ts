// The core's generic handles and options, for this map's own points, shapes and markers.
import type { CircleMarker, LatLng, Marker } from 'leaflet';
import type * as watch from '../../../core/src/adapter';
import type { InsideHandle as Inside, StrokeHandle as Stroke, TraceOptions as Trace } from '../../../core/src/adapter';
import type { LeafletShape } from '../shapes/kinds';

export type InsideHandle = Inside<LatLng>;
export type StrokeHandle = Stroke<LatLng>;
export type TraceOptions = Trace<Marker | CircleMarker>;
export type WatchEvent = watch.WatchEvent<LeafletShape, LatLng>;
export type WatchHandle = watch.WatchHandle<LeafletShape, LatLng>;
