import { RingfenceError, show } from '../base/errors';
import type { FenceOptions } from '../base/types';
import { isObject } from './point';

/** Options with their defaults filled in. */
export type Settings = Required<Omit<FenceOptions, 'pole'>> & Pick<FenceOptions, 'pole'>;

const DEFAULTS: Settings = { edges: 'lnglat', antimeridian: 'shortest', fillRule: 'evenodd', earthRadius: 6371008.8 };

const CHOICES = {
  edges: ['lnglat', 'mercator', 'geodesic', 'planar'],
  antimeridian: ['shortest', 'literal'],
  fillRule: ['evenodd', 'nonzero'],
  pole: ['north', 'south'],
};

export function optionError(name: string, value: unknown, wanted: string): RingfenceError {
  return new RingfenceError('invalid-option', `${name} is ${show(value)}, but must be ${wanted}.`);
}

/** An options argument as an object, which may be left out. */
export function optionsObject<T extends object>(options: T | null | undefined): Partial<T> {
  if (options == null) return {};
  if (!isObject(options) || Array.isArray(options)) throw optionError('options', options, 'an object');
  return options;
}

/** The fence options that were given, checked, and nothing else. */
export function readOptions(options: unknown): FenceOptions {
  const all = optionsObject(options as Record<string, unknown>);
  const given: Record<string, unknown> = {};
  for (const [name, choices] of Object.entries(CHOICES)) {
    const value = all[name];
    if (value === undefined) continue;
    if (!choices.includes(value as string)) throw optionError(name, value, `one of '${choices.join("', '")}'`);
    given[name] = value;
  }
  const { earthRadius } = all;
  if (earthRadius !== undefined) {
    if (!(typeof earthRadius === 'number' && earthRadius > 0 && earthRadius < Infinity)) {
      throw optionError('earthRadius', earthRadius, 'a positive number of metres');
    }
    given.earthRadius = earthRadius;
  }
  return given;
}

export function settingsOf(given: FenceOptions): Settings {
  return { ...DEFAULTS, ...given };
}
