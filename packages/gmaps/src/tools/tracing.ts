import {
  readPath,
  recordOn,
  traceOn,
  type StrokeHandle,
  type StrokeOptions,
  type TraceHandle,
  type TraceOptions,
} from '../../../core/src/adapter';
import { api, unproxied } from '../api';
import { pointOf, type AnyMarker } from '../points';
import { markerTools } from '../ports/marker';
import { listenToMarker } from '../ports/marker-events';
import { pointerPort } from '../ports/pointer';
import type { GooglePath } from './markers';

/** Follows a finger, the mouse or a marker through the vertices of a path, in order. */
export function tracePath(map: google.maps.Map, path: GooglePath, options?: TraceOptions<AnyMarker>): TraceHandle {
  const port = pointerPort(unproxied(map));
  const line = unproxied(path);
  const list = line instanceof api().Polyline ? line.getPath() : line;
  const checkpoints = readPath(list instanceof api().MVCArray ? list.getArray() : list, false, pointOf);
  return traceOn(port, checkpoints, options, (marker) => [
    markerTools(marker),
    (listener) => listenToMarker(unproxied(marker), 'dragend', listener),
  ]);
}

/** Records freehand strokes. Dragging draws, and does not pan, until the handle is removed. */
export function recordStroke(map: google.maps.Map, options?: StrokeOptions): StrokeHandle<google.maps.LatLng> {
  return recordOn(pointerPort(unproxied(map)), options);
}
