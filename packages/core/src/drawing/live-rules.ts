import { isSame } from '../base/identity';
import { fenceOf, fencesOf } from '../fence/fence';
import { listFrom } from '../input/list';
import { optionError, readOptions } from '../input/options';
import { FLAT_SHAPE, isFence, type FlatShape } from '../input/flat-shape';
import type { Fence, FenceOptions, GeoJSONInput, Rules, Shape, Validation } from '../base/types';
import { readRules } from '../validity/read-rules';
import { validate } from '../validity/validate';
import { paintGroup } from '../painted/group';
import type { Member } from '../painted/painted-shape';
import { fenceOfPainted } from '../painted/to-fence';

/** Reads the shapes that rules name. */
export interface ShapeReader<S> {
  /** How the map paints. GeoJSON in a rule takes only its being planar from this. */
  options: FenceOptions;
  /**
   * The areas in one of the map's own objects as they are now, without `edited`: one for a shape, and any number for
   * a group. Each should stay the same object until it changes. Gives nothing for GeoJSON or a `Fence`.
   */
  members(shape: S, edited: unknown): Member[] | undefined;
}

/**
 * Rules whose shapes are map objects, as a function that gives the core's rules for the present moment.
 * GeoJSON is read once. Throws at once for a bad rule.
 */
export function liveRules<S>(rules: Rules<S>, reader: ShapeReader<S>): (edited?: unknown) => Rules {
  const { within, avoid, ...plain } = rules;
  if (avoid != null && !Array.isArray(avoid)) throw optionError('avoid', avoid, 'a list of shapes');
  const options: FenceOptions = {
    ...readOptions(rules),
    ...(reader.options.edges === 'planar' && { edges: 'planar' }),
  };
  const known = new WeakMap<object, Fence[]>();
  let limit: { members: Member[]; fence: Fence } | undefined;
  let fixedLimit: Fence | undefined;

  function fencesIn(shape: S, edited: unknown): Fence[] {
    const fences = reader.members(shape, edited)?.map((member) => fenceOfPainted(member)) ?? known.get(shape as object);
    if (fences) return fences;
    const read = fencesOf(shape, options);
    known.set(shape as object, read);
    return read;
  }

  function limitOf(shape: S, edited: unknown): Fence | undefined {
    if (isSame(edited, shape)) return;
    const members = reader.members(shape, edited);
    if (!members) {
      fixedLimit ??= fenceOf(shape, options);
      return fixedLimit;
    }
    if (limit?.members.length !== members.length || limit.members.some((member, i) => member !== members[i])) {
      limit = { members, fence: fenceOfPainted(paintGroup(members, reader.options)) };
    }
    return limit.fence;
  }

  const read = (edited?: unknown): Rules => ({
    ...plain,
    within: within == null ? undefined : limitOf(within, edited),
    avoid: avoid && listFrom(avoid).flatMap((shape: S) => fencesIn(shape, edited)),
  });
  readRules(read());
  return read;
}

/** `validate` for GeoJSON or a `Fence`, which no map has a say in, under rules that may name map objects. */
export function judgeFree<S>(shape: Shape, rules: Rules<S>, reader: ShapeReader<S>): Validation {
  const own = isFence(shape)
    ? (shape[FLAT_SHAPE] as Partial<FlatShape>).given
    : ((shape as GeoJSONInput)?.ringfence as FenceOptions | undefined);
  return validate(shape, liveRules(rules, { ...reader, options: { ...own, ...readOptions(rules) } })());
}
