// What Google puts in a map's div. It documents none of this, so only this file knows of it.
import { memoByIdentity, type Unsubscribe } from '../../../core/src/adapter';
import { listen } from '../api';

/** The class of a map's element, and of a panorama's. */
const SCENE = '.gm-style';

/**
 * The child of the div that holds the map, and that the fullscreen button enlarges. It is the first, unless the page
 * keeps elements of its own there.
 */
export const frameOf = /* @__PURE__ */ memoByIdentity((map: google.maps.Map): HTMLElement => {
  const div = map.getDiv();
  const children = [...div.children] as HTMLElement[];
  const frame =
    children.find((child) => child.querySelector(SCENE)) ??
    children.reverse().find(({ style }) => style.width === '100%' && style.height === '100%');
  // Where a test without layout has given the div a size, its child has none.
  return frame && (frame.clientWidth || !div.clientWidth) ? frame : div;
});

/** Whether Street View lies over the map. A panorama that the page has put beside it does not. */
export const isUnderStreetView = (map: google.maps.Map): boolean =>
  !!map.getStreetView?.()?.getVisible() && map.getDiv().querySelectorAll(SCENE).length > 1;

/** Street View covers the map's panes, but not a toolbar or the cards, which lie above them. */
export function yieldToStreetView(map: google.maps.Map): void {
  const visibility = isUnderStreetView(map) ? 'hidden' : '';
  for (const child of frameOf(map).children as Iterable<HTMLElement>) {
    if (child.matches('.ringfence-toolbar,.ringfence-overlay')) child.style.visibility = visibility;
  }
}

/** A panorama's element may come only with its first picture. */
export function onStreetView(map: google.maps.Map, listener: () => void): Unsubscribe | undefined {
  const panorama = map.getStreetView?.();
  return panorama && listen(panorama, 'visible_changed pano_changed', listener);
}
