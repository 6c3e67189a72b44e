import type { Feature, FeatureCollection, Geometry } from 'geojson';
import type { Handle } from '../../base/emitter';
import type { GeoJSONInput } from '../../base/types';
import type { DrawingOptions } from '../guard/drawing';
import type { ModelEvents, ShapeChanges, ShapeEvent, ShapeId } from './model/types';

/** `'hole'` draws a ring inside the selected shape. */
export type EditorTool = 'polygon' | 'rectangle' | 'circle' | 'freehand' | 'hole';

/** The tools that the option `reshape` adds. */
export type ReshapeTool = 'split' | 'merge' | 'cut' | 'fill' | 'repair';

export type ReshapeSwitch = 'trim' | 'showCoverage';

export type AnyTool = EditorTool | ReshapeTool;

/** The type of `reshapeTools`, which `ringfence/reshape` exports for an editor's option `reshape`. */
export interface ReshapeTools {
  readonly name: 'reshapeTools';
}

/** GeoJSON areas. A feature's `id` names it, and `properties.label` and `properties.color` say how it is shown. */
export type EditorShapes = GeoJSONInput | FeatureCollection | readonly (GeoJSONInput | Feature | Geometry)[];

/** The names of the buttons and handles. `{n}` stands for a vertex's number, and `{label}` for a shape's label or id. */
export type EditorNames = Record<
  EditorTool | 'toolbar' | 'finish' | 'undo' | 'redo' | 'delete' | 'shape' | 'vertex' | 'insert' | 'radius',
  string
> &
  Partial<Record<ReshapeTool | ReshapeSwitch | 'alone' | 'drawingKeys' | 'handleKeys', string>>;

/** `S` is the type of the shapes that `within` and `avoid` take. */
export interface EditorOptions<S> extends DrawingOptions<S> {
  /** The shapes to start with. */
  shapes?: EditorShapes;
  /** Whether the editor's own shapes may share area. Default `true`. */
  allowOverlap?: boolean;
  /** A vertex on a border is moved, added or deleted in every shape that shares it. Default `false`. */
  sharedBorders?: boolean;
  /** `reshapeTools` of `ringfence/reshape` adds Split, Merge, Cut out, Fill a gap and Repair. */
  reshape?: ReshapeTools;
  /** With `reshape`, a new shape is trimmed to `within`, `avoid` and `allowOverlap`, not refused. Default `true`. */
  trim?: boolean;
  /** With `reshape`, gaps and overlaps are shown on the map. Default `false`. */
  showCoverage?: boolean;
  /** Shows the area and edge lengths of the shape that is drawn or selected. `true` is metric. Default `false`. */
  measure?: boolean | 'metric' | 'imperial';
  /** Returns the id of a shape that has none. By default they are `shape-1`, `shape-2` and so on. */
  newId?: () => ShapeId;
  /** Shapes can be selected but not changed, and the toolbar is hidden. Default `false`. */
  readOnly?: boolean;
  /** `false` leaves the toolbar out, and a list chooses its drawing tools. Default `true`. */
  toolbar?: boolean | readonly AnyTool[];
  /** Other wording for buttons and handles. */
  names?: Partial<EditorNames>;
  /** A click within this many pixels of the first vertex closes the ring. Default 12, and 22 for a finger. */
  closeThreshold?: number;
  /** The fewest vertices with which a ring can be finished. Default 3. */
  minPoints?: number;
  /** The pixels between the samples of a freehand stroke. Default 20. */
  spacing?: number;
  /** A vertex within this many pixels of a neighbour snaps to it. 0 turns that off. Default 10. */
  snapDistance?: number;
  /** Asked before a shape is deleted, which it is only if the answer is true. */
  confirmDelete?: (event: ShapeEvent) => boolean | PromiseLike<boolean>;
}

/** It stays the same object until something in it changes. `P` is the map's type of point. */
export interface EditorState<P, Tool = AnyTool> {
  /** `null` while nothing is being drawn. */
  readonly tool: Tool | null;
  /** The vertices placed so far, a stroke's samples, a rectangle's first corner or a circle's centre. */
  readonly points: readonly P[];
  /** Where the next vertex would go. */
  readonly preview: P | null;
  /** Whether a click there would close the ring. */
  readonly willClose: boolean;
  /** Whether the ring has its `minPoints`. */
  readonly canFinish: boolean;
  readonly selected: ShapeId | null;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  readonly readOnly: boolean;
}

export interface EditorEvents<P, Tool = AnyTool> extends ModelEvents {
  state: EditorState<P, Tool>;
}

/** An unknown id throws. While it is read-only, `draw`, `undo`, `redo` and `deleteShape` do nothing. */
export interface Editor<P, S = unknown, Tool = AnyTool> extends Handle<EditorEvents<P, Tool>> {
  /** Every shape, in the stored format. */
  getShapes(): FeatureCollection;
  /**
   * Replaces every shape, with no event or step of undo. `keepHistory` keeps the history and a drawing.
   * `undoable` makes it one step of undo instead, with the events of one.
   */
  setShapes(shapes: EditorShapes, options?: { keepHistory?: boolean; undoable?: boolean }): void;
  /** One step of undo, which the rules do not refuse. Returns the shape's id. */
  addShape(feature: GeoJSONInput | Feature | Geometry): ShapeId;
  /** One step of undo, which the rules do not refuse. `properties` are merged, and `geometry` replaces. */
  updateShape(id: ShapeId, changes: ShapeChanges): void;
  /** Changes the options and rules that are named. `undefined` restores a default. */
  setOptions(options: Omit<EditorOptions<S>, 'shapes'>): void;
  select(id: ShapeId | null): void;
  highlight(id: ShapeId | null): void;
  /** Asks `confirmDelete` first. Resolves to whether the shape was deleted. */
  deleteShape(id: ShapeId): Promise<boolean>;
  /** Begins one shape, a polygon by default. */
  draw(tool?: Tool): void;
  /** Closes the ring that is being drawn, as Enter does. Returns whether that was allowed. */
  finish(): boolean;
  /** Drops the unfinished drawing or drag, and puts the tool down. */
  reset(): void;
  /** While a ring is being drawn, takes back its last vertex. */
  undo(): void;
  redo(): void;
  setReadOnly(readOnly: boolean): void;
  getState(): EditorState<P, Tool>;
}
