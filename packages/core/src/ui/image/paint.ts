import type { Bounds } from '../../types';
import type { MapPort } from '../map-port';
import { addSvg } from '../overlay';

export type Layer = [url: string, box: Bounds];

function write(element: Element, attributes: Record<string, string | number>): void {
  for (const [name, value] of Object.entries(attributes)) {
    // Writing the same href again would load it again.
    if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
  }
}

/** Paints pictures into a highlight, cut to `path` if there is one. The group's elements are used again. */
export function paintLayers(port: MapPort, group: SVGElement, layers: Layer[], path?: string): void {
  if (group.childElementCount !== layers.length + 1) {
    group.replaceChildren();
    const clip = addSvg(group, 'clipPath', 'clip', {});
    clip.id = `ringfence-${Math.random().toString(36).slice(2)}`;
    addSvg(clip, 'path', 'clip', { clipRule: 'evenodd' });
    layers.forEach(() => addSvg(group, 'image', 'pixels', {}));
  }
  const [clip, ...images] = group.children;
  write(clip.children[0], { d: path ?? '' });
  write(group, { 'clip-path': path ? `url(#${clip.id})` : 'none' });
  group.parentElement!.classList.toggle('ringfence-cutout', !path);
  // The port rounds to whole pixels, which would make the copy jump against the picture.
  const [left, top] = port.unproject([0, 0]);
  const scale = 1 / (port.unproject([1, 0])[0] - left);
  layers.forEach(([href, [a, b, c, d]], i) => {
    const [x, y, width, height] = [a - left, b - top, c - a, d - b].map((length) => length * scale);
    write(images[i], { href, x, y, width, height, preserveAspectRatio: 'none' });
  });
}

/** Lays a picture over a part of the sheet, which is given from 0 to 1. */
export function stretch({ style }: HTMLElement, [a, b, c, d]: number[]): void {
  const [left, top, width, height] = [a, b, c - a, d - b].map((part) => `${part * 100}%`);
  style.cssText =
    'position:absolute;max-width:none;max-height:none;margin:0;padding:0;border:0;pointer-events:none;user-select:none';
  Object.assign(style, { left, top, width, height });
}
