import { overlay } from '../../dom/overlay';
import { regionButtons } from './buttons';
import { regionCards } from './cards';
import type { Entry } from './entry';
import { highlights } from './highlights';
import type { Store } from './store';
import { styleSheet } from './styles';
import type { Tracer } from './trace';
import type { RegionsOptions, RegionsPort } from './types';

export interface Scene {
  options: RegionsOptions;
  selected: Set<Entry>;
  hovered?: Entry;
  focused?: Entry;
  isPaused?: boolean;
}

/** Everything that regions put on the page. */
export function regionsView(port: RegionsPort, store: Store, traces: Tracer, scene: Scene, onViewChange: () => void) {
  const [ground, top] = [overlay(port, onViewChange, 'ground'), overlay(port)];
  const sheet = styleSheet(port.container);
  const lights = highlights(ground, scene, traces);
  const buttons = regionButtons(top.root, scene, store.entries);
  const cards = regionCards(port, top.root, scene, store, traces);
  let pressed = new Set<Entry>();
  let cursorHolder: Element | undefined;

  /** On the element under the pointer, since on the container it would restyle every shape. */
  function pointAt(element?: Element): void {
    if (element === cursorHolder) return;
    cursorHolder?.removeAttribute('data-ringfence-pointer');
    (cursorHolder = element)?.setAttribute('data-ringfence-pointer', '');
  }

  return {
    buttons,
    cards,
    pointAt,
    outline: lights.outline,
    /** Its cost does not depend on the number of regions. */
    paint(): void {
      const { selected } = scene;
      for (const entry of [...pressed, ...selected])
        if (pressed.has(entry) !== selected.has(entry)) buttons.update(entry);
      pressed = new Set(selected);
      sheet.adopt();
      lights.paint();
      cards.paint();
    },
    remove(): void {
      pointAt();
      for (const part of [cards, sheet, ground, top]) part.remove();
    },
  };
}

export type View = ReturnType<typeof regionsView>;
