export type { Flight, FlightOutcome } from '../../core/src/adapter';
export type { FitOptions, FlightOptions, RegionFlightOptions } from '../../core/src/adapter';
export type { Region } from '../../core/src/adapter';
export { RingfenceError, type RingfenceErrorCode } from '../../core/src/adapter';
export type { ContainsOptions, Fence, FenceOptions, Problem, Validation } from '../../core/src/adapter';
export type { ValidateEvent } from '../../core/src/adapter';
export { animateTo, animateToRegion, fitMarkers, getRegion } from './tools/camera';
export type { Markers } from './ports/destination';
export {
  containsLatLng,
  containsLocation,
  isLocationOnEdge,
  markersInside,
  shapesAt,
  toFence,
} from './tools/containment';
export { editor, type Editor, type EditorOptions, type EditorState } from './tools/editor';
export type { EditorNames, EditorTool } from '../../core/src/adapter';
export { regions, type RegionDefinition, type Regions } from './tools/regions';
export type { CardPlacement, MapRegion, RegionEffect, RegionId, RegionsOptions } from '../../core/src/adapter';
export { validateDrawing, type DrawingHandle, type DrawingOptions } from './tools/guard';
export { install } from './register';
export { loadGoogleMaps, type LoadOptions } from './load';
export { keepInside, keepOnPath, watchFences } from './tools/markers';
export type { GooglePath } from './tools/markers';
export type { SliderHandle, SliderOptions } from '../../core/src/adapter';
export { recordStroke, tracePath } from './tools/tracing';
export type { PathProgress, StrokeOptions, TraceHandle } from '../../core/src/adapter';
export type * from './tools/types';
// This keeps that module, and so the methods' types, in the declarations.
export type {} from './methods';
export type { LatLngInput } from './points';
export type { GoogleShape } from './shapes/kinds';
export { validateShape, type ShapeRules } from './tools/validation';

export type { StayOptions as WatchOptions } from '../../core/src/adapter';
