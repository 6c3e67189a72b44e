import type { Pixel } from '../../ports/map-port';
import { capture, followHover, isOnMap, isTouch, pixelOf } from '../../dom/pointer';
import { all } from '../../dom/subscriptions';
import type { RegionRecord } from './record';
import { hoverState, type Spot } from './hover';
import type { RegionStore } from './store';
import type { RegionPaths } from './paths';
import type { RegionEvents } from './types';
import type { RegionsPort } from '../../ports/regions-port';
import type { RegionsScene, RegionsView } from './view';

/** A press that strays farther than this many pixels is a drag. */
const SLOP = { mouse: 4, touch: 12 };

export interface RegionsContext {
  port: RegionsPort;
  scene: RegionsScene;
  store: RegionStore;
  paths: RegionPaths;
  view: RegionsView;
  isLive(): boolean;
  paint(): void;
  tell(type: keyof RegionEvents<object>, record: RegionRecord | undefined, spot: Spot, more?: object): void;
}

/** What the pointer and the keys do to the hover and the selection. */
export function regionInput({ port, scene, store, paths, view, isLive, paint, tell }: RegionsContext) {
  const { buttons, cards, pointAt } = view;
  const hover = hoverState(scene, tell, paint);
  /** The last move, while the pointer is on the map itself. */
  let resting: [PointerEvent, Element] | undefined;
  let lastPixel: Pixel = [0, 0];
  /** The press that the next click will end. */
  let down: PointerEvent | undefined;
  let hasStrayed = false;

  function spotOf(event: MouseEvent, cause?: Event): Spot {
    const pixel = pixelOf(port, event);
    return [port.unproject(pixel), pixel, cause];
  }

  function look(cause?: Event): void {
    if (!resting || !isLive()) return;
    const [event, target] = resting;
    const spot = spotOf(event, cause);
    const [record, { hovered }] = [store.at(spot[0], spot[1]), scene];
    // On its way to a card the pointer may cross a neighbour.
    const nearsCard = hovered && cards.distanceTo(hovered, spot[1]) < cards.distanceTo(hovered, lastPixel);
    lastPixel = spot[1];
    pointAt(record && target);
    (record && !nearsCard ? hover.set : hover.setLater)(record, spot);
    if (cause && record && record === scene.hovered) tell('move', record, spot);
  }

  /** A press on a region, or on none. */
  function choose(record: RegionRecord | undefined, spot: Spot): void {
    const { selection, controlled } = scene.options;
    if (selection === 'none' || !isLive() || (record && !store.has(record))) return;
    const before = scene.selected;
    const next = new Set(record && selection === 'multiple' ? before : []);
    if (record && !next.delete(record)) next.add(record);
    if (next.size === before.size && [...next].every((each) => before.has(each))) return;
    if (!controlled) scene.selected = next;
    tell('select', record, spot, { selected: [...next].map(({ region }) => region.id) });
    paint();
  }

  function press(record: RegionRecord | undefined, spot: Spot): void {
    tell(record ? 'click' : 'miss', record, spot);
    choose(record, spot);
  }

  function onHover(event: PointerEvent, target?: Element): void {
    const owner = cards.ownerOf(event);
    resting = target && !owner ? [event, target] : undefined;
    if (resting || !isLive()) return look(event);
    pointAt();
    if (owner && owner === scene.hovered) hover.hold();
    else hover.setLater(undefined, spotOf(event, event));
  }

  function onClick(event: MouseEvent): void {
    // A key on a marker also makes a click, which has no place.
    const [byTouch, hasPlace] = [isTouch(down), !hasStrayed && (!event.isTrusted || event.detail)];
    [down, hasStrayed] = [undefined, false];
    if (!hasPlace || !isOnMap(port, event) || !isLive() || cards.ownerOf(event)) return;
    const spot = spotOf(event, event);
    const record = store.at(spot[0], spot[1]);
    if (byTouch) resting = undefined;
    // Where a tap cannot select, it hovers, so that touch screens get the effect and the card too.
    hover.set(!byTouch || scene.options.selection === 'none' ? record : undefined, spot);
    press(record, spot);
    if (record && !event.defaultPrevented) buttons.follow(record, event);
  }

  buttons.connect({
    focus(record, event) {
      const before = scene.focused;
      scene.focused = record;
      if (record && isLive()) {
        resting = undefined;
        const [position, pixel] = paths.middleOf(record);
        if (port.size().some((side, i) => pixel[i] < 0 || pixel[i] > side)) port.centerOn(position);
        const spot: Spot = [position, port.project(position), event];
        buttons.moveTo(spot[1]);
        hover.set(record, spot);
      } else if (!resting && before === scene.hovered) hover.set(undefined);
      paint();
    },
    press: (record, event) => isLive() && press(record, [...paths.middleOf(record), event]),
    clear: (record, event) => choose(undefined, [...paths.middleOf(record), event]),
  });

  // One set of listeners on the container, whatever the number of regions.
  const remove = all(
    hover.hold,
    followHover(port, onHover),
    capture(port.container, 'click', onClick),
    capture<PointerEvent>(port.container, 'pointerdown pointermove', (event) => {
      if (event.type === 'pointerdown') [down, hasStrayed] = [event, !event.isPrimary];
      const reach = down && event.buttons ? Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) : 0;
      hasStrayed ||= reach > (isTouch(event) ? SLOP.touch : SLOP.mouse);
    }),
  );
  return { hover, look, remove };
}
