import { RingfenceError, show } from '../base/errors';
import { MAX_VERTICES } from './structure';

/** Refuses an array that is too long to walk. A sparse one takes no memory until then. Anything else passes. */
export function capped<T>(list: T, max = MAX_VERTICES): T {
  if (Array.isArray(list) && list.length > max) {
    throw new RingfenceError('too-large', `A list has more than ${max.toLocaleString('en-US')} members. Split it up.`);
  }
  return list;
}

/** A copy of an iterable, which may be endless. Gaps become `undefined`, for their reader to refuse. */
export function listFrom<T>(items: Iterable<T>): T[] {
  if (Array.isArray(items)) return [...capped(items)];
  const list: T[] = [];
  for (const item of items) capped(list).push(item);
  return list;
}

/** One value or an array of them, as a new array. */
export const oneOrMany = <T>(value: T | readonly T[]): T[] => (Array.isArray(value) ? listFrom(value) : [value as T]);

export function markerList<T>(markers: Iterable<T>): T[] {
  if (typeof markers === 'object' && markers?.[Symbol.iterator]) return listFrom(markers);
  throw new RingfenceError(
    'unsupported-shape',
    `Expected a group or a list of markers, but got ${show(markers)}. Put a single marker in an array.`,
  );
}
