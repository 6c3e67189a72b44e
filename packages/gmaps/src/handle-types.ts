// The core's generic handles and options, for this map's own points, shapes and markers.
import type { InsideHandle as Inside } from '../../core/src/tools/markers/keep-inside';
import type { StrokeHandle as Stroke } from '../../core/src/tools/tracing/record';
import type { TraceOptions as Trace } from '../../core/src/tools/tracing/trace';
import type * as watch from '../../core/src/tools/markers/watch-fences';
import type { AnyMarker } from './points';
import type { GoogleShape } from './shapes';

export type InsideHandle = Inside<google.maps.LatLng>;
export type StrokeHandle = Stroke<google.maps.LatLng>;
export type TraceOptions = Trace<AnyMarker>;
export type WatchEvent = watch.WatchEvent<GoogleShape>;
export type WatchHandle = watch.WatchHandle<GoogleShape>;
