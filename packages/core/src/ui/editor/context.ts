import { clamp } from '../../arithmetic';
import type { Position } from '../../types';
import type { Verdict } from '../../shapes/guard';
import type { Pixel } from '../map-port';
import type { EditorModel, ShapeId } from './model';
import type { Settings } from './options';
import type { EditorPort } from './types';

/** What drawing and editing share. */
export interface Context {
  port: EditorPort;
  model: EditorModel;
  settings: Settings;
  /** Shows a verdict's problems, or none. The last word on a step fades by itself. Gives whether it is allowed. */
  report(verdict?: Verdict, pointer?: Position, isLast?: boolean): boolean;
  /** Repaints, and tells of the new state. */
  update(): void;
}

export function withinLimit({ limit }: EditorPort, [x, y]: Position): Position {
  return limit ? [clamp(x, limit[0], limit[2]), clamp(y, limit[1], limit[3])] : [x, y];
}

/** The place on a neighbour that a pixel snaps to, if there is one. */
export function snap({ port, model, settings }: Context, pixel: Pixel, subject?: ShapeId): Position | undefined {
  return settings.snapDistance ? model.snap(pixel, port, settings.snapDistance, subject) : undefined;
}
