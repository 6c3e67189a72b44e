import { clamp } from '../../base/arithmetic';
import type { Verdict } from '../../drawing/guard';
import type { Position } from '../../base/types';
import type { Pixel } from '../../ports/map-port';
import type { ActiveDrawing } from './draw/types';
import type { EditHandle } from './handles';
import type { EditorModel, ShapeDrag, ShapeId } from './model';
import type { EditorSettings } from './options';
import type { EditorPort } from '../../ports/editor-port';

/** What there is to paint besides the model's shapes. */
export interface EditorScene {
  drawing?: ActiveDrawing;
  /** The handle being dragged, where it is now, and what the shapes that it changes would become. */
  held?: EditHandle & Pick<ShapeDrag, 'snapshots'>;
  readOnly: boolean;
  byTouch: boolean;
  /** Whether a key was used later than any pointer. */
  byKeyboard?: boolean;
  /** Where the next vertex would go: under the mouse, or where the arrow keys have put it. */
  aim?: Pixel;
}

/** What the view, the input and the drawing tools share. */
export interface EditorContext {
  readonly port: EditorPort;
  readonly model: EditorModel;
  readonly settings: EditorSettings;
  readonly scene: EditorScene;
  /** Shows a verdict's problems, or none. */
  report(verdict?: Verdict, pointer?: Position): void;
  /** The same for a pointer that only hovers, which leaves the reason for a refusal in view. */
  foretell(verdict: Verdict, pointer?: Position): void;
  /** Shows the verdict that ends a step, which fades by itself. Returns whether the step is allowed. */
  conclude(verdict: Verdict): boolean;
  /** Repaints, and tells of the new state. */
  update(): void;
}

/** The position at a pixel, within the limit. If it `snaps`, one on a neighbour of those `changing` is preferred. */
export function positionAt(
  { port, model, settings }: EditorContext,
  pixel: Pixel,
  snaps?: boolean,
  changing: ShapeId[] = [],
): Position {
  const { limit } = port;
  const reach = snaps ? settings.snapDistance : 0;
  const snapped = reach ? model.snap(pixel, port, reach, ...changing) : undefined;
  const [x, y] = snapped ?? port.unproject(pixel);
  return limit ? [clamp(x, limit[0], limit[2]), clamp(y, limit[1], limit[3])] : [x, y];
}
