import { addHtml, children, dress, translation } from '../../dom/elements';
import type { Pixel } from '../../ports/map-port';
import { keepFromMap } from '../../ports/pointer-port';
import { isShown, type Entry } from './entry';
import type { Scene } from './view';

export interface ButtonActions {
  focus(entry: Entry | undefined, event: Event): void;
  press(entry: Entry, event: Event): void;
  clear(entry: Entry, event: Event): void;
}

/**
 * One unseen button or link for each region, for keyboards and screen readers. They lie on one spot in a box that is
 * closed to layout, and nothing that the pointer or the view does ever touches them.
 */
export function regionButtons(parent: Element, scene: Scene, entries: Map<unknown, Entry>) {
  const dot = { width: '1px', height: '1px' };
  // A cursor of its own keeps a change of the map's from restyling them all.
  const list = addHtml(parent, 'div', 'regions', {
    ...dot,
    position: 'absolute',
    contain: 'strict',
    cursor: 'default',
  });
  const unseen = { ...dot, marginBottom: '-1px', outline: 'none' };
  const { show, elementOf, itemOf } = children(list, (entry: Entry) => entry, add, update);
  let isFollowing = false;

  function add({ region: { id, label }, native: { href, target } }: Entry): HTMLElement {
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

  function update(element: HTMLElement | undefined, entry: Entry): void {
    if (!element) return;
    const isPressed = scene.selected.has(entry);
    const state = isPressed || scene.options.selection !== 'none' ? isPressed : null;
    const display = !scene.isPaused && isShown(entry) ? 'block' : 'none';
    dress(element, { display }, { [entry.native.href ? 'aria-current' : 'aria-pressed']: state });
  }

  /** Where a key sends the focus: a step, an end, or the next name with that initial. */
  function destination(key: string, from: Entry): Entry | undefined {
    const all = [...entries.values()].filter(isShown);
    const at = all.indexOf(from);
    if (key.startsWith('Arrow')) return all.at((at + (/Up|Left/.test(key) ? -1 : 1)) % all.length);
    if (key.length > 1) return key === 'Home' ? all[0] : key === 'End' ? all.at(-1) : undefined;
    const hasInitial = ({ region }: Entry) => region.label.toLowerCase().startsWith(key.toLowerCase());
    return [...all.slice(at + 1), ...all].find(hasInitial);
  }

  function listen<E extends Event>(type: string, listener: (entry: Entry, event: E) => void): void {
    list.addEventListener(type, (event) => {
      const entry = itemOf(event.target);
      if (entry) listener(entry, event as E);
    });
  }

  return {
    connect({ focus, press, clear }: ButtonActions): void {
      listen('focusin', focus);
      listen('focusout', (_, event: FocusEvent) => itemOf(event.relatedTarget) || focus(undefined, event));
      // A screen reader, or Enter on a link.
      listen('click', (entry, event) => isFollowing || press(entry, event));
      listen('keydown', (entry, event: KeyboardEvent) => {
        const { key } = event;
        if (event.ctrlKey || event.metaKey || event.altKey || (key === 'Enter' && entry.native.href)) return;
        if (key === 'Escape') return clear(entry, event);
        if (key === 'Enter' || key === ' ') {
          if (!event.repeat) press(entry, event);
        } else {
          const next = elementOf(destination(key, entry)!);
          if (!next) return;
          next.focus();
        }
        keepFromMap(event);
      });
    },
    update: (entry: Entry) => update(elementOf(entry), entry),
    /** After regions have come or gone, or the options have changed. */
    updateAll(): void {
      dress(list, {}, { role: 'group', 'aria-label': scene.options.label ?? 'Regions' });
      show(entries.values());
    },
    /** So that the browser scrolls, and a magnifier looks, to the region that has the focus. */
    moveTo: (pixel: Pixel) => dress(list, { transform: translation(pixel) }),
    /** Follows a region's link as that click would have, with its modifier keys. */
    follow(entry: Entry, { ctrlKey, metaKey, shiftKey, altKey }: MouseEvent): void {
      if (!entry.native.href) return;
      isFollowing = true;
      elementOf(entry)?.dispatchEvent(
        new MouseEvent('click', { ctrlKey, metaKey, shiftKey, altKey, cancelable: true }),
      );
      isFollowing = false;
    },
  };
}
