import type { Bounds, Position } from '../../base/types';
import { contour } from './contour';

export interface Mask {
  /** Whether a position lies on a pixel more opaque than `threshold`, when the picture is stretched over `box`. */
  (position: Position, box: Bounds, threshold: number): boolean;
  /** The edge of those pixels, as segments `x, y, x, y` from 0 to 1. */
  contour(threshold: number): number[];
}

export function maskOf({ data, width, height }: Pick<ImageData, 'data' | 'width' | 'height'>): Mask {
  const alpha = new Uint8Array(width * height).map((_, i) => data[4 * i + 3]);
  // The box's far edges belong to the last column and row.
  const cell = (at: number, from: number, to: number, count: number): number =>
    Math.min(count - 1, Math.floor(((at - from) / (to - from)) * count));
  const hits = ([x, y]: Position, [left, top, right, bottom]: Bounds, threshold: number): boolean =>
    alpha[cell(y, top, bottom, height) * width + cell(x, left, right, width)] > threshold * 255;
  return Object.assign(hits, { contour: (threshold: number) => contour(alpha, width, height, threshold * 255) });
}

export function loaded(image: HTMLImageElement): Promise<HTMLImageElement> {
  return new Promise((resolve, reject) => {
    image.onload = () => resolve(image);
    image.onerror = () => reject(new Error('It could not be loaded.'));
  });
}

/** Rejects with the reason if the picture cannot be loaded, or the browser keeps its pixels from this page. */
export async function loadMask(url: string): Promise<Mask> {
  const load = (crossOrigin: string | null) => loaded(Object.assign(new Image(), { crossOrigin, src: url }));
  // The second try tells a server without CORS from a missing file.
  const image = await load('anonymous').catch(() => load(null));
  const { width, height } = image;
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')!;
  context.drawImage(image, 0, 0, width, height);
  try {
    return maskOf(context.getImageData(0, 0, width, height));
  } catch (cause) {
    throw new Error('The browser will not let its pixels be read. Serve it from this origin, or with CORS.', { cause });
  }
}
