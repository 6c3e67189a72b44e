export { RingfenceError } from '../../core/src/adapter';
export type {
  CardPlacement,
  ContainsOptions,
  EditorNames,
  EditorTool,
  ReshapeTool,
  Fence,
  FenceOptions,
  FitOptions,
  Flight,
  FlightOptions,
  FlightOutcome,
  MapRegion,
  PathProgress,
  Problem,
  Region,
  RegionEffect,
  RegionFlightOptions,
  RegionId,
  RegionsOptions,
  RingfenceErrorCode,
  SliderHandle,
  SliderOptions,
  WatchOptions,
  StrokeOptions,
  TraceHandle,
  ValidateEvent,
  Validation,
} from '../../core/src/adapter';
export type { LatLngInput } from './points';
export type { Markers } from './ports/destination';
export type { MapLibreShape } from './shapes/kinds';
export { animateTo, animateToRegion, fitMarkers, getRegion } from './tools/camera';
export { containsLatLng, markersInside, shapesAt, toFence } from './tools/containment';
export { editor, type Editor, type EditorOptions, type EditorState } from './tools/editor';
export { validateDrawing, type DrawingHandle, type DrawingOptions } from './tools/guard';
export { keepInside, keepOnPath, watchFences, type MapLibrePath } from './tools/markers';
export { regions, type RegionDefinition, type Regions } from './tools/regions';
export { showFence, type ShownFence, type ShowOptions, type ShowStyle } from './tools/show';
export { recordStroke, tracePath } from './tools/tracing';
export type * from './tools/types';
export { validateShape, type ShapeRules } from './tools/validation';
