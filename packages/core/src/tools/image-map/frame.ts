import { addHtml, updateElement } from '../../dom/elements';
import type { Rectangle } from '../../ports/picture-port';
import type { Size } from './areas';

/** The box that holds the map. */
export interface Frame {
  element: HTMLElement;
  /** Starts to follow the page. `onLayout` is told where the whole picture lies, in the frame's own pixels. */
  start(size: Size, onLayout: (picture: Rectangle) => void): void;
  remove(): void;
}

export const addFrameElement = (parent: Element): HTMLElement =>
  addHtml(
    parent,
    'div',
    'image-map',
    { position: 'relative', isolation: 'isolate', overflow: 'hidden', background: 'none', font: 'inherit' },
    // It takes the focus from a click, and from a tool on it that goes.
    { tabindex: -1 },
  );

/** Overrides one style, and returns what puts the element back with the very attribute that it had. */
export function override(element: HTMLElement, name: string, value: string): () => void {
  const { style } = element;
  const [written, before] = [element.getAttribute('style'), style.cssText];
  const old = [style.getPropertyValue(name), style.getPropertyPriority(name)] as const;
  style.setProperty(name, value, 'important');
  return () => {
    style.setProperty(name, ...old);
    if (style.cssText === before) updateElement(element, {}, { style: written });
  };
}

/** A frame that fills the width of `host`. `source` is an `<img>` from elsewhere, whose picture moves here. */
export function fillingFrame(host: HTMLElement, source?: HTMLImageElement): Frame {
  const element = updateElement(addFrameElement(host), { maxWidth: '100%', maxHeight: '100%' });
  const showSource = source && override(source, 'display', 'none');
  let observer: ResizeObserver | undefined;
  return {
    element,
    start([width, height], onLayout) {
      function layOut(): void {
        const { clientWidth: across, clientHeight: down } = element;
        if (!across || !down) return;
        // The frame's height is rounded, which is no reason to shrink.
        const scale = (across * height) / width < down + 1 ? across / width : down / height;
        onLayout([(across - width * scale) / 2, (down - height * scale) / 2, width * scale, height * scale]);
      }
      updateElement(element, { width: '100%', aspectRatio: `${width}/${height}` });
      layOut();
      observer = new ResizeObserver(layOut);
      observer.observe(element);
    },
    remove() {
      observer?.disconnect();
      element.remove();
      showSource?.();
    },
  };
}
