import { optionError, optionsObject } from '../../input/options';
import { isObject } from '../../input/point';
import { checkGiven, FLAG, TEXT, type Check } from '../../option-checks';
import type { RegionsOptions } from './types';

const CHECKS: Record<string, Check> = {
  id: [(id) => typeof id === 'string' || Number.isFinite(id), 'a string or a number'],
  label: TEXT,
  className: TEXT,
  effect: TEXT,
  selectEffect: TEXT,
  hidden: FLAG,
  controlled: FLAG,
  showAll: FLAG,
  dim: FLAG,
  selection: [(mode) => ['single', 'multiple', 'none'].includes(mode), "'single', 'multiple' or 'none'"],
  hoverLeaveDelay: [(ms) => Number.isFinite(ms) && ms >= 0 && ms < 2 ** 31, 'a number of milliseconds, 0 or more'],
  card: [(card) => typeof card === 'function', 'a function that gives an element'],
  placement: [
    (place) => typeof place === 'string' && /^((top|bottom)(-left|-right)?|left|right|center)$/.test(place),
    "'center', a side such as 'top', or a corner such as 'top-left'",
  ],
};

/** Checks those of an object's members that options and definitions have. */
export function check<T extends object>(given: T): T {
  checkGiven(given, CHECKS);
  return given;
}

export const readOptions = (options: RegionsOptions | undefined): RegionsOptions => check(optionsObject(options));

export function checkCard(card: unknown): HTMLElement {
  if (!isObject(card) || card.nodeType !== 1) throw optionError('card', card, 'an element');
  return card as unknown as HTMLElement;
}
