import { RingfenceError } from '../errors';
import { fence } from '../fence';
import { readPoint } from '../input/point';
import type { Fence, FenceOptions } from '../types';
import { findCrossings } from '../validity/crossings';
import type { Figure, Member, Outline } from './figure';

/** A lone ring that does not cross itself is filled alike under both rules, so it has no say in the group's. */
function withoutIdleFillRule({ parts, options }: Outline): Outline {
  const { fillRule, ...rest } = options;
  const matters = parts.some((rings) => rings.length > 1 || findCrossings(rings, options, 1).length);
  return { parts, options: matters ? options : rest };
}

/** One fence for all the members. It has one edge model and one fill rule, so circles become polygons. */
function unite(members: Member[], whenEmpty: FenceOptions): Fence {
  if (members.length === 1) return members[0].toFence();
  let outlines = members.map((member) => member.outline()).filter(({ parts }) => parts.length);
  const fillRules = new Set(outlines.map((outline) => outline.options.fillRule).filter(Boolean));
  if (fillRules.size > 1) outlines = outlines.map(withoutIdleFillRule);
  const options: FenceOptions = Object.assign({}, whenEmpty, ...outlines.map((outline) => outline.options));
  for (const name of ['edges', 'fillRule', 'pole'] as const) {
    const other = outlines.find((outline) => outline.options[name] && outline.options[name] !== options[name]);
    if (!other) continue;
    throw new RingfenceError(
      'unsupported-shape',
      `The group's shapes differ in ${name} ("${other.options[name]}" and "${options[name]}"), and a fence has ` +
        `only one. Pass the ${name} option, or make a fence of each shape.`,
    );
  }
  // Only densified outlines differ in this, and their edges are short.
  if (outlines.some((outline) => outline.options.antimeridian === 'shortest')) options.antimeridian = 'shortest';
  const parts = outlines.flatMap((outline) => outline.parts);
  return fence(parts, options);
}

/** The union of figures, each painted on its own. `options` are those of the map that the group is on. */
export function groupFigure(members: Member[], options: FenceOptions): Figure {
  return {
    contains(point) {
      // A bad point is an error even when there is nothing to ask.
      if (!members.length) readPoint(point, options.edges === 'planar');
      return members.some((member) => member.contains(point));
    },
    toFence: () => unite(members, options),
  };
}
