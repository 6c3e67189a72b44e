import { Variants } from './variants';
import type { Member } from './painted-shape';

/** What has been read from a shape, and the values that it was read from. */
interface StampedVariants {
  stamp: unknown[];
  variants: Variants<Member>;
  release?(): void;
}

const readings = /* @__PURE__ */ new WeakMap<object, StampedVariants>();

/**
 * What has been read from a shape while its `stamp`, a list of values that change when it does, stays the same.
 * Where a stamp cannot hold all, `watch` calls back at the next change, and returns what ends that.
 */
export function variantsOf<Shape extends object>(
  shape: Shape,
  stamp: unknown[],
  watch: (shape: Shape, onStale: () => void) => (() => void) | undefined,
): Variants<Member> {
  const known = readings.get(shape);
  if (known?.stamp.length === stamp.length && known.stamp.every((value, i) => value === stamp[i]))
    return known.variants;
  known?.release?.();
  const reading: StampedVariants = { stamp, variants: new Variants() };
  readings.set(shape, reading);
  reading.release = watch(shape, () => {
    reading.release?.();
    if (readings.get(shape) === reading) readings.delete(shape);
  });
  return reading.variants;
}
