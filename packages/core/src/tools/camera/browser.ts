import type { Clock } from '../../camera/clock';
import { throwLater } from '../../base/errors';
import { capture } from '../../dom/pointer';
import type { Unsubscribe } from '../../ports/map-port';

/** A background tab gets no animation frames, but its timers still run. */
const FRAME_TIMEOUT_MS = 200;

/** A pointer that strays less than this while pressed makes a click. */
const CLICK_TOLERANCE_PX = 3;

export const browserClock: Clock = {
  now: () => performance.now(),
  requestFrame(callback) {
    const run = (): void => {
      cancel();
      callback();
    };
    const frame = requestAnimationFrame(run);
    const timer = setTimeout(run, FRAME_TIMEOUT_MS);
    const cancel = (): void => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
    return cancel;
  },
  report: throwLater,
  prefersStill: () => globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches ?? false,
};

/** Calls back on Escape anywhere in an element's page, unless that key is for a dialog that the element is not in. */
export function onEscape(element: HTMLElement, listener: () => void): Unsubscribe {
  // The window hears first, so a flight that this very key starts is left alone.
  return capture<KeyboardEvent>(element.ownerDocument.defaultView!, 'keydown', ({ key, target }) => {
    const dialog = (target as Element).closest?.('dialog,[role=dialog]');
    if (key === 'Escape' && (!dialog || dialog.contains(element))) listener();
  });
}

/** Calls back on a drag, wheel, pinch or key press in an element, before the map itself hears of it. */
export function onGesture(element: HTMLElement, listener: () => void): Unsubscribe {
  let pressed: PointerEvent | undefined;
  const handle = (event: Event): void => {
    const pointer = event as PointerEvent;
    if (event.type === 'pointerdown') {
      if (pointer.pointerType === 'touch' && !pointer.isPrimary) listener();
      pressed = pointer;
    } else if (event.type === 'pointermove') {
      // The press may have come before the flight did.
      pressed = pointer.buttons ? (pressed ?? pointer) : undefined;
      if (!pressed) return;
      const strayed = Math.hypot(pointer.clientX - pressed.clientX, pointer.clientY - pressed.clientY);
      if (strayed >= CLICK_TOLERANCE_PX) listener();
    } else {
      listener();
    }
  };
  const types = ['pointerdown', 'pointermove', 'wheel', 'keydown'];
  for (const type of types) element.addEventListener(type, handle, { capture: true, passive: true });
  return () => types.forEach((type) => element.removeEventListener(type, handle, { capture: true }));
}
