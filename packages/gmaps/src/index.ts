export type { Flight, FlightOutcome } from '../../core/src/camera/flight';
export type { FitOptions, FlightOptions, RegionFlightOptions } from '../../core/src/camera/options';
export type { Region } from '../../core/src/camera/region';
export { RingfenceError, type RingfenceErrorCode } from '../../core/src/errors';
export type {
  Bounds,
  ContainsOptions,
  EdgeRef,
  Edges,
  Fence,
  FenceOptions,
  Position,
  Problem,
  Validation,
} from '../../core/src/types';
export type { ValidateEvent } from '../../core/src/ui/drawing';
export { animateTo, animateToRegion, fitMarkers, getRegion } from './camera';
export type { Markers } from './camera/markers';
export { containsLatLng, containsLocation, isLocationOnEdge, markersInside, shapesAt, toFence } from './containment';
export { editor, type Editor, type EditorOptions, type EditorState } from './editor';
export type { EditorNames, EditorTool } from '../../core/src/ui/editor/types';
export { regions, type RegionDefinition, type Regions } from './regions';
export type { CardPlacement, MapRegion, RegionEffect, RegionId, RegionsOptions } from '../../core/src/ui/regions/types';
export { validateDrawing, type DrawingHandle, type DrawingOptions } from './drawing';
export { install } from './install';
export { loadGoogleMaps, type LoadOptions } from './load';
export * from './markers';
export * from './trace';
// A type export keeps that module, and so the methods' types, in the declarations.
export type { MarkerMethods, ShapeMethods } from './methods';
export type { LatLngInput } from './points';
export type { GoogleShape } from './shapes';
export { validateShape, type ShapeRules } from './validation';
