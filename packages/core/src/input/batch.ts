import { RingfenceError, show } from '../errors';
import { optionError } from './options';

/** The number of points in a flat list of coordinates. */
export function countPoints(xy: ArrayLike<number>): number {
  const isFlat = ArrayBuffer.isView(xy) || (Array.isArray(xy) && !(xy[0] && typeof xy[0] === 'object'));
  if (!isFlat || xy.length % 2 !== 0) {
    const given = isFlat ? `has an odd length, ${xy.length}` : `is ${show(xy)}`;
    throw new RingfenceError('invalid-coordinate', `xy ${given}. Give a Float64Array of x0, y0, x1, y1, ...`);
  }
  return xy.length / 2;
}

/** The array that takes a batch's answers: the caller's, checked, or a new one. */
export function answersFor<T extends ArrayLike<number>>(count: number, Type: new (length: number) => T, out?: T): T {
  if (out == null) return new Type(count);
  if (typeof out !== 'object' || !(out.length >= count)) {
    throw optionError('out', out, `a ${Type.name} with room for ${count} answers`);
  }
  return out;
}
