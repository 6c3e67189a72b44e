import { LayerGroup, type CircleMarker, type Marker } from 'leaflet';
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
import { mapOf } from '../internals';
import { toPointInput, type LatLngInput } from '../points';
import { shapePort } from '../ports/shape';
import { isArea, isPin, layersIn, type AreaLayer, type LeafletShape } from '../shapes/kinds';
import { topmostFirst } from '../shapes/paint-order';
import { paintLayer } from '../shapes/painted';

/** Whether the shape, as its map paints it, contains the point. The boundary belongs to the shape. */
export function containsLatLng(
  shape: LeafletShape,
  point: LatLngInput,
  options?: FenceOptions & ContainsOptions,
): boolean {
  const place = toPointInput(point);
  // The commonest question is about a tenth quicker without the port.
  if (options == null && isArea(shape)) return paintLayer(shape).contains(place);
  return shapeContains(shapePort(), shape, place, options);
}

/** The shape as it is now, as a `Fence`. A fence takes bare arrays longitude first. */
export function toFence(shape: LeafletShape, options?: FenceOptions): Fence {
  return shapeFence(shapePort(), shape, options);
}

/** The markers, or points, that the shape contains, in the order given. A group is searched to any depth. */
export function markersInside<T extends LatLngInput>(shape: LeafletShape, markers: Iterable<T>): T[];
export function markersInside(shape: LeafletShape, markers: LayerGroup): (Marker | CircleMarker)[];
export function markersInside(shape: LeafletShape, markers: Iterable<unknown> | LayerGroup): unknown[] {
  const painted = paintShape(shapePort(), shape);
  const list = markers instanceof LayerGroup ? layersIn(markers).filter(isPin) : markerList(markers);
  return list.filter((marker) => painted.contains(toPointInput(marker)));
}

/** The polygons, rectangles and circles that contain the point, from a group of any depth, topmost first. */
export function shapesAt(group: LayerGroup, point: LatLngInput): AreaLayer[] {
  if (!(group instanceof LayerGroup)) throw groupError(group, 'a LayerGroup, FeatureGroup or GeoJSON layer');
  return topmostFirst(areasAt(shapePort(mapOf(group)?.options.crs), group, toPointInput(point)) as AreaLayer[]);
}
