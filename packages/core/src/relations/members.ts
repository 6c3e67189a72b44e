import { memo } from '../base/memo';
import { FlatFence } from '../fence/fence';
import { FLAT_SHAPE, sliceParts } from '../input/flat-shape';
import { neighbourFinder } from './neighbours';
import type { Conflict } from './polygons';

type Finder = (other: FlatFence, shape: FlatFence) => Conflict | undefined;

/** The members that a shape may meet, or else the first, which then says where and why it does not. */
function membersNear(members: FlatFence[], shape: FlatFence): readonly FlatFence[] {
  const near = members.length > 1 ? neighbourFinder(members)(shape) : members;
  return near.length ? near : [members[0]];
}

/** Each part as a fence. */
export const partsOf = /* @__PURE__ */ memo(({ [FLAT_SHAPE]: flat }: FlatFence): FlatFence[] =>
  flat.partStarts.slice(1).map((_, part) => new FlatFence(sliceParts(flat, part, part + 1))),
);

/** Where a part of the shapes lies within none of the limits, which are the members of a collection. */
export function escapeFromMembers(limits: FlatFence[], shapes: FlatFence[], findEscape: Finder): Conflict | undefined {
  for (const shape of shapes) {
    const { ringStarts, partStarts } = shape[FLAT_SHAPE];
    for (const [i, part] of (limits.length > 1 && partStarts.length > 2 ? partsOf(shape) : [shape]).entries()) {
      let escape: Conflict | undefined;
      for (const limit of membersNear(limits, part)) {
        escape = findEscape(limit, part);
        if (!escape) break;
      }
      if (escape) return { ...escape, vertices: escape.vertices.map((vertex) => vertex + ringStarts[partStarts[i]]) };
    }
  }
  return undefined;
}

/** Where any of the shapes shares area with any of the others. */
export function overlapOfMembers(others: FlatFence[], shapes: FlatFence[], findOverlap: Finder): Conflict | undefined {
  for (const shape of shapes) {
    for (const other of membersNear(others, shape)) {
      const overlap = findOverlap(other, shape);
      if (overlap) return overlap;
    }
  }
  return undefined;
}
