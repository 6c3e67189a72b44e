import { memo } from '../../base/memo';
import { addHtml, updateElement } from '../../dom/elements';
import { capture } from '../../dom/pointer';
import { all, allOf } from '../../dom/subscriptions';
import type { Unsubscribe } from '../../ports/map-port';
import type { MapRegion } from '../regions/types';
import { stretch } from './paint';
import { safeLink } from './safe-link';
import type { ImageArea } from './types';

const LINK_ATTRIBUTES = ['target', 'rel', 'download', 'ping', 'referrerpolicy', 'title'];
/** The map needs these itself, all the way up to the document. */
const SHARED_EVENTS = 'pointerdown pointerup mousedown mouseup';
const CLICKS = 'auxclick dblclick contextmenu';
const CROSSINGS = {
  enter: ['pointerover', 'pointerenter', 'mouseover', 'mouseenter'],
  leave: ['pointerout', 'pointerleave', 'mouseout', 'mouseleave'],
};

/** The image maps that stand in for an `<area>`, and the attributes that it had before the first. */
const claimOn = /* @__PURE__ */ memo((_: HTMLAreaElement) => ({ holders: new Set<Unsubscribe>(), attributes: {} }));

/** Takes an `<area>` out of the tab order and the accessibility tree, where its region now is. */
function standInFor(area: HTMLAreaElement): Unsubscribe {
  const claim = claimOn(area);
  if (!claim.holders.size)
    claim.attributes = { tabindex: area.getAttribute('tabindex'), 'aria-hidden': area.getAttribute('aria-hidden') };
  updateElement(area, {}, { tabindex: -1, 'aria-hidden': true });
  function release(): void {
    if (claim.holders.delete(release) && !claim.holders.size) updateElement(area, {}, claim.attributes);
  }
  claim.holders.add(release);
  return release;
}

/** Sends an element a copy of an event, and returns whether no listener prevented it. */
function relay(target: Element, type: string, cause?: Event, bubbles = false): boolean {
  const init: Record<string, unknown> = {};
  // An event's members are getters of its prototypes.
  for (const name in cause) init[name] = cause[name as keyof Event];
  const Kind = type.startsWith('pointer') ? PointerEvent : MouseEvent;
  return target.dispatchEvent(new Kind(type, { ...init, bubbles, composed: bubbles, cancelable: true }));
}

/** Like `relay`, but the browser does not act on the copy: the real link opens a tab, and the copy would open a second. */
function relayInert(target: Element, cause: Event): boolean {
  // A browser follows a link only for a MouseEvent.
  const copy = new Event(cause.type, { bubbles: true, composed: true, cancelable: true });
  for (const name in cause) if (!(name in copy)) Object.assign(copy, { [name]: cause[name as keyof Event] });
  return target.dispatchEvent(copy);
}

const isScript = (area: HTMLAreaElement): boolean => area.protocol === 'javascript:';
const prevent = (event: Event): void => event.preventDefault();

/**
 * Keeps areas behaving as links. An `<area>` is sent the events of its region, and follows its own link.
 * A middle click, the context menu and the status bar need a real link under the pointer, so one lies over the sheet.
 */
export function areaLinks(frame: HTMLElement, sheet: HTMLElement, htmlAreas: ImageArea[]) {
  const elements = new Map(htmlAreas.map((area) => [area as unknown, area.data as HTMLAreaElement]));
  const surface = addHtml(sheet, 'div', 'link', {}, { 'aria-hidden': true });
  stretch(surface, [0, 0, 1, 1]);
  // Closed, so that the page's styles and routers, and the map's test for controls, see no link.
  const link = surface.attachShadow({ mode: 'closed' }).appendChild(frame.ownerDocument.createElement('a'));
  updateElement(link, { position: 'absolute', inset: 0, cursor: 'inherit' }, { tabindex: -1, draggable: false });
  // Above cut-outs that are added later.
  updateElement(surface, { pointerEvents: 'auto', zIndex: 1 });
  let pointed: HTMLAreaElement | undefined;
  let focused: HTMLAreaElement | undefined;
  let lastMove: Event | undefined;
  let relayed: Event | undefined;

  /** The page's own markup was live before, and so may lead anywhere but to a script. */
  function hrefOf(area: ImageArea): string | undefined {
    const element = elements.get(area);
    if (!element) return safeLink(area.href, frame.baseURI);
    if (element.hasAttribute('href') && !isScript(element)) return element.href;
  }

  function pointAt(region: MapRegion | undefined, cause?: Event): void {
    const area = region?.shape as ImageArea | undefined;
    const element = elements.get(area);
    const isLink = element?.hasAttribute('href');
    const own = Object.fromEntries(LINK_ATTRIBUTES.map((name) => [name, element?.getAttribute(name)]));
    updateElement(link, {}, { ...own, href: area && hrefOf(area), target: own.target ?? (area?.target || null) });
    if (element === pointed) return;
    const cursor = element && getComputedStyle(element).cursor;
    const usual = isLink ? 'pointer' : 'default';
    surface.style.setProperty('cursor', cursor === 'auto' ? usual : (cursor ?? ''), 'important');
    const crossings = [
      [pointed, CROSSINGS.leave],
      [element, CROSSINGS.enter],
    ] as const;
    pointed = element;
    for (const [target, types] of crossings)
      if (target) for (const type of types) relay(target, type, cause, /over|out/.test(type));
  }

  function click(element: HTMLAreaElement, cause: Event): void {
    // Space selects a link, and only Enter follows it.
    if (cause.defaultPrevented || (cause.type === 'keydown' && element.hasAttribute('href'))) return;
    cause.preventDefault();
    relayed = cause;
    if (isScript(element)) element.addEventListener('click', prevent);
    relay(element, 'click', cause, true);
    element.removeEventListener('click', prevent);
  }

  link.onfocus = () => frame.focus({ preventScroll: true });
  // A plain click is followed by the region, if no listener objects.
  link.onclick = prevent;
  // The page hears of each click once, from the <area>.
  const stopRelayed = (event: Event): void => void (event === relayed && event.stopPropagation());
  for (const type of `click ${CLICKS}`.split(' ')) frame.addEventListener(type, stopRelayed);
  frame.addEventListener('pointermove', (event) => event === lastMove || pointAt(undefined, event));

  return {
    hrefOf,
    /** Call after the application's listeners have had a region's event. */
    hear(type: string, region: MapRegion | null, cause?: Event): void {
      const element = elements.get(region?.shape);
      if (type === 'leave') pointAt(undefined, cause);
      if (type === 'leave' && element && element === focused) {
        focused = undefined;
        element.dispatchEvent(new FocusEvent('blur'));
      }
      if (type === 'enter' && cause?.type === 'focusin') {
        focused = element;
        element?.dispatchEvent(new FocusEvent('focus'));
      } else if (type === 'enter' || type === 'move') pointAt(region!, cause);
      if (type === 'move') lastMove = cause;
      if (type === 'move' && element) for (const name of ['pointermove', 'mousemove']) relay(element, name, cause);
      if (type === 'click' && element) click(element, cause!);
    },
    remove: all(
      allOf([...elements.values()].map(standInFor)),
      capture(frame, SHARED_EVENTS, (event) => pointed && relay(pointed, event.type, event)),
      capture(frame, CLICKS, (event) => {
        if (!pointed) return;
        relayed = event;
        if (!relayInert(pointed, event)) event.preventDefault();
      }),
    ),
  };
}
