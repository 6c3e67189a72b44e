import { emitter } from '../../emitter';
import { RingfenceError } from '../../errors';
import { check, FLAG, oneOf } from '../../option-checks';
import { liveRules, type ShapeReader } from '../../shapes/live-rules';
import { feedback } from '../feedback';
import type { Unsubscribe } from '../map-port';
import { suspend } from '../pointer-port';
import type { Context } from './context';
import { editorInput } from './input';
import { keptWithin } from './limit';
import { editorModel, writeShape } from './model';
import { readEditorOptions, TOOLS, type Settings } from './options';
import { toolbar, type Action } from './toolbar';
import { startDrawing, type Drawing } from './tools';
import type { Editor, EditorEvents, EditorOptions, EditorPort, EditorState } from './types';
import { editorView, type Scene } from './view';

const RELAYED = ['create', 'change', 'delete', 'select', 'validate'] as const;

/** An editor on any map. It has a guard of its own, and leaves the map's `validateDrawing` alone. */
export function createEditor<S, P>(port: EditorPort<P>, reader: ShapeReader<S>, options?: EditorOptions<S>): Editor<P> {
  const settings = readEditorOptions(options) as Settings;
  const model = editorModel({
    surface: { options: port.painting(), projection: port.projection?.() },
    mode: settings.mode,
    rules: liveRules(keptWithin(port.limit, settings.rules), reader),
    allowOverlap: settings.allowOverlap,
  });
  if (settings.shapes !== undefined) model.set(settings.shapes);

  const { handle, emit, onRemove } = emitter<EditorEvents<P>>(...RELAYED, 'state');
  const isCoarse = !!port.container.ownerDocument.defaultView!.matchMedia?.('(pointer:coarse)').matches;
  const scene: Scene = { readOnly: !!settings.readOnly, byTouch: isCoarse };
  let state: EditorState<P>;
  let summary = '';
  let isRemoved = false;
  let resumeZoom: Unsubscribe | undefined;

  const context: Context = {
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
  const takesHole = (): boolean => model.shapes.some(({ id, kind }) => id === model.selected && kind !== 'circle');

  function update(): void {
    const { tool = null, points = [], preview = null, willClose = false, canFinish = false } = scene.drawing ?? {};
    const { readOnly } = scene;
    const canUndo = !readOnly && (points.length > 0 || model.canUndo);
    const canRedo = !readOnly && !points.length && model.canRedo;
    const next = { tool, points, preview, willClose, canFinish, selected: model.selected, canUndo, canRedo, readOnly };
    const isNews = summary !== (summary = JSON.stringify(next));
    if (isNews) state = { ...next, points: points.map(port.toPoint), preview: preview && port.toPoint(preview) };
    view.invalidate();
    bar?.show(state, takesHole(), isCoarse);
    if (isNews) emit('state', state);
  }

  function drop(): void {
    input.abort();
    if (scene.drawing?.sketch) scene.drawing.back();
    scene.drawing = undefined;
    resumeZoom?.();
    context.report();
  }

  function onDrawn(drawing: Drawing): void {
    // A listener may have begun the next shape.
    if (scene.drawing !== drawing) return;
    drop();
    model.select(drawing.holeIn ?? model.shapes.at(-1)?.id ?? null);
  }

  const editor: Editor<P> = {
    ...handle,
    getShapes: () => model.get(),
    getState: () => state,
    setShapes(shapes) {
      model.set(shapes);
      editor.reset();
    },
    select: (id) => model.select(id),
    highlight: (id) => model.highlight(id),
    deleteShape(id) {
      const find = () => model.shapes.findIndex((shape) => shape.id === id);
      if (find() < 0) model.deleteShape(id);
      function decide(isConfirmed: boolean): boolean {
        const goes = !!isConfirmed && !isLocked() && find() >= 0;
        if (goes) model.deleteShape(id);
        return goes;
      }
      const ask = settings.confirmDelete;
      const answer = !isLocked() && (!ask || ask({ id, shape: writeShape(model.shapes[find()]) }));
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

  const view = editorView(context, scene, () => input.reaim());
  const problems = settings.feedback === false ? undefined : feedback(port);
  const input = editorInput(context, scene, view, editor);
  const tools = settings.toolbar ?? true;
  const bar = tools ? toolbar(port.container, tools === true ? TOOLS : tools, settings.names, act) : undefined;

  let { shapes, selected } = model;
  model.on('update', () => {
    const hasChanged = shapes !== model.shapes || selected !== model.selected;
    const holeIn = scene.drawing?.holeIn;
    ({ shapes, selected } = model);
    // What was being dragged, or cut into, may be gone.
    if (hasChanged && (!scene.drawing || scene.drawing.sketch)) input.abort();
    if (holeIn !== undefined && holeIn !== selected) drop();
    update();
  });
  for (const name of RELAYED) model.on(name, (event) => emit(name, event as never));
  onRemove(model.remove, view.remove, input.remove, port.onRemove(handle.remove), () => {
    isRemoved = true;
    editor.reset();
    problems?.remove();
    bar?.remove();
  });
  update();
  return editor;
}
