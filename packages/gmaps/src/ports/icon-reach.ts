import type { Sides } from '../../../core/src/adapter';
import { isAdvanced, type AnyMarker } from '../points';

/** Google's own pin, which stands on its tip. */
const PIN = { width: 28, height: 43 };

const around = (width: number, height: number, x = width / 2, y = height): Sides => ({
  top: Math.max(0, y),
  right: Math.max(0, width - x),
  bottom: Math.max(0, height - y),
  left: Math.max(0, x),
});

/** An anchor is a CSS offset of the element, such as `-50%` or `-8px`. */
function anchorAt(offset: string | null | undefined, size: number): number | undefined {
  const amount = -parseFloat(offset ?? '');
  return Number.isNaN(amount) ? undefined : offset!.trim().endsWith('%') ? (amount * size) / 100 : amount;
}

/** How far an icon extends from its marker's position. An icon of unknown size counts as Google's pin. */
export function iconReach(marker: AnyMarker): Sides {
  if (isAdvanced(marker)) {
    const element = [marker.content as HTMLElement | null, marker].find((each) => each?.offsetWidth);
    const [width, height] = element ? [element.offsetWidth, element.offsetHeight] : [PIN.width, PIN.height];
    return around(width, height, anchorAt(marker.anchorLeft, width), anchorAt(marker.anchorTop, height));
  }
  const icon = marker.getIcon();
  if (!icon || typeof icon === 'string') return around(PIN.width, PIN.height);
  if ('url' in icon) {
    const { width, height } = icon.size ?? icon.scaledSize ?? PIN;
    return around(width, height, icon.anchor?.x, icon.anchor?.y);
  }
  // A built-in circle has a radius of 1 and the arrows are 5 long. A path's size is unknown, so 24 is assumed.
  const units = typeof icon.path === 'string' ? 24 : icon.path ? 5 : 1;
  const scale = icon.scale ?? (typeof icon.path === 'string' ? 1 : (icon.strokeWeight ?? 1));
  const radius = units * scale + (icon.strokeWeight ?? scale) / 2;
  return around(2 * radius, 2 * radius, radius, radius);
}
