import type { CircleMarker, LatLng, Map as LeafletMap, Marker } from 'leaflet';
import {
  readPath,
  recordOn,
  traceOn,
  type StrokeHandle,
  type StrokeOptions,
  type TraceHandle,
  type TraceOptions,
} from '../../../core/src/adapter';
import { pointOf } from '../points';
import { listen } from '../ports/map';
import { markerTools } from '../ports/marker';
import { pointerPort } from '../ports/pointer';
import { pointsOfPath } from '../shapes/path';
import type { LeafletPath } from './markers';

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
