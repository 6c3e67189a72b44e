import type { Feature, FeatureCollection } from 'geojson';
import type { Emitter } from '../../../base/emitter';
import type { StoredFeature } from '../../../fence/stored';
import type { CircleSnapshot, RingsSnapshot, Surface } from '../../../painted/snapshot';
import type { Position } from '../../../base/types';
import type { ValidateEvent } from '../../guard/drawing';
import type { GuardMode, RuleSource, Verdict } from '../../../drawing/guard';
import type { MapPort, Pixel } from '../../../ports/map-port';
import type { Altitudes } from './altitudes';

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

export interface VertexRef {
  part: number;
  ring: number;
  vertex: number;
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

/** An unfinished ring. To cancel it, drop it. */
export interface Draft {
  /** With the vertices that were added to follow a neighbour's border. */
  readonly points: Position[];
  /** How it would stand with one more vertex, or as it is. `allowed` is what `add` would say. */
  preview(pointer?: Position): Verdict;
  add(position: Position): Verdict;
  /** Takes back the last `add`. */
  back(): void;
  /** If allowed, the shape or hole is made. */
  finish(): Verdict;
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

/** An unknown id throws. A new shape is not selected by itself. */
export interface EditorModel {
  /** Is called before any event when the shapes, the selection, the highlight or the history have changed. */
  onUpdate?(): void;
  /** Bottom first. The list is replaced whenever it changes. */
  readonly shapes: readonly ModelShape[];
  readonly selected: ShapeId | null;
  readonly highlighted: ShapeId | null;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  byId(id?: ShapeId | null): ModelShape | undefined;
  find(id: ShapeId): ModelShape;
  get(): FeatureCollection;
  /** Takes a FeatureCollection, a Feature, a geometry, or a list of the last two. Forgets the history. */
  set(geojson: unknown): void;
  select(id: ShapeId | null): void;
  highlight(id: ShapeId | null): void;
  /** The topmost shape that holds a position. */
  shapeAt(position: Position): ModelShape | undefined;
  /** Begins a polygon, or a hole in a shape that is not a circle. */
  draft(holeIn?: ShapeId): Draft;
  /** A whole ring at once, such as a freehand stroke. */
  createPolygon(points: Position[], holeIn?: ShapeId): Verdict;
  /** Begins a rectangle at a corner or a circle at its centre. */
  create(kind: 'rectangle' | 'circle', from: Position): Drag;
  /** `from` is where the body was taken hold of, or where the inserted vertex starts, which makes a polygon of a rectangle. */
  drag(id: ShapeId, target: DragTarget, from: Position): Drag;
  /** A hole or a further part goes as a whole when only three vertices are left. */
  deleteVertex(id: ShapeId, at: VertexRef): Verdict;
  deleteShape(id: ShapeId): void;
  undo(): void;
  redo(): void;
  /** A neighbour's vertex, or else a point of its edge, within `radius` pixels. `edited` is the shape being edited. */
  snap(
    pixel: Pixel,
    view: Pick<MapPort, 'project' | 'unproject'>,
    radius: number,
    edited?: ShapeId,
  ): Position | undefined;
}
