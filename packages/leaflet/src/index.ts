import { registerShapeMethods } from './shape-methods';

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
export * from './camera';
export * from './drawing';
export * from './image-map';
export * from './markers';
export * from './trace';
export { containsLatLng, markersInside, shapesAt, toFence } from './containment';
export { editor, type Editor, type EditorOptions, type EditorState } from './editor';
export type { EditorNames, EditorTool } from '../../core/src/ui/editor/types';
export { regions, type RegionDefinition, type Regions } from './regions';
export type { CardPlacement, MapRegion, RegionEffect, RegionId, RegionsOptions } from '../../core/src/ui/regions/types';
export type { AreaLayer } from './layer-figure';
export type { LatLngInput } from './points';
// A type export keeps that module, and so the methods' types, in the declarations.
export type { ShapeMethods } from './shape-methods';
export type { LeafletShape } from './shapes';
export { validateShape, type ShapeRules } from './validation';

registerShapeMethods();
