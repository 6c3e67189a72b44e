import { emitter } from '../../base/emitter';
import { liveRules, type ShapeReader } from '../../drawing/live-rules';
import { check, checkGiven, FLAG, oneOf } from '../../input/option-checks';
import { optionError, optionsObject } from '../../input/options';
import { EditorController } from './controller';
import { keptWithin } from './limit';
import { EditorModel, type ModelSettings } from './model';
import { readEditorOptions, type EditorSettings } from './options';
import type { EditorPort } from '../../ports/editor-port';
import type { Editor, EditorEvents, EditorOptions } from './types';

/** An editor on any map. It has a guard of its own, and leaves the map's `validateDrawing` alone. */
export function createEditor<S, P>(
  port: EditorPort<P>,
  reader: ShapeReader<S>,
  options?: EditorOptions<S>,
): Editor<P, S> {
  /** Throws for a bad rule. */
  function forModel({ mode, rules, allowOverlap, sharedBorders, newId }: EditorSettings): ModelSettings {
    return {
      mode,
      allowOverlap,
      sharedBorders,
      newId,
      rules: liveRules(keptWithin(port.limit, rules), reader as ShapeReader<unknown>),
    };
  }

  const settings = readEditorOptions(options) as EditorSettings;
  let given: EditorOptions<S> = { ...options, shapes: undefined };
  const events = emitter<EditorEvents<P>>('create', 'change', 'delete', 'update', 'select', 'validate', 'state');
  const model = new EditorModel({
    emit: events.emit,
    surface: { options: port.painting(), projection: port.projection?.() },
    ...forModel(settings),
  });
  if (settings.shapes !== undefined) model.set(settings.shapes);

  const controller = new EditorController(port, model, settings, (state) => events.emit('state', state));
  events.onRemove(port.onRemove(events.handle.remove), () => controller.remove());

  // Plain functions, so that each can be handed on as a listener.
  return {
    ...events.handle,
    getShapes: () => model.get(),
    getState: () => controller.state,
    setShapes(shapes, how) {
      const flags = optionsObject(how);
      for (const name in flags) check('An option', name, oneOf(['keepHistory', 'undoable']));
      checkGiven(flags, { keepHistory: FLAG, undoable: FLAG });
      if (how?.undoable) model.replaceAll(shapes);
      else model.set(shapes, how?.keepHistory);
      if (!how?.keepHistory) controller.reset();
    },
    addShape: (feature) => model.addShape(feature),
    updateShape: (id, changes) => model.updateShape(id, changes),
    setOptions(changes) {
      const { shapes } = optionsObject(changes) as EditorOptions<S>;
      if (shapes !== undefined) throw optionError('shapes', shapes, 'given to setShapes');
      const merged = { ...given, readOnly: controller.scene.readOnly, ...changes };
      const next = readEditorOptions(merged) as EditorSettings;
      model.settings = forModel(next);
      given = merged;
      controller.configure(next);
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
