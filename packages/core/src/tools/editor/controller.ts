import { RingfenceError } from '../../base/errors';
import type { Position } from '../../base/types';
import type { Verdict } from '../../drawing/guard';
import { check, FLAG, oneOf } from '../../input/option-checks';
import type { Unsubscribe } from '../../ports/map-port';
import { suspend } from '../../dom/pointer';
import { feedback, type Feedback } from '../guard/feedback';
import type { EditorContext, EditorScene } from './context';
import { startDrawing } from './draw';
import type { ActiveDrawing } from './draw/types';
import type { AttachedExtension } from './extension';
import { aimByKeys, followKeys } from './keys';
import { eventOf, type EditorModel, type ShapeId } from './model';
import type { EditorSettings } from './options';
import { EditorPointer } from './pointer';
import { toolbar, type Action } from './toolbar';
import type { EditorPort } from '../../ports/editor-port';
import type { EditorState, AnyTool, ReshapeSwitch, ReshapeTool } from './types';
import { EditorView } from './view';

/** Joins the model to the view, the input and the toolbar, and carries out the commands that they share. */
export class EditorController<P> implements EditorContext {
  readonly scene: EditorScene;
  state!: EditorState<P>;
  readonly #onState: (state: EditorState<P>) => void;
  readonly #view: EditorView;
  #feedback?: Feedback;
  /** Set from a refusal until the next step. */
  #isExplaining = false;
  #extension?: AttachedExtension;
  readonly #pointer: EditorPointer;
  readonly #stopKeys: Unsubscribe;
  readonly #isCoarse: boolean;
  #toolbar?: ReturnType<typeof toolbar>;
  /** What the toolbar was made of, as text. Making it anew would drop the focus. */
  #toolbarKey = '';
  /** The state as text, to tell when it has changed. */
  #stateKey = '';
  /** The model as it was at its last update. */
  #seen: Pick<EditorModel, 'shapes' | 'selected'>;
  #resumeZoom?: Unsubscribe;
  #isRemoved = false;

