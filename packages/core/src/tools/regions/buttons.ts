import { addHtml, children, focusNear, translation, updateElement } from '../../dom/elements';
import type { Pixel } from '../../ports/map-port';
import { keepFromMap } from '../../dom/pointer';
import { isShown, type RegionRecord } from './record';
import type { RegionsScene } from './view';

export interface ButtonActions {
  focus(record: RegionRecord | undefined, event: Event): void;
  press(record: RegionRecord, event: Event): void;
  /** Returns whether the map takes that key. */
  zoom(record: RegionRecord, step: 1 | -1): boolean;
}

/** With and without Shift, as the maps take them. */
const ZOOM_KEYS: Record<string, 1 | -1 | undefined> = { '+': 1, '=': 1, '-': -1, _: -1 };

/**
 * One unseen button or link for each region, for keyboards and screen readers. They lie on one spot in a box that is
 * closed to layout, and nothing that the pointer or the view does ever touches them.
 */
export function regionButtons(parent: Element, scene: RegionsScene, records: Map<unknown, RegionRecord>) {
  const dot = { width: '1px', height: '1px' };
  // A cursor of its own keeps a change of the map's from restyling them all.
  const list = addHtml(parent, 'div', 'regions', {
    ...dot,
    position: 'absolute',
    contain: 'strict',
    cursor: 'default',
    outline: 'none',
  });
  const unseen = { ...dot, marginBottom: '-1px', outline: 'none' };
  const { show, elementOf, itemOf } = children(list, (record: RegionRecord) => record, add, update);
  let isFollowing = false;

  function add({ region: { id, label }, native: { href, target } }: RegionRecord): HTMLElement {
    const role = href ? null : 'button';
    return addHtml(list, 'a', 'choice', unseen, {
      role,
      href,
      target,
      tabindex: 0,
      'aria-label': label,
      'data-id': id,
    });
  }

  function update(element: HTMLElement | undefined, record: RegionRecord): void {
    if (!element) return;
    const isPressed = scene.selected.has(record);
    const state = isPressed || scene.options.selection !== 'none' ? isPressed : null;
    const display = !scene.isPaused && isShown(record) ? 'block' : 'none';
    updateElement(element, { display }, { [record.native.href ? 'aria-current' : 'aria-pressed']: state });
  }

  /** Where a key sends the focus: a step, an end, or the next name with that initial. */
  function destination(key: string, from: RegionRecord): RegionRecord | undefined {
    const all = [...records.values()].filter(isShown);
    const at = all.indexOf(from);
    if (key.startsWith('Arrow')) return all.at((at + (/Up|Left/.test(key) ? -1 : 1)) % all.length);
    if (key.length > 1) return key === 'Home' ? all[0] : key === 'End' ? all.at(-1) : undefined;
    const hasInitial = ({ region }: RegionRecord) => region.label.toLowerCase().startsWith(key.toLowerCase());
    return [...all.slice(at + 1), ...all].find(hasInitial);
  }

  function listen<E extends Event>(type: string, listener: (record: RegionRecord, event: E) => void): void {
    list.addEventListener(type, (event) => {
      const record = itemOf(event.target);
      if (record) listener(record, event as E);
    });
  }

  return {
    connect({ focus, press, zoom }: ButtonActions): void {
      listen('focusin', focus);
      listen('focusout', (_, event: FocusEvent) => itemOf(event.relatedTarget) || focus(undefined, event));
      // A screen reader, or Enter on a link.
      listen('click', (record, event) => isFollowing || press(record, event));
      listen('keydown', (record, event: KeyboardEvent) => {
        const { key } = event;
        if (event.ctrlKey || event.metaKey || event.altKey || (key === 'Enter' && record.native.href)) return;
        const step = ZOOM_KEYS[key];
        // A map hears keys only while it has the focus itself.
        if (step && zoom(record, step)) return keepFromMap(event);
        if (key === 'Enter' || key === ' ') {
          if (!event.repeat) press(record, event);
        } else {
          const next = elementOf(destination(key, record)!);
          if (!next) return;
          next.focus();
        }
        keepFromMap(event);
      });
    },
    update: (record: RegionRecord) => update(elementOf(record), record),
    /** After regions have come or gone, or the options have changed. */
    updateAll(): void {
      updateElement(list, {}, { role: 'group', tabindex: -1, 'aria-label': scene.options.label ?? 'Regions' });
      show(records.values());
    },
    /** Whether an event comes from one of the buttons. */
    has: ({ target }: Event) => list.contains(target as Node),
    /** Brings the focus into a map that did not take it, so that keys reach it. */
    keepFocusIn(container: Element): void {
      if (!container.contains(focusNear(container))) list.focus({ preventScroll: true });
    },
    /** So that the browser scrolls, and a magnifier looks, to the region that has the focus. */
    moveTo: (pixel: Pixel) => updateElement(list, { transform: translation(pixel) }),
    /** Follows a region's link as that click would have, with its modifier keys. */
    follow(record: RegionRecord, { ctrlKey, metaKey, shiftKey, altKey }: MouseEvent): void {
      if (!record.native.href) return;
      isFollowing = true;
      elementOf(record)?.dispatchEvent(
        new MouseEvent('click', { ctrlKey, metaKey, shiftKey, altKey, cancelable: true }),
      );
      isFollowing = false;
    },
  };
}
