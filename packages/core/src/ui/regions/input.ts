import type { Pixel } from '../map-port';
import { pixelOf } from '../pointer-port';
import type { ButtonActions } from './buttons';
import type { Entry } from './entry';
import { hoverState, type Spot } from './hover';
import type { PointerActions } from './pointer';
import type { Store } from './store';
import type { Tracer } from './trace';
import type { RegionEvents, RegionsPort } from './types';
import type { regionsView, Scene } from './view';

export interface Context {
  port: RegionsPort;
  scene: Scene;
  store: Store;
  traces: Tracer;
  view(): ReturnType<typeof regionsView>;
  isLive(): boolean;
  paint(): void;
  tell(type: keyof RegionEvents<object>, entry: Entry | undefined, spot: Spot, more?: object): void;
}

/** What the pointer and the keys do to the hover and the selection. */
export function regionInput({ port, scene, store, traces, view, isLive, paint, tell }: Context) {
  const hover = hoverState(scene, tell, paint);
  /** The last move, while the pointer is on the map itself. */
  let resting: [PointerEvent, Element] | undefined;
  let lastPixel: Pixel = [0, 0];

  function spotOf(event: MouseEvent, cause?: Event): Spot {
    const pixel = pixelOf(port, event);
    return [port.unproject(pixel), pixel, cause];
  }

  function look(cause?: Event): void {
    if (!resting || !isLive()) return;
    const [event, target] = resting;
    const spot = spotOf(event, cause);
    const [entry, { hovered }] = [store.at(spot[0], spot[1]), scene];
    // On its way to a card the pointer may cross a neighbour.
    const nearsCard = hovered && view().distanceToCard(hovered, spot[1]) < view().distanceToCard(hovered, lastPixel);
    lastPixel = spot[1];
    view().pointAt(entry && target);
    (entry && !nearsCard ? hover.set : hover.setLater)(entry, spot);
    if (cause && entry && entry === scene.hovered) tell('move', entry, spot);
  }

  /** A press on a region, or on none. */
  function choose(entry: Entry | undefined, spot: Spot): void {
    const { selection, controlled } = scene.options;
    if (selection === 'none' || !isLive() || (entry && !store.has(entry))) return;
    const before = scene.selected;
    const next = new Set(entry && selection === 'multiple' ? before : []);
    if (entry && !next.delete(entry)) next.add(entry);
    if (next.size === before.size && [...next].every((each) => before.has(each))) return;
    if (!controlled) scene.selected = next;
    tell('select', entry, spot, { selected: [...next].map(({ region }) => region.id) });
    paint();
  }

  function press(entry: Entry | undefined, spot: Spot): void {
    tell(entry ? 'click' : 'miss', entry, spot);
    choose(entry, spot);
  }

  const pointer: PointerActions = {
    move(event, target) {
      const owner = view().cardOwner(event.target as Element);
      resting = target && !owner ? [event, target] : undefined;
      if (resting || !isLive()) return look(event);
      view().pointAt();
      if (owner && owner === scene.hovered) hover.hold();
      else hover.setLater(undefined, spotOf(event, event));
    },
    click(event, byTouch) {
      if (!isLive() || view().cardOwner(event.target as Element)) return;
      const spot = spotOf(event, event);
      const entry = store.at(spot[0], spot[1]);
      if (byTouch) resting = undefined;
      // Where a tap cannot select, it hovers, so that touch screens get the effect and the card too.
      hover.set(!byTouch || scene.options.selection === 'none' ? entry : undefined, spot);
      press(entry, spot);
      if (entry && !event.defaultPrevented) view().buttons.follow(entry, event);
    },
  };

  const keys: ButtonActions = {
    focus(entry, event) {
      const before = scene.focused;
      scene.focused = entry;
      if (entry && isLive()) {
        resting = undefined;
        const [position, pixel] = traces.middleOf(entry);
        if (port.size().some((side, i) => pixel[i] < 0 || pixel[i] > side)) port.centerOn(position);
        const spot: Spot = [position, port.project(position), event];
        view().buttons.moveTo(spot[1]);
        hover.set(entry, spot);
      } else if (!resting && before === scene.hovered) hover.set(undefined);
      paint();
    },
    press: (entry, event) => isLive() && press(entry, [...traces.middleOf(entry), event]),
    clear: (entry, event) => choose(undefined, [...traces.middleOf(entry), event]),
  };

  return { hover, look, pointer, keys };
}
