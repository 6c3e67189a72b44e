import type { Feature } from 'geojson';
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
  /** From `properties.label` and `properties.color`. */
  readonly label?: string;
  readonly color?: string;
  /** The feature's members that are not the editor's to change. */
  readonly members: Partial<Feature> & { ringfence?: object };
}

/** What a drag holds. A rectangle's `'vertex'` is a corner. `'insert'` adds a vertex after the one named. */
export type DragTarget = ({ type: 'vertex' | 'insert' } & VertexRef) | { type: 'body' | 'radius' };

/** The shapes change only on `commit`. Any other change to them ends the drag. To cancel it, drop it. */
export interface Drag {
  /** The verdict's `shape` is what to paint in place of the shape. */
  preview(position: Position): Verdict;
  /** Keeps the last preview if that is allowed. */
  commit(): Verdict;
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
  select: ShapeEvent | { id: null; shape: null };
  validate: ValidateEvent;
}

export interface ModelOptions {
  emit: Emitter<ModelEvents>['emit'];
  /** How the map paints a new shape. */
  surface: Surface;
  /** Default `'block'`. */
  mode?: GuardMode;
  /** As `liveRules` gives them. */
  rules?: RuleSource;
  /** Whether the editor's own shapes may share area. Default `true`. */
  allowOverlap?: boolean;
}
