export type { Flight, FlightOutcome } from '../../core/src/camera/flight';
export type { FitOptions, FlightOptions, RegionFlightOptions } from '../../core/src/camera/options';
export type { Region } from '../../core/src/camera/region';
export { RingfenceError, type RingfenceErrorCode } from '../../core/src/base/errors';
export type { ContainsOptions, Fence, FenceOptions, Problem, Validation } from '../../core/src/base/types';
export type { ValidateEvent } from '../../core/src/tools/guard/drawing';
export { animateTo, animateToRegion, fitMarkers, getRegion } from './camera';
export type { Markers } from './camera/markers';
export { containsLatLng, containsLocation, isLocationOnEdge, markersInside, shapesAt, toFence } from './containment';
export { editor, type Editor, type EditorOptions, type EditorState } from './editor';
export type { EditorNames, EditorTool } from '../../core/src/tools/editor/types';
export { regions, type RegionDefinition, type Regions } from './regions';
export type {
  CardPlacement,
  MapRegion,
  RegionEffect,
  RegionId,
  RegionsOptions,
} from '../../core/src/tools/regions/types';
export { validateDrawing, type DrawingHandle, type DrawingOptions } from './drawing';
export { install } from './install';
export { loadGoogleMaps, type LoadOptions } from './load';
export { keepInside, keepOnPath, watchFences } from './markers';
export type { GooglePath, SliderHandle, SliderOptions, WatchOptions } from './markers';
export { recordStroke, tracePath, type PathProgress, type StrokeOptions, type TraceHandle } from './trace';
export type * from './handle-types';
// This keeps that module, and so the methods' types, in the declarations.
export type {} from './methods';
export type { LatLngInput } from './points';
export type { GoogleShape } from './shapes';
export { validateShape, type ShapeRules } from './validation';
