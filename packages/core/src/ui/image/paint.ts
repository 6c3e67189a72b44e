import type { Bounds } from '../../types';
import type { MapPort } from '../map-port';
import { addSvg, uniqueId, writeAttributes } from '../overlay';

export type Layer = [url: string, box: Bounds];

/** Paints pictures into a highlight, cut to `path` if there is one. The group's elements are used again. */
export function paintLayers(port: MapPort, group: SVGElement, layers: Layer[], path?: string): void {
  if (group.childElementCount !== layers.length + 1) {
    group.replaceChildren();
    const clip = addSvg(group, 'clipPath', 'clip', {});
    clip.id = uniqueId();
    addSvg(clip, 'path', 'clip', { clipRule: 'evenodd' });
    layers.forEach(() => addSvg(group, 'image', 'pixels', {}));
  }
  const [clip, ...images] = group.children;
  writeAttributes(clip.children[0], { d: path ?? '' });
  writeAttributes(group, { 'clip-path': path ? `url(#${clip.id})` : 'none' });
  group.parentElement!.classList.toggle('ringfence-cutout', !path);
  // The port rounds to whole pixels, which would make the copy jump against the picture.
  const [left, top] = port.unproject([0, 0]);
  const scale = 1 / (port.unproject([1, 0])[0] - left);
  layers.forEach(([href, [a, b, c, d]], i) => {
    const [x, y, width, height] = [a - left, b - top, c - a, d - b].map((length) => length * scale);
    writeAttributes(images[i], { href, x, y, width, height, preserveAspectRatio: 'none' });
  });
}

/** Lays a picture over a part of the sheet, which is given from 0 to 1. */
export function stretch({ style }: HTMLElement, [a, b, c, d]: number[]): void {
  const [left, top, width, height] = [a, b, c - a, d - b].map((part) => `${part * 100}%`);
  style.cssText =
    'position:absolute;max-width:none;max-height:none;margin:0;padding:0;border:0;pointer-events:none;user-select:none';
  Object.assign(style, { left, top, width, height });
}
