import { IdentityMap } from '../base/identity';
import type { Member } from './painted-shape';

/**
 * For each of a map's shapes that `showFence` made: the fence that it shows, which answers in its place, or nothing
 * once the shape has been changed.
 */
export const shownFences = /* @__PURE__ */ new IdentityMap<object, () => Member | undefined>();
