import type { Rectangle } from '../../ports/picture-port';
import type { Size } from './areas';

/** An element's content box in the viewport, and how much CSS transforms have scaled it. */
export function contentBox(element: HTMLElement, style: CSSStyleDeclaration): { box: Rectangle; scale: Size } {
  const { x, y, width, height } = element.getBoundingClientRect();
  const length = (name: string): number => parseFloat(style.getPropertyValue(name)) || 0;
  const [left, top, right, bottom] = ['left', 'top', 'right', 'bottom'].map(
    (side) => length(`border-${side}-width`) + length(`padding-${side}`),
  );
  // Unlike offsetWidth, these are not rounded.
  const outside = style.boxSizing === 'border-box' ? 0 : 1;
  const across = width / (length('width') + outside * (left + right)) || 1;
  const down = height / (length('height') + outside * (top + bottom)) || 1;
  return {
    box: [x + left * across, y + top * down, width - (left + right) * across, height - (top + bottom) * down],
    scale: [across, down],
  };
}

/** Where `object-fit` and `object-position` paint a picture in a content box. The position is a computed value. */
export function paintedBox(fit: string, position: string, content: Size, natural: Size): Rectangle {
  const ratios = content.map((side, i) => side / natural[i]);
  const contain = Math.min(...ratios);
  const scale = { contain, cover: Math.max(...ratios), none: 1, 'scale-down': Math.min(contain, 1) }[fit];
  const size = scale === undefined ? content : natural.map((side) => side * scale);
  // Each is a percentage of the spare room, a length, or a calc() that adds the two.
  const [left = 0, top = 0] = (position.match(/calc\(.*?\)|\S+/g) ?? []).map((offset, i) => {
    const terms = offset.replaceAll(' ', '').match(/-?[\d.]+(%|px)/g) ?? [];
    const unitOf = (term: string): number => (term.endsWith('%') ? (content[i] - size[i]) / 100 : 1);
    return [...terms].reduce((sum, term) => sum + parseFloat(term) * unitOf(term), 0);
  });
  return [left, top, size[0], size[1]];
}
