import { LayerGroup, type CircleMarker, type Marker } from 'leaflet';
import { RingfenceError, show } from '../../core/src/errors';
import { readTolerance } from '../../core/src/fence';
import { optionsObject } from '../../core/src/input/options';
import type { ContainsOptions, Fence, FenceOptions } from '../../core/src/types';
import { isPin } from './camera/markers';
import { paintingOf } from './crs';
import { mapOf } from './internals';
import { layerFigure, type AreaLayer } from './layer-figure';
import { topmostFirst } from './paint-order';
import { readLatLng, toPointInput, type LatLngInput } from './points';
import { figureOf, isArea, layersIn, type LeafletShape } from './shapes';

/** Whether the shape, as its map paints it, holds the point. The boundary belongs to the shape. */
export function containsLatLng(
  shape: LeafletShape,
  point: LatLngInput,
  options?: FenceOptions & ContainsOptions,
): boolean {
  if (options == null) return figureOf(shape).contains(toPointInput(point));
  const tolerance = readTolerance(options);
  // A tolerance belongs to the question, so on its own it needs no other reading of the shape.
  const isAlone = Object.keys(options).every((name) => name === 'tolerance');
  return figureOf(shape, isAlone ? undefined : options).contains(toPointInput(point), { tolerance });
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
  if (markers instanceof LayerGroup) {
    markers = layersIn(markers).filter(isPin);
  } else if (typeof markers !== 'object' || !markers?.[Symbol.iterator]) {
    throw new RingfenceError(
      'unsupported-shape',
      `Expected a group or a list of markers, but got ${show(markers)}. Put a single marker in an array.`,
    );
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
