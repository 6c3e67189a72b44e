import { Circle, CircleMarker, LayerGroup, Map as LeafletMap, Marker, Polygon, type LatLng } from 'leaflet';
import {
  addMethods,
  type ContainsOptions,
  type DrawingHandle,
  type Fence,
  type FenceOptions,
  type FitOptions,
  type Flight,
  type FlightOptions,
  type InsideHandle,
  type Region,
  type RegionFlightOptions,
  type SliderHandle,
  type SliderOptions,
  type Validation,
  type WatchOptions,
} from '../../core/src/adapter';
import type { LatLngInput } from './points';
import type { Markers } from './ports/destination';
import { watchLayerChanges } from './shapes/changes';
import type { AreaLayer, LeafletShape } from './shapes/kinds';
import { animateTo, animateToRegion, fitMarkers, getRegion } from './tools/camera';
import { containsLatLng, markersInside, shapesAt, toFence } from './tools/containment';
import { validateDrawing, type DrawingOptions } from './tools/guard';
import { keepInside, keepOnPath, watchFences, type LeafletPath } from './tools/markers';
import type { WatchHandle } from './tools/types';
import { validateShape, type ShapeRules } from './tools/validation';

/** The methods that polygons, rectangles, circles and groups gain. */
export interface ShapeMethods {
  /** Whether this shape, as its map paints it, contains the point. The boundary belongs to the shape. */
  containsLatLng(point: LatLngInput, options?: FenceOptions & ContainsOptions): boolean;
  /** This shape as it is now, as a `Fence`. A fence takes bare arrays longitude first. */
  toFence(options?: FenceOptions): Fence;
  /** Checks this shape, as its map paints it, and the rules. Each area in a group is judged alone. */
  validateShape(rules?: ShapeRules & FenceOptions): Validation;
  /** The markers, or points, that this shape contains, in the order given. */
  markersInside<T extends LatLngInput>(markers: Iterable<T>): T[];
  markersInside(markers: LayerGroup): (Marker | CircleMarker)[];
}

declare module 'leaflet' {
  /* eslint-disable @typescript-eslint/no-empty-object-type -- merged into Leaflet's classes */
  interface Polygon extends ShapeMethods {}
  interface Circle extends ShapeMethods {}
  /* eslint-enable @typescript-eslint/no-empty-object-type */
  interface LayerGroup extends ShapeMethods {
    /** The polygons, rectangles and circles in this group that contain the point, topmost first. */
    shapesAt(point: LatLngInput): AreaLayer[];
  }
}

declare module 'leaflet' {
  interface Map {
    /** Flies to the closest view that shows every marker, icon and all, inside the padding. */
    fitMarkers(markers: Markers, options?: FitOptions): Flight;
    /** Flies to the closest view that shows the whole region. */
    animateToRegion(region: Region, options?: RegionFlightOptions): Flight;
    /** The region in view, or `null` until the map has a view. */
    getRegion(): Region | null;
  }
  interface Marker {
    /** Glides to a point, the short way round the globe. */
    animateTo(point: LatLngInput, options?: FlightOptions<LatLng>): Flight;
  }
  interface CircleMarker {
    /** Glides to a point, the short way round the globe. */
    animateTo(point: LatLngInput, options?: FlightOptions<LatLng>): Flight;
  }
}

declare module 'leaflet' {
  interface Map {
    /** Checks areas as they are drawn and edited with leaflet-draw or Geoman. Replaces this map's earlier guard. */
    validateDrawing(options?: DrawingOptions): DrawingHandle;
  }
}

/** The methods that markers and circle markers gain. */
export interface FenceMarkerMethods {
  /** Reports `enter`, `exit` and `dwell` as this marker moves and as the shapes change. */
  watchFences(shapes: LeafletShape | readonly LeafletShape[], options?: WatchOptions): WatchHandle;
  /** Keeps this marker inside a shape. Replaces its earlier limit. */
  keepInside(shape: LeafletShape): InsideHandle<LatLng>;
  /** Makes this marker a slider on a line. Replaces its earlier limit. */
  keepOnPath(line: LeafletPath, options?: SliderOptions): SliderHandle;
}

declare module 'leaflet' {
  /* eslint-disable @typescript-eslint/no-empty-object-type -- merged into Leaflet's classes */
  interface Marker extends FenceMarkerMethods {}
  interface CircleMarker extends FenceMarkerMethods {}
  /* eslint-enable @typescript-eslint/no-empty-object-type */
}

/** Makes the functions methods of Leaflet's classes. */
export function register(): void {
  watchLayerChanges();
  addMethods([Polygon, Circle, LayerGroup], { containsLatLng, toFence, validateShape, markersInside });
  addMethods([LayerGroup], { shapesAt });
  addMethods([LeafletMap], { fitMarkers, animateToRegion, getRegion, validateDrawing });
  addMethods([Marker, CircleMarker], { animateTo, watchFences, keepInside, keepOnPath });
}
