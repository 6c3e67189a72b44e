import { gap } from '../base/arithmetic';
import type { Pixel, Unsubscribe } from '../ports/map-port';
import { capture, isOnMap, isTouch, keepFromMap, pixelOf, suspend } from './pointer';
import type { PointerPort } from '../ports/pointer-port';
import { all } from './subscriptions';

/** What a tool does with a press that it takes from the map. */
export interface DragHandler {
  /**
   * A stroke hears of every sample from the press on, and leaves those events to the map and the page as well.
   * Anything else waits until the pointer has left its place, and keeps the press to itself.
   */
  isStroke?: boolean;
  move(pixel: Pixel): void;
  /** The pointer was lifted after it had moved. */
  drop(): void;
  /** The press ended in any other way, such as by a second finger or a lost window focus. */
  cancel(): void;
}

export interface PressHandler {
  /** Gives nothing to leave the press to the map. */
  press(pixel: Pixel, event: PointerEvent): DragHandler | undefined;
  /** `isRepeat` marks the second half of a double click or double tap. Gives whether the map must ignore it. */
  click?(pixel: Pixel, event: PointerEvent, isRepeat: boolean): boolean;
  /** A right click or a long press. Gives whether it meant something. */
  menu?(pixel: Pixel, isLongPress?: boolean): boolean;
}

interface Press {
  down: PointerEvent;
  from: Pixel;
  drag?: DragHandler;
  resume?: Unsubscribe;
  timer?: ReturnType<typeof setTimeout>;
  hasMoved?: boolean;
}

const LONG_PRESS_MS = 600;
const DOUBLE_CLICK_MS = 400;

/** How far a pointer may slip and still be in the same place. */
const slipOf = (event: PointerEvent): number => (isTouch(event) ? 8 : 3);

/** Turns a map's presses into clicks and drags. `abort` undoes the drag in progress, and says if there was one. */
export function followPresses(port: PointerPort, tool: PressHandler): { abort(): boolean; remove(): void } {
  const { container } = port;
  const page = container.ownerDocument.defaultView!;
  let press: Press | undefined;
  let lastClick: [at: Pixel, time: number, wasUsed: boolean] | undefined;
  /** Whether the last press was a finger's, and whether the tool has used it. Both outlast the press. */
  let [byTouch, isUsed] = [false, false];

  function end(outcome: 'drop' | 'cancel'): boolean {
    const { drag, resume, timer } = press ?? {};
    press = undefined;
    clearTimeout(timer);
    resume?.();
    drag?.[outcome]();
    return !!drag;
  }
  const abort = (): boolean => end('cancel');

  function begin(down: PointerEvent): void {
    [byTouch, isUsed] = [isTouch(down), false];
    if (!down.isPrimary || down.button || !port.hasView() || !isOnMap(port, down)) return;
    const from = pixelOf(port, down);
    const drag = tool.press(from, down);
    press = { down, from, drag, resume: drag && suspend(port, 'panning'), hasMoved: drag?.isStroke };
    isUsed = !!drag;
    if (down.pointerType !== 'mouse') press.timer = setTimeout(() => tool.menu?.(from, true) && abort(), LONG_PRESS_MS);
    if (drag?.isStroke) drag.move(from);
    else if (drag) keepFromMap(down);
  }

  function move(event: PointerEvent, now: Press): void {
    if (!(now.hasMoved ||= gap(pixelOf(port, event), now.from) > slipOf(event))) return;
    clearTimeout(now.timer);
    // A quick, curved stroke has more samples than the browser has frames.
    const samples = (now.drag?.isStroke && event.getCoalescedEvents?.()) || [];
    for (const sample of [...samples, event]) press?.drag?.move(pixelOf(port, sample));
  }

  function lift(event: PointerEvent, now: Press): void {
    const { down, from, drag, hasMoved } = now;
    if (drag?.isStroke) move(event, now);
    end(hasMoved ? 'drop' : 'cancel');
    const isRepeat =
      !!lastClick && down.timeStamp - lastClick[1] < DOUBLE_CLICK_MS && gap(from, lastClick[0]) <= 2 * slipOf(event);
    isUsed ||= isRepeat && lastClick![2];
    if (!hasMoved && tool.click?.(from, down, isRepeat)) isUsed = true;
    lastClick = hasMoved || isRepeat ? undefined : [from, event.timeStamp, isUsed];
  }

  const remove = all(
    abort,
    // A second finger counts wherever it lands.
    capture(page, 'pointerdown pointercancel', abort),
    capture(page, 'blur', (event) => event.target === page && abort()),
    capture(container, 'pointerdown', begin),
    capture<PointerEvent>(page, 'pointermove pointerup', (event) => {
      if (press?.down.pointerId !== event.pointerId) return;
      if (event.type === 'pointerup') lift(event, press);
      else if (event.buttons) move(event, press);
      // The button came up where no event could tell of it.
      else abort();
    }),
    // Or the map would pan, or the page scroll, select text or drag a tile.
    capture(container, 'mousedown touchstart touchmove selectstart dragstart', (event) => {
      if (!press?.drag) return;
      if (!press.drag.isStroke) keepFromMap(event);
      // A `mousedown` must still move the focus.
      else if (event.cancelable && event.type !== 'mousedown') event.preventDefault();
    }),
    // A click by keyboard has no `detail`.
    capture<MouseEvent>(container, 'click dblclick', (event) => {
      if (isUsed && event.detail && isOnMap(port, event)) keepFromMap(event);
    }),
    capture<MouseEvent>(container, 'contextmenu', (event) => {
      // A finger's long press is timed above, as not every browser makes a menu event of it.
      if (isOnMap(port, event) && (byTouch ? isUsed : abort() || tool.menu?.(pixelOf(port, event)))) keepFromMap(event);
    }),
  );
  return { abort, remove };
}
