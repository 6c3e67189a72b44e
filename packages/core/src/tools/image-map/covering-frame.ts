import { addHtml, PINNED, updateElement } from '../../dom/elements';
import { capture } from '../../dom/pointer';
import { all } from '../../dom/subscriptions';
import type { Unsubscribe } from '../../ports/map-port';
import type { Rectangle } from '../../ports/picture-port';
import type { Size } from './areas';
import { addFrameElement, override, type Frame } from './frame';
import { contentBox, paintedBox } from './image-box';

/** Whatever the page says of its `div` elements. */
const BARE = { display: 'block', margin: 0, padding: 0, border: 0, minWidth: 0, minHeight: 0, transition: 'none' };

/** Adds an empty element beside the image, where no rule such as `img + p` or `:last-child` moves anything for it. */
function addHolder(image: HTMLImageElement): HTMLElement {
  const parent = image.parentNode as Element;
  const neighbours = [image.parentElement, parent.firstElementChild, image.previousElementSibling, image];
  neighbours.push(image.nextElementSibling, parent.lastElementChild, parent.nextElementSibling);
  const layout = (): string => JSON.stringify(neighbours.map((element) => element?.getBoundingClientRect()));
  const before = layout();
  // Before the image comes last, as a positioned image would then be painted over the map.
  const places = [image.nextSibling, null, image.nextElementSibling?.nextSibling ?? null, image];
  const holder = addHtml(parent, 'span', 'image-holder', { all: 'unset', position: 'absolute' });
  const isHarmless = (place: Node | null): boolean => {
    parent.insertBefore(holder, place);
    return layout() === before;
  };
  if (!places.some(isHarmless)) image.after(holder);
  return holder;
}

/**
 * An absolute element escapes an ancestor that clips or scrolls the image, unless something in between is positioned.
 * The holder does that as an empty inline box, except where it would be one more item of a flex or grid layout.
 */
function keepInScroller(image: HTMLImageElement, holder: HTMLElement): Unsubscribe | undefined {
  holder.style.position = 'absolute';
  let container: HTMLElement | undefined;
  for (let parent = image.parentElement; parent && parent !== image.ownerDocument.body; parent = parent.parentElement) {
    const { position, overflow, display } = getComputedStyle(parent);
    if (position !== 'static') return;
    // A <picture> or a link is often only a wrapper.
    if (display !== 'contents') container ??= parent;
    if (overflow === 'visible' || !container) continue;
    if (/flex|grid/.test(getComputedStyle(container).display)) return override(container, 'position', 'relative');
    holder.style.position = 'relative';
    return;
  }
}

/** Calls back when the image may have moved against its parent, with which the holder moves by itself. */
function watchLayout(image: HTMLImageElement, holder: HTMLElement, listener: () => void): Unsubscribe {
  const parent = image.parentNode as Element;
  const sizes = new ResizeObserver(listener);
  function observeSizes(): void {
    sizes.disconnect();
    for (const element of [image.parentElement, ...parent.children])
      if (element && element !== holder)
        sizes.observe(element, { box: element === image ? 'content-box' : 'border-box' });
  }
  const changes = new MutationObserver((records) => {
    if (records.some(({ type }) => type === 'childList')) observeSizes();
    listener();
  });
  observeSizes();
  changes.observe(image, { attributes: true });
  changes.observe(parent, { childList: true, attributeFilter: ['class'] });
  return all(
    () => sizes.disconnect(),
    () => changes.disconnect(),
    capture(image.ownerDocument.defaultView!, 'resize', listener),
    // A sticky or fixed image leaves its parent behind.
    capture(image.ownerDocument, 'scroll', () => /sticky|fixed/.test(getComputedStyle(image).position) && listener()),
    // No observer tells of every move, so the place is also checked as the user arrives.
    capture(image, 'load transitionend animationend pointerover', listener),
    capture(holder, 'pointerenter focusin', listener),
  );
}

/**
 * A frame over the content box of the page's own image, which the browser goes on laying out.
 * With `isReplaced` the frame paints the picture, and the image only its border and background.
 */
export function coveringFrame(image: HTMLImageElement, isReplaced: boolean): Frame {
  const style = getComputedStyle(image);
  const holder = addHolder(image);
  const element = updateElement(addFrameElement(holder), { ...PINNED, ...BARE, maxWidth: 'none', maxHeight: 'none' });
  let stopWatching: Unsubscribe | undefined;
  let leaveScroller: Unsubscribe | undefined;
  let veil: Animation | undefined;

  /** In the content box. Coordinates of another shape than the picture's were measured on the box itself. */
  function pictureIn(content: Size, [width, height]: Size): Rectangle {
    const natural: Size = [image.naturalWidth || width, image.naturalHeight || height];
    const isSameShape = Math.abs((natural[0] * height) / (natural[1] * width) - 1) < 0.01;
    veil?.cancel();
    const painted = paintedBox(isSameShape ? style.objectFit : 'fill', style.objectPosition, content, natural);
    // An animation changes no attribute, and this property no layout.
    if (isReplaced) veil = image.animate({ objectPosition: '-1000000px 0' }, { fill: 'forwards' });
    return painted;
  }

  /** Moves the frame over what shows of the picture, and returns the whole picture's place in it. */
  function place(size: Size): Rectangle | undefined {
    const { box, scale } = contentBox(image, style);
    const isShown = box[2] > 0 && box[3] > 0;
    updateElement(holder, {
      display: isShown ? 'inline' : 'none',
      zIndex: style.position === 'static' ? 'auto' : style.zIndex,
    });
    if (!isShown) return;
    leaveScroller?.();
    leaveScroller = keepInScroller(image, holder);
    const painted = pictureIn([box[2] / scale[0], box[3] / scale[1]], size);

    // The frame's own rectangle tells where its origin is, and how its ancestors scale it.
    const own = contentBox(element, getComputedStyle(element));
    const [[left, width, x, across], [top, height, y, down]] = (['left', 'top'] as const).map((side, i) => {
      const [start, length] = [painted[i] * scale[i], painted[i + 2] * scale[i]];
      const [from, to] = [Math.max(start, 0), Math.min(start + length, box[i + 2])];
      const [shift, ...rest] = [box[i] + from - own.box[i], to - from, start - from, length].map(
        (value) => value / own.scale[i],
      );
      return [parseFloat(element.style[side]) + shift, ...rest];
    });
    const { visibility, borderRadius } = style;
    // Never empty, or its scale could not be measured again.
    const sides = { width: `${Math.max(width, 1)}px`, height: `${Math.max(height, 1)}px` };
    updateElement(element, {
      left: `${left}px`,
      top: `${top}px`,
      ...sides,
      visibility: visibility === 'visible' ? '' : visibility,
      borderRadius,
    });
    return [x, y, across, down];
  }

  return {
    element,
    start(size, onLayout) {
      let last: number[] = [];
      function layOut(): void {
        const picture = place(size);
        if (!picture) return;
        const now = [...picture, element.clientWidth, element.clientHeight];
        // Fitting again would end a pan.
        if (now.every((value, i) => Math.abs(value - last[i]) < 0.1)) return;
        last = now;
        onLayout(picture);
      }
      updateElement(element, { width: '1px', height: '1px' });
      layOut();
      // The first scale was measured on one pixel.
      layOut();
      if (image.parentNode) stopWatching = watchLayout(image, holder, layOut);
    },
    remove() {
      stopWatching?.();
      leaveScroller?.();
      leaveScroller = undefined;
      veil?.cancel();
      holder.remove();
    },
  };
}
