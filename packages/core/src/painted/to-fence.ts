import type { Fence } from '../base/types';
import type { Form, Member, PaintedRings, PaintedShape } from './painted-shape';
import { projectedDiscRings } from './projected-rings';
import { capRings, discRing, seamOf } from '../edges/circle-rings';
import { settingsOf } from '../input/options';
import { nestRings } from './nesting';
import { densifyParts, fenceOfRings, planarOptions, projectRings } from './projected-shape';
import { unite } from './unite';

function circleRings({ center, radius, options, projection }: Extract<Form, { kind: 'circle' }>): PaintedRings {
  if (projection) return projectedDiscRings(center, radius, options, projection);
  if (options.edges === 'planar') return { parts: [[discRing(center, radius)]], options };
  const { earthRadius } = settingsOf(options);
  const rings = capRings(center, radius, earthRadius);
  const seam = seamOf(rings, center[1], radius / earthRadius);
  return { parts: [rings], options: { ...options, antimeridian: 'literal' }, seam };
}

function nestedRings({ readRings, options, projection }: Extract<Form, { kind: 'rings' }>): PaintedRings {
  const rings = readRings();
  const numbers = projection
    ? nestRings(projectRings(rings, projection), planarOptions(options))
    : nestRings(rings, options);
  const parts = numbers.map((part) => part.map((i) => rings[i]));
  return projection ? densifyParts(parts, options, projection) : { parts, options };
}

/** A member as polygons, each a shell and its holes. */
function ringsOfMember({ form }: Member): PaintedRings {
  switch (form.kind) {
    case 'circle':
      return circleRings(form);
    case 'rings':
      return nestedRings(form);
    case 'parts':
      return { parts: form.members.flatMap((member) => ringsOfMember(member).parts), options: form.options };
    default:
      throw new TypeError(`A ${form.kind} is no member of a group.`);
  }
}

function makeFence(shape: PaintedShape): Fence {
  const { form } = shape;
  if (form.kind !== 'group') return fenceOfRings(ringsOfMember(shape));
  const members = form.readMembers();
  return members.length === 1 ? fenceOfPainted(members[0]) : unite(members.map(ringsOfMember), form.options);
}

/** A painted shape as a `Fence`: the same one each time. */
export function fenceOfPainted(shape: PaintedShape): Fence {
  shape.fence ??= makeFence(shape);
  return shape.fence;
}
