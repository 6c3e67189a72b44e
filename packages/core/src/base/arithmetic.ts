import type { Position } from './types';

/** A position or a pixel, which may carry more after its x and y. */
export type XY = readonly [x: number, y: number, ...rest: unknown[]];

export const gap = (a: XY, b: XY): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** `min` wins if there is no room. */
export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));

export const mix = (a: Position, b: Position, t: number): Position => [
  a[0] + (b[0] - a[0]) * t,
  a[1] + (b[1] - a[1]) * t,
];

export const samePosition = (a: Position, b: Position | undefined): boolean => a[0] === b?.[0] && a[1] === b[1];
