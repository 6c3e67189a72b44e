// Set so that what passes fits a heap of 512 MB, and what does not is refused before that is full.
import { RingfenceError } from '../base/errors';

/** Of a file, and of all that is unpacked from it. */
export const MAX_BYTES = 200_000_000;
export const MAX_CHARACTERS = 100_000_000;
/** Of JSON, XML and collections of geometries. */
export const MAX_DEPTH = 100;
export const MAX_COLUMNS = 20_000;

/** All that is kept counts against one allowance, by the memory that it takes beside a vertex. */
export const MAX_LOAD = 5_000_000;
export const LOAD = { zone: 5, circle: 4, ring: 1, property: 0.5, trackPoint: 2, element: 2, character: 0.01 };

export const unreadable = (message: string, cause?: unknown): RingfenceError =>
  new RingfenceError('unreadable-file', message, cause === undefined ? undefined : { cause });

export const tooLarge = (what: string): RingfenceError =>
  unreadable(`The file is too large: ${what}. Split it up or simplify it.`);

export const overloaded = (): RingfenceError =>
  tooLarge('it holds more than 5,000,000 vertices, or features and points that take as much memory');

export function checkBytes(count: number, what = 'it has'): void {
  if (count > MAX_BYTES) throw tooLarge(`${what} more than 200 MB`);
}

export function checkDepth(depth: number, format: string): void {
  if (depth > MAX_DEPTH) throw unreadable(`The ${format} is nested more than ${MAX_DEPTH} deep. Export it again.`);
}
