import type { EditorContext } from '../context';
import type { EditorTool } from '../types';
import { FreehandDrawing } from './freehand';
import { RingDrawing } from './ring';
import { SpanDrawing } from './span';
import type { ActiveDrawing, OnDrawn } from './types';

export function startDrawing(context: EditorContext, tool: EditorTool, onDrawn: OnDrawn): ActiveDrawing {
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
