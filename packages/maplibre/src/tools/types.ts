// The core's generic handles and options, for this map's own points, shapes and markers.
import type { LngLat, Marker } from 'maplibre-gl';
import type * as watch from '../../../core/src/adapter';
import type { InsideHandle as Inside, StrokeHandle as Stroke, TraceOptions as Trace } from '../../../core/src/adapter';
import type { MapLibreShape } from '../shapes/kinds';

export type InsideHandle = Inside<LngLat>;
export type StrokeHandle = Stroke<LngLat>;
export type TraceOptions = Trace<Marker>;
export type WatchEvent = watch.WatchEvent<MapLibreShape, LngLat>;
export type WatchHandle = watch.WatchHandle<MapLibreShape, LngLat>;
