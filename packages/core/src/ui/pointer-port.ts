import type { MapPort, Pixel, Unsubscribe } from './map-port';

/** What a map does with input unless a tool needs that input for itself. */
export type Gesture = 'panning' | 'doubleClickZoom';

/** What a map must do for a tool that takes pointer input from its container. */
export interface PointerPort extends MapPort {
  /** Whether an element in the container is one of the map's controls or popups. */
  isControl(element: Element): boolean;
  /** Turns a gesture off, and returns what puts it back as it was. Tools call `suspend` instead. */
  disable(gesture: Gesture): Unsubscribe;
}

const CONTROLS = 'a[href],button,input,select,textarea,[contenteditable],[role=dialog],[role=menu]';

const suspensions = /* @__PURE__ */ new WeakMap<
  Element,
  Partial<Record<Gesture, { holders: number; restore: Unsubscribe }>>
>();

/** Keeps a gesture off until every tool on the map has let go of it. */
export function suspend(port: PointerPort, gesture: Gesture): Unsubscribe {
  const all = suspensions.get(port.container) ?? {};
  suspensions.set(port.container, all);
  const suspension = (all[gesture] ??= { holders: 0, restore: port.disable(gesture) });
  suspension.holders++;
  let isHeld = true;
  return () => {
    if (isHeld && !--suspension.holders) {
      delete all[gesture];
      suspension.restore();
    }
    isHeld = false;
  };
}

/** Whether an event in the container is meant for the map itself, and not for a control, popup or form on it. */
export function isOnMap(port: PointerPort, event: Event): boolean {
  const path = event.composedPath();
  const inside = path.slice(0, path.indexOf(port.container)) as Element[];
  return !inside.some((node) => node.matches && (node.matches(CONTROLS) || port.isControl(node)));
}

/** Where a pointer is in the container's own pixels, whatever its border and however CSS has scaled it. */
export function pixelOf({ container }: MapPort, { clientX, clientY }: { clientX: number; clientY: number }): Pixel {
  const { left, top, width, height } = container.getBoundingClientRect();
  return [
    (clientX - left) / (width / container.offsetWidth || 1) - container.clientLeft,
    (clientY - top) / (height / container.offsetHeight || 1) - container.clientTop,
  ];
}

/** Listens to DOM events, named with spaces between, in the capture phase, and so before the map. */
export function capture<E extends Event>(
  target: EventTarget,
  types: string,
  listener: (event: E) => void,
): Unsubscribe {
  const own = (event: Event): void => listener(event as E);
  const options = { capture: true, passive: false };
  for (const type of types.split(' ')) target.addEventListener(type, own, options);
  return () => types.split(' ').forEach((type) => target.removeEventListener(type, own, options));
}
