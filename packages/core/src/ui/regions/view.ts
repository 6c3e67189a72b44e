import type { Pixel } from '../map-port';
import { overlay } from '../overlay';
import { regionButtons, type ButtonActions } from './buttons';
import { cardHolder, type Card } from './cards';
import { isShown, type Entry } from './entry';
import { highlights, type Look } from './highlights';
import { checkCard } from './options';
import type { Store } from './store';
import { styleSheet } from './styles';
import type { Tracer } from './trace';
import type { CardPlacement, RegionsOptions, RegionsPort } from './types';

export interface Scene {
  options: RegionsOptions;
  selected: Set<Entry>;
  hovered?: Entry;
  focused?: Entry;
  isPaused?: boolean;
}

/** Everything that regions put on the page. */
export function regionsView(
  port: RegionsPort,
  { entries, has }: Store,
  traces: Tracer,
  scene: Scene,
  actions: ButtonActions,
  onViewChange: () => void,
) {
  const [ground, top] = [overlay(port, onViewChange, 'ground'), overlay(port, () => {})];
  const sheet = styleSheet(port.container);
  const lights = highlights(ground, traces);
  const buttons = regionButtons(top.root, actions);
  const attached = new Map<Card, [Entry, CardPlacement?]>();
  /** The card that the `card` option gave last. */
  let own: { entry?: Entry; make?: RegionsOptions['card']; card?: Card } = {};
  let pressed = new Set<Entry>();
  let cursorHolder: Element | undefined;

  function dress(entry: Entry): void {
    const isPressed = scene.selected.has(entry);
    const canPress = isPressed || scene.options.selection !== 'none';
    if (has(entry)) buttons.dress(entry, !scene.isPaused && isShown(entry), canPress ? isPressed : undefined);
  }

  const detach = (card: Card): void => void (attached.delete(card) && card.remove());

  function paintCards(): void {
    const { options, hovered, focused, selected } = scene;
    const { card: make, placement = 'top', hoverLeaveDelay } = options;
    const entry = make && (hovered ?? focused ?? [...selected].filter(isShown).pop());
    if (entry !== own.entry || make !== own.make) {
      own.card?.remove();
      own = { entry, make };
      const content = entry && make(entry.region);
      if (content) own.card = cardHolder(port, top.root, checkCard(content));
    }
    // A card that the pointer could not reach must not get in its way.
    own.card?.place(traces.of(entry!).box, placement, !!hoverLeaveDelay || selected.has(entry!));
    for (const [card, [owner, side = placement]] of attached) {
      if (has(owner)) card.place(isShown(owner) ? traces.of(owner).box : undefined, side, true);
      else detach(card);
    }
  }

  /** The region whose card holds an element. */
  function cardOwner(element: Element): Entry | undefined {
    if (own.card?.element.contains(element)) return own.entry;
    for (const [card, [entry]] of attached) if (card.element.contains(element)) return entry;
  }

  /** On the element under the pointer, since on the container it would restyle every shape. */
  function pointAt(element?: Element): void {
    if (element === cursorHolder) return;
    cursorHolder?.removeAttribute('data-ringfence-pointer');
    (cursorHolder = element)?.setAttribute('data-ringfence-pointer', '');
  }

  return {
    buttons,
    cardOwner,
    pointAt,
    dress,
    /** After regions have come or gone, or the options have changed. */
    dressAll(): void {
      buttons.name(scene.options.label);
      buttons.prune(has);
      entries.forEach(dress);
    },
    outlineAll: () => lights.outline(scene.options.showAll ? [...entries.values()].filter(isShown) : []),
    /** Its cost does not depend on the number of regions. */
    paint(): void {
      const { options, selected, hovered, focused } = scene;
      for (const entry of new Set([...pressed, ...selected]))
        if (pressed.has(entry) !== selected.has(entry)) dress(entry);
      pressed = new Set(selected);
      sheet.adopt();
      const looks = new Map<Entry, Look>();
      for (const entry of [...selected, hovered, focused]) {
        if (!entry || !isShown(entry)) continue;
        const isSelected = selected.has(entry);
        const lockedEffect = isSelected ? (entry.selectEffect ?? options.selectEffect) : undefined;
        const effect = lockedEffect ?? entry.effect ?? options.effect ?? 'subtle';
        looks.set(entry, { hovered: entry === hovered, selected: isSelected, focused: entry === focused, effect });
      }
      lights.paint(looks, options.dim);
      paintCards();
    },
    attach(entry: Entry, content: HTMLElement, placement?: CardPlacement): () => void {
      const card = cardHolder(port, top.root, checkCard(content));
      attached.set(card, [entry, placement]);
      return () => detach(card);
    },
    /** How far a pixel is from the nearest of a region's cards. */
    distanceToCard(entry: Entry, pixel: Pixel): number {
      const cards = [...attached].map(([card, [owner]]) => owner === entry && card);
      cards.push(own.entry === entry && (own.card ?? false));
      return Math.min(...cards.map((card) => (card ? card.distanceTo(pixel) : Infinity)));
    },
    remove(): void {
      pointAt();
      own.card?.remove();
      [...attached.keys()].forEach(detach);
      [sheet, ground, top].forEach((each) => each.remove());
    },
  };
}
