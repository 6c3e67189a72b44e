import { readOptions } from '../input/options';
import type { FenceOptions } from '../base/types';

const MAX_VARIANTS = 8;

/** What was read from one state of a shape, for each set of options that callers have passed. */
export class Variants<T> {
  #plain?: T;
  #others?: Map<string, T>;

  get(options: FenceOptions | undefined, read: (given: FenceOptions) => T): T {
    if (!options) return (this.#plain ??= read({}));
    const { edges, antimeridian, fillRule, pole, earthRadius } = readOptions(options);
    const key = `${edges} ${antimeridian} ${fillRule} ${pole} ${earthRadius}`;
    const others = (this.#others ??= new Map());
    if (!others.has(key)) {
      if (others.size === MAX_VARIANTS) others.clear();
      others.set(key, read(readOptions(options)));
    }
    return others.get(key);
  }

  clear(): void {
    this.#plain = undefined;
    this.#others = undefined;
  }
}
