import { addSvg, updateElement } from '../../dom/elements';
import type { Pixel } from '../../ports/map-port';

export const INK = '#1a73e8';

/** Adds a round pen, and returns what draws lines with it. A line of one pixel is a dot. */
export function pen(svg: SVGElement, name: string, stroke: string, opacity = 1) {
  const round = { fill: 'none', strokeLinecap: 'round', strokeLinejoin: 'round' };
  const path = addSvg(svg, 'path', name, { ...round, stroke, opacity });
  return (width: number, lines: Pixel[][]): void => {
    const d = lines.map((line) => (line.length ? `M${line.join('L')}h0` : '')).join('');
    updateElement(path, { strokeWidth: `${width}px` }, { d });
  };
}
