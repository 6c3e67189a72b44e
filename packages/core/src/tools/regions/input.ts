import type { Pixel, Unsubscribe } from '../../ports/map-port';
import { capture, followHover, isOnMap, isTouch, pixelOf } from '../../dom/pointer';
import { all } from '../../dom/subscriptions';
import type { RegionRecord } from './record';
import { Hover, type Spot } from './hover';
import type { RegionStore } from './store';
import type { RegionPaths } from './paths';
import type { RegionEvents } from './types';
import type { RegionsPort } from '../../ports/regions-port';
import type { RegionsScene, RegionsView } from './view';

/** A press that strays farther than this many pixels is a drag. */
const SLOP = { mouse: 4, touch: 12 };

export interface RegionsContext {
  readonly port: RegionsPort;
  readonly scene: RegionsScene;
  readonly store: RegionStore;
  readonly paths: RegionPaths;
  readonly view: RegionsView;
  isLive(): boolean;
  paint(): void;
  emit(type: keyof RegionEvents<object>, record: RegionRecord | undefined, spot: Spot, more?: object): void;
}

/** What the pointer and the keys do to the hover and the selection. */
export class RegionsInput {
  readonly hover: Hover;
  readonly remove: Unsubscribe;
  readonly #context: RegionsContext;
  /** The last move, while the pointer is on the map itself. */
  #resting?: { event: PointerEvent; target: Element };
  #lastPixel: Pixel = [0, 0];
  /** The press that the next click will end. */
  #down?: PointerEvent;
  #hasStrayed = false;

  constructor(context: RegionsContext) {
    const { port, view, paths } = context;
    this.#context = context;
    this.hover = new Hover(context);
    view.buttons.connect({
      focus: (record, event) => this.#onFocus(record, event),
      press: (record, cause) => context.isLive() && this.#press(record, { ...paths.middleOf(record), cause }),
      clear: (record, cause) => this.#choose(undefined, { ...paths.middleOf(record), cause }),
    });
    // One set of listeners on the container, whatever the number of regions.
    this.remove = all(
      () => this.hover.hold(),
      followHover(port, (event, target) => this.#onHover(event, target)),
      capture<MouseEvent>(port.container, 'click', (event) => this.#onClick(event)),
      capture<PointerEvent>(port.container, 'pointerdown pointermove', (event) => this.#noteStraying(event)),
    );
  }

  /** Hovers whatever is now under the pointer. */
  look(cause?: Event): void {
    const context = this.#context;
    if (!this.#resting || !context.isLive()) return;
    const { scene, store, view } = context;
    const { event, target } = this.#resting;
    const spot = this.#spotOf(event, cause);
    const record = store.at(spot.position, spot.pixel);
    const { hovered } = scene;
    // On its way to a card the pointer may cross a neighbour.
    const nearsCard =
      hovered && view.cards.distanceTo(hovered, spot.pixel) < view.cards.distanceTo(hovered, this.#lastPixel);
    this.#lastPixel = spot.pixel;
    view.pointAt(record && target);
    if (record && !nearsCard) this.hover.set(record, spot);
    else this.hover.setLater(record, spot);
    if (cause && record && record === scene.hovered) context.emit('move', record, spot);
  }

  #spotOf(event: MouseEvent, cause?: Event): Spot {
    const { port } = this.#context;
    const pixel = pixelOf(port, event);
    return { position: port.unproject(pixel), pixel, cause };
  }

  /** A press on a region, or on none. */
  #press(record: RegionRecord | undefined, spot: Spot): void {
    this.#context.emit(record ? 'click' : 'miss', record, spot);
    this.#choose(record, spot);
  }

  #choose(record: RegionRecord | undefined, spot: Spot): void {
    const context = this.#context;
    const { scene, store } = context;
    const { selection, controlled } = scene.options;
    if (selection === 'none' || !context.isLive() || (record && !store.has(record))) return;
    const before = scene.selected;
    const next = new Set(record && selection === 'multiple' ? before : []);
    if (record && next.has(record)) next.delete(record);
    else if (record) next.add(record);
    if (next.size === before.size && [...next].every((each) => before.has(each))) return;
    if (!controlled) scene.selected = next;
    context.emit('select', record, spot, { selected: [...next].map(({ region }) => region.id) });
    context.paint();
  }

  #onHover(event: PointerEvent, target?: Element): void {
    const { scene, view } = this.#context;
    const owner = view.cards.ownerOf(event);
    this.#resting = target && !owner ? { event, target } : undefined;
    if (this.#resting || !this.#context.isLive()) return this.look(event);
    view.pointAt();
    if (owner && owner === scene.hovered) this.hover.hold();
    else this.hover.setLater(undefined, this.#spotOf(event, event));
  }

  #noteStraying(event: PointerEvent): void {
    if (event.type === 'pointerdown') {
      this.#down = event;
      this.#hasStrayed = !event.isPrimary;
    }
    const down = this.#down;
    const reach = down && event.buttons ? Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) : 0;
    this.#hasStrayed ||= reach > (isTouch(event) ? SLOP.touch : SLOP.mouse);
  }

  #onClick(event: MouseEvent): void {
    const { port, scene, store, view } = this.#context;
    const byTouch = isTouch(this.#down);
    // A key on a marker also makes a click, which has no place.
    const hasPlace = !this.#hasStrayed && (!event.isTrusted || event.detail > 0);
    this.#down = undefined;
    this.#hasStrayed = false;
    if (!hasPlace || !isOnMap(port, event) || !this.#context.isLive() || view.cards.ownerOf(event)) return;
    const spot = this.#spotOf(event, event);
    const record = store.at(spot.position, spot.pixel);
    if (byTouch) this.#resting = undefined;
    // Where a tap cannot select, it hovers, so that touch screens get the effect and the card too.
    this.hover.set(!byTouch || scene.options.selection === 'none' ? record : undefined, spot);
    this.#press(record, spot);
    if (record && !event.defaultPrevented) view.buttons.follow(record, event);
  }

  #onFocus(record: RegionRecord | undefined, cause: Event): void {
    const { port, scene, paths, view } = this.#context;
    const before = scene.focused;
    scene.focused = record;
    if (record && this.#context.isLive()) {
      this.#resting = undefined;
      const { position, pixel } = paths.middleOf(record);
      if (port.size().some((side, i) => pixel[i] < 0 || pixel[i] > side)) port.centerOn(position);
      const spot: Spot = { position, pixel: port.project(position), cause };
      view.buttons.moveTo(spot.pixel);
      this.hover.set(record, spot);
    } else if (!this.#resting && before === scene.hovered) {
      this.hover.clear();
    }
    this.#context.paint();
  }
}
