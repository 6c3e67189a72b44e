import type { Place } from '../arithmetic';

/** SVG path data for a circle. */
export const circlePath = ([x, y]: Place, r: number): string =>
  `M${x - r},${y}a${r},${r} 0 1 0 ${2 * r},0a${r},${r} 0 1 0 ${-2 * r},0`;
