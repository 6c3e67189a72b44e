import { fenceOf, type FlatFence } from '../../fence/fence';
import { paintFence } from '../../painted/painted-shape';
import type { Bounds } from '../../base/types';
import { updateElement } from '../../dom/elements';
import type { MapPort } from '../../ports/map-port';
import type { NativeRegion } from '../../ports/regions-port';
import { loadMask, type Mask } from './alpha-mask';
import { isInFractions, readAreaShape, scaled, type Size } from './areas';
import { paintLayers, segmentsPath, stretch, type ImageLayer } from './paint';
import type { ImageArea, ImageMapOptions } from './types';

/** What the areas of one picture share. */
export interface Picture {
  options: ImageMapOptions;
  /** Absent until the picture has loaded. */
  size?: Size;
  image: HTMLImageElement;
  /** The element that lies over the picture's box. */
  sheet: HTMLElement;
  port: MapPort;
  /** Those that are regions now, in the order in which they were added. */
  placedAreas: Set<PlacedArea>;
  /** Repaints the highlights, which may show the pixels of other areas, and tests the hover again. */
  repaint(): void;
  /** Where an area leads, if its link may be followed. */
  hrefOf(area: ImageArea): string | undefined;
  /** Is given a cut-out's loading. */
  track(area: ImageArea, work: Promise<unknown>): void;
}

/** A region of the picture. */
interface PlacedArea {
  /** The cut-out, as it is shown. */
  element?: HTMLImageElement;
  box(): Bounds;
  /** Call once the picture's size is known. */
  settle(): void;
}

/** An area on a picture. It exists before the picture's size is known, so that the handle works from the start. */
export function nativeOf(area: ImageArea, picture: Picture): NativeRegion {
  const { options, image, placedAreas } = picture;
  const [shape, isScaled] = [readAreaShape(area), isInFractions(area, options.units)];
  const { cutout, highlight, target, alphaThreshold = options.alphaThreshold ?? 0.1 } = area;
  let fence: FlatFence;
  let mask: Mask | undefined;
  let contour: number[] | undefined;
  let changed: (() => void) | undefined;
  const box = (): Bounds => fence.bounds ?? [0, 0, 0, 0];
  const placed: PlacedArea = { box, settle };

  function settle(): void {
    const size = picture.size ?? [1, 1];
    fence = fenceOf(scaled(shape, isScaled ? size : [1, 1]));
    const fractions = box().map((side, i) => side / size[i % 2]);
    if (placed.element) stretch(placed.element, fractions);
    changed?.();
  }

  function hide(hidden = false): void {
    // The attribute alone would lose to a page's `img { display: block }`.
    updateElement(placed.element!, { display: hidden ? 'none' : '' }).hidden = hidden;
  }

  /** The picture and the cut-outs on it, as far as they show in this area. */
  function ownPixels(): ImageLayer[] {
    const [left, top, right, bottom] = box();
    const layers: ImageLayer[] = [[image.currentSrc || image.src, [0, 0, ...picture.size!]]];
    for (const { element, box } of placedAreas) {
      const [a, b, c, d] = box();
      if (element && !element.hidden && a < right && b < bottom && c > left && d > top)
        layers.push([element.src, box()]);
    }
    return layers;
  }

  settle();
  return {
    href: picture.hrefOf(area),
    target,
    isCutOut: !!cutout,
    painted: () => paintFence(fence),
    isOnMap: () => true,
    isVisible: () => !!picture.size,
    hits: (position) => mask?.(position, box(), alphaThreshold) ?? true,
    outlinePath: () => mask && segmentsPath(picture.port, (contour ??= mask.contour(alphaThreshold)), box()),
    paint(group, path) {
      const url = highlight ?? cutout;
      paintLayers(picture.port, group, url ? [[url, box()]] : ownPixels(), cutout ? undefined : path);
    },
    setHidden(hidden) {
      if (!placed.element) return;
      hide(hidden);
      picture.repaint();
    },
    // A region listens for just as long as it lasts.
    onChange(listener) {
      placedAreas.add(placed);
      if (cutout) {
        placed.element = Object.assign(new Image(), { src: cutout, alt: '' });
        hide(area.hidden);
        picture.sheet.append(placed.element);
        const loading = loadMask(cutout).then(
          (loaded) => {
            mask = loaded;
          },
          // The same area may have become another region meanwhile, which reports for itself.
          (error) => placedAreas.has(placed) && Promise.reject(error),
        );
        picture.track(area, loading);
        settle();
      }
      // So that it is there by the first hover.
      if (highlight) new Image().src = highlight;
      changed = listener;
      return () => {
        placedAreas.delete(placed);
        placed.element?.remove();
      };
    },
  };
}
