import { gap } from '../base/arithmetic';
import type { Pixel, Unsubscribe } from '../ports/map-port';
import { capture, isOnMap, isOnSky, isTouch, keepFromMap, pixelOf, suspend } from './pointer';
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
  showToMap?: Unsubscribe;
  timer?: ReturnType<typeof setTimeout>;
  hasMoved?: boolean;
}

const LONG_PRESS_MS = 600;
export const DOUBLE_CLICK_MS = 400;

const usedPresses = /* @__PURE__ */ new WeakSet<Event>();

/** Whether a tool has used the press that this `pointerdown` began, so that its click is for no other tool. */
export const isUsedPress = (down: Event): boolean => usedPresses.has(down);

/** How far a pointer may slip and still be in the same place. */
const slipOf = (event: PointerEvent): number => (isTouch(event) ? 8 : 3);

/** Turns a map's presses into clicks and drags. */
export class PressTracker {
  readonly remove: Unsubscribe;
  readonly #port: PointerPort;
  readonly #handler: PressHandler;
  #press?: Press;
  #lastClick?: { at: Pixel; timeMs: number; wasUsed: boolean };
  /** Whether the last press was a finger's, and whether the tool has used it. Both outlast the press. */
  #byTouch = false;
  #isUsed = false;

  constructor(port: PointerPort, handler: PressHandler) {
    const { container } = port;
    const page = container.ownerDocument.defaultView!;
    this.#port = port;
    this.#handler = handler;
    const abort = (): boolean => this.abort();
    this.remove = all(
      abort,
      // A second finger counts wherever it lands.
      capture(page, 'pointerdown pointercancel', abort),
      capture(page, 'blur', (event) => event.target === page && abort()),
      capture<PointerEvent>(container, 'pointerdown', (event) => this.#begin(event)),
      capture<PointerEvent>(page, 'pointermove pointerup', (event) => this.#follow(event)),
      capture(container, 'mousedown touchstart touchmove selectstart dragstart', (event) => this.#holdStill(event)),
      // A click by keyboard has no `detail`.
      capture<MouseEvent>(container, 'click dblclick', (event) => {
        if (this.#isUsed && event.detail && isOnMap(port, event)) keepFromMap(event);
      }),
      capture<MouseEvent>(container, 'contextmenu', (event) => {
        if (isOnMap(port, event) && this.#takesMenu(event)) keepFromMap(event);
      }),
    );
  }

  /** Undoes the drag in progress, and returns whether there was one. */
  abort(): boolean {
    return this.#end('cancel');
  }

  #begin(down: PointerEvent): void {
    const port = this.#port;
    this.#byTouch = isTouch(down);
    this.#isUsed = false;
    if (!down.isPrimary || down.button || !port.hasView() || !isOnMap(port, down)) return;
    const from = pixelOf(port, down);
    const drag = this.#handler.press(from, down);
    this.#press = { down, from, drag, resume: drag && suspend(port, 'panning'), hasMoved: drag?.isStroke };
    this.#isUsed = !!drag;
    if (down.pointerType !== 'mouse') {
      this.#press.timer = setTimeout(() => this.#handler.menu?.(from, true) && this.abort(), LONG_PRESS_MS);
    }
    if (drag?.isStroke) {
      this.#press.showToMap = port.hideTap?.(down);
      drag.move(from);
    } else if (drag) keepFromMap(down);
  }

  #follow(event: PointerEvent): void {
    const press = this.#press;
    if (press?.down.pointerId !== event.pointerId) return;
    if (event.type === 'pointerup') this.#lift(event, press);
    else if (event.buttons) this.#move(event, press);
    // The button came up where no event could tell of it.
    else this.abort();
  }

  #move(event: PointerEvent, press: Press): void {
    const mayBeTap = !press.hasMoved || press.showToMap;
    if (mayBeTap && gap(pixelOf(this.#port, event), press.from) > slipOf(event)) {
      press.hasMoved = true;
      press.showToMap?.();
      press.showToMap = undefined;
    }
    if (!press.hasMoved) return;
    clearTimeout(press.timer);
    // A quick, curved stroke has more samples than the browser has frames.
    const samples = (press.drag?.isStroke && event.getCoalescedEvents?.()) || [];
    // Any sample may end the press.
    for (const sample of [...samples, event])
      if (!isOnSky(this.#port, sample)) this.#press?.drag?.move(pixelOf(this.#port, sample));
  }

  #lift(event: PointerEvent, press: Press): void {
    const { down, from, drag, hasMoved } = press;
    if (drag?.isStroke) this.#move(event, press);
    this.#end(hasMoved ? 'drop' : 'cancel');
    const last = this.#lastClick;
    const isRepeat =
      !!last && down.timeStamp - last.timeMs < DOUBLE_CLICK_MS && gap(from, last.at) <= 2 * slipOf(event);
    if (isRepeat && last.wasUsed) this.#isUsed = true;
    if (!hasMoved && this.#handler.click?.(from, down, isRepeat)) this.#isUsed = true;
    if (this.#isUsed) usedPresses.add(down);
    this.#lastClick = hasMoved || isRepeat ? undefined : { at: from, timeMs: event.timeStamp, wasUsed: this.#isUsed };
  }

  #end(outcome: 'drop' | 'cancel'): boolean {
    const { drag, resume, showToMap, timer } = this.#press ?? {};
    this.#press = undefined;
    clearTimeout(timer);
    resume?.();
    showToMap?.();
    drag?.[outcome]();
    return !!drag;
  }

  /** Or in a drag the map would pan, or the page scroll, select text or drag a tile. */
  #holdStill(event: Event): void {
    const drag = this.#press?.drag;
    if (!drag) return;
    if (!drag.isStroke) keepFromMap(event);
    // A `mousedown` must still move the focus.
    else if (event.cancelable && event.type !== 'mousedown') event.preventDefault();
  }

  #takesMenu(event: MouseEvent): boolean {
    // A finger's long press has a timer, as not every browser makes a menu event of it.
    if (this.#byTouch) return this.#isUsed;
    return this.abort() || !!this.#handler.menu?.(pixelOf(this.#port, event));
  }
}
