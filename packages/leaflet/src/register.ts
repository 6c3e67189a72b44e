import { Circle, LayerGroup, Polygon, type CircleMarker, type Marker } from 'leaflet';
import {
  addMethods,
  type ContainsOptions,
  type Fence,
  type FenceOptions,
  type Validation,
} from '../../core/src/adapter';
import type { LatLngInput } from './points';
import { watchLayerChanges } from './shapes/changes';
import type { AreaLayer } from './shapes/kinds';
import { containsLatLng, markersInside, shapesAt, toFence } from './tools/containment';
import { validateShape, type ShapeRules } from './tools/validation';

/** The methods that polygons, rectangles, circles and groups gain. */
export interface ShapeMethods {
  /** Whether this shape, as its map paints it, holds the point. The boundary belongs to the shape. */
  containsLatLng(point: LatLngInput, options?: FenceOptions & ContainsOptions): boolean;
  /** This shape as it is now, as a `Fence`. A fence takes bare arrays longitude first. */
  toFence(options?: FenceOptions): Fence;
  /** Checks this shape, as its map paints it, and the rules. Each area in a group is judged alone. */
  validateShape(rules?: ShapeRules & FenceOptions): Validation;
  /** The markers, or points, that this shape holds, in the order given. */
  markersInside<T extends LatLngInput>(markers: Iterable<T>): T[];
  markersInside(markers: LayerGroup): (Marker | CircleMarker)[];
}

declare module 'leaflet' {
  /* eslint-disable @typescript-eslint/no-empty-object-type -- merged into Leaflet's classes */
  interface Polygon extends ShapeMethods {}
  interface Circle extends ShapeMethods {}
  /* eslint-enable @typescript-eslint/no-empty-object-type */
  interface LayerGroup extends ShapeMethods {
    /** The polygons, rectangles and circles in this group that hold the point, topmost first. */
    shapesAt(point: LatLngInput): AreaLayer[];
  }
}

export function registerShapeMethods(): void {
  watchLayerChanges();
  addMethods([Polygon, Circle, LayerGroup], { containsLatLng, toFence, validateShape, markersInside });
  addMethods([LayerGroup], { shapesAt });
}
