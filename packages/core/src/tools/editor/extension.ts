// What an editor knows of `reshapeTools`. Their code comes only with `ringfence/reshape`.
import type { EditorContext } from './context';
import type { ActiveDrawing, OnDrawn } from './draw/types';
import type { ReshapeSwitch, ReshapeTool, ReshapeTools } from './types';

export interface Extension extends ReshapeTools {
  tools: readonly ReshapeTool[];
  names: Record<ReshapeTool | ReshapeSwitch, string>;
  icons: Record<ReshapeTool | ReshapeSwitch, string>;
  attach(context: EditorContext): AttachedExtension;
}

/** The tools in one editor. */
export interface AttachedExtension {
  /** Whether each is on. The toolbar flips them. */
  readonly switches: Record<ReshapeSwitch, boolean>;
  start(tool: ReshapeTool, onDrawn: OnDrawn): ActiveDrawing;
  /** Is called after any change in the editor. */
  update(): void;
  remove(): void;
}
