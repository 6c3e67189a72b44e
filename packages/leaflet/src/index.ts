import { registerShapeMethods } from './shape-methods';

export { RingfenceError, type RingfenceErrorCode } from '../../core/src/base/errors';
export type { ContainsOptions, Fence, FenceOptions, Problem, Validation } from '../../core/src/base/types';
export * from './camera';
export * from './drawing';
export * from './image-map';
export { keepInside, keepOnPath, watchFences } from './markers';
export type { LeafletPath, SliderHandle, SliderOptions, WatchOptions } from './markers';
export { recordStroke, tracePath, type PathProgress, type StrokeOptions, type TraceHandle } from './trace';
export type * from './handle-types';
export { containsLatLng, markersInside, shapesAt, toFence } from './containment';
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
export type { LatLngInput } from './points';
// This keeps that module, and so the methods' types, in the declarations.
export type {} from './shape-methods';
export type { LeafletShape } from './shapes';
export { validateShape, type ShapeRules } from './validation';

registerShapeMethods();
