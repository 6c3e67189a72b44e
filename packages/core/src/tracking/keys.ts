import { RingfenceError, show } from '../base/errors';
import { check, FUNCTION } from '../input/option-checks';
import { optionError } from '../input/options';
import { isObject } from '../input/point';

/** What names a fence. `7` and `'7'` differ. */
export type FenceKey = string | number;

export const isKey = (value: unknown): value is FenceKey => typeof value === 'string' || Number.isFinite(value);

export function readKey(name: string, value: unknown): FenceKey {
  if (!isKey(value)) throw optionError(name, value, 'a string or a finite number');
  return value;
}

export const featureId = (shape: unknown): unknown =>
  isObject(shape) && shape.type === 'Feature' ? shape.id : undefined;

/**
 * A key for each shape, which comes with its position in the list: what `choose` returns, else their ids if each has
 * one of its own, else those positions.
 */
export function keysOf<Shape>(
  shapes: [index: number, shape: Shape][],
  choose: ((shape: Shape, index: number) => FenceKey) | undefined,
  idOf: (shape: Shape) => unknown = featureId,
): { keys: FenceKey[]; arePositions: boolean } {
  if (choose === undefined) {
    const ids = shapes.map(([, shape]) => idOf(shape));
    if (ids.every(isKey) && new Set(ids).size === ids.length) return { keys: ids, arePositions: false };
    return { keys: shapes.map(([index]) => index), arePositions: true };
  }
  check('key', choose, FUNCTION);
  const taken = new Map<FenceKey, number>();
  for (const [index, shape] of shapes) {
    const key = readKey(`The key of shape ${index}`, choose(shape, index));
    if (taken.has(key)) {
      throw new RingfenceError(
        'invalid-option',
        `Shapes ${taken.get(key)} and ${index} both have the key ${show(key)}. Give each its own.`,
      );
    }
    taken.set(key, index);
  }
  return { keys: [...taken.keys()], arePositions: false };
}
