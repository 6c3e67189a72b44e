// Each function here returns whether the key was the editor's. Any other key is left to the map and the page.
import { clamp } from '../../base/arithmetic';
import { comesFrom } from '../../dom/elements';
import type { Pixel, Unsubscribe } from '../../ports/map-port';
import { capture, isOnMap, keepFromMap } from '../../dom/pointer';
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
  { context: { port }, pointer, commands }: KeyTargets,
  drawing: ActiveDrawing,
  { key, shiftKey }: KeyboardEvent,
): boolean {
  const arrow = ARROWS[key];
  const size = port.size();
  const middle: Pixel = [size[0] / 2, size[1] / 2];
  if (arrow && port.limit) {
    // A whole picture cannot pan under the aim, so the aim moves over it.
    const from = pointer.aim ?? middle;
    pointer.aim = size.map((side, i) => clamp(from[i] + arrow[i] * (shiftKey ? 50 : 10), 0, side)) as Pixel;
    drawing.hover?.(pointer.aim);
    return true;
  }
  if (key === ' ') {
    pointer.aim ??= middle;
    drawing.click?.(pointer.aim);
    return true;
  }
  if (key === 'Enter') {
    commands.finish();
    return true;
  }
  // The map takes the arrow, and pans under the aim.
  if (arrow) pointer.aim = middle;
  return false;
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
  const isOnToolbar = comesFrom('.ringfence-toolbar', event);
  if (event.altKey || !port.hasView() || !(isOnToolbar || isOnMap(port, event))) return false;
  if (key === 'Escape') return onEscape(targets);
  if (event.ctrlKey || event.metaKey) return onShortcut(targets, event);
  // The map must not pan under a handle that is held.
  if (scene.held) return !!ARROWS[key];
  if (key === 'Backspace' || key === 'Delete') return onDelete(targets, event);
  if (isOnToolbar) return false;
  return scene.drawing ? onDrawingKey(targets, scene.drawing, event) : onHandleKey(targets, event);
}

export function followKeys(targets: KeyTargets): Unsubscribe {
  return capture<KeyboardEvent>(targets.context.port.container, 'keydown', (event) => {
    if (!onKey(targets, event)) return;
    keepFromMap(event);
    targets.context.update();
  });
}
