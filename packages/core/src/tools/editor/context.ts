import { clamp } from '../../base/arithmetic';
import type { Verdict } from '../../drawing/guard';
import type { Position } from '../../base/types';
import type { Pixel } from '../../ports/map-port';
import type { EditorModel, ShapeId } from './model/types';
import type { EditorSettings } from './options';
import type { EditorPort } from '../../ports/editor-port';

/** What drawing and editing share. */
export interface EditorContext {
  port: EditorPort;
  model: EditorModel;
  settings: EditorSettings;
  /** Shows a verdict's problems, or none. The last word on a step fades by itself. Gives whether it is allowed. */
  report(verdict?: Verdict, pointer?: Position, isLast?: boolean): boolean;
  /** Repaints, and tells of the new state. */
  update(): void;
}

/** The position at a pixel, within the limit. If it `snaps`, one on a neighbour of `edited` is preferred. */
export function positionAt(
  { port, model, settings }: EditorContext,
  pixel: Pixel,
  snaps?: boolean,
  edited?: ShapeId,
): Position {
  const { limit } = port;
  const reach = snaps && settings.snapDistance;
  const [x, y] = (reach && model.snap(pixel, port, reach, edited)) || port.unproject(pixel);
  return limit ? [clamp(x, limit[0], limit[2]), clamp(y, limit[1], limit[3])] : [x, y];
}
