import type { Unsubscribe } from '../ports/map-port';

/** Calls back when an element's size may have changed. */
export function onResize(element: HTMLElement, listener: () => void): Unsubscribe {
  // jsdom, where users test their pages, has no layout and so no observer.
  if (typeof ResizeObserver === 'undefined') return () => {};
  const observer = new ResizeObserver(listener);
  observer.observe(element);
  return () => observer.disconnect();
}
