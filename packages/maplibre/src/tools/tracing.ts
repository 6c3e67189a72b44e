import type { LngLat, Map as MapLibreMap, Marker } from 'maplibre-gl';
import {
  readPath,
  recordOn,
  traceOn,
  type StrokeHandle,
  type StrokeOptions,
  type TraceHandle,
  type TraceOptions,
} from '../../../core/src/adapter';
import { listen } from '../events';
import { pointOf } from '../points';
import { markerTools } from '../ports/marker';
import { pointerPort } from '../ports/pointer';
import { lineOf } from '../shapes/changes';
import type { MapLibrePath } from './markers';

/** Follows a finger, the mouse or a marker through the vertices of a path, in order. */
export function tracePath(map: MapLibreMap, path: MapLibrePath, options?: TraceOptions<Marker>): TraceHandle {
  return traceOn(pointerPort(map), readPath(lineOf(path), false, pointOf), options, (marker) => [
    markerTools(marker),
    (listener) => listen(marker, 'dragend', listener),
  ]);
}

/** Records freehand strokes. Dragging draws, and does not pan, until the handle is removed. */
export function recordStroke(map: MapLibreMap, options?: StrokeOptions): StrokeHandle<LngLat> {
  return recordOn(pointerPort(map), options);
}
