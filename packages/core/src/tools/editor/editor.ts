import { emitter } from '../../base/emitter';
import { RingfenceError } from '../../base/errors';
import { check, FLAG, oneOf } from '../../input/option-checks';
import { liveRules, type ShapeReader } from '../../drawing/live-rules';
import { feedback } from '../guard/feedback';
import type { Unsubscribe } from '../../ports/map-port';
import { suspend } from '../../dom/pointer';
import type { EditorContext } from './context';
import { editorInput } from './input';
import { keptWithin } from './limit';
import { editorModel, eventOf } from './model';
import { readEditorOptions, TOOLS, type EditorSettings } from './options';
import { toolbar, type Action } from './toolbar';
import { startDrawing, type ActiveDrawing } from './tools';
import type { Editor, EditorEvents, EditorOptions, EditorState } from './types';
import type { EditorPort } from '../../ports/editor-port';
import { editorView, type EditorScene } from './view';

/** An editor on any map. It has a guard of its own, and leaves the map's `validateDrawing` alone. */
export function createEditor<S, P>(port: EditorPort<P>, reader: ShapeReader<S>, options?: EditorOptions<S>): Editor<P> {
  const settings = readEditorOptions(options) as EditorSettings;
  const { handle, emit, onRemove } = emitter<EditorEvents<P>>(
    'create',
    'change',
    'delete',
    'select',
    'validate',
    'state',
  );
  const model = editorModel({
    emit,
    surface: { options: port.painting(), projection: port.projection?.() },
    mode: settings.mode,
    rules: liveRules(keptWithin(port.limit, settings.rules), reader),
    allowOverlap: settings.allowOverlap,
  });
  if (settings.shapes !== undefined) model.set(settings.shapes);

  const isCoarse = !!port.container.ownerDocument.defaultView!.matchMedia?.('(pointer:coarse)').matches;
  const scene: EditorScene = { readOnly: !!settings.readOnly, byTouch: isCoarse };
  let state: EditorState<P>;
  let summary = '';
  let isRemoved = false;
  let resumeZoom: Unsubscribe | undefined;

  const context: EditorContext = {
    port,
    model,
    settings,
    update,
    report(verdict, pointer, isLast) {
      if (verdict) problems?.show(verdict.problems, verdict.shape, pointer);
      else problems?.clear();
      if (isLast) problems?.fade();
      return !!verdict?.allowed;
    },
  };

  const isLocked = (): boolean => scene.readOnly || isRemoved;
  const takesHole = (): boolean => (model.byId(model.selected)?.kind ?? 'circle') !== 'circle';

  function update(): void {
    const { tool = null, points = [], preview = null, willClose = false, canFinish = false } = scene.drawing ?? {};
    const { readOnly } = scene;
    const canUndo = !readOnly && (points.length > 0 || model.canUndo);
    const canRedo = !readOnly && !points.length && model.canRedo;
    const next = { tool, points, preview, willClose, canFinish, selected: model.selected, canUndo, canRedo, readOnly };
    const isNews = summary !== (summary = JSON.stringify(next));
    if (isNews) state = { ...next, points: points.map(port.toPoint), preview: preview && port.toPoint(preview) };
    view.invalidate();
    bar?.show(state, takesHole());
    if (isNews) emit('state', state);
  }

  function drop(): void {
    input.abort();
    if (scene.drawing?.snapshot) scene.drawing.back();
    scene.drawing = undefined;
    resumeZoom?.();
    context.report();
  }

  function onDrawn(drawing: ActiveDrawing): void {
    // A listener may have begun the next shape.
    if (scene.drawing !== drawing) return;
    drop();
    model.select(drawing.holeIn ?? model.shapes.at(-1)?.id ?? null);
  }

  const editor: Editor<P> = {
    ...handle,
    getShapes: model.get,
    getState: () => state,
    setShapes(shapes) {
      model.set(shapes);
      editor.reset();
    },
    select: model.select,
    highlight: model.highlight,
    deleteShape(id) {
      const shape = model.find(id);
      function decide(isConfirmed: boolean): boolean {
        const goes = !!isConfirmed && !isLocked() && !!model.byId(id);
        if (goes) model.deleteShape(id);
        return goes;
      }
      const ask = settings.confirmDelete;
      const answer = !isLocked() && (!ask || ask(eventOf(shape)));
      return answer === true ? Promise.resolve(decide(true)) : Promise.resolve(answer).then(decide);
    },
    draw(tool = 'polygon') {
      check('tool', tool, oneOf(TOOLS));
      if (isLocked()) return;
      if (tool === 'hole' && !takesHole()) {
        throw new RingfenceError('invalid-option', 'Select a polygon or a rectangle before drawing a hole.');
      }
      drop();
      scene.drawing = startDrawing(context, tool, onDrawn);
      resumeZoom = suspend(port, 'doubleClickZoom');
      view.focusMap();
      update();
    },
    finish() {
      const isMade = !!scene.drawing?.finish?.();
      update();
      return isMade;
    },
    reset() {
      drop();
      update();
    },
    undo() {
      if (isLocked() || input.abort()) return;
      if (scene.drawing?.points.length) scene.drawing.back();
      else model.undo();
      update();
    },
    redo() {
      if (state.canRedo && !isLocked() && !input.abort()) model.redo();
    },
    setReadOnly(readOnly) {
      check('readOnly', readOnly, FLAG);
      scene.readOnly = readOnly;
      if (readOnly) drop();
      update();
    },
  };

  function act(action: Action): void {
    if (action === 'delete') void editor.deleteShape(model.selected!);
    else if (action === 'undo' || action === 'redo' || action === 'finish') editor[action]();
    else if (action === state.tool) editor.reset();
    else editor.draw(action);
    // That button has just been hidden.
    if (action === 'finish') view.focusMap();
  }

  const view = editorView(context, scene, () => input.onViewChange());
  const problems = settings.feedback === false ? undefined : feedback(port);
  const input = editorInput(context, scene, view, editor);
  const tools = settings.toolbar ?? true;
  const bar = tools
    ? toolbar(port.container, tools === true ? TOOLS : tools, settings.names, isCoarse, act)
    : undefined;

  let { shapes, selected } = model;
  model.onUpdate = () => {
    const hasChanged = shapes !== model.shapes || selected !== model.selected;
    const holeIn = scene.drawing?.holeIn;
    ({ shapes, selected } = model);
    // What was being dragged, or cut into, may be gone.
    if (hasChanged && (!scene.drawing || scene.drawing.snapshot)) input.abort();
    if (holeIn !== undefined && (holeIn !== selected || !takesHole())) drop();
    update();
  };
  onRemove(view.remove, input.remove, port.onRemove(handle.remove), () => {
    isRemoved = true;
    editor.reset();
    problems?.remove();
    bar?.remove();
  });
  update();
  return editor;
}
