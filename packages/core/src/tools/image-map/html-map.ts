import type { Position } from '../../base/types';
import type { ImageArea } from './types';

/** HTML's "rules for parsing a list of floating-point numbers": a word that holds no number counts as zero. */
export function parseCoords(text: string): number[] {
  return (text.match(/[^\t\n\f\r ,;]+/g) ?? []).map((word) => {
    // The standard, unlike parseFloat, knows no Infinity.
    const number = parseFloat(word.replace(/^[^\d.-]+/, ''));
    return (Number.isFinite(number) && number) || 0;
  });
}

/** The geometry of an `<area>`, or nothing if the standard calls it empty. An unknown shape is a rectangle. */
export function geometryOf(shape: string, coords: string): ImageArea | undefined {
  const numbers = parseCoords(coords);
  const [a, b, c, d] = numbers;
  if (/^default$/i.test(shape)) return { box: [0, 0, 1, 1], units: 'fraction' };
  if (/^circ(le)?$/i.test(shape)) return c > 0 ? { circle: [a, b, c] } : undefined;
  if (/^poly(gon)?$/i.test(shape)) {
    const polygon = numbers.flatMap((y, i): Position[] => (i % 2 ? [[numbers[i - 1], y]] : []));
    return polygon.length > 2 ? { polygon } : undefined;
  }
  if (d !== undefined) return { box: [Math.min(a, c), Math.min(b, d), Math.max(a, c), Math.max(b, d)] };
}

/** The first `<map>` in the image's own tree whose name or id is exactly what follows the `#` in `usemap`. */
export function mapOf(image: HTMLImageElement): HTMLMapElement | undefined {
  const name = /#(.+)/s.exec(image.useMap)?.[1];
  const maps = (image.getRootNode() as ParentNode).querySelectorAll('map');
  return [...maps].find((map) => map.name === name || map.id === name);
}

/** In the order of the document, so topmost first. An area without an id of its own is known by its place. */
export function readMap(map: HTMLMapElement): ImageArea[] {
  const ids = new Set(['']);
  return [...map.querySelectorAll('area')].flatMap((area, place) => {
    const geometry = geometryOf(area.shape, area.coords);
    const id = ids.has(area.id) ? place : area.id;
    ids.add(area.id);
    const href = area.getAttribute('href') ?? undefined;
    return geometry ? { ...geometry, id, label: area.alt || area.title, href, target: area.target, data: area } : [];
  });
}
