import type { Unsubscribe } from './map-port';
import type { GuardMode, Verdict } from '../drawing/guard';
import type { Position } from '../base/types';
import type { ShapeSnapshot } from '../painted/snapshot';

/** Hooks a map's drawing tools up to the checks, and returns what unhooks them. */
export type DrawingPort = (checks: DrawingChecks) => Unsubscribe;

/** What a drawing tool asks and tells. Each call shows its verdict and emits it. */
export interface DrawingChecks {
  readonly mode: GuardMode;
  /** The pointer moved or, without one, the vertices changed. `points` are the vertices placed so far. */
  preview(points: Position[], pointer?: Position): void;
  /** A finger never lands twice on one pixel, so a vertex that `isTap` repeats one whose handle it is on. */
  mayAdd(points: Position[], vertex: Position, isTap?: boolean): boolean;
  mayFinish(points: Position[]): boolean;
  /** A shape that is drawn whole, such as a rectangle or a circle, changed. `edited` is as in `edit`. */
  previewShape(shape: ShapeSnapshot, pointer?: Position, edited?: unknown): void;
  /** Whether such a shape may be created. The reason for a refusal stays in view for a moment, even after `stop`. */
  mayCreate(shape: ShapeSnapshot, edited?: unknown): boolean;
  /** Where a vertex belongs that the tool has put on a border of `within` or `avoid`: just on the permitted side. */
  offBorders(vertex: Position, edited?: unknown): Position;
  /** For a tool whose steps are judged elsewhere, and which does not say when it stops. The verdict fades. */
  tell(phase: 'preview' | 'vertex' | 'finish' | 'edit', verdict: Verdict): void;
  /** Drawing ended, with or without a shape. */
  stop(): void;
  /** Begins an edit. `edited` is the map's object for the shape, which `avoid` then leaves out. */
  edit(before: ShapeSnapshot, edited?: unknown): EditSession;
}

/** One edit of a finished shape: a drag from press to release, an insertion or a deletion. */
export interface EditSession {
  /** The shape changed in mid-drag. Fast while only one vertex moves. */
  preview(shape: ShapeSnapshot, pointer?: Position): void;
  /** Ends the edit. If it gives false, the tool must put the shape back. */
  mayKeep(shape: ShapeSnapshot): boolean;
  /** Ends the edit without a verdict. */
  cancel(): void;
}

/** Puts `to` in the place of the shape's vertex at `from`. */
export type MoveVertex = (from: Position, to: Position) => void;

/** A shape with the map's own handles, which tells of a change only once it is made. */
export interface WatchedEdits {
  edited: object;
  snapshot(): ShapeSnapshot;
  /** Gives the function that puts the shape back as it is now. */
  restorePoint(): () => void;
  moveVertex: MoveVertex;
  /** `isEdit` is false when the application replaced the shape, which is then taken as it is. */
  onChange(listener: (isEdit: boolean) => void): Unsubscribe;
}
