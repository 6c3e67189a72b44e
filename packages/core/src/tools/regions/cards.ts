import { isObject } from '../../input/point';
import { check } from '../../input/option-checks';
import type { Bounds } from '../../base/types';
import { addHtml, updateElement, PINNED, stopMapEvents, translation } from '../../dom/elements';
import type { MapPort, Pixel } from '../../ports/map-port';
import { isShown, type RegionRecord } from './record';
import type { RegionStore } from './store';
import { gapToBox, type RegionPaths } from './paths';
import type { CardPlacement, RegionsOptions } from './types';
import type { RegionsScene } from './view';

/** An application's element, held beside a region. */
interface Card {
  record: RegionRecord;
  /** In place of the option. */
  side?: CardPlacement;
  /** What it was last placed by, and the box that it then took. */
  box?: Bounds;
  placement?: CardPlacement;
  rectangle?: Bounds;
}

/** Between a region and its card, in pixels. */
const GAP = 8;

/** What takes clicks, besides the links, buttons and fields that are never the map's. */
const CLICKABLE = 'label,summary,audio,video,[tabindex],[onclick],[role=button]';

/** Whether a click is on something in a card that is meant to be clicked. */
export function isForCard(event: Event): boolean {
  const path = event.composedPath() as HTMLElement[];
  const holderAt = path.findIndex((node) => node.matches?.('.ringfence-card'));
  return path
    .slice(0, holderAt)
    .some(
      (node) =>
        node.matches && (node.matches(CLICKABLE) || node.onclick || getComputedStyle(node).cursor === 'pointer'),
    );
}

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

/** The cards that are attached to regions, and the one that the `card` option gives. */
export function regionCards(
  port: MapPort,
  parent: Element,
  scene: RegionsScene,
  store: RegionStore,
  paths: RegionPaths,
) {
  const cards = new Map<HTMLElement, Card>();
  /** What the option was last asked, and the holder of its answer. */
  let own: { record?: RegionRecord; make?: RegionsOptions['card']; holder?: HTMLElement } = {};
  let observer: ResizeObserver | undefined;

  function place(card: Card, holder: HTMLElement): void {
    const { box, placement } = card;
    updateElement(holder, { display: box ? '' : 'none' }, { 'data-placement': placement });
    if (!box) return;
    const size: Pixel = [holder.offsetWidth, holder.offsetHeight];
    const [x, y] = cardCorner(box, size, port.size(), placement!);
    card.rectangle = [x, y, x + size[0], y + size[1]];
    holder.style.transform = translation([x, y]);
  }

  function attach(record: RegionRecord, content: HTMLElement, side?: CardPlacement): HTMLElement {
    check('card', content, [(value: unknown) => isObject(value) && value.nodeType === 1, 'an element']);
    const holder = addHtml(parent, 'div', 'card', {
      ...PINNED,
      width: 'max-content',
      maxWidth: '100%',
      cursor: 'auto',
      userSelect: 'text',
      // WebKit knows only this name.
      webkitUserSelect: 'text',
    });
    holder.append(content);
    // Clicks go on, for frameworks that listen at their root.
    stopMapEvents(holder, 'wheel');
    observer ??= new ResizeObserver(() => cards.forEach(place));
    observer.observe(holder);
    cards.set(holder, { record, side });
    return holder;
  }

  function detach(holder?: HTMLElement): void {
    if (!holder || !cards.delete(holder)) return;
    observer!.unobserve(holder);
    holder.replaceChildren();
    holder.remove();
  }

  return {
    attach,
    detach,
    paint(): void {
      const { options, hovered, focused, selected } = scene;
      const make = options.card;
      const current = make && (hovered ?? focused ?? [...selected].filter(isShown).pop());
      if (current !== own.record || make !== own.make) {
        detach(own.holder);
        own = { record: current, make };
        const content = current && make(current.region);
        if (content) own.holder = attach(current, content);
      }
      for (const [holder, card] of cards) {
        const { record, side: placement = options.placement ?? 'top' } = card;
        if (!store.has(record)) {
          detach(holder);
          continue;
        }
        // A card that the pointer could not reach must not get in its way.
        const pointerEvents =
          holder !== own.holder || options.hoverLeaveDelay || selected.has(record) ? 'auto' : 'none';
        if (holder.style.pointerEvents !== pointerEvents) updateElement(holder, { pointerEvents });
        const box = isShown(record) ? paths.boxOf(record) : undefined;
        if (box !== card.box || placement !== card.placement) place(Object.assign(card, { box, placement }), holder);
      }
    },
    /** The region whose card holds an event's target. */
    ownerOf: ({ target }: Event) => [...cards].find(([holder]) => holder.contains(target as Node))?.[1].record,
    /** How far a pixel is from the nearest of a region's cards. */
    distanceTo(record: RegionRecord, pixel: Pixel): number {
      const gaps = [...cards.values()].map((card) =>
        card.record === record && card.rectangle ? gapToBox(pixel, card.rectangle) : Infinity,
      );
      return gaps.reduce((least, each) => Math.min(least, each), Infinity);
    },
    remove(): void {
      [...cards.keys()].forEach(detach);
      observer?.disconnect();
    },
  };
}
