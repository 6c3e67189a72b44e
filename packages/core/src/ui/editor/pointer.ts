import { gap } from '../../arithmetic';
import type { Pixel, Unsubscribe } from '../map-port';
import { capture, isOnMap, pixelOf, suspend, type PointerPort } from '../pointer-port';

/** What a tool does with a press that it takes from the map. */
export interface Grip {
  move(pixel: Pixel): void;
  /** The pointer was lifted after it had moved. */
  drop(): void;
  /** The press ended in any other way. */
  cancel(): void;
}

export interface PointerTool {
  /** Gives nothing to leave the press to the map. */
  press(pixel: Pixel, event: PointerEvent): Grip | undefined;
  /** `isRepeat` marks the second half of a double click or double tap. Gives whether the map must ignore it. */
  click(pixel: Pixel, event: PointerEvent, isRepeat: boolean): boolean;
  /** A right click or a long press. Gives whether it meant something. */
  menu(pixel: Pixel, isLongPress?: boolean): boolean;
  /** Gives the cursor to show. There is no pixel once the pointer has left the map. */
  hover(pixel: Pixel | undefined, event: PointerEvent): string;
}

interface Press {
  event: PointerEvent;
  from: Pixel;
  grip?: Grip;
  resume?: Unsubscribe;
  timer?: ReturnType<typeof setTimeout>;
  hasMoved?: boolean;
}

const LONG_PRESS_MS = 600;
const DOUBLE_CLICK_MS = 400;

export const isTouch = (event: PointerEvent): boolean => event.pointerType === 'touch';

/** How far a pointer may slip and still be in the same place. */
const slipOf = (event: PointerEvent): number => (isTouch(event) ? 8 : 3);

/** Turns a map's pointer events into clicks and drags. `abort` undoes the drag in progress, and says if there was one. */
export function followPointer(port: PointerPort, tool: PointerTool): { abort(): boolean; remove(): void } {
  const { container } = port;
  const view = container.ownerDocument.defaultView!;
  let press: Press | undefined;
  let lastClick: [at: Pixel, time: number, wasUsed: boolean] | undefined;
  let restoreCursor: Unsubscribe | undefined;
  /** Whether the last press was a finger's, and whether the tool has used it. Both outlast the press. */
  let [byTouch, isUsed] = [false, false];

  function end(isDropped = false): boolean {
    const { grip, resume, timer } = press ?? {};
    press = undefined;
    clearTimeout(timer);
    resume?.();
    grip?.[isDropped ? 'drop' : 'cancel']();
    return !!grip;
  }

  /** The overlay lets the pointer through, so the cursor belongs on whichever of the map's elements is under it. */
  function showCursor(cursor: string, element?: HTMLElement): void {
    restoreCursor?.();
    restoreCursor = undefined;
    if (!cursor || !element?.style) return;
    const before = element.style.cursor;
    element.style.cursor = cursor;
    restoreCursor = () => void (element.style.cursor === cursor && (element.style.cursor = before));
  }

  function keepFromMap(event: Event): void {
    event.stopPropagation();
    if (event.cancelable) event.preventDefault();
  }

  const subscriptions = [
    // A second finger counts wherever it lands.
    capture(view, 'pointerdown pointercancel', () => end()),
    capture(view, 'blur', (event) => event.target === view && end()),
    capture<PointerEvent>(container, 'pointerdown', (event) => {
      [byTouch, isUsed] = [isTouch(event), false];
      if (!event.isPrimary || event.button || !isOnMap(port, event)) return;
      const from = pixelOf(port, event);
      const grip = tool.press(from, event);
      press = { event, from, grip, resume: grip && suspend(port, 'panning') };
      if (grip) keepFromMap(event);
      isUsed = !!grip;
      if (event.pointerType !== 'mouse') press.timer = setTimeout(() => tool.menu(from, true) && end(), LONG_PRESS_MS);
    }),
    capture(container, 'mousedown touchstart touchmove', (event) => press?.grip && keepFromMap(event)),
    capture(container, 'click dblclick', (event) => isUsed && isOnMap(port, event) && keepFromMap(event)),
    capture<PointerEvent>(view, 'pointermove', (event) => {
      if (press?.event.pointerId !== event.pointerId) return;
      // The button came up where no event could tell of it.
      if (!event.buttons) return void end();
      const pixel = pixelOf(port, event);
      if (!(press.hasMoved ||= gap(pixel, press.from) > slipOf(event))) return;
      clearTimeout(press.timer);
      press?.grip?.move(pixel);
    }),
    capture<PointerEvent>(view, 'pointerup', (event) => {
      if (press?.event.pointerId !== event.pointerId) return;
      const { hasMoved, from, event: down } = press;
      end(hasMoved);
      const isRepeat =
        !!lastClick && down.timeStamp - lastClick[1] < DOUBLE_CLICK_MS && gap(from, lastClick[0]) <= 2 * slipOf(event);
      isUsed ||= isRepeat && lastClick![2];
      if (!hasMoved && tool.click(from, down, isRepeat)) isUsed = true;
      lastClick = hasMoved || isRepeat ? undefined : [from, event.timeStamp, isUsed];
    }),
    capture<PointerEvent>(container, 'pointermove', (event) => {
      if (press || isTouch(event)) return;
      const cursor = tool.hover(isOnMap(port, event) ? pixelOf(port, event) : undefined, event);
      showCursor(cursor, event.composedPath()[0] as HTMLElement);
    }),
    capture<PointerEvent>(container, 'pointerleave', (event) => {
      if (event.target === container && !press && !isTouch(event)) showCursor(tool.hover(undefined, event));
    }),
    capture<MouseEvent>(container, 'contextmenu', (event) => {
      // A finger's long press is timed above, as not every browser makes a menu event of it.
      if (isOnMap(port, event) && (byTouch ? isUsed : end() || tool.menu(pixelOf(port, event)))) keepFromMap(event);
    }),
  ];

  return {
    abort: () => end(),
    remove() {
      end();
      showCursor('');
      subscriptions.forEach((unsubscribe) => unsubscribe());
    },
  };
}
