import { memo } from '../base/memo';
import type { Gesture, PointerPort } from '../ports/pointer-port';
import type { MapPort, Pixel, Unsubscribe } from '../ports/map-port';

const CONTROLS = 'a[href],button,input,select,textarea,[contenteditable],[role=dialog],[role=menu]';

/** By container: the tools that hold each gesture off, and what puts it back. */
const suspensionsOn = /* @__PURE__ */ memo(
  (): Partial<Record<Gesture, { holders: Set<Unsubscribe>; restore: Unsubscribe }>> => ({}),
);

/** Keeps a gesture off until every tool on the map has let go of it. */
export function suspend(port: PointerPort, gesture: Gesture): Unsubscribe {
  const suspensions = suspensionsOn(port.container);
  const { holders, restore } = (suspensions[gesture] ??= { holders: new Set(), restore: port.disable(gesture) });
  function resume(): void {
    if (!holders.delete(resume) || holders.size) return;
    delete suspensions[gesture];
    restore();
  }
  holders.add(resume);
  return resume;
}

export const isTouch = (event?: PointerEvent): boolean => event?.pointerType === 'touch';

export function keepFromMap(event: Event): void {
  event.stopPropagation();
  if (event.cancelable) event.preventDefault();
}

/** Whether a pointer is on the sky of a tilted map, or beside a globe. */
export const isOnSky = (port: MapPort, event: Event): boolean =>
  'clientX' in event && port.perspective?.()?.isGround(pixelOf(port, event as MouseEvent)) === false;

/** Whether an event in the container is meant for the map itself, and not for the sky or a control, popup or form. */
export function isOnMap(port: PointerPort, event: Event): boolean {
  const path = event.composedPath();
  const inside = path.slice(0, path.indexOf(port.container)) as Element[];
  return (
    !isOnSky(port, event) && !inside.some((node) => node.matches && (node.matches(CONTROLS) || port.isControl(node)))
  );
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
  const options = { capture: true, passive: false };
  for (const type of types.split(' ')) target.addEventListener(type, listener as EventListener, options);
  return () => types.split(' ').forEach((type) => target.removeEventListener(type, listener as EventListener, options));
}

/** Follows a mouse or a pen, as fingers do not hover. `target` is absent while it is on a control, or has left. */
export function followHover(
  port: PointerPort,
  listener: (event: PointerEvent, target?: HTMLElement) => void,
): Unsubscribe {
  const { container } = port;
  const isOverContainer = ({ clientX, clientY }: PointerEvent): boolean =>
    container.contains((container.getRootNode() as Document).elementFromPoint(clientX, clientY));
  // WebKit reports a leave between the end of a pointer capture and the click, and Leaflet 2 captures every press.
  let isJustReleased = false;
  return capture<PointerEvent>(container, 'pointermove pointerleave lostpointercapture click', (event) => {
    const { type } = event;
    const target = event.target as HTMLElement;
    if (isTouch(event)) return;
    if (type !== 'pointerleave') isJustReleased = type === 'lostpointercapture';
    else if (target === container && !(isJustReleased && isOverContainer(event))) listener(event);
    if (type === 'pointermove') listener(event, isOnMap(port, event) ? target : undefined);
  });
}
