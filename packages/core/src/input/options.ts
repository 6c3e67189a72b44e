import { RingfenceError, show } from '../base/errors';
import type { FenceOptions } from '../base/types';
import { refuseMisspelt } from './misspelt';
import { isObject } from './point';

/** Options with their defaults filled in. */
export type Settings = Required<Omit<FenceOptions, 'pole'>> & Pick<FenceOptions, 'pole'>;

export const DEFAULTS: Settings = {
  edges: 'lnglat',
  antimeridian: 'shortest',
  fillRule: 'evenodd',
  earthRadius: 6371008.8,
};

const EDGES = ['lnglat', 'mercator', 'geodesic', 'planar'] as const;
const ANTIMERIDIANS = ['shortest', 'literal'] as const;
const FILL_RULES = ['evenodd', 'nonzero'] as const;
const POLES = ['north', 'south'] as const;

const NAMES = ['edges', 'antimeridian', 'fillRule', 'pole', 'earthRadius'];
const CHOICES: readonly (readonly unknown[])[] = [EDGES, ANTIMERIDIANS, FILL_RULES, POLES];

const takes = (name: string, value: unknown): boolean =>
  CHOICES[NAMES.indexOf(name)]?.includes(value) ?? typeof value === 'number';

export function optionError(name: string, value: unknown, wanted: string): RingfenceError {
  return new RingfenceError('invalid-option', `${name} is ${show(value)}, but must be ${wanted}.`);
}

/** An options argument as an object, which may be left out. */
export function optionsObject<T extends object>(options: T | null | undefined): Partial<T> {
  if (options == null) return {};
  if (!isObject(options) || Array.isArray(options)) throw optionError('options', options, 'an object');
  return options;
}

function choiceOf<T>(name: string, value: unknown, choices: readonly T[]): T {
  if (!choices.includes(value as T)) throw optionError(name, value, `one of '${choices.join("', '")}'`);
  return value as T;
}

/** The fence options that were given, checked, and nothing else. */
export function readOptions(options: unknown): FenceOptions {
  if (options == null) return {};
  const all = optionsObject(options as Record<string, unknown>);
  refuseMisspelt(all, NAMES, takes);
  return pickOptions(all);
}

/** `readOptions` for stored data, which opens whatever else it holds. */
export function pickOptions({
  edges,
  antimeridian,
  fillRule,
  pole,
  earthRadius,
}: Record<string, unknown>): FenceOptions {
  const given: FenceOptions = {};
  if (edges !== undefined) given.edges = choiceOf('edges', edges, EDGES);
  if (antimeridian !== undefined) given.antimeridian = choiceOf('antimeridian', antimeridian, ANTIMERIDIANS);
  if (fillRule !== undefined) given.fillRule = choiceOf('fillRule', fillRule, FILL_RULES);
  if (pole !== undefined) given.pole = choiceOf('pole', pole, POLES);
  if (earthRadius !== undefined) {
    if (!(typeof earthRadius === 'number' && earthRadius > 0 && earthRadius < Infinity)) {
      throw optionError('earthRadius', earthRadius, 'a positive number of metres');
    }
    given.earthRadius = earthRadius;
  }
  return given;
}

export function settingsOf(given: FenceOptions): Settings {
  const { edges = DEFAULTS.edges, antimeridian = DEFAULTS.antimeridian, fillRule = DEFAULTS.fillRule } = given;
  return { edges, antimeridian, fillRule, earthRadius: given.earthRadius ?? DEFAULTS.earthRadius, pole: given.pole };
}
