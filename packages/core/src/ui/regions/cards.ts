import type { Bounds } from '../../types';
import type { MapPort, Pixel } from '../map-port';
import { addDiv, PINNED } from '../overlay';
import type { CardPlacement } from './types';

/** Between a region and its card, in pixels. */
const GAP = 8;

/** A card's top left corner. It changes sides if only the other has room, and is kept within the map. */
export function cardCorner(box: Bounds, card: Pixel, map: Pixel, placement: CardPlacement): Pixel {
  return [/(left)|right/, /(top)|bottom/].map((sides, axis) => {
    const [from, to] = [Math.max(box[axis], 0), Math.min(box[axis + 2], map[axis])];
    const room = map[axis] - card[axis];
    const side = sides.exec(placement);
    const places = side ? [to + GAP, from - GAP - card[axis]] : [(from + to - card[axis]) / 2];
    if (side?.[1]) places.reverse();
    return Math.round(places.find((at) => at >= 0 && at <= room) ?? Math.max(Math.min(places[0], room), 0));
  }) as Pixel;
}

/** Holds an application's element beside a region. */
export function cardHolder(port: MapPort, parent: Element, content: HTMLElement) {
  const element = addDiv(parent, 'card', { ...PINNED, width: 'max-content' });
  Object.assign(element.style, { maxWidth: '100%', cursor: 'auto', userSelect: 'text' });
  element.append(content);
  // The map must not pan or zoom under it. Clicks go on, for frameworks that listen at their root.
  for (const type of ['pointerdown', 'mousedown', 'touchstart', 'dblclick', 'wheel'])
    element.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
  let [at, size]: Pixel[] = [];
  let last: [Bounds | undefined, CardPlacement] | undefined;

  function move(): void {
    const [box, placement] = last!;
    element.style.display = box ? '' : 'none';
    element.dataset.placement = placement;
    if (!box) return;
    size = [element.offsetWidth, element.offsetHeight];
    at = cardCorner(box, size, port.size(), placement);
    element.style.transform = `translate(${at[0]}px,${at[1]}px)`;
  }
  const observer = new ResizeObserver(() => last && move());
  observer.observe(element);

  return {
    element,
    place(box: Bounds | undefined, placement: CardPlacement, takesPointer: boolean): void {
      const pointerEvents = takesPointer ? 'auto' : 'none';
      if (element.style.pointerEvents !== pointerEvents) element.style.pointerEvents = pointerEvents;
      if (last && last[0] === box && last[1] === placement) return;
      last = [box, placement];
      move();
    },
    distanceTo: (pixel: Pixel): number =>
      at ? Math.hypot(...pixel.map((value, i) => Math.max(at[i] - value, value - at[i] - size[i], 0))) : Infinity,
    remove(): void {
      observer.disconnect();
      element.replaceChildren();
      element.remove();
    },
  };
}

export type Card = ReturnType<typeof cardHolder>;
