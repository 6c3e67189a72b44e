import type { Unsubscribe } from '../map-port';
import { capture, isOnMap, type PointerPort } from '../pointer-port';

/** A press that strays farther than this many pixels is a drag. */
const SLOP = { mouse: 4, touch: 12 };

export interface PointerActions {
  /** `target` is absent when the pointer is over a control, or has left. */
  move(event: PointerEvent, target?: Element): void;
  click(event: MouseEvent, byTouch: boolean): void;
}

/** One set of listeners on the container, whatever the number of regions. Fingers do not hover. */
export function watchPointer(port: PointerPort, actions: PointerActions): Unsubscribe[] {
  const { container } = port;
  let press: PointerEvent | undefined;
  let hasStrayed = false;
  const byTouch = (event?: PointerEvent): boolean => event?.pointerType === 'touch';
  return [
    capture(container, 'pointerdown', (event: PointerEvent) => {
      press = event;
      hasStrayed = !event.isPrimary;
    }),
    capture(container, 'pointermove', (event: PointerEvent) => {
      const reach = press && event.buttons && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY);
      hasStrayed ||= reach! > (byTouch(event) ? SLOP.touch : SLOP.mouse);
      if (!byTouch(event)) actions.move(event, isOnMap(port, event) ? (event.target as Element) : undefined);
    }),
    capture(container, 'pointerleave', (event: PointerEvent) => {
      if (event.target === container && !byTouch(event)) actions.move(event);
    }),
    capture(container, 'click', (event: MouseEvent) => {
      // A key on a marker also makes a click, which has no place.
      const isKey = event.isTrusted && !event.detail;
      if (!hasStrayed && !isKey && isOnMap(port, event)) actions.click(event, byTouch(press));
      [press, hasStrayed] = [undefined, false];
    }),
  ];
}
