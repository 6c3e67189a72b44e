import { memo, once } from '../base/memo';
import { BoundsIndex } from '../edges/bounds-index';
import type { FlatFence } from '../fence/fence';

/** Gives a function that lists, in order, at least those fences of a list that a shape touches. */
export const neighbourFinder = /* @__PURE__ */ memo((fences: readonly FlatFence[]) => {
  const grounds = new Set(fences.map(({ planar }) => planar));
  const index = once(
    () =>
      new BoundsIndex(
        fences.map(({ bounds }) => bounds),
        grounds.has(true),
      ),
  );
  let searches = 0;
  return ({ planar, bounds }: FlatFence): readonly FlatFence[] =>
    // One search does not pay for an index. A fence on other ground must be met, to be refused.
    !searches++ || !bounds || grounds.has(!planar)
      ? fences
      : index()
          .touching(bounds)
          .map((i) => fences[i]);
});
