import type { Bounds, Position } from '../../base/types';
import { addSvg, updateElement, uniqueId } from '../../dom/elements';
import type { MapPort } from '../../ports/map-port';

export type ImageLayer = [url: string, box: Bounds];

/** From the picture's pixels to the frame's. The port rounds, which would make a copy jump against the picture. */
function projectionOf(port: MapPort): (position: Position) => Position {
  const [[left, top], [right, bottom]] = [port.unproject([0, 0]), port.unproject([1, 1])];
  return ([x, y]) => [(x - left) / (right - left), (y - top) / (bottom - top)];
}

/** SVG path data for line segments, given as `x, y, x, y` from 0 to 1 of a box. */
export function segmentsPath(port: MapPort, segments: number[], [a, b, c, d]: Bounds): string {
  const project = projectionOf(port);
  const [[left, top], [right, bottom]] = [project([a, b]), project([c, d])];
  let path = '';
  for (let i = 0; i < segments.length; i += 2) {
    const [x, y] = [left + segments[i] * (right - left), top + segments[i + 1] * (bottom - top)];
    path += `${i % 4 ? 'L' : 'M'}${x.toFixed(2)},${y.toFixed(2)}`;
  }
  return path;
}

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
  const project = projectionOf(port);
  layers.forEach(([href, [a, b, c, d]], i) => {
    const [[x, y], [right, bottom]] = [project([a, b]), project([c, d])];
    updateElement(images[i], {}, { href, x, y, width: right - x, height: bottom - y });
  });
}

/** Lays a picture over a part of the sheet, which is given from 0 to 1. */
export function stretch(image: HTMLElement, [a, b, c, d]: number[]): void {
  const [left, top, width, height] = [a, b, c - a, d - b].map((part) => `${part * 100}%`);
  updateElement(image, { position: 'absolute', left, top, width, height, pointerEvents: 'none', userSelect: 'none' });
  // WebKit knows only this name.
  updateElement(image, { webkitUserSelect: 'none' });
  // Whatever the page says of its images.
  updateElement(image, { maxWidth: 'none', maxHeight: 'none', margin: 0, padding: 0, border: 0 });
}
