import { overlay } from '../../dom/overlay';
import { regionButtons } from './buttons';
import { regionCards } from './cards';
import type { RegionRecord } from './record';
import { highlights } from './highlights';
import type { RegionStore } from './store';
import { styleSheet } from './styles';
import type { RegionPaths } from './paths';
import type { RegionsOptions } from './types';
import type { RegionsPort } from '../../ports/regions-port';

export interface RegionsScene {
  options: RegionsOptions;
  selected: Set<RegionRecord>;
  hovered?: RegionRecord;
  focused?: RegionRecord;
  isPaused?: boolean;
}

/** Everything that regions put on the page. */
export function regionsView(
  port: RegionsPort,
  store: RegionStore,
  paths: RegionPaths,
  scene: RegionsScene,
  onViewChange: () => void,
) {
  const [ground, top] = [overlay(port, onViewChange, 'ground'), overlay(port)];
  const sheet = styleSheet(port.container);
  const lights = highlights(ground, scene, paths);
  const buttons = regionButtons(top.root, scene, store.records);
  const cards = regionCards(port, top.root, scene, store, paths);
  let pressed = new Set<RegionRecord>();
  let cursorHolder: Element | undefined;

  /** On the element under the pointer, since on the container it would restyle every shape. */
  function pointAt(element?: Element): void {
    if (element === cursorHolder) return;
    cursorHolder?.removeAttribute('data-ringfence-pointer');
    cursorHolder = element;
    element?.setAttribute('data-ringfence-pointer', '');
  }

  return {
    buttons,
    cards,
    pointAt,
    strokeAll: lights.strokeAll,
    /** Its cost does not depend on the number of regions. */
    paint(): void {
      const { selected } = scene;
      for (const record of [...pressed, ...selected])
        if (pressed.has(record) !== selected.has(record)) buttons.update(record);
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

export type RegionsView = ReturnType<typeof regionsView>;