  constructor(
    readonly port: EditorPort<P>,
    readonly model: EditorModel,
    public settings: EditorSettings,
    onState: (state: EditorState<P>) => void,
  ) {
    this.#isCoarse = !!port.container.ownerDocument.defaultView!.matchMedia?.('(pointer:coarse)').matches;
    this.scene = { readOnly: !!settings.readOnly, byTouch: this.#isCoarse };
    this.#onState = onState;
    this.#view = new EditorView(this, () => this.#pointer.onViewChange());
    this.#pointer = new EditorPointer(this, this.#view);
    this.#stopKeys = followKeys({ context: this, view: this.#view, pointer: this.#pointer, commands: this });
    this.#seen = { shapes: model.shapes, selected: model.selected };
    model.onUpdate = () => this.#onModelUpdate();
    this.configure(settings);
  }

  configure(settings: EditorSettings): void {
    if (this.#isRemoved) return;
    const { toolbar: tools = true, names, sharedBorders, readOnly, reshape } = settings;
    if (reshape !== this.settings.reshape) {
      this.#dropDrawing();
      this.#extension?.remove();
      this.#extension = undefined;
    }
    this.settings = settings;
    this.#extension ??= reshape?.attach(this);
    this.model.editsAlone &&= !!sharedBorders && !!tools;
    if (settings.feedback === false) {
      this.#feedback?.remove();
      this.#feedback = undefined;
    } else this.#feedback ??= feedback(this.port);
    const toggles: Action[] = [
      ...(tools === true ? settings.tools : tools || []),
      ...(Object.keys(this.#extension?.switches ?? {}) as ReshapeSwitch[]),
      ...(sharedBorders ? ['alone' as const] : []),
    ];
    const key = JSON.stringify([!tools, toggles, names]);
    if (key !== this.#toolbarKey) {
      this.#toolbarKey = key;
      this.#toolbar?.remove();
      const act = (action: Action): void => this.#act(action);
      this.#toolbar = tools
        ? toolbar(this.port.container, toggles, names, reshape?.icons, this.#isCoarse, act)
        : undefined;
    }
    this.setReadOnly(!!readOnly);
  }

  report(verdict?: Verdict, pointer?: Position): void {
    this.#isExplaining = false;
    if (!verdict) return this.#feedback?.clear();
    const isAccepted = verdict.allowed && (this.settings.mode === 'warn' || !verdict.causesError);
    this.#feedback?.show(verdict.problems, verdict.shape, pointer, isAccepted);
  }

  foretell(verdict: Verdict, pointer?: Position): void {
    if (!this.#isExplaining || !verdict.allowed) this.report(verdict, pointer);
  }

  conclude(verdict: Verdict): boolean {
    this.report(verdict);
    this.#isExplaining = !verdict.allowed;
    this.#feedback?.fade();
    return verdict.allowed;
  }

  update(): void {
    const { port } = this;
    const next = this.#readState();
    const key = JSON.stringify(next);
    const isNews = key !== this.#stateKey;
    if (isNews) {
      this.#stateKey = key;
      this.state = {
        ...next,
        points: next.points.map(port.toPoint),
        preview: next.preview && port.toPoint(next.preview),
      };
    }
    this.#view.invalidate();
    this.#extension?.update();
    this.#toolbar?.show(this.state, this.#takesHole(), { ...this.#extension?.switches, alone: this.model.editsAlone });
    if (isNews) this.#onState(this.state);
  }

  draw(tool: AnyTool = 'polygon'): void {
    check('tool', tool, oneOf(this.settings.tools));
    if (this.#isLocked()) return;
    if (tool === 'hole' && !this.#takesHole()) {
      throw new RingfenceError('invalid-option', 'Select a polygon or a rectangle before drawing a hole.');
    }
    this.#dropDrawing();
    const onDrawn = (drawing: ActiveDrawing): void => this.#onDrawn(drawing);
    const drawing = startDrawing(this, tool, onDrawn) ?? this.#extension!.start(tool as ReshapeTool, onDrawn);
    this.scene.drawing = drawing;
    this.#resumeZoom = suspend(this.port, 'doubleClickZoom');
    this.#view.focusMap();
    if (this.scene.byKeyboard && this.port.hasView()) aimByKeys(this);
    drawing.begin?.();
    this.update();
  }

  finish(): boolean {
    const isMade = this.scene.drawing?.finish?.() ?? false;
    this.update();
    return isMade;
  }

  reset(): void {
    this.#dropDrawing();
    this.update();
  }

  undo(): void {
    if (this.#isLocked() || this.#pointer.abort()) return;
    const { drawing } = this.scene;
    if (drawing?.points.length) drawing.back();
    else this.model.undo();
    this.update();
  }

  redo(): void {
    if (!this.state.canRedo || this.#isLocked() || this.#pointer.abort()) return;
    this.model.redo();
  }

  deleteShape(id: ShapeId): Promise<boolean> {
    const shape = this.model.find(id);
    const { confirmDelete } = this.settings;
    const answer = !this.#isLocked() && (!confirmDelete || confirmDelete(eventOf(shape)));
    // What needs no waiting for is deleted before this returns.
    if (answer === true) return Promise.resolve(this.#deleteIfPossible(id));
    return Promise.resolve(answer).then((isConfirmed) => !!isConfirmed && this.#deleteIfPossible(id));
  }

  setReadOnly(readOnly: boolean): void {
    check('readOnly', readOnly, FLAG);
    this.scene.readOnly = readOnly;
    if (readOnly) this.#dropDrawing();
    this.update();
  }

  remove(): void {
    this.#isRemoved = true;
    this.reset();
    this.#feedback?.remove();
    this.#toolbar?.remove();
    this.#extension?.remove();
    this.#extension = undefined;
    this.#stopKeys();
    this.#pointer.remove();
    this.#view.remove();
  }

  #isLocked(): boolean {
    return this.scene.readOnly || this.#isRemoved;
  }

  #takesHole(): boolean {
    const shape = this.model.byId(this.model.selected);
    return !!shape && shape.kind !== 'circle';
  }

  #readState(): EditorState<Position> {
    const { model } = this;
    const { drawing, readOnly } = this.scene;
    const { tool = null, points = [], preview = null, willClose = false, canFinish = false } = drawing ?? {};
    const canUndo = !readOnly && (points.length > 0 || model.canUndo);
    const canRedo = !readOnly && !points.length && model.canRedo;
    return { tool, points, preview, willClose, canFinish, selected: model.selected, canUndo, canRedo, readOnly };
  }

  #deleteIfPossible(id: ShapeId): boolean {
    if (this.#isLocked() || !this.model.byId(id)) return false;
    this.model.deleteShape(id);
    return true;
  }

  #dropDrawing(): void {
    const { scene } = this;
    this.#pointer.abort();
    if (scene.drawing?.snapshot) scene.drawing.back();
    scene.drawing = undefined;
    this.#resumeZoom?.();
    this.report();
  }

  #onDrawn(drawing: ActiveDrawing): void {
    // A listener may have begun the next shape.
    if (this.scene.drawing !== drawing) return;
    this.#dropDrawing();
    this.model.select(drawing.holeIn ?? this.model.byId(this.model.drawn)?.id ?? null);
  }

  #onModelUpdate(): void {
    const { shapes, selected } = this.model;
    const { drawing } = this.scene;
    const hasChanged = shapes !== this.#seen.shapes || selected !== this.#seen.selected;
    this.#seen = { shapes, selected };
    // What was being dragged, or cut into, may be gone.
    if (hasChanged && !drawing) this.#pointer.abort();
    const holeIn = drawing?.holeIn;
    if (holeIn !== undefined && (holeIn !== this.model.selected || !this.#takesHole())) this.#dropDrawing();
    this.update();
  }

  #act(action: Action): void {
    if (action === 'delete') void this.deleteShape(this.model.selected!);
    else if (action === 'undo' || action === 'redo' || action === 'finish') this[action]();
    else if (action === 'alone') {
      this.model.editsAlone = !this.model.editsAlone;
      this.update();
    } else if (action === 'trim' || action === 'showCoverage') {
      const { switches } = this.#extension!;
      switches[action] = !switches[action];
      this.update();
    } else if (action === this.state.tool) this.reset();
    else this.draw(action);
    // That button may just have been hidden.
    if (action === 'finish') this.#view.focusMap();
  }
}
