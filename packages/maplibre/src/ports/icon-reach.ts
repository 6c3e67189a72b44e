import type { Marker } from 'maplibre-gl';
import type { Sides } from '../../../core/src/adapter';

/** MapLibre's own pin. */
const PIN = { width: 27, height: 41 };

/** How far an icon extends from its marker's position. One that is on no map, and has no size, counts as the pin. */
export function iconReach(marker: Marker): Sides {
  const element = marker.getElement();
  const [width, height] = element.offsetWidth ? [element.offsetWidth, element.offsetHeight] : [PIN.width, PIN.height];
  const anchor = /maplibregl-marker-anchor-(\S+)/.exec(element.className)?.[1] ?? '';
  const share = (start: string, end: string): number => (anchor.includes(start) ? 0 : anchor.includes(end) ? 1 : 0.5);
  const { x, y } = marker.getOffset();
  const [left, top] = [width * share('left', 'right') - x, height * share('top', 'bottom') - y];
  // An icon turns about its own middle.
  const turns = marker.getRotation() || marker.getRotationAlignment() === 'map';
  const [moreX, moreY] = [width, height].map((side) => (turns ? (Math.hypot(width, height) - side) / 2 : 0));
  return {
    top: Math.max(0, top + moreY),
    right: Math.max(0, width - left + moreX),
    bottom: Math.max(0, height - top + moreY),
    left: Math.max(0, left + moreX),
  };
}
