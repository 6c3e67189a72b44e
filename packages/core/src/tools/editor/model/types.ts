import type { Feature, FeatureCollection, GeoJsonProperties, Geometry } from 'geojson';
import type { Emitter } from '../../../base/emitter';
import type { StoredFeature } from '../../../fence/stored';
import type { CircleSnapshot, RingsSnapshot, Surface } from '../../../painted/snapshot';
import type { Position } from '../../../base/types';
import type { ValidateEvent } from '../../guard/drawing';
import type { GuardMode, RuleSource, Verdict } from '../../../drawing/guard';
import type { VertexRef } from '../../../validity/moved-vertex';
import type { Altitudes } from './altitudes';

export type { VertexRef };

export type ShapeId = string | number;

/** Rings are open, each shell before its holes. A rectangle is one ring of four corners. */
export type EditableSnapshot = RingsSnapshot | CircleSnapshot;

/** Never changed: an edit makes a new one. */
export interface ModelShape {
  readonly id: ShapeId;
  readonly kind: 'polygon' | 'rectangle' | 'circle';
  readonly snapshot: EditableSnapshot;
  readonly altitudes?: Altitudes;
  /** The points and lines that came with it in a GeometryCollection. */
  readonly extras?: Geometry[];
  /** From `properties.label` and `properties.color`. */
  readonly label?: string;
  readonly color?: string;
  /** The feature's members that are not the editor's to change. */
  readonly members: Partial<Feature> & { ringfence?: object };
}

/** What a drag holds. A rectangle's `'vertex'` is a corner. `'insert'` adds a vertex after the one named. */
export type DragTarget = ({ type: 'vertex' | 'insert' } & VertexRef) | { type: 'body' | 'radius' };

/** The shapes change only on `commit`. To cancel it, drop it. */
export interface Drag {
  /** The verdict's `shape` is what its problems refer to. */
  preview(position: Position): Verdict;
  /** Keeps the last preview if that is allowed. */
  commit(): Verdict;
}

/** A drag of shapes that exist. Any other change to the shapes ends it. */
export interface ShapeDrag extends Drag {
  /** What to paint in place of each shape that it changes. */
  readonly snapshots: ReadonlyMap<ShapeId, EditableSnapshot>;
}

export interface ShapeChanges {
  /** Merged into those that the shape has. */
  properties?: GeoJsonProperties;
  geometry?: Geometry;
}

export interface UpdateEvent {
  /** What `getShapes()` returns. */
  readonly shapes: FeatureCollection;
  created: ShapeId[];
  changed: ShapeId[];
  deleted: ShapeId[];
}

export interface ShapeEvent {
  id: ShapeId;
  /** In the stored format. */
  shape: StoredFeature;
}

export interface ModelEvents {
  /** Undo and redo emit these three too; `set` does not. */
  create: ShapeEvent;
  change: ShapeEvent;
  delete: ShapeEvent;
  /** Once for each step, after those three. */
  update: UpdateEvent;
  select: ShapeEvent | { id: null; shape: null };
  validate: ValidateEvent;
}

export interface ModelOptions extends ModelSettings {
  emit: Emitter<ModelEvents>['emit'];
  /** How the map paints a new shape. */
  surface: Surface;
}

/** What can be changed while the editor lives. */
export interface ModelSettings {
  newId?: () => ShapeId;
  sharedBorders?: boolean;
  /** Default `'block'`. */
  mode?: GuardMode;
  /** As `liveRules` gives them. */
  rules?: RuleSource;
  /** Whether the editor's own shapes may share area. Default `true`. */
  allowOverlap?: boolean;
}
