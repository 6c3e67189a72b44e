// The core's generic handles and options, for this map's own points, shapes and markers.
import type { CircleMarker, LatLng, Marker } from 'leaflet';
import type { InsideHandle as Inside } from '../../core/src/ui/keep-inside';
import type { StrokeHandle as Stroke } from '../../core/src/ui/trace/record';
import type { TraceOptions as Trace } from '../../core/src/ui/trace/trace';
import type * as watch from '../../core/src/ui/watch-fences';
import type { LeafletShape } from './shapes';

export type InsideHandle = Inside<LatLng>;
export type StrokeHandle = Stroke<LatLng>;
export type TraceOptions = Trace<Marker | CircleMarker>;
export type WatchEvent = watch.WatchEvent<LeafletShape>;
export type WatchHandle = watch.WatchHandle<LeafletShape>;
