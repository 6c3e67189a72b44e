/** A pixel, which may carry more after its x and y. */
type Place = readonly [x: number, y: number, ...rest: unknown[]];

export const gap = (a: Place, b: Place): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** `low` wins if there is no room. */
export const between = (low: number, value: number, high: number): number => Math.max(low, Math.min(value, high));

/** SVG path data for a circle. */
export const circlePath = ([x, y]: Place, r: number): string =>
  `M${x - r},${y}a${r},${r} 0 1 0 ${2 * r},0a${r},${r} 0 1 0 ${-2 * r},0`;
