import { optionError } from '../../input/options';
import type { Pixel } from '../map-port';
import { addSvg } from '../overlay';

export function readColor(color: unknown = '#1a73e8'): string {
  if (typeof color === 'string') return color;
  throw optionError('color', color, 'a CSS colour');
}

/** Adds a round pen, and returns what draws lines with it. A line of one pixel is a dot. */
export function pen(svg: SVGElement, name: string, stroke: string, opacity = 1) {
  const round = { fill: 'none', strokeLinecap: 'round', strokeLinejoin: 'round' };
  const path = addSvg(svg, 'path', name, { ...round, stroke, opacity: `${opacity}` });
  return (width: number, lines: Pixel[][]): void => {
    path.style.strokeWidth = `${width}px`;
    path.setAttribute('d', lines.map((line) => (line.length ? `M${line.join('L')}h0` : '')).join(''));
  };
}
