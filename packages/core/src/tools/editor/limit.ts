import type { StoredFeature } from '../../fence/stored';
import type { Bounds, Rules } from '../../base/types';

/** Adds the rule that a whole shape stays in a box: clamping the pointer does not hold a circle or a dragged body. */
export function keptWithin<R extends Pick<Rules, 'custom'>>(limit: Bounds | undefined, rules: R): R {
  const { custom = () => [] } = rules;
  if (!limit || typeof custom !== 'function') return rules;
  return {
    ...rules,
    custom(shape) {
      const { geometry, ringfence } = shape as StoredFeature;
      const { center = geometry.coordinates, radius = 0 } = ringfence.circle ?? {};
      const isOut = center.flat(3).some((at, i) => at - radius < limit[i % 2] || at + radius > limit[2 + (i % 2)]);
      return isOut ? [{ code: 'outside-limit', message: 'The shape must stay within the picture.' }] : custom(shape);
    },
  };
}
