import type { Pixel, Unsubscribe } from '../../ports/map-port';
import { capture, followHover, isOnMap, isTouch, pixelOf } from '../../dom/pointer';
import { isUsedPress } from '../../dom/presses';
import { all } from '../../dom/subscriptions';
import { isForCard } from './cards';
import type { RegionRecord } from './record';
import { Selection } from './selection';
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
  readonly #selection: Selection;
  /** The last move, while the pointer is on the map itself. */
  #resting?: { event: PointerEvent; target: Element };
  #lastPixel: Pixel = [0, 0];
  /** The press that the next click will end. */
  #down?: PointerEvent;
  /** Whether that press is a drag, or began during a pause or a drawing, which it may well have ended. */
  #isNoClick = false;

  constructor(context: RegionsContext) {
    const { port, view, paths } = context;
    this.#context = context;
    this.hover = new Hover(context);
    this.#selection = new Selection(context);
    view.buttons.connect({
      focus: (record, event) => this.#onFocus(record, event),
      press: (record, cause) => context.isLive() && this.#press(record, { ...paths.middleOf(record), cause }),
      zoom: (record, step) => context.isLive() && port.zoomByKey(step, paths.middleOf(record).position),
    });
    // Not in the capture phase, so that an editor or a card can take the key first.
    const onKey = (event: KeyboardEvent): void => this.#onKey(event);
    port.container.addEventListener('keydown', onKey);
    // One set of listeners on the container, whatever the number of regions.
    this.remove = all(
      () => this.hover.hold(),
      () => this.#selection.forget(),
      () => port.container.removeEventListener('keydown', onKey),
      followHover(port, (event, target) => this.#onHover(event, target)),
      capture<MouseEvent>(port.container, 'click', (event) => this.#onClick(event)),
      capture<PointerEvent>(port.container, 'pointerdown pointermove', (event) => this.#notePress(event)),
    );
  }

  /** Hovers whatever is now under the pointer. */
  look(cause?: Event): void {
    const context = this.#context;
    if (!this.#resting || !context.isLive()) return;
    const { scene, store, paths, view } = context;
    const { event, target } = this.#resting;
    const spot = this.#spotOf(event, cause);
    const record = store.at(spot.position, spot.pixel);
    const { hovered } = scene;
    // On its way to a card the pointer may cross a neighbour.
    const nearsCard =
      hovered && view.cards.distanceTo(hovered, spot.pixel) < view.cards.distanceTo(hovered, this.#lastPixel);
    this.#lastPixel = spot.pixel;
    view.pointAt(record && target);
    if (record) paths.useAt(record, spot.pixel);
    if (record && !nearsCard) this.hover.set(record, spot);
    else this.hover.setLater(record, spot);
    // The pointer may have come to another world copy of the same region.
    if (record && record === hovered && paths.of(record).length > 1) context.paint();
    if (cause && record && record === scene.hovered) context.emit('move', record, spot);
  }

  #spotOf(event: MouseEvent, cause?: Event): Spot {
    const { port } = this.#context;
    const pixel = pixelOf(port, event);
    return { position: port.unproject(pixel), pixel, cause };
  }

  #press(record: RegionRecord, spot: Spot): void {
    this.#selection.settle();
    this.#context.emit('click', record, spot);
    this.#selection.pick(record, spot);
  }

  #onKey(event: KeyboardEvent): void {
    const { port, scene, paths, view } = this.#context;
    if (event.key !== 'Escape' || event.defaultPrevented || !this.#context.isLive()) return;
    const record = scene.focused ?? [...scene.selected].pop();
    if (record && (view.buttons.has(event) || isOnMap(port, event))) {
      this.#selection.clear({ ...paths.middleOf(record), cause: event });
    }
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

  #notePress(event: PointerEvent): void {
    if (event.type === 'pointerdown') {
      this.#down = event;
      const { port, scene } = this.#context;
      this.#isNoClick = !event.isPrimary || !!scene.isPaused || !!port.isDrawing?.();
      this.#selection.notePress(event);
    }
    const down = this.#down;
    const reach = down && event.buttons ? Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) : 0;
    this.#isNoClick ||= reach > (isTouch(event) ? SLOP.touch : SLOP.mouse);
  }

  #onClick(event: MouseEvent): void {
    const { port, scene, store, paths, view } = this.#context;
    const down = this.#down;
    const byTouch = isTouch(down);
    // A key on a marker also makes a click, which has no place.
    const counts = !this.#isNoClick && !(down && isUsedPress(down)) && (!event.isTrusted || event.detail > 0);
    this.#down = undefined;
    this.#isNoClick = false;
    if (!counts || !isOnMap(port, event) || !this.#context.isLive()) return;
    const spot = this.#spotOf(event, event);
    const record = store.at(spot.position, spot.pixel);
    // A card lets a click through to a region, but never makes a miss of it.
    if (view.cards.ownerOf(event) && (!record || isForCard(event))) return;
    if (record) paths.useAt(record, spot.pixel);
    if (byTouch) this.#resting = undefined;
    // Where a tap cannot select, it hovers, so that touch screens get the effect and the card too.
    this.hover.set(!byTouch || scene.options.selection === 'none' ? record : undefined, spot);
    if (!record) {
      this.#context.emit('miss', undefined, spot);
      return this.#selection.miss(spot, event);
    }
    if (scene.options.selection !== 'none') view.buttons.keepFocusIn(port.container);
    this.#press(record, spot);
    if (!event.defaultPrevented) view.buttons.follow(record, event);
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
      paths.useAt(record, spot.pixel);
      this.hover.set(record, spot);
    } else if (!this.#resting && before === scene.hovered) {
      this.hover.clear();
    }
    this.#context.paint();
  }
}
