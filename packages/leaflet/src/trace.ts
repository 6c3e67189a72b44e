import type { CircleMarker, LatLng, Map as LeafletMap, Marker } from 'leaflet';
import { readPath } from '../../core/src/input/path';
import { recordOn, type StrokeHandle, type StrokeOptions } from '../../core/src/tools/tracing/record';
import { traceOn, type TraceHandle, type TraceOptions } from '../../core/src/tools/tracing/trace';
import { listen } from './map-port';
import type { LeafletPath } from './markers';
import { markerTools } from './markers/port';
import { pointsOfPath } from './path';
import { pointerPort } from './pointer-port';
import { pointOf } from './points';

export type { PathProgress } from '../../core/src/tracking/checkpoints';
export type { StrokeHandle, StrokeOptions, TraceHandle, TraceOptions };

/** Follows a finger, the mouse or a marker through the vertices of a path, in order. */
export function tracePath(
  map: LeafletMap,
  path: LeafletPath,
  options?: TraceOptions<Marker | CircleMarker>,
): TraceHandle {
  const port = pointerPort(map);
  const checkpoints = readPath(pointsOfPath(path), port.painting().edges === 'planar', pointOf);
  return traceOn(port, checkpoints, options, (marker) => [
    markerTools(marker),
    (listener) => listen(marker, 'dragend', listener),
  ]);
}

/** Records freehand strokes. Dragging draws, and does not pan, until the handle is removed. */
export function recordStroke(map: LeafletMap, options?: StrokeOptions): StrokeHandle<LatLng> {
  return recordOn(pointerPort(map), options);
}
