// Each function here returns whether the key was the editor's. Any other key is left to the map and the page.
import { clamp, gap } from '../../base/arithmetic';
import { comesFrom } from '../../dom/elements';
import type { Pixel, Unsubscribe } from '../../ports/map-port';
import { capture, isOnMap, keepFromMap } from '../../dom/pointer';
import { all } from '../../dom/subscriptions';
import type { EditorContext } from './context';
import type { ActiveDrawing } from './draw/types';
import { deleteVertex, insertVertex, nudgeHandle } from './editing';
import type { EditorPointer } from './pointer';
import type { Editor } from './types';
import type { EditorView } from './view';

/** What the keys act on. */
interface KeyTargets {
  context: EditorContext;
  view: EditorView;
  pointer: EditorPointer;
  commands: Pick<Editor<unknown>, 'undo' | 'redo' | 'reset' | 'finish' | 'deleteShape'>;
}

const ARROWS: Record<string, Pixel> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** Where Delete, Escape and Ctrl+Z have a meaning of their own. */
const FIELDS = 'input:not([type=checkbox],[type=radio]),select,textarea,[contenteditable],[role=dialog],[role=menu]';
/** In pixels. The aim keeps this far inside a map that can pan. */
const RIM = 20;

/** Moves the aim, which starts in the middle of the map. Returns whether it could go all the way. */
export function aimByKeys({ port, scene }: EditorContext, by: Pixel = [0, 0]): boolean {
  const size = port.size();
  const rim = port.limit ? 0 : RIM;
  const wanted = size.map((side, i) => (scene.aim?.[i] ?? side / 2) + by[i]);
  const aim = wanted.map((at, i) => (by[i] ? clamp(at, rim, size[i] - rim) : at)) as Pixel;
  scene.aim = aim;
  scene.drawing?.hover?.(aim);
  return !gap(aim, wanted as Pixel);
}

/** Ends the drag, or else the drawing, or else the selection. */
function onEscape({ context: { model, scene }, pointer, commands }: KeyTargets): boolean {
  if (pointer.abort()) return true;
  if (scene.drawing) commands.reset();
  else if (model.selected !== null) model.select(null);
  else return false;
  return true;
}

function onShortcut({ context, commands }: KeyTargets, { key, shiftKey }: KeyboardEvent): boolean {
  const letter = key.toLowerCase();
  if (context.scene.readOnly || (letter !== 'y' && letter !== 'z')) return false;
  if (letter === 'y' || shiftKey) commands.redo();
  else commands.undo();
  return true;
}

function onDelete({ context, view, commands }: KeyTargets, { repeat }: KeyboardEvent): boolean {
  const { model, scene } = context;
  if (scene.drawing) {
    scene.drawing.back();
    return true;
  }
  if (scene.readOnly || model.selected === null) return false;
  const handle = view.focused();
  // On any handle but the centre, the key is meant for less than the whole shape.
  if (handle && (handle.target.type !== 'body' || handle.shape.id !== model.selected)) {
    return deleteVertex(context, view, handle);
  }
  if (!repeat) void commands.deleteShape(model.selected);
  return true;
}

function onDrawingKey(
  { context, commands }: KeyTargets,
  drawing: ActiveDrawing,
  { key, shiftKey }: KeyboardEvent,
): boolean {
  const arrow = ARROWS[key];
  const pixels = shiftKey ? 50 : 10;
  // At the rim the map takes the arrow, and pans under the aim. A whole picture cannot.
  if (arrow) return aimByKeys(context, [arrow[0] * pixels, arrow[1] * pixels]) || !!context.port.limit;
  if (key === ' ') {
    aimByKeys(context);
    (drawing.space ?? drawing.click)?.call(drawing, context.scene.aim!);
  } else if (key === 'Enter') commands.finish();
  else return false;
  return true;
}

function onHandleKey({ context, view }: KeyTargets, { key, shiftKey }: KeyboardEvent): boolean {
  const { model, scene } = context;
  const handle = view.focused();
  if (!handle) return false;
  if (key === 'Enter' || key === ' ') {
    if (handle.target.type === 'body') model.select(handle.shape.id);
    else insertVertex(context, view, handle);
    return true;
  }
  const arrow = ARROWS[key];
  if (!arrow || scene.readOnly || handle.shape.id !== model.selected) return false;
  const pixels = shiftKey ? 10 : 1;
  nudgeHandle(context, view, handle, [arrow[0] * pixels, arrow[1] * pixels]);
  return true;
}

function onKey(targets: KeyTargets, event: KeyboardEvent): boolean {
  const { port, scene } = targets.context;
  const { key } = event;
  if (event.altKey || !port.hasView() || comesFrom(FIELDS, event)) return false;
  if (key === 'Escape') return onEscape(targets);
  if (event.ctrlKey || event.metaKey) return onShortcut(targets, event);
  // The map must not pan under a handle that is held.
  if (scene.held) return !!ARROWS[key];
  if (key === 'Backspace' || key === 'Delete') return onDelete(targets, event);
  if (comesFrom('.ringfence-toolbar', event) || !isOnMap(port, event)) return false;
  return scene.drawing ? onDrawingKey(targets, scene.drawing, event) : onHandleKey(targets, event);
}

export function followKeys(targets: KeyTargets): Unsubscribe {
  const { context } = targets;
  const { port, scene } = context;
  const page = port.container.ownerDocument;
  /** Whether the map was the last thing used. A click on it, or a control that goes, can leave the focus nowhere. */
  let isInUse = false;

  function take(event: KeyboardEvent): void {
    if (!onKey(targets, event)) return;
    keepFromMap(event);
    context.update();
  }

  return all(
    capture(page, 'pointerdown focusin', ({ type }) => {
      isInUse = false;
      if (type === 'pointerdown') scene.byKeyboard = false;
    }),
    capture(port.container, 'pointerdown focusin', () => (isInUse = true)),
    capture<KeyboardEvent>(page, 'keydown', (event) => {
      if (/^(Tab|Enter| |Arrow.*)$/.test(event.key)) scene.byKeyboard = true;
      if (isInUse && event.target === page.body) take(event);
    }),
    capture(port.container, 'keydown', take),
    // Tab changes which keys are worth telling.
    capture<KeyboardEvent>(page, 'keyup', ({ key }) => key === 'Tab' && targets.view.paintKeyHelp()),
  );
}
