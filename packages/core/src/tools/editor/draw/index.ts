import type { EditorContext } from '../context';
import type { AnyTool } from '../types';
import { FreehandDrawing } from './freehand';
import { RingDrawing } from './ring';
import { SpanDrawing } from './span';
import type { ActiveDrawing, OnDrawn } from './types';

/** Returns nothing for a tool of `reshapeTools`. */
export function startDrawing(context: EditorContext, tool: AnyTool, onDrawn: OnDrawn): ActiveDrawing | undefined {
  switch (tool) {
    case 'polygon':
    case 'hole':
      return new RingDrawing(context, tool, onDrawn);
    case 'rectangle':
    case 'circle':
      return new SpanDrawing(context, tool, onDrawn);
    case 'freehand':
      return new FreehandDrawing(context, onDrawn);
  }
}
