import { optionsObject } from '../../input/options';
import { checkGiven, FLAG, FUNCTION, oneOf, TEXT, type Check } from '../../input/option-checks';
import type { RegionsOptions } from './types';

export const ID: Check = [(id) => typeof id === 'string' || Number.isFinite(id), 'a string or a number'];

export const PLACEMENT: Check = [
  (place) => typeof place === 'string' && /^((top|bottom)(-left|-right)?|left|right|center)$/.test(place),
  "'center', a side such as 'top', or a corner such as 'top-left'",
];

/** What both the options and a definition may have. */
export const WORDING = { label: TEXT, effect: TEXT, selectEffect: TEXT };

export function readOptions(given: RegionsOptions | undefined): RegionsOptions {
  const options = { ...optionsObject(given) };
  checkGiven(options, {
    ...WORDING,
    controlled: FLAG,
    showAll: FLAG,
    dim: FLAG,
    selection: oneOf(['single', 'multiple', 'none']),
    hoverLeaveDelay: [(ms) => Number.isFinite(ms) && ms >= 0 && ms < 2 ** 31, 'a number of milliseconds, 0 or more'],
    card: FUNCTION,
    placement: PLACEMENT,
  });
  return options;
}
