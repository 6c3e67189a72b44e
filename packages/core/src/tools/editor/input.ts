import { clamp } from '../../base/arithmetic';
import type { Pixel, Unsubscribe } from '../../ports/map-port';
import { capture, followHover, isOnMap, isTouch, keepFromMap, pixelOf } from '../../dom/pointer';
import { followPresses, type DragHandler } from '../../dom/presses';
import { all } from '../../dom/subscriptions';
import type { EditorContext } from './context';
import { editing } from './editing';
import type { Editor } from './types';
import type { EditorScene, EditorView } from './view';

type Commands = Pick<Editor<unknown>, 'undo' | 'redo' | 'reset' | 'finish' | 'deleteShape'>;

const ARROWS: Record<string, Pixel> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

const isOn = (selector: string, event: Event): boolean =>
  event.composedPath().some((node) => (node as Element).matches?.(selector));

/** The overlay lets the pointer through, so the cursor belongs on whichever of the map's elements is under it. */
function showCursor({ style }: HTMLElement, cursor: string): Unsubscribe {
  const before = style.cursor;
  style.cursor = cursor;
  return () => void (style.cursor === cursor && (style.cursor = before));
}

/** What each press and key means. */
export function editorInput(context: EditorContext, scene: EditorScene, view: EditorView, commands: Commands) {
  const { port, model, update } = context;
  const edits = editing(context, scene, view);
  /** Where the next vertex would go: under the mouse or, for a keyboard, in the middle of the map. */
  let aim: Pixel | undefined;
  let restoreCursor: Unsubscribe | undefined;
  const middle = (): Pixel => port.size().map((side) => side / 2) as Pixel;

  /** Markers lie above the shapes, but under a drawing and the handles of an outline. */
  const isForMarker = (pixel: Pixel, event: Event): boolean =>
    !scene.drawing && isOn(port.markers, event) && (view.handleAt(pixel)?.target.type ?? 'body') === 'body';

  /** The same action, followed by a repaint. */
  const shown =
    <A extends unknown[], R>(action: (...args: A) => R) =>
    (...args: A): R => {
      const result = action(...args);
      update();
      return result;
    };

  const pointer = followPresses(port, {
    press(pixel, event): DragHandler | undefined {
      if (isForMarker(pixel, event)) return;
      // The handles that were aimed at are those that were showing, so their size changes only afterwards.
      const knob = view.handleAt(pixel);
      if (scene.byTouch !== isTouch(event)) {
        scene.byTouch = isTouch(event);
        view.invalidate();
      }
      const target = knob?.target.type === 'vertex' ? knob : view.handleAt(pixel);
      const grip = target ? edits.hold(target, pixel, true) : scene.drawing?.press?.(pixel);
      aim = undefined;
      if (!grip) return;
      if (target) view.paint(target);
      else view.focusMap();
      return { move: shown(grip.move), drop: shown(grip.drop), cancel: shown(grip.cancel) };
    },
    click: shown((pixel, event, isRepeat) => {
      if (isForMarker(pixel, event)) return false;
      const [{ drawing }, knob] = [scene, view.handleAt(pixel)];
      if (drawing) drawing.click(pixel, isTouch(event), isRepeat);
      else if (isRepeat) return false;
      else if (!knob) model.select(model.shapeAt(port.unproject(pixel))?.id ?? null);
      else if (event.shiftKey) edits.deleteVertex(knob);
      else edits.insert(knob);
      return !!drawing;
    }),
    menu: shown((pixel, isLongPress) => {
      if (!scene.drawing) return edits.deleteVertex(view.handleAt(pixel));
      // A slow tap is still a tap.
      if (!isLongPress) scene.drawing.back();
      return !isLongPress;
    }),
  });

  function reaim(): void {
    if (!scene.drawing) return;
    scene.drawing.hover(aim);
    update();
  }

  function cursorAt(pixel: Pixel): string {
    if (scene.drawing) return scene.drawing.willClose ? 'pointer' : 'crosshair';
    const type = view.handleAt(pixel)?.target.type;
    if (type) return type === 'insert' ? 'copy' : 'move';
    return model.shapeAt(port.unproject(pixel)) ? 'pointer' : '';
  }

  function onHover(event: PointerEvent, target?: HTMLElement): void {
    if (event.buttons || !port.hasView()) return;
    const pixel = (aim = target && pixelOf(port, event));
    reaim();
    restoreCursor?.();
    const cursor = pixel && !isForMarker(pixel, event) && cursorAt(pixel);
    restoreCursor = cursor ? showCursor(target!, cursor) : undefined;
  }

  /** Gives false if the key is not the editor's. */
  function onKey(event: KeyboardEvent): unknown {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    const [{ drawing, readOnly }, knob, arrow] = [scene, view.focused(), ARROWS[key]];
    const isOnToolbar = isOn('.ringfence-toolbar', event);
    if (altKey || !port.hasView() || !(isOnToolbar || isOnMap(port, event))) return false;
    if (key === 'Escape') {
      return pointer.abort() || (drawing ? commands.reset() : model.selected !== null && model.select(null));
    }
    if (ctrlKey || metaKey) {
      const letter = key.toLowerCase();
      return !readOnly && /^[yz]$/.test(letter) && commands[letter === 'y' || shiftKey ? 'redo' : 'undo']();
    }
    if (scene.held) return !!arrow;
    if (key === 'Backspace' || key === 'Delete') {
      if (drawing) return drawing.back();
      if (readOnly || model.selected === null) return false;
      // On any handle but the centre, the key is meant for less than the whole shape.
      if (knob && (knob.target.type !== 'body' || knob.shape.id !== model.selected)) return edits.deleteVertex(knob);
      return event.repeat || commands.deleteShape(model.selected);
    }
    if (isOnToolbar) return false;
    if (drawing) {
      if (arrow && port.limit) {
        // A whole picture cannot pan under the aim, so the aim moves over it.
        const from = aim ?? middle();
        aim = port.size().map((side, i) => clamp(from[i] + arrow[i] * (shiftKey ? 50 : 10), 0, side)) as Pixel;
        return drawing.hover(aim);
      }
      if (arrow) aim = middle();
      if (key === ' ') return drawing.click((aim ??= middle()));
      return key === 'Enter' && void commands.finish();
    }
    if (!knob) return false;
    if (key === 'Enter' || key === ' ')
      return knob.target.type === 'body' ? model.select(knob.shape.id) : edits.insert(knob);
    const step = shiftKey ? 10 : 1;
    return (
      !!arrow && !readOnly && knob.shape.id === model.selected && edits.nudge(knob, [arrow[0] * step, arrow[1] * step])
    );
  }

  const stopKeys = capture<KeyboardEvent>(port.container, 'keydown', (event) => {
    if (onKey(event) === false) return;
    keepFromMap(event);
    update();
  });

  return {
    abort: pointer.abort,
    onViewChange: () => aim && reaim(),
    remove: all(stopKeys, followHover(port, onHover), pointer.remove, () => restoreCursor?.()),
  };
}
