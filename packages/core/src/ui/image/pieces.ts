import { fenceOf, type SourceFence } from '../../fence';
import { fenceFigure } from '../../shapes/figure';
import type { Bounds } from '../../types';
import type { MapPort } from '../map-port';
import type { Native, RegionExtras } from '../regions/types';
import { loadMask, type Mask } from './alpha-mask';
import { readOutline, scaled, scaleOf, type Size } from './areas';
import { paintLayers, stretch, type Layer } from './paint';
import { safeLink } from './safe-link';
import type { ImageArea, ImageMapOptions } from './types';

/** What the areas of one picture share. */
export interface Stage {
  options: ImageMapOptions;
  /** Absent until the picture has loaded. */
  size?: Size;
  image: HTMLImageElement;
  /** Those that are regions now, in the order in which they were added. */
  pieces: Set<Piece>;
  port?: MapPort;
  /** Is given a cut-out's loading. */
  track(piece: Piece, work: Promise<unknown>): void;
}

/** An area on a picture. It exists before the picture's size is known, so that the handle works from the start. */
export interface Piece extends Native {
  area: ImageArea;
  extras: RegionExtras;
  /** The cut-out, as it is shown. */
  element?: HTMLImageElement;
  box(): Bounds;
  /** Call once the picture's size is known. */
  settle(): void;
}

export function pieceOf(area: ImageArea, stage: Stage): Piece {
  const { options, image, pieces } = stage;
  const outline = readOutline(area);
  const { cutout, highlight, target, alphaThreshold = options.alphaThreshold ?? 0.1 } = area;
  let fence: SourceFence;
  let mask: Mask | undefined;
  let changed: (() => void) | undefined;

  /** The picture and the cut-outs on it, as far as they show in this area. */
  function ownPixels(): Layer[] {
    const [left, top, right, bottom] = piece.box();
    const layers: Layer[] = [[image.currentSrc || image.src, [0, 0, ...stage.size!]]];
    for (const { element, box } of pieces) {
      const [a, b, c, d] = box();
      if (element && !element.hidden && a < right && b < bottom && c > left && d > top)
        layers.push([element.src, box()]);
    }
    return layers;
  }

  const piece: Piece = {
    area: { ...area },
    box: () => fence.bounds ?? [0, 0, 0, 0],
    figure: () => fenceFigure(fence),
    isOnMap: () => true,
    isVisible: () => !!stage.size,
    settle() {
      const size = stage.size ?? [1, 1];
      fence = fenceOf(scaled(outline, scaleOf(piece.area, options.units, size)));
      if (piece.element)
        stretch(
          piece.element,
          piece.box().map((side, i) => side / size[i % 2]),
        );
      changed?.();
    },
    // A region listens for just as long as it lasts.
    onChange(listener) {
      pieces.add(piece);
      if (cutout) {
        piece.element = Object.assign(new Image(), { src: cutout, alt: '', hidden: !!area.hidden });
        stage.track(
          piece,
          loadMask(cutout).then((loaded) => void (mask = loaded)),
        );
        piece.settle();
      }
      // So that it is there by the first hover.
      if (highlight) new Image().src = highlight;
      changed = listener;
      return () => {
        pieces.delete(piece);
        piece.element?.remove();
      };
    },
    extras: {
      href: safeLink(area.href, image.baseURI),
      target,
      isCutOut: !!cutout,
      hits: (position) => mask?.(position, piece.box(), alphaThreshold) ?? true,
      paint(group, path) {
        const url = highlight ?? cutout;
        paintLayers(stage.port!, group, url ? [[url, piece.box()]] : ownPixels(), cutout ? undefined : path);
      },
    },
  };
  piece.settle();
  return piece;
}
