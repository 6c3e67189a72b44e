import {
  readPath,
  recordOn,
  traceOn,
  type StrokeHandle,
  type StrokeOptions,
  type TraceHandle,
  type TraceOptions,
} from '../../../core/src/adapter';
import { api } from '../api';
import { pointOf, type AnyMarker } from '../points';
import { markerTools } from '../ports/marker';
import { listenToMarker } from '../ports/marker-events';
import { pointerPort } from '../ports/pointer';
import type { GooglePath } from './markers';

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
