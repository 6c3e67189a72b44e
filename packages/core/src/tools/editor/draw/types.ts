import type { Position } from '../../../base/types';
import type { DragHandler } from '../../../dom/presses';
import type { Pixel } from '../../../ports/map-port';
import type { EditableSnapshot, ShapeId } from '../model';
import type { AnyTool } from '../types';

/** One shape in the making: what the view paints of it, and what the input tells it. */
export interface ActiveDrawing {
  readonly tool: AnyTool;
  readonly points: Position[];
  readonly preview?: Position;
  readonly willClose?: boolean;
  readonly canFinish?: boolean;
  /** A rectangle or circle as it stands. */
  readonly snapshot?: EditableSnapshot;
  readonly holeIn?: ShapeId;
  /** Set when the points are no ring, but a line or the places where shapes were picked. */
  readonly form?: 'line' | 'picks';
  readonly picked?: ShapeId[];
  /** Is called once it is the tool in hand. */
  begin?(): void;
  hover?(pixel?: Pixel): void;
  /** What Space does, if that is not a click. */
  space?(pixel: Pixel): void;
  click?(pixel: Pixel, byTouch?: boolean, isRepeat?: boolean): void;
  /** Without this, a drag pans the map. */
  press?(pixel: Pixel): DragHandler | undefined;
  back(): void;
  /** Returns whether the shape was made. */
  finish?(): boolean;
}

/** Is called once the shape has been made. */
export type OnDrawn = (drawing: ActiveDrawing) => void;
