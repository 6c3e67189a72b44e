import { readPath } from '../../core/src/input/path';
import { recordOn, type StrokeHandle, type StrokeOptions } from '../../core/src/tools/tracing/record';
import { traceOn, type TraceHandle, type TraceOptions } from '../../core/src/tools/tracing/trace';
import { api } from './api';
import { listenToMarker } from './marker-events';
import type { GooglePath } from './markers';
import { markerTools } from './markers/port';
import { pointerPort } from './pointer-port';
import { pointOf, type AnyMarker } from './points';

export type { PathProgress } from '../../core/src/tracking/checkpoints';
export type { StrokeHandle, StrokeOptions, TraceHandle, TraceOptions };

/** Follows a finger, the mouse or a marker through the vertices of a path, in order. */
export function tracePath(map: google.maps.Map, path: GooglePath, options?: TraceOptions<AnyMarker>): TraceHandle {
  const port = pointerPort(map);
  const list = path instanceof api().Polyline ? path.getPath() : path;
  const checkpoints = readPath(list instanceof api().MVCArray ? list.getArray() : list, false, pointOf);
  return traceOn(port, checkpoints, options, (marker) => [
    markerTools(marker),
    (listener) => listenToMarker(marker, 'dragend', listener),
  ]);
}

/** Records freehand strokes. Dragging draws, and does not pan, until the handle is removed. */
export function recordStroke(map: google.maps.Map, options?: StrokeOptions): StrokeHandle<google.maps.LatLng> {
  return recordOn(pointerPort(map), options);
}
