import { RingfenceError } from '../base/errors';
import { fenceOf, type FlatFence } from '../fence/fence';
import { listFrom } from '../input/list';
import { refuseMisspelt } from '../input/misspelt';
import { optionError, optionsObject, readOptions } from '../input/options';
import { isObject } from '../input/point';
import { isFence } from '../input/flat-shape';
import { check, FUNCTION, LIMIT, type Check } from '../input/option-checks';
import type { Rules } from '../base/types';

const COUNT: Check = [
  (value) => value === Infinity || (Number.isInteger(value) && value > 0),
  'a whole number, 1 or more',
];

const CHECKS: Record<keyof Rules, Check> = {
  minArea: LIMIT,
  maxArea: LIMIT,
  maxVertices: COUNT,
  maxProblems: COUNT,
  within: [isObject, 'a shape'],
  avoid: [(value: unknown) => Array.isArray(value) && listFrom(value).every(isObject), 'a list of shapes'],
  // A negative one counts as 0, so that options can be shared with `contains`.
  tolerance: [Number.isFinite, 'a finite number'],
  custom: FUNCTION,
  messages: [
    (value: unknown) =>
      isObject(value) &&
      !Array.isArray(value) &&
      Object.values(value).every((text) => /^(str|fun|und)/.test(typeof text)),
    'an object of strings or functions, by problem code',
  ],
};

/** The rules without which a bad shape would pass. */
const LIMITS = ['minArea', 'maxArea', 'maxVertices', 'within', 'avoid', 'custom'];

export const RULE_NAMES: string[] = /* @__PURE__ */ Object.keys(CHECKS);

/** The rules that were given, checked, and nothing else. */
export function readRules<S>(options: Rules<S> | null | undefined): Rules<S> {
  const all: Record<string, unknown> = optionsObject(options);
  refuseMisspelt(all, LIMITS, (name, value) => CHECKS[name as keyof Rules][0](value as never));
  const rules: Record<string, unknown> = {};
  for (const [name, wanted] of Object.entries(CHECKS)) {
    if (all[name] == null) continue;
    check(name, all[name], wanted);
    rules[name] = all[name];
  }
  const { minArea = 0, maxArea = Infinity } = rules as Rules;
  if (minArea > maxArea) throw optionError('minArea', minArea, `no more than maxArea, ${maxArea}`);
  return rules;
}

/** Rules whose shapes have been read. */
export type ReadyRules = Rules<FlatFence>;

/** Reads the rules' shapes with the caller's options. A `Fence` keeps its own, and with them its indexes. */
export function prepareRules(options: Rules | undefined, planar: boolean): ReadyRules {
  const { within, avoid, ...rules } = readRules(options);
  const given = { ...readOptions(options), ...(planar && { edges: 'planar' }) };
  function read(shape: unknown, name: string): FlatFence {
    try {
      return fenceOf(shape, isFence(shape) ? {} : given);
    } catch (error) {
      // Unnamed, the fault would seem to be that of the shape being judged.
      throw error instanceof RingfenceError ? new RingfenceError(error.code, `${name}: ${error.message}`) : error;
    }
  }
  return {
    ...rules,
    within: within && read(within, 'within'),
    avoid: avoid?.map((shape, i) => read(shape, `avoid[${i}]`)),
  };
}
