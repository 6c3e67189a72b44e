import type { Pixel } from '../map-port';
import { addDiv, writeAttributes } from '../overlay';
import type { Entry } from './entry';

export interface ButtonActions {
  focus(entry: Entry | undefined, event: Event): void;
  press(entry: Entry, event: Event): void;
  clear(entry: Entry, event: Event): void;
}

/**
 * One unseen button or link for each region, for keyboards and screen readers. They lie on one spot in a box that is
 * closed to layout, and nothing that the pointer or the view does ever touches them.
 */
export function regionButtons(parent: Element, actions: ButtonActions) {
  const dot = { width: '1px', height: '1px' };
  // A cursor of its own keeps a change of the map's from restyling them all.
  const list = addDiv(parent, 'regions', { ...dot, position: 'absolute', contain: 'strict', cursor: 'default' });
  list.setAttribute('role', 'group');
  const elements = new Map<Entry, HTMLElement>();
  const entries = new WeakMap<object, Entry>();
  let isFollowing = false;

  function create(entry: Entry): HTMLElement {
    const { href, target } = entry.extras;
    const element = list.ownerDocument.createElement('a');
    element.setAttribute(...((href == null ? ['role', 'button'] : ['href', href]) as [string, string]));
    if (target) element.target = target;
    element.setAttribute('aria-label', entry.region.label);
    element.dataset.id = `${entry.region.id}`;
    element.tabIndex = 0;
    Object.assign(element.style, dot, { display: 'block', marginBottom: '-1px', outline: 'none' });
    elements.set(entry, element);
    entries.set(element, entry);
    return list.appendChild(element);
  }

  /** Where a key sends the focus: a step, an end, or the next name with that initial. */
  function destination(key: string, from: HTMLElement): HTMLElement | undefined {
    const all = [...elements.values()].filter(({ style }) => style.display !== 'none');
    const at = all.indexOf(from);
    if (key.startsWith('Arrow')) return all.at((at + (/Up|Left/.test(key) ? -1 : 1)) % all.length);
    if (key.length > 1) return key === 'Home' ? all[0] : key === 'End' ? all.at(-1) : undefined;
    const hasInitial = (each: object) => entries.get(each)!.region.label.toLowerCase().startsWith(key.toLowerCase());
    return [...all.slice(at + 1), ...all].find(hasInitial);
  }

  function listen<E extends Event>(type: string, listener: (entry: Entry, event: E) => void): void {
    list.addEventListener(type, (event) => {
      const entry = entries.get(event.target!);
      if (entry) listener(entry, event as E);
    });
  }
  listen('focusin', actions.focus);
  listen('focusout', (_, event: FocusEvent) => entries.has(event.relatedTarget!) || actions.focus(undefined, event));
  // A screen reader, or Enter on a link.
  listen('click', (entry, event) => isFollowing || actions.press(entry, event));
  listen('keydown', (entry, event: KeyboardEvent) => {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || (key === 'Enter' && entry.extras.href != null)) return;
    if (key === 'Escape') return actions.clear(entry, event);
    if (key === 'Enter' || key === ' ') {
      if (!event.repeat) actions.press(entry, event);
    } else {
      const next = destination(key, elements.get(entry)!);
      if (!next) return;
      next.focus();
    }
    event.preventDefault();
    event.stopPropagation();
  });

  return {
    list,
    /** `isPressed` is absent when nothing can be selected. */
    dress(entry: Entry, isOffered: boolean, isPressed?: boolean): void {
      const element = elements.get(entry) ?? create(entry);
      element.style.display = isOffered ? 'block' : 'none';
      const state = entry.extras.href == null ? 'aria-pressed' : 'aria-current';
      writeAttributes(element, { [state]: isPressed?.toString() ?? null });
    },
    prune(isKept: (entry: Entry) => boolean): void {
      for (const [entry, element] of elements) if (!isKept(entry) && elements.delete(entry)) element.remove();
    },
    name: (label = 'Regions') => writeAttributes(list, { 'aria-label': label }),
    /** So that the browser scrolls, and a magnifier looks, to the region that has the focus. */
    moveTo: ([x, y]: Pixel) => void (list.style.transform = `translate(${x}px,${y}px)`),
    /** Follows a region's link as that click would have, with its modifier keys. */
    follow(entry: Entry, { ctrlKey, metaKey, shiftKey, altKey }: MouseEvent): void {
      if (entry.extras.href == null) return;
      isFollowing = true;
      elements
        .get(entry)
        ?.dispatchEvent(new MouseEvent('click', { ctrlKey, metaKey, shiftKey, altKey, cancelable: true }));
      isFollowing = false;
    },
  };
}
