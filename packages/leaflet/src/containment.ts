import { LayerGroup, type CircleMarker, type Marker } from 'leaflet';
import { RingfenceError, show } from '../../core/src/errors';
import { optionsObject } from '../../core/src/input/options';
import type { Fence, FenceOptions } from '../../core/src/types';
import { isPin } from './camera/markers';
import { paintingOf } from './crs';
import { mapOf } from './internals';
import { layerFigure, type AreaLayer } from './layer-figure';
import { topmostFirst } from './paint-order';
import { readLatLng, toPointInput, type LatLngInput } from './points';
import { figureOf, isArea, layersIn, type LeafletShape } from './shapes';

// No options stay undefined, which is the quickest way to a layer's cached reading.
const checked = (options?: FenceOptions): FenceOptions | undefined =>
  options == null ? undefined : optionsObject(options);

/** Whether the shape, as its map paints it, holds the point. The boundary belongs to the shape. */
export function containsLatLng(shape: LeafletShape, point: LatLngInput, options?: FenceOptions): boolean {
  return figureOf(shape, checked(options)).contains(toPointInput(point));
}

/** The shape as it is now, as a `Fence`. A fence takes bare arrays longitude first. */
export function toFence(shape: LeafletShape, options?: FenceOptions): Fence {
  return figureOf(shape, checked(options)).toFence();
}

/** The markers, or points, that the shape holds, in the order given. A group is searched to any depth. */
export function markersInside<T extends LatLngInput>(shape: LeafletShape, markers: Iterable<T>): T[];
export function markersInside(shape: LeafletShape, markers: LayerGroup): (Marker | CircleMarker)[];
export function markersInside(shape: LeafletShape, markers: Iterable<unknown> | LayerGroup): unknown[] {
  const figure = figureOf(shape);
  if (markers instanceof LayerGroup) {
    markers = layersIn(markers).filter(isPin);
  } else if (typeof markers !== 'object' || !markers?.[Symbol.iterator]) {
    throw new RingfenceError('invalid-option', `markers must be a list or a LayerGroup, not ${show(markers)}.`);
  }
  return [...markers].filter((marker) => figure.contains(toPointInput(marker)));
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
  const areas = layersIn(group).filter(isArea);
  // A bad point is an error even when there is nothing to ask.
  if (!areas.length) readLatLng(point, paintingOf(crs).edges === 'planar');
  const place = toPointInput(point);
  return topmostFirst(areas.filter((layer) => layerFigure(layer, undefined, crs).contains(place)));
}
