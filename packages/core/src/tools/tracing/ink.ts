import { addSvg, updateElement } from '../../dom/elements';
import type { Pixel } from '../../ports/map-port';

export const INK = '#1a73e8';
const AHEAD = '#7b8794';

/** Adds a round pen, and returns what draws lines with it. A line of one pixel is a dot. */
export function pen(svg: SVGElement, name: string, stroke: string, opacity = 1) {
  const round = { fill: 'none', strokeLinecap: 'round', strokeLinejoin: 'round' };
  const path = addSvg(svg, 'path', name, { ...round, stroke, opacity });
  return (width: number, lines: Pixel[][]): void => {
    const d = lines.map((line) => (line.length ? `M${line.join('L')}h0` : '')).join('');
    updateElement(path, { strokeWidth: `${width}px` }, { d });
  };
}

/** Returns what paints a path that is being traced. `radius` is that of the next checkpoint, in pixels. */
export function pathPainter(svg: SVGElement, color: string) {
  const next = pen(svg, 'trace-next', color, 0.2);
  const whole = pen(svg, 'trace-path', AHEAD, 0.5);
  const ahead = pen(svg, 'trace-ahead', AHEAD);
  const done = pen(svg, 'trace-done', color);
  const passed = pen(svg, 'trace-reached', color);
  const tip = pen(svg, 'trace-cursor', color, 0.6);
  return (line: Pixel[], reached: number, radius: number, cursor?: Pixel): void => {
    const dots = line.map((pixel) => [pixel]);
    next(2 * radius, dots.slice(reached, reached + 1));
    whole(4, [line]);
    ahead(10, dots.slice(reached));
    done(6, [line.slice(0, reached)]);
    passed(12, dots.slice(0, reached));
    tip(22, cursor ? [[cursor]] : []);
  };
}
