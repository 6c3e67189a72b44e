import type { Feature } from 'geojson';
import type { GeoJSONSource } from 'maplibre-gl';
import {
  areasAt,
  groupError,
  markerList,
  paintShape,
  shapeContains,
  shapeFence,
  type ContainsOptions,
  type Fence,
  type FenceOptions,
} from '../../../core/src/adapter';
import { isPlaceless, pointOf, readLatLng, type LatLngInput } from '../points';
import { shapePort } from '../ports/shape';
import { isSource, type MapLibreShape } from '../shapes/kinds';

/** Whether the shape contains the point; a source does so as MapLibre paints it. The boundary belongs to the shape. */
export function containsLatLng(
  shape: MapLibreShape,
  point: LatLngInput,
  options?: FenceOptions & ContainsOptions,
): boolean {
  return shapeContains(shapePort, shape, pointOf(point), options);
}

/** The shape as it is now, as a `Fence`. */
export function toFence(shape: MapLibreShape, options?: FenceOptions): Fence {
  return shapeFence(shapePort, shape, options);
}

/** The markers, or points, that the shape contains, in the order given. A marker without a position is in no shape. */
export function markersInside<T extends LatLngInput>(shape: MapLibreShape, markers: Iterable<T>): T[] {
  const painted = paintShape(shapePort, shape);
  return markerList(markers).filter((marker) => !isPlaceless(marker) && painted.contains(pointOf(marker)));
}

/**
 * The features of a source, or the shapes of a list, that contain the point:
 * the last, which is painted on top, first.
 */
export function shapesAt(group: GeoJSONSource, point: LatLngInput): Feature[];
export function shapesAt<T extends MapLibreShape>(group: readonly T[], point: LatLngInput): T[];
export function shapesAt(group: GeoJSONSource | readonly MapLibreShape[], point: LatLngInput): unknown[] {
  if (isSource(group)) return areasAt(shapePort, group, pointOf(point))!.reverse();
  if (!Array.isArray(group)) throw groupError(group, 'a GeoJSON source or a list of shapes');
  const position = readLatLng(point);
  return group.filter((shape) => containsLatLng(shape, position)).reverse();
}
