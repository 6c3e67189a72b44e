import type { XY } from '../base/arithmetic';

type Styled = HTMLElement | SVGElement;
type Styles = Record<string, string | number>;
type Attributes = Record<string, string | number | boolean | null | undefined>;

/** Starts an element at its parent's corner, from where a transform can place it. */
export const PINNED = { position: 'absolute', left: 0, top: 0 };

export const translation = ([x, y]: XY): string => `translate(${x}px,${y}px)`;

/** SVG path data for a circle. */
export const circlePath = ([x, y]: XY, r: number): string =>
  `M${x - r},${y}a${r},${r} 0 1 0 ${2 * r},0a${r},${r} 0 1 0 ${-2 * r},0`;

/** An id for `url(#id)`. It is random, as another copy of the library may share the page. */
export const uniqueId = (): string => `ringfence-${Math.random().toString(36).slice(2)}`;

/**
 * Styles go through the CSS object model, which a strict Content-Security-Policy allows and which, unlike a style
 * sheet, follows the element into a shadow root and goes away with it. An attribute without a value is removed, and
 * an unchanged one is left, as an `href` would load again.
 */
export function updateElement<E extends Styled>(element: E, styles?: Styles, attributes: Attributes = {}): E {
  Object.assign(element.style, styles);
  for (const [name, value] of Object.entries(attributes)) {
    const text = value == null ? null : `${value}`;
    // Reading also makes Chromium write out a pending `style`, which would otherwise come back once removed.
    if (element.getAttribute(name) === text) continue;
    if (text === null) element.removeAttribute(name);
    else element.setAttribute(name, text);
  }
  return element;
}

type Details = [name: string, styles?: Styles, attributes?: Attributes];

const append = <E extends Styled>(parent: Element, child: E, ...[name, styles, attributes]: Details): E =>
  parent.appendChild(updateElement(child, styles, { class: `ringfence-${name}`, ...attributes }));

export const addHtml = (parent: Element, tag: string, ...details: Details): HTMLElement =>
  append(parent, parent.ownerDocument.createElement(tag), ...details);

export const addSvg = (parent: Element, tag: string, ...details: Details): SVGElement =>
  append(parent, parent.ownerDocument.createElementNS('http://www.w3.org/2000/svg', tag), ...details);

/** The element with the focus in the document or shadow root of another. */
export const focusNear = (element: Element): Element | null => (element.getRootNode() as Document).activeElement;

/** Whether an event comes from an element that matches a selector, or from inside one. */
export const comesFrom = (selector: string, event: Event): boolean =>
  event.composedPath().some((node) => (node as Element).matches?.(selector));

/** Keeps the map from panning or zooming under an element, and from hearing of one more kind of event. */
export function stopMapEvents(element: Element, also: 'click' | 'wheel'): void {
  for (const type of ['pointerdown', 'mousedown', 'touchstart', 'dblclick', also]) {
    element.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
  }
}

/** Keeps one child for each item, in order. The one with the focus is never moved, which would lose it. */
export function children<T, E extends Element>(
  parent: Element,
  keyOf: (item: T) => unknown,
  add: (item: T) => E,
  update: (element: E, item: T) => void,
) {
  const elements = new Map<unknown, E>();
  const items = new WeakMap<object, T>();
  return {
    elementOf: (item: T): E | undefined => elements.get(keyOf(item)),
    itemOf: (element: EventTarget | null): T | undefined => items.get(element!),
    show(list: Iterable<T>): void {
      const wanted = new Map<unknown, T>();
      for (const item of list) {
        const key = keyOf(item);
        // Of a shape's world copies, the first is where its label and centre handle stand.
        if (!wanted.has(key)) wanted.set(key, item);
      }
      for (const [key, element] of elements) {
        if (wanted.has(key)) continue;
        elements.delete(key);
        element.remove();
      }
      let last: E | undefined;
      for (const [key, item] of wanted) {
        const element = elements.get(key) ?? add(item);
        const place = last ? last.nextSibling : parent.firstChild;
        if (element !== place && element !== focusNear(parent)) parent.insertBefore(element, place);
        last = element;
        elements.set(key, element);
        items.set(element, item);
        update(element, item);
      }
    },
  };
}
