import type { Bounds } from '../../base/types';
import { addSvg, updateElement, uniqueId } from '../../dom/elements';
import type { MapPort } from '../../ports/map-port';

export type ImageLayer = [url: string, box: Bounds];

/** Paints pictures into a highlight, cut to `path` if there is one. The group's elements are used again. */
export function paintLayers(port: MapPort, group: SVGElement, layers: ImageLayer[], path?: string): void {
  if (group.childElementCount !== layers.length + 1) {
    group.replaceChildren();
    addSvg(addSvg(group, 'clipPath', 'clip', {}, { id: uniqueId() }), 'path', 'clip', { clipRule: 'evenodd' });
    layers.forEach(() => addSvg(group, 'image', 'pixels', {}, { preserveAspectRatio: 'none' }));
  }
  const [clip, ...images] = group.children as Iterable<SVGElement>;
  updateElement(clip.firstChild as SVGElement, {}, { d: path });
  updateElement(group, {}, { 'clip-path': path && `url(#${clip.id})` });
  group.parentElement!.classList.toggle('ringfence-cutout', !path);
  // The port rounds to whole pixels, which would make the copy jump against the picture.
  const [left, top] = port.unproject([0, 0]);
  const scale = 1 / (port.unproject([1, 0])[0] - left);
  layers.forEach(([href, [a, b, c, d]], i) => {
    const [x, y, width, height] = [a - left, b - top, c - a, d - b].map((length) => length * scale);
    updateElement(images[i], {}, { href, x, y, width, height });
  });
}

/** Lays a picture over a part of the sheet, which is given from 0 to 1. */
export function stretch(image: HTMLElement, [a, b, c, d]: number[]): void {
  const [left, top, width, height] = [a, b, c - a, d - b].map((part) => `${part * 100}%`);
  updateElement(image, { position: 'absolute', left, top, width, height, pointerEvents: 'none', userSelect: 'none' });
  // Whatever the page says of its images.
  updateElement(image, { maxWidth: 'none', maxHeight: 'none', margin: 0, padding: 0, border: 0 });
}
