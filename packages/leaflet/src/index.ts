import { registerShapeMethods } from './register';

export { RingfenceError, type RingfenceErrorCode } from '../../core/src/adapter';
export type { ContainsOptions, Fence, FenceOptions, Problem, Validation } from '../../core/src/adapter';
export * from './tools/camera';
export * from './tools/guard';
export * from './tools/image-map';
export { keepInside, keepOnPath, watchFences } from './tools/markers';
export type { LeafletPath } from './tools/markers';
export type { SliderHandle, SliderOptions } from '../../core/src/adapter';
export { recordStroke, tracePath } from './tools/tracing';
export type { PathProgress, StrokeOptions, TraceHandle } from '../../core/src/adapter';
export type * from './tools/types';
export { containsLatLng, markersInside, shapesAt, toFence } from './tools/containment';
export { editor, type Editor, type EditorOptions, type EditorState } from './tools/editor';
export type { EditorNames, EditorTool } from '../../core/src/adapter';
export { regions, type RegionDefinition, type Regions } from './tools/regions';
export type { CardPlacement, MapRegion, RegionEffect, RegionId, RegionsOptions } from '../../core/src/adapter';
export type { LatLngInput } from './points';
// This keeps that module, and so the methods' types, in the declarations.
export type {} from './register';
export type { LeafletShape } from './shapes/kinds';
export { validateShape, type ShapeRules } from './tools/validation';

registerShapeMethods();

export type { StayOptions as WatchOptions } from '../../core/src/adapter';
