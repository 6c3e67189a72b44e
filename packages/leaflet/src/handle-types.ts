// The core's generic handles and options, for this map's own points, shapes and markers.
import type { CircleMarker, LatLng, Marker } from 'leaflet';
import type { InsideHandle as Inside } from '../../core/src/tools/markers/keep-inside';
import type { StrokeHandle as Stroke } from '../../core/src/tools/tracing/record';
import type { TraceOptions as Trace } from '../../core/src/tools/tracing/trace';
import type * as watch from '../../core/src/tools/markers/watch-fences';
import type { LeafletShape } from './shapes';

export type InsideHandle = Inside<LatLng>;
export type StrokeHandle = Stroke<LatLng>;
export type TraceOptions = Trace<Marker | CircleMarker>;
export type WatchEvent = watch.WatchEvent<LeafletShape>;
export type WatchHandle = watch.WatchHandle<LeafletShape>;
