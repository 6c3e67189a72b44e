import { emitter } from '../../base/emitter';
import { liveRules, type ShapeReader } from '../../drawing/live-rules';
import { EditorController } from './controller';
import { keptWithin } from './limit';
import { EditorModel } from './model';
import { readEditorOptions, type EditorSettings } from './options';
import type { EditorPort } from '../../ports/editor-port';
import type { Editor, EditorEvents, EditorOptions } from './types';

/** An editor on any map. It has a guard of its own, and leaves the map's `validateDrawing` alone. */
export function createEditor<S, P>(port: EditorPort<P>, reader: ShapeReader<S>, options?: EditorOptions<S>): Editor<P> {
  const settings = readEditorOptions(options) as EditorSettings;
  const events = emitter<EditorEvents<P>>('create', 'change', 'delete', 'select', 'validate', 'state');
  const model = new EditorModel({
    emit: events.emit,
    surface: { options: port.painting(), projection: port.projection?.() },
    mode: settings.mode,
    rules: liveRules(keptWithin(port.limit, settings.rules), reader),
    allowOverlap: settings.allowOverlap,
  });
  if (settings.shapes !== undefined) model.set(settings.shapes);

  const controller = new EditorController(port, model, settings, (state) => events.emit('state', state));
  events.onRemove(port.onRemove(events.handle.remove), () => controller.remove());

  // Plain functions, so that each can be handed on as a listener.
  return {
    ...events.handle,
    getShapes: () => model.get(),
    getState: () => controller.state,
    setShapes(shapes) {
      model.set(shapes);
      controller.reset();
    },
    select: (id) => model.select(id),
    highlight: (id) => model.highlight(id),
    deleteShape: (id) => controller.deleteShape(id),
    draw: (tool) => controller.draw(tool),
    finish: () => controller.finish(),
    reset: () => controller.reset(),
    undo: () => controller.undo(),
    redo: () => controller.redo(),
    setReadOnly: (readOnly) => controller.setReadOnly(readOnly),
  };
}
