import {
  addMethods,
  optionError,
  type ContainsOptions,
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
import { isLoaded, useApi } from './api';
import type { LatLngInput } from './points';
import type { Markers } from './ports/destination';
import type { GoogleShape } from './shapes/kinds';
import { hookPathSetters } from './shapes/path-changes';
import { animateTo, animateToRegion, fitMarkers, getRegion } from './tools/camera';
import { containsLatLng, markersInside, shapesAt, toFence } from './tools/containment';
import { validateDrawing, type DrawingHandle, type DrawingOptions } from './tools/guard';
import { keepInside, keepOnPath, watchFences, type GooglePath } from './tools/markers';
import type { WatchHandle } from './tools/types';
import { validateShape, type ShapeRules } from './tools/validation';

/** The methods that polygons, rectangles, circles, Data features and Data layers gain. */
export interface ShapeMethods {
  /** Whether this shape, as its map paints it, contains the point. The boundary belongs to the shape. */
  containsLatLng(point: LatLngInput, options?: FenceOptions & ContainsOptions): boolean;
  /** This shape as it is now, as a `Fence`. */
  toFence(options?: FenceOptions): Fence;
  /** Checks this shape, as its map paints it, and the rules. Each feature of a Data layer is judged alone. */
  validateShape(rules?: ShapeRules & FenceOptions): Validation;
  /** The markers, or points, that this shape contains, in the order given. */
  markersInside<T extends LatLngInput>(markers: Iterable<T>): T[];
}

/** The methods that both kinds of marker gain. */
export interface MarkerMethods {
  /** Glides to a point, the short way round the globe. */
  animateTo(point: LatLngInput, options?: FlightOptions<google.maps.LatLng>): Flight;
  /** Reports `enter`, `exit` and `dwell` as this marker moves and as the shapes change. */
  watchFences(
    shapes: GoogleShape | Iterable<GoogleShape> | google.maps.MVCArray<GoogleShape>,
    options?: WatchOptions,
  ): WatchHandle;
  /** Keeps this marker inside a shape. Replaces its earlier limit. */
  keepInside(shape: GoogleShape): InsideHandle<google.maps.LatLng>;
  /** Makes this marker a slider on a line. Replaces its earlier limit. */
  keepOnPath(line: GooglePath, options?: SliderOptions): SliderHandle;
}

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type -- merged into Google's classes */
declare global {
  namespace google.maps {
    interface Polygon extends ShapeMethods {}
    interface Rectangle extends ShapeMethods {}
    interface Circle extends ShapeMethods {}
    interface Data extends ShapeMethods {
      /** The features that contain the point, topmost first. */
      shapesAt(point: LatLngInput): Data.Feature[];
    }
    namespace Data {
      interface Feature extends ShapeMethods {}
    }
    interface Map {
      /** Flies to the closest view that shows every marker, icon and all, inside the padding. */
      fitMarkers(markers: Markers, options?: FitOptions): Flight;
      /** Flies to the closest view that shows the whole region. */
      animateToRegion(region: Region, options?: RegionFlightOptions): Flight;
      /** The region in view, or `null` until the map has a view. */
      getRegion(): Region | null;
      /** Checks edits of the shapes handed to it, and of the Data layer. Replaces this map's earlier guard. */
      validateDrawing(options?: DrawingOptions): DrawingHandle;
    }
    interface Marker extends MarkerMethods {}
    namespace marker {
      interface AdvancedMarkerElement extends MarkerMethods {}
    }
  }
}
/* eslint-enable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type */

/**
 * Registers the methods on an API that the page has loaded, with its `maps` library.
 * If the `marker` library is imported later, call this again.
 */
export function install(maps: typeof google.maps): void {
  if (!isLoaded(maps)) {
    throw optionError(
      'The API',
      maps,
      "google.maps with its maps library: first `await google.maps.importLibrary('maps')`",
    );
  }
  const { Map, Polygon, Rectangle, Circle, Data, Marker, marker } = maps;
  useApi(maps);
  hookPathSetters(maps);
  addMethods([Polygon, Rectangle, Circle, Data, Data.Feature], {
    containsLatLng,
    toFence,
    validateShape,
    markersInside,
  });
  addMethods([Data], { shapesAt });
  addMethods([Map], { fitMarkers, animateToRegion, getRegion, validateDrawing });
  addMethods([Marker, marker?.AdvancedMarkerElement].filter(Boolean), {
    animateTo,
    watchFences,
    keepInside,
    keepOnPath,
  });
}
