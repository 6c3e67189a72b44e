import { LayerGroup, type CircleMarker, type Marker } from 'leaflet';
import {
  askPainted,
  markerList,
  optionsObject,
  RingfenceError,
  show,
  type ContainsOptions,
  type Fence,
  type FenceOptions,
} from '../../../core/src/adapter';
import { mapOf } from '../internals';
import { readLatLng, toPointInput, type LatLngInput } from '../points';
import { groupIndex } from '../ports/group';
import { figureOf } from '../ports/shape';
import { areasIn, isPin, layersIn, type AreaLayer, type LeafletShape } from '../shapes/kinds';
import { topmostFirst } from '../shapes/paint-order';
import { paintLayer } from '../shapes/painted';
import { paintingOf } from '../shapes/painting';

/** Whether the shape, as its map paints it, holds the point. The boundary belongs to the shape. */
export function containsLatLng(
  shape: LeafletShape,
  point: LatLngInput,
  options?: FenceOptions & ContainsOptions,
): boolean {
  return askPainted((given) => figureOf(shape, given), toPointInput(point), options);
}

/** The shape as it is now, as a `Fence`. A fence takes bare arrays longitude first. */
export function toFence(shape: LeafletShape, options?: FenceOptions): Fence {
  return figureOf(shape, options == null ? undefined : optionsObject(options)).toFence();
}

/** The markers, or points, that the shape holds, in the order given. A group is searched to any depth. */
export function markersInside<T extends LatLngInput>(shape: LeafletShape, markers: Iterable<T>): T[];
export function markersInside(shape: LeafletShape, markers: LayerGroup): (Marker | CircleMarker)[];
export function markersInside(shape: LeafletShape, markers: Iterable<unknown> | LayerGroup): unknown[] {
  const figure = figureOf(shape);
  const list = markers instanceof LayerGroup ? layersIn(markers).filter(isPin) : markerList(markers);
  return list.filter((marker) => figure.contains(toPointInput(marker)));
}

/** The polygons, rectangles and circles that hold the point, from a group of any depth, topmost first. */
export function shapesAt(group: LayerGroup, point: LatLngInput): AreaLayer[] {
  if (!(group instanceof LayerGroup)) {
    throw new RingfenceError(
      'unsupported-shape',
      `shapesAt takes a LayerGroup, FeatureGroup or GeoJSON layer, not ${show(group)}.`,
    );
  }
  const crs = mapOf(group)?.options.crs;
  const index = groupIndex(group, crs);
  if (index) return topmostFirst(index.at(toPointInput(point)));
  const areas = areasIn(group);
  // A bad point is an error even when there is nothing to ask.
  if (!areas.length) readLatLng(point, paintingOf(crs).edges === 'planar');
  const place = toPointInput(point);
  return topmostFirst(areas.filter((layer) => paintLayer(layer, undefined, crs).contains(place)));
}
