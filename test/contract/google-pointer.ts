// A scripted mouse for a Google map, whose shapes are on a canvas and so can be found only by the events that they fire.
import { frames, skip, until } from './check';
import type { Place } from './driver';
import { at, square } from './places';

/** Google picks up a new shape or view on a later frame. */
const SETTLE_FRAMES = 6;
const ZOOM = 5;

export async function lookAt(map: google.maps.Map, center: Place, camera?: google.maps.CameraOptions): Promise<void> {
  map.getDiv().scrollIntoView({ block: 'nearest' });
  map.moveCamera({ center, zoom: ZOOM, ...camera });
  await until(() => map.getBounds()?.contains(center));
  await frames(SETTLE_FRAMES);
}

/** Sends events to whatever lies `dx` pixels right of the middle of the map. */
async function send(map: google.maps.Map, types: string[], dx: number, buttons: number): Promise<void> {
  const div = map.getDiv();
  const { x, y, width, height } = div.getBoundingClientRect();
  const [clientX, clientY] = [x + width / 2 + dx, y + height / 2];
  const target = document.elementsFromPoint(clientX, clientY).find((each) => div.contains(each));
  const init = { clientX, clientY, buttons, bubbles: true, cancelable: true, composed: true, view: window };
  for (const type of types) {
    const pointer = { ...init, pointerId: 1, pointerType: 'mouse', isPrimary: true };
    target?.dispatchEvent(type.startsWith('pointer') ? new PointerEvent(type, pointer) : new MouseEvent(type, init));
  }
  await frames(2);
}

const MOVE = ['pointermove', 'mousemove'];

/** Drags what is in the middle of the map, and returns what `look` saw just before the release. */
export async function dragMiddle<T>(map: google.maps.Map, look: () => T): Promise<T> {
  await send(map, MOVE, 0, 0);
  await send(map, ['pointerdown', 'mousedown'], 0, 1);
  for (const dx of [15, 30, 45]) await send(map, MOVE, dx, 1);
  const seen = look();
  await send(map, ['pointerup', 'mouseup'], 45, 0);
  return seen;
}

/** Clicks the middle of the map, and returns what `look` saw between the release and the DOM's `click`. */
export async function clickMiddle<T>(map: google.maps.Map, look: () => T): Promise<T> {
  await send(map, MOVE, 0, 0);
  await send(map, ['pointerdown', 'mousedown'], 0, 1);
  await send(map, ['pointerup', 'mouseup'], 0, 0);
  const seen = look();
  await send(map, ['click'], 0, 0);
  return seen;
}

async function isUnderPointer(map: google.maps.Map, polygon: google.maps.Polygon, place: Place): Promise<boolean> {
  let isHit = false;
  const listener = polygon.addListener('mousemove', () => (isHit = true));
  polygon.setOptions({ map, zIndex: 1e6 });
  try {
    await lookAt(map, place);
    for (const dx of [1, 0]) await send(map, MOVE, dx, 0);
    return isHit;
  } finally {
    listener.remove();
    polygon.setMap(null);
  }
}

/** Whether the map fills a polygon at a place. A miss counts only if a plain square there is hit. */
export async function isFilledAt(map: google.maps.Map, polygon: google.maps.Polygon, place: Place): Promise<boolean> {
  if (await isUnderPointer(map, polygon, place)) return true;
  const plain = new google.maps.Polygon({ paths: square(-2, -2, 4) });
  if (await isUnderPointer(map, plain, at(0, 0))) return false;
  return skip('The map ignores a scripted mouse.');
}
