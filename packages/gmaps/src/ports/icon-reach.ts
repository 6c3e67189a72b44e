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

/** A CSS length in pixels, where `size` is 100%. Nothing if it is not one. */
function pixelsOf(length: string, size: number, element: Element): number | undefined {
  const plain = /^\s*(-?[\d.]+)(%|px)?\s*$/.exec(length);
  if (plain) return Number(plain[1]) * (plain[2] === '%' ? size / 100 : 1);
  const fontSize = (of: Element): number => parseFloat(getComputedStyle(of).fontSize) || 16;
  const unitOf = (unit: string): number =>
    unit === '%' ? size / 100 : fontSize(unit === 'em' ? element : element.ownerDocument.documentElement);
  try {
    // The browser does the arithmetic of calc() and its like, but only on absolute lengths.
    const absolute = length
      .replace(/var\(\s*([\w-]+)\s*(?:,([^()]*))?\)/g, (_, name, fallback) => {
        return getComputedStyle(element).getPropertyValue(name) || fallback;
      })
      .replace(/([\d.]+)(%|r?em)/g, (_, amount, unit) => `${amount * unitOf(unit)}px`);
    return new DOMMatrix(`translateX(${absolute})`).e;
  } catch {
    return undefined;
  }
}

function advancedReach(marker: google.maps.marker.AdvancedMarkerElement): Sides {
  const content = marker.content as HTMLElement | null;
  const element = [content, marker].find((each) => each?.offsetWidth);
  const [width, height] = element ? [element.offsetWidth, element.offsetHeight] : [PIN.width, PIN.height];
  // Before Google had anchors, pages shifted the content instead.
  const shift = element && content?.style?.transform ? new DOMMatrix(getComputedStyle(content).transform) : undefined;
  const left = (marker.anchorLeft ? pixelsOf(marker.anchorLeft, width, marker) : undefined) ?? -width / 2;
  const top = (marker.anchorTop ? pixelsOf(marker.anchorTop, height, marker) : undefined) ?? -height;
  return around(width, height, -left - (shift?.e ?? 0), -top - (shift?.f ?? 0));
}

/** How far an icon extends from its marker's position. An icon of unknown size counts as Google's pin. */
export function iconReach(marker: AnyMarker): Sides {
  if (isAdvanced(marker)) return advancedReach(marker);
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
