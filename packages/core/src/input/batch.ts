import { RingfenceError, show } from '../base/errors';
import { capped } from './list';
import { optionError } from './options';

/** A typed array has paid for its length, and has no limit. */
const MAX_PLAIN = 100_000_000;

/** Not a `DataView`, nor a list of bigints. */
const isTyped = (value: ArrayLike<unknown>): boolean =>
  ArrayBuffer.isView(value) && value.length >= 0 && typeof value[0] !== 'bigint';

/** The number of points in a flat list of coordinates. */
export function countPoints(xy: ArrayLike<number>): number {
  const isFlat = isTyped(xy) || (Array.isArray(xy) && !(xy[0] && typeof xy[0] === 'object'));
  if (!isFlat || xy.length % 2 !== 0) {
    const given = isFlat ? `has an odd length, ${xy.length}` : `is ${show(xy)}`;
    throw new RingfenceError('invalid-coordinate', `xy ${given}. Pass a Float64Array of x0, y0, x1, y1, ...`);
  }
  return capped(xy, MAX_PLAIN).length / 2;
}

/** The array that takes a batch's answers: the caller's, checked, or a new one. */
export function answersFor<T extends ArrayLike<number>>(count: number, Type: new (length: number) => T, out?: T): T {
  if (out == null) return new Type(count);
  if (!(isTyped(out) || Array.isArray(out)) || !(out.length >= count)) {
    throw optionError('out', out, `a ${Type.name} with room for ${count} answers`);
  }
  return out;
}
