import { addHtml, updateElement } from '../../dom/elements';
import type { Size } from './areas';

/** The box that shows a picture. */
export interface Frame {
  element: HTMLElement;
  /** Gives the frame the picture's shape, and gives the picture's size in its own pixels. */
  fit(natural: Size, wanted: Partial<Size>): Size;
  remove(): void;
}

/** Takes an element out of the layout, and returns what puts it back with the very attribute that it had. */
function hide(element: HTMLElement): () => void {
  const { style } = element;
  const [written, before] = [element.getAttribute('style'), style.cssText];
  const display = [style.display, style.getPropertyPriority('display')] as const;
  style.setProperty('display', 'none', 'important');
  return () => {
    style.setProperty('display', ...display);
    if (style.cssText === before) updateElement(element, {}, { style: written });
  };
}

/** Fills the width of `host`, or stands in the place of `image` if that is the host. */
export function addFrame(host: HTMLElement, image: HTMLImageElement | undefined, hasMap: boolean): Frame {
  const element = addHtml(host === image ? (image.parentNode as Element) : host, 'div', 'image-map', {
    position: 'relative',
    isolation: 'isolate',
    overflow: 'hidden',
    background: 'none',
    font: 'inherit',
    maxWidth: '100%',
    maxHeight: '100%',
  });
  const style = image && getComputedStyle(image);
  const isInline = style?.display.startsWith('inline');
  const restore = image && hide(image);
  // Out of the layout, an element gives its size as it was written: a length, a percentage or auto.
  const { width = 'auto', height = '', margin = '', verticalAlign = '', cssFloat = '' } = style ?? {};
  function inPixels(length: string, attribute: string): number {
    if (length.endsWith('px')) return parseFloat(length);
    const isRelative = length.endsWith('%') || width.endsWith('%');
    return isRelative ? Number(image?.getAttribute(attribute)) : 0;
  }
  if (host === image) {
    image.after(element);
    updateElement(element, { display: isInline ? 'inline-block' : 'block', margin, verticalAlign, cssFloat });
  }

  return {
    element,
    fit(natural, wanted) {
      const complete = ([across, down]: Partial<Size>, [x, y]: Size): Size => [
        across || (down ? (down * x) / y : x),
        down || (across ? (across * y) / x : y),
      ];
      const shown = complete([inPixels(width, 'width'), inPixels(height, 'height')], natural);
      const size = complete(wanted, hasMap ? shown : natural);
      element.style.width = host !== image ? '100%' : width === 'auto' ? `${shown[0]}px` : width;
      element.style.aspectRatio = size.join('/');
      return size;
    },
    remove() {
      element.remove();
      restore?.();
    },
  };
}
