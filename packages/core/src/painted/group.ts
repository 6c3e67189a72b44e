import type { Member, PaintedShape } from './painted-shape';
import type { FenceOptions } from '../base/types';
import { readPoint } from '../input/point';
import { MemberIndex } from './member-index';

/** The union of painted shapes, each painted on its own. `options` are those of the map that the group is on. */
export function paintGroup(members: Member[], options: FenceOptions): PaintedShape {
  return {
    contains(point, asked) {
      // A bad point is an error even when there is nothing to ask.
      if (!members.length) readPoint(point, options.edges === 'planar');
      return members.some((member) => member.contains(point, asked));
    },
    form: { kind: 'group', readMembers: () => members, options },
  };
}

/** A group that asks only the members near a point. */
export function paintIndexedGroup<T extends object>(
  index: MemberIndex<T>,
  readMembers: () => Member[],
  options: FenceOptions,
): PaintedShape {
  return {
    // A tolerance reaches beyond the members' bounds.
    contains: (point, asked) =>
      asked?.tolerance ? paintGroup(readMembers(), options).contains(point, asked) : index.contains(point),
    form: { kind: 'group', readMembers, options },
  };
}
